import Flatbush from 'flatbush';
import type { Vec2 } from './vectors.ts';

export interface Rectangle {
  min: Vec2;
  max: Vec2;
}

/** Anything with bounds in plan: a rectangle, or a box seen from above. */
interface Bounded {
  min: readonly number[];
  max: readonly number[];
}

/** Finds, among many items, those whose bounds in plan meet a rectangle. They come in their first order. */
export class BoxIndex<Item> {
  readonly #items: readonly Item[];
  readonly #tree?: Flatbush;

  constructor(items: readonly Item[], boundsOf: (item: Item) => Bounded) {
    this.#items = items;
    if (items.length === 0) return;
    this.#tree = new Flatbush(items.length);
    for (const { min, max } of items.map(boundsOf)) this.#tree.add(min[0], min[1], max[0], max[1]);
    this.#tree.finish();
  }

  meeting({ min, max }: Bounded, marginM = 0): Item[] {
    const found =
      this.#tree?.search(min[0] - marginM, min[1] - marginM, max[0] + marginM, max[1] + marginM) ?? [];
    return found.sort((a, b) => a - b).map((index) => this.#items[index]);
  }

  near(point: readonly number[], withinM = 0): Item[] {
    return this.meeting({ min: point, max: point }, withinM);
  }
}

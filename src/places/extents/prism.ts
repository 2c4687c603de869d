import { distanceTo, type Segment } from '../../geometry/region.ts';
import { clamp, only, type Box, type Range, type Vec2, type Vec3 } from '../../geometry/vectors.ts';
import type { Clearance } from '../clearance.ts';
import type { Floor } from '../floor.ts';
import { compassAround, type Cell, type Extent } from './extent.ts';

/**
 * Chosen: cells are not split in height below this. A body is 2 m tall, so raising it by a quarter of a metre changes
 * an eighth of what it meets, and the climb to each peak is free in height.
 */
const LEAST_RISE_M = 0.5;

/** A floor plan, at one height, at several, or at any height within a range. */
export class Prism implements Extent {
  readonly box: Box;
  readonly floor: Floor;
  readonly #heights: Range[];
  readonly #clearance?: Clearance;

  /** A single floor has its housings cut out of it already. Others need their `clearance`. */
  constructor(floor: Floor, heights: Range[] = [only(floor.z)], clearance?: Clearance) {
    this.floor = floor;
    this.#heights = heights;
    this.#clearance = clearance;
    this.box = { min: [...floor.min, heights[0].from], max: [...floor.max, heights[heights.length - 1].to] };
  }

  cells(): Cell[] {
    const { min, max, sides } = this.floor;
    const sizeM = Math.max(max[0] - min[0], max[1] - min[1]);
    // Storeys are two apart in the index, so that none is another's neighbour.
    return this.#heights.flatMap((heights, k) => this.#cell([0, 0, 2 * k], sizeM, heights, sides) ?? []);
  }

  nearest([x, y, z]: Vec3): Vec3 | undefined {
    return this.#clear([...this.floor.nearest([x, y]), this.#heightNear(z)]);
  }

  around(at: Vec3, stepM: number, directions: number, turnRad: number): Vec3[] {
    const trials = compassAround(at, stepM, directions, turnRad);
    const { from, to } = this.#heights[0];
    if (to > from) trials.push([at[0], at[1], at[2] + stepM], [at[0], at[1], at[2] - stepM]);
    return trials.map((trial) => this.nearest(trial)).filter((each) => each !== undefined);
  }

  leastOf(distanceM: (at: Vec3) => number, [x, y, z]: Vec3): number {
    return distanceM([...this.floor.nearest([x, y]), this.#heightNear(z)]);
  }

  #heightNear(z: number): number {
    let best = Infinity;
    for (const { from, to } of this.#heights) {
      if (Math.abs(clamp(z, from, to) - z) < Math.abs(best - z)) best = clamp(z, from, to);
    }
    return best;
  }

  #clear(feet: Vec3): Vec3 | undefined {
    return this.#clearance ? this.#clearance.clearOf(feet, (x, y) => this.floor.has(x, y)) : feet;
  }

  /** `parentSides` are the floor's sides that may cross the cell that this one lies in. */
  #cell(index: Vec3, sizeM: number, heights: Range, parentSides: readonly Segment[]): Cell | undefined {
    const { floor } = this;
    const [i, j, k] = index;
    const [x, y] = [floor.min[0] + i * sizeM, floor.min[1] + j * sizeM];
    if (x > floor.max[0] || y > floor.max[1]) return undefined;
    const centre: Vec2 = [x + sizeM / 2, y + sizeM / 2];
    const sides =
      parentSides.length === 0
        ? parentSides
        : parentSides.filter((side) => distanceTo(side, centre) <= sizeM * Math.SQRT1_2);
    if (parentSides.length > 0 && sides.length === 0 && !floor.has(...centre)) return undefined;
    const box: Box = {
      min: [x, y, heights.from],
      max: [Math.min(x + sizeM, floor.max[0]), Math.min(y + sizeM, floor.max[1]), heights.to],
    };
    if (this.#clearance?.fills(box)) return undefined;

    const riseM = heights.to - heights.from;
    const middle = heights.from + riseM / 2;
    return {
      box,
      sizeM: riseM > LEAST_RISE_M ? Math.max(sizeM, riseM) : sizeM,
      index,
      pointAt: () => this.#clear([...(sides.length > 0 ? floor.nearest(centre, sides) : centre), middle]),
      split: () => {
        const splitsUp = riseM > Math.max(LEAST_RISE_M, sizeM / 2);
        const layers: [number, Range][] = splitsUp
          ? [
              [2 * k, { from: heights.from, to: middle }],
              [2 * k + 1, { from: middle, to: heights.to }],
            ]
          : [[k, heights]];
        // A cell much taller than it is wide is only split in height.
        const across = splitsUp && riseM > 2 * sizeM ? 1 : 2;
        const cells: Cell[] = [];
        for (const [layer, range] of layers) {
          for (let n = 0; n < across * across; n++) {
            const cell = this.#cell(
              [across * i + (n & 1), across * j + (n >> 1), layer],
              sizeM / across,
              range,
              sides,
            );
            if (cell) cells.push(cell);
          }
        }
        return cells;
      },
    };
  }
}

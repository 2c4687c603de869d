// Keeping a body's axis the site's clearance away from every housing.
import { contains } from '../geometry/polygon.ts';
import {
  distanceBetween,
  overlapOf,
  pointAlong,
  shareAlong,
  sidesOf,
  type Region,
} from '../geometry/region.ts';
import type { Box, Vec2, Vec3 } from '../geometry/vectors.ts';
import { TOUCHING_M, type Housing } from '../scene/housing.ts';
import { BODY_HEIGHT_M } from '../scene/people.ts';
import type { Scene } from '../scene/scene.ts';

/** Chosen: a body that is moved out goes this much further, so that rounding leaves it outside. */
const BEYOND_M = 1e-4;

/** The housings that stand in the way of bodies whose feet are in a box. */
export class Clearance {
  readonly housings: Housing[];
  readonly #scene: Scene;

  constructor(scene: Scene, feet: Box) {
    this.#scene = scene;
    this.housings = scene.housings
      .meeting(feet, 1.01 * scene.clearanceM)
      .filter(
        ({ box }) =>
          box.min[2] <= feet.max[2] + BODY_HEIGHT_M + TOUCHING_M && box.max[2] >= feet.min[2] - TOUCHING_M,
      );
  }

  /** The floor that they take away at one height. */
  regionsAt(feetZ: number): Region[] {
    return this.housings
      .map((housing) => housing.keepOut(feetZ, this.#scene.clearanceM).map((outline): Region => [[outline]]))
      .filter((regions) => regions.length > 0)
      .map((regions) => regions.reduce((a, b) => overlapOf(a, b)));
  }

  /** The feet themselves if they are clear, or else the nearest level position that is clear and `isOpen`. */
  clearOf(feet: Vec3, isOpen: (x: number, y: number) => boolean = () => true): Vec3 | undefined {
    const housing = this.housings.length > 0 ? this.#scene.housingAt(feet) : undefined;
    if (!housing) return feet;
    const [x, y, z] = feet;
    const ways = housing.keepOut(z, this.#scene.clearanceM).flatMap((outline) =>
      sidesOf(outline).map((side): Vec2 => {
        const [a, b] = side;
        const [edgeX, edgeY] = pointAlong(side, shareAlong(side, x, y));
        const scale = BEYOND_M / distanceBetween(a, b);
        return [edgeX + scale * (b[1] - a[1]), edgeY - scale * (b[0] - a[0])];
      }),
    );
    const way = ways
      .sort((a, b) => distanceBetween(a, [x, y]) - distanceBetween(b, [x, y]))
      .find((at) => isOpen(...at) && !this.#scene.housingAt([...at, z]));
    return way && [...way, z];
  }

  /** Whether one housing keeps all feet out of the box. What it keeps them out of is convex, so the corners tell. */
  fills({ min, max }: Box): boolean {
    const housing = this.housings.length > 0 ? this.#scene.housingAt(min) : undefined;
    if (!housing) return false;
    return [min[2], max[2]].every((z) => {
      const outlines = housing.keepOut(z, this.#scene.clearanceM);
      const holds = (x: number, y: number): boolean => outlines.every((outline) => contains(outline, x, y));
      return outlines.length > 0 && [min[0], max[0]].every((x) => holds(x, min[1]) && holds(x, max[1]));
    });
  }
}

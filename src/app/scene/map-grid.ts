import type { Vec2, Vec3 } from '../../base/geometry.ts';
import { boundsOf } from '../../base/polygon.ts';

/** Samples on a plane, row by row: sample (i, j) lies at `origin + i·across + j·along`. */
export interface MapGrid {
  origin: Vec3;
  across: Vec3;
  along: Vec3;
  columns: number;
  rows: number;
}

const MOST_SIDE = 2048;

/** A level grid of about `samples` points over an outline's bounds, no finer than `finestM`. */
export function gridOver(outline: readonly Vec2[], z: number, samples: number, finestM = 0.1): MapGrid {
  const { min, max } = boundsOf(outline);
  const [width, depth] = [max[0] - min[0], max[1] - min[1]];
  const cellM = Math.max(finestM, Math.sqrt((width * depth) / samples));
  const [across, along] = [width, depth].map((side) => Math.min(MOST_SIDE - 1, Math.ceil(side / cellM)));
  return {
    origin: [...min, z],
    across: [width / across, 0, 0],
    along: [0, depth / along, 0],
    columns: across + 1,
    rows: along + 1,
  };
}

/** As x, y, z triples. */
export function pointsOf({ origin, across, along, columns, rows }: MapGrid): Float64Array {
  const points = new Float64Array(3 * columns * rows);
  for (let row = 0, at = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      for (let axis = 0; axis < 3; axis++)
        points[at++] = origin[axis] + column * across[axis] + row * along[axis];
    }
  }
  return points;
}

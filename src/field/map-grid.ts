import type { Vec3 } from '../geometry/vectors.ts';

/** Samples on a plane, row by row: sample (i, j) lies at `origin + i·across + j·along`. */
export interface MapGrid {
  origin: Vec3;
  across: Vec3;
  along: Vec3;
  columns: number;
  rows: number;
}

/** As x, y, z triples: all the samples, or those from `start` up to `end`. */
export function pointsOf(
  { origin, across, along, columns, rows }: MapGrid,
  start = 0,
  end = columns * rows,
): Float64Array {
  const points = new Float64Array(3 * (end - start));
  for (let sample = start, at = 0; sample < end; sample++) {
    const row = Math.floor(sample / columns);
    const column = sample - row * columns;
    for (let axis = 0; axis < 3; axis++)
      points[at++] = origin[axis] + column * across[axis] + row * along[axis];
  }
  return points;
}

import { contours } from 'd3-contour';
import type { FloorResult } from '../../analysis/assessment.ts';
import type { Grid } from '../../geometry/grid.ts';
import { overlapOf, simplified, withRings, type Region } from '../../geometry/region.ts';
import { clamp, type Vec2 } from '../../geometry/vectors.ts';

/** The levels drawn within the public limit, in percent of it. */
export const LOW_PERCENTS = [5, 20, 50] as const;

/** Where the values reach `level`. The outermost cells are repeated outwards, so that it covers the grid's corners. */
export function regionAbove(
  { origin, cellM, columns, rows }: Grid,
  values: Float32Array,
  level: number,
): Region {
  const padded: number[] = [];
  for (let j = -1; j <= rows; j++) {
    for (let i = -1; i <= columns; i++) {
      padded.push(values[clamp(j, 0, rows - 1) * columns + clamp(i, 0, columns - 1)]);
    }
  }
  const { coordinates } = contours()
    .size([columns + 2, rows + 2])
    .contour(padded, level);
  return withRings(coordinates as Region, (ring) =>
    simplified(
      ring.slice(1).map(([i, j]): Vec2 => [origin[0] + (i - 1.5) * cellM, origin[1] + (j - 1.5) * cellM]),
      cellM / 20,
    ),
  );
}

/** The parts of a floor above each of `LOW_PERCENTS`. */
export function lowContoursOf({ map, floor }: FloorResult): Region[] {
  return LOW_PERCENTS.map((percent) =>
    map ? overlapOf(regionAbove(map, map.percent.public, percent), floor) : [],
  );
}

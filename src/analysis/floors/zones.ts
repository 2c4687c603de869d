import { contours } from 'd3-contour';
import { centreOf, type Grid } from '../../geometry/grid.ts';
import { contains } from '../../geometry/polygon.ts';
import {
  circleAround,
  overlapOf,
  simplified,
  unionOf,
  withRings,
  type Rectangle,
  type Region,
} from '../../geometry/region.ts';
import type { Box, Vec2, Vec3 } from '../../geometry/vectors.ts';
import type { Floor } from '../../places/floor.ts';
import type { Sampler } from '../search/sampler.ts';
import { longestSideOf, patchesIn } from './patches.ts';

const MOST_CELLS = 384;
const FEWEST_CELLS = 48;
const FINE_CELL_M = 0.05;
/** The grid starts this many times coarser than it ends. */
const FIRST_STRIDE = 16;
/** A square with a corner within this ratio of the level, in nepers, may hold a crossing. */
const NEAR = 0.12;
/** Chosen, as shares of the threshold: what may be added by taking faint sources as constant. */
const TOLERANCE = { bounds: 0.1, levels: 0.002 };
/** A threshold that is only just exceeded may be so between the grid's nodes, and gets a zone of this radius. */
const SPECK_M = 0.02;

/** The part of a floor where the level is above a threshold, which it is known to be at `worstAt`. */
export function regionOver(floor: Floor, sampler: Sampler, threshold: number, [x, y]: Vec3): Region {
  const parts = patchesIn(floor, floor.z, sampler, threshold).map((patch) =>
    contourIn(patch, floor.z, sampler, threshold),
  );
  if (!parts.flat().some(([outer]) => contains(outer, x, y)))
    parts.push([[circleAround([x, y], SPECK_M, 8)]]);
  return overlapOf(unionOf(parts), floor.region);
}

function contourIn(patch: Rectangle, z: number, sampler: Sampler, threshold: number): Region {
  const sideM = longestSideOf(patch);
  const cellM = Math.max(sideM / MOST_CELLS, Math.min(FINE_CELL_M, sideM / FEWEST_CELLS));
  const origin: Vec2 = [patch.min[0] - cellM, patch.min[1] - cellM];
  const [columns, rows] = [0, 1].map(
    (axis) => FIRST_STRIDE * Math.ceil(((patch.max[axis] - origin[axis]) / cellM + 1) / FIRST_STRIDE) + 1,
  );
  const excess = excessOver({ origin, cellM, columns, rows }, z, sampler, threshold);
  const { coordinates } = contours()
    .size([columns, rows])
    .contour(excess as unknown as number[], 0);
  return withRings(coordinates as Region, (ring) =>
    simplified(
      ring.slice(1).map(([i, j]) => [origin[0] + (i - 0.5) * cellM, origin[1] + (j - 0.5) * cellM]),
      cellM / 16,
    ),
  );
}

/**
 * The logarithm of the level over its threshold, at every node. The grid is halved again and again, but only in
 * squares that the contour may cross: the others are filled with a value from their own side of it.
 */
function excessOver(grid: Grid, z: number, sampler: Sampler, threshold: number): Float32Array {
  const { cellM, columns, rows } = grid;
  const excess = new Float32Array(columns * rows);
  const known = new Uint8Array(excess.length);
  const placeOf = (node: number): Vec3 => [...centreOf(grid, node), z];
  const cornersOf = (node: number, stride: number): number[] => [
    node,
    node + stride,
    node + stride * columns,
    node + stride * (columns + 1),
  ];
  const crossedAmong = (some: number[], stride: number): Set<number> => {
    const isNear = (square: number): boolean => {
      const values = cornersOf(square, stride).map((node) => excess[node]);
      return Math.min(...values) < NEAR && Math.max(...values) > -NEAR;
    };
    const crossed = new Set(some.filter(isNear));
    const rest = some.filter((square) => !crossed.has(square));
    const boxes = rest.map((square): Box => ({
      min: placeOf(square),
      max: placeOf(square + stride * (columns + 1)),
    }));
    sampler
      .boundsOver(boxes, TOLERANCE.bounds * threshold, threshold)
      .forEach(({ low, high, detailM }, n) => {
        // A dip that is missed errs high, so the inside is searched less closely.
        const isCoarse = stride * cellM > (excess[rest[n]] > 0 ? 4 : 1) * detailM;
        if (isCoarse && low < threshold && high > threshold) crossed.add(rest[n]);
      });
    return crossed;
  };

  let squares: number[] = [];
  for (let j = 0; j < rows - 1; j += FIRST_STRIDE) {
    for (let i = 0; i < columns - 1; i += FIRST_STRIDE) squares.push(j * columns + i);
  }
  for (let stride = FIRST_STRIDE; ; stride /= 2) {
    const nodes = squares
      .flatMap((square) => cornersOf(square, stride))
      .filter((node) => known[node]++ === 0);
    const levels = sampler.levels(nodes.map(placeOf), TOLERANCE.levels * threshold);
    nodes.forEach((node, n) => (excess[node] = Math.log(levels[n] / threshold + 1e-9)));
    if (stride === 1) return excess;
    const crossed = crossedAmong(squares, stride);
    squares = squares.flatMap((square) => {
      if (crossed.has(square)) return cornersOf(square, stride / 2);
      for (let row = square; row <= square + stride * columns; row += columns) {
        for (let node = row; node <= row + stride; node++) if (!known[node]) excess[node] = excess[square];
      }
      return [];
    });
  }
}

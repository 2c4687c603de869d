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
import { clamp, type Box, type Vec2, type Vec3 } from '../../geometry/vectors.ts';
import type { Floor } from '../../places/floor.ts';
import type { Sampler } from '../search/sampler.ts';
import { longestSideOf, patchesIn } from './patches.ts';

const MOST_CELLS = 384;
const FEWEST_CELLS = 48;
const FINE_CELL_M = 0.05;
/** The grid starts this many times coarser than it ends. */
const FIRST_STRIDE = 16;
/** Tuned, in nepers: a square with a corner this near the threshold may hold a crossing. It is nearer where the field is smooth. */
const NEAR = { least: 0.02, most: 0.12 };
/** Chosen, in nepers: where interpolation was as good as this, it is four times as good in the next smaller squares. */
const SMOOTH = 0.01;
/** Chosen, as shares of the threshold: what may be added by taking faint sources as constant. */
const TOLERANCE = { bounds: 0.2, levels: 0.004 };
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

/** A square of the grid, by its first node, with the finest detail that it is known to have. */
interface Square {
  node: number;
  detailM: number;
}

/**
 * The logarithm of the level over its threshold, at every node. The grid is halved again and again, but only in
 * squares that the contour may cross, and only until they resolve the field. The others are interpolated.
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
  const interpolate = (first: number, stride: number): void => {
    const [a, b, c, d] = cornersOf(first, stride).map((node) => excess[node]);
    for (let j = 0; j <= stride; j++) {
      const [left, right] = [a + ((c - a) * j) / stride, b + ((d - b) * j) / stride];
      for (let i = 0, node = first + j * columns; i <= stride; i++, node++)
        if (!known[node]) excess[node] = left + ((right - left) * i) / stride;
    }
  };
  /** `surprise` is how far each node that was just read lay from its interpolated value. */
  const unsettledAmong = (squares: Square[], stride: number, surprise: Map<number, number>): Square[] => {
    const sideM = stride * cellM;
    const near: Square[] = [];
    const open: (Square & { perDetail: number })[] = [];
    for (const square of squares) {
      const corners = cornersOf(square.node, stride);
      const values = corners.map((node) => excess[node]);
      const error = Math.max(...corners.map((node) => surprise.get(node) ?? 0));
      const margin = clamp(error, NEAR.least, NEAR.most);
      // A dip that is missed errs high, so the inside is searched less closely.
      const perDetail = Math.min(...values) > 0 ? 4 : 1;
      if (Math.min(...values) < margin && Math.max(...values) > -margin && (error > SMOOTH || stride > 2))
        near.push(square);
      else if (sideM > perDetail * square.detailM) open.push({ ...square, perDetail });
    }
    const boxes = open.map(({ node }): Box => ({
      min: placeOf(node),
      max: placeOf(node + stride * (columns + 1)),
    }));
    const mayHideLobes = sampler
      .boundsOver(boxes, TOLERANCE.bounds * threshold, threshold)
      .flatMap(({ low, high, detailM }, n) => {
        const { node, perDetail } = open[n];
        return low < threshold && high > threshold && sideM > perDetail * detailM ? { node, detailM } : [];
      });
    return [...near, ...mayHideLobes];
  };

  let squares: Square[] = [];
  for (let j = 0; j < rows - 1; j += FIRST_STRIDE) {
    for (let i = 0; i < columns - 1; i += FIRST_STRIDE) squares.push({ node: j * columns + i, detailM: 0 });
  }
  for (let stride = FIRST_STRIDE; ; stride /= 2) {
    const nodes = squares
      .flatMap(({ node }) => cornersOf(node, stride))
      .filter((node) => known[node]++ === 0);
    const levels = sampler.levels(nodes.map(placeOf), TOLERANCE.levels * threshold);
    const surprise = new Map<number, number>();
    nodes.forEach((node, n) => {
      const value = Math.log(levels[n] / threshold + 1e-9);
      surprise.set(node, stride === FIRST_STRIDE ? Infinity : Math.abs(value - excess[node]));
      excess[node] = value;
    });
    if (stride === 1) return excess;
    for (const { node } of squares) interpolate(node, stride);
    squares = unsettledAmong(squares, stride, surprise).flatMap(({ node, detailM }) =>
      cornersOf(node, stride / 2).map((corner) => ({ node: corner, detailM })),
    );
  }
}

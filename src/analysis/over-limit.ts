import { contours } from 'd3-contour';
import type { Vec2 } from '../geometry/vectors.ts';
import { contains } from '../geometry/polygon.ts';
import type { PerTier } from '../rules/standard.ts';
import { ZONE_LEVELS, type ZoneLevel } from '../rules/zones.ts';
import type { AreaZone, Spot } from './assessment.ts';
import type { Floor } from './floor.ts';
import type { Gauge } from './gauge.ts';
import { centreOf, type Grid } from '../geometry/grid.ts';
import { longestSideOf, patchesIn } from './patches.ts';
import {
  areaOf,
  circleAround,
  overlapOf,
  simplified,
  unionOf,
  withRings,
  type Rectangle,
  type Region,
} from '../geometry/region.ts';

const MOST_CELLS = 384;
const FEWEST_CELLS = 48;
const FINE_CELL_M = 0.05;
/** The grid starts this many times coarser than it ends. */
const FIRST_STRIDE = 16;
/** A square with a corner within this ratio of the level, in nepers, may hold a crossing. */
const NEAR = 0.12;
/** An emitter that varies by less than this share of the level sets no detail. */
const SLIGHT = 0.1;
const SPECK_M = 0.02;

/** The parts of the floor above each level that its worst spots exceed. */
export function zonesOn(floor: Floor, gauge: Gauge, highest: PerTier<Spot>): AreaZone[] {
  return ZONE_LEVELS.filter(({ tier, times }) => highest[tier].percent[tier] > 100 * times).map((level) => {
    const [x, y] = highest[level.tier].at;
    const parts = patchesIn(floor, gauge, level).map((patch) => contourIn(patch, gauge, level));
    // A level that is only just exceeded may be so between the grid's nodes.
    if (!parts.flat().some(([outer]) => contains(outer, x, y)))
      parts.push([[circleAround([x, y], SPECK_M, 8)]]);
    const region = overlapOf(unionOf(parts), floor.region);
    return { id: level.id, region, areaM2: areaOf(region) };
  });
}

function contourIn(patch: Rectangle, gauge: Gauge, level: ZoneLevel): Region {
  const sideM = longestSideOf(patch);
  const cellM = Math.max(sideM / MOST_CELLS, Math.min(FINE_CELL_M, sideM / FEWEST_CELLS));
  const origin: Vec2 = [patch.min[0] - cellM, patch.min[1] - cellM];
  const [columns, rows] = [0, 1].map(
    (axis) => FIRST_STRIDE * Math.ceil(((patch.max[axis] - origin[axis]) / cellM + 1) / FIRST_STRIDE) + 1,
  );
  const excess = excessOver({ origin, cellM, columns, rows }, gauge, level);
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
function excessOver(grid: Grid, gauge: Gauge, level: ZoneLevel): Float32Array {
  const { cellM, columns, rows } = grid;
  const excess = new Float32Array(columns * rows);
  const known = new Uint8Array(excess.length);
  const placeOf = (node: number): Vec2 => centreOf(grid, node);
  const cornersOf = (node: number, stride: number): number[] => [
    node,
    node + stride,
    node + stride * columns,
    node + stride * (columns + 1),
  ];
  const mayCross = (square: number, stride: number): boolean => {
    const values = cornersOf(square, stride).map((node) => excess[node]);
    if (Math.min(...values) < NEAR && Math.max(...values) > -NEAR) return true;
    const [[x, y], half] = [placeOf(square), (stride * cellM) / 2];
    const { low, high, detailM } = gauge.outlook(
      x + half,
      y + half,
      half,
      half,
      level.tier,
      SLIGHT * level.times,
    );
    // A dip that is missed errs high, so the inside is searched less closely.
    const coarse = values[0] > 0 ? half > 2 * detailM : half > detailM / 2;
    return coarse && low < level.times && high > level.times;
  };

  let squares: number[] = [];
  for (let j = 0; j < rows - 1; j += FIRST_STRIDE) {
    for (let i = 0; i < columns - 1; i += FIRST_STRIDE) squares.push(j * columns + i);
  }
  for (let stride = FIRST_STRIDE; ; stride /= 2) {
    const nodes = squares
      .flatMap((square) => cornersOf(square, stride))
      .filter((node) => known[node]++ === 0);
    const levels = gauge.levels(nodes.map(placeOf))[level.tier];
    nodes.forEach((node, n) => (excess[node] = Math.log(levels[n] / level.times + 1e-9)));
    if (stride === 1) return excess;
    squares = squares.flatMap((square) => {
      if (mayCross(square, stride)) return cornersOf(square, stride / 2);
      for (let row = square; row <= square + stride * columns; row += columns) {
        for (let node = row; node <= row + stride; node++) if (!known[node]) excess[node] = excess[square];
      }
      return [];
    });
  }
}

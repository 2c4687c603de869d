import type { Vec2 } from '../geometry/vectors.ts';
import type { Tier } from '../rules/standard.ts';
import { climb, type Peak } from './climb.ts';
import type { Floor } from './floor.ts';
import type { Gauge } from './gauge.ts';
import { distanceBetween, distanceTo, type Segment } from '../geometry/region.ts';

/** A square of the search's quadtree, with the sides of the floor that may cross it. */
interface Cell {
  i: number;
  j: number;
  sides: Segment[];
}

/** Cells are split down to this share of the finest detail in them, so that no lobe falls between samples. */
const CELL_PER_DETAIL = 0.7;
/** An emitter that varies by less than this share of the highest level sets no detail. */
const SLIGHT = 0.01;
const LEAST_DEPTH = 3;
const LEAST_CELL_M = 0.005;
const MOST_SEEDS = 32;
/** A sample half a cell off a lobe's crest is still above this share of it. */
const WEAKEST_SEED = 0.3;

/**
 * The floor's highest local peaks, highest first, by the kernel. Branch and bound drops the squares that cannot
 * hold the highest level, the rest are sampled as finely as their lobes need, and the best samples are climbed.
 * Peaks down to the level `downTo` are looked for too. `levelsAt` may give lower levels than the kernel's.
 */
export function peaksOn(
  floor: Floor,
  gauge: Gauge,
  tier: Tier,
  downTo = Infinity,
  levelsAt = (points: Vec2[]): Float32Array => gauge.levels(points)[tier],
): Peak[] {
  const seeds = seedsUnderAntennas(floor, gauge, levelsAt);
  let best = seeds.reduce((most, { level }) => Math.max(most, level), 0);

  let sizeM = Math.max(floor.max[0] - floor.min[0], floor.max[1] - floor.min[1]);
  let cells: Cell[] = [{ i: 0, j: 0, sides: floor.sides }];
  for (let depth = 0; cells.length > 0; depth++, sizeM /= 2) {
    const toBeat = Math.min(best, downTo);
    const sampled: Cell[] = [];
    const points: Vec2[] = [];
    const next: Cell[] = [];
    for (const cell of cells) {
      const { i, j } = cell;
      const centre: Vec2 = [floor.min[0] + (i + 0.5) * sizeM, floor.min[1] + (j + 0.5) * sizeM];
      const sides = cell.sides.filter((side) => distanceTo(side, centre) <= sizeM * Math.SQRT1_2);
      if (cell.sides.length > 0 && sides.length === 0 && !floor.has(...centre)) continue;
      const { high, detailM } = gauge.outlook(...centre, sizeM / 2, sizeM / 2, tier, SLIGHT * toBeat);
      if (depth > 0 && high <= toBeat) continue;
      sampled.push(cell);
      points.push(sides.length > 0 ? floor.nearest(centre, sides) : centre);
      if (depth >= LEAST_DEPTH && sizeM <= Math.max(LEAST_CELL_M, CELL_PER_DETAIL * detailM)) continue;
      for (let k = 0; k < 4; k++) next.push({ i: 2 * i + (k & 1), j: 2 * j + (k >> 1), sides });
    }
    const levels = levelsAt(points);
    best = levels.reduce((most, level) => Math.max(most, level), best);
    for (const n of summitsOf(sampled, levels, WEAKEST_SEED * Math.min(best, downTo))) {
      seeds.push({ at: points[n], level: levels[n], spanM: sizeM });
    }
    cells = next;
  }

  const strong = seeds.filter(({ level }) => level >= WEAKEST_SEED * Math.min(best, downTo));
  const peaks = climb(distinct(strong, 1), floor, levelsAt, {
    steps: [0.5, 1 / 64],
    directions: 8,
    onlyHighest: downTo === Infinity,
  });
  return distinct(peaks, 0.25);
}

/** A peak at an antenna can be too sharp for any grid, and a high start lets the search drop more. */
function seedsUnderAntennas(floor: Floor, gauge: Gauge, levelsAt: (points: Vec2[]) => Float32Array): Peak[] {
  const positions = [...new Map(gauge.emitters.map(({ antenna, position }) => [antenna, position])).values()];
  const points = positions.map(([x, y]) => floor.nearest([x, y]));
  const levels = levelsAt(points);
  return points.map((at, n) => ({ at, level: levels[n], spanM: 0.2 }));
}

/** The cells, by index, that reach `least` and that no neighbour beats. */
function summitsOf(cells: readonly Cell[], levels: Float32Array, least: number): number[] {
  const keyOf = (i: number, j: number): number => i * 2 ** 26 + j;
  const strong = [...levels.keys()].filter((n) => levels[n] >= least);
  const byPlace = new Map(strong.map((n) => [keyOf(cells[n].i, cells[n].j), levels[n]]));
  return strong.filter((n) => {
    for (let k = 0; k < 9; k++) {
      const neighbour = byPlace.get(keyOf(cells[n].i + (k % 3) - 1, cells[n].j + Math.floor(k / 3) - 1));
      if (neighbour !== undefined && neighbour > levels[n]) return false;
    }
    return true;
  });
}

/** The highest few, leaving out each that has a higher one within `spans` of the smaller of their spans. */
function distinct(peaks: Peak[], spans: number): Peak[] {
  const kept: Peak[] = [];
  for (const peak of peaks.sort((a, b) => b.level - a.level)) {
    const isNear = ({ at, spanM }: Peak): boolean =>
      distanceBetween(at, peak.at) < spans * Math.min(spanM, peak.spanM);
    if (!kept.some(isNear) && kept.push(peak) === MOST_SEEDS) break;
  }
  return kept;
}

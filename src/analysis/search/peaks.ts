// The one search for high levels, by branch and bound:
// 1. Extents are split into ever smaller cells. Those whose upper bound cannot hold the highest level are dropped.
// 2. The rest are sampled as finely as their lobes need.
// 3. The best samples are climbed to their peaks.
import { KERNEL_SHORTFALL } from '../../field/probe.ts';
import { distanceIn3d, gapBetween, type Vec3 } from '../../geometry/vectors.ts';
import type { Cell, Extent } from '../../places/extents/extent.ts';
import { climb, type Peak } from './climb.ts';
import type { Sampler } from './sampler.ts';

export interface SearchOptions {
  /** Peaks down to this level are wanted too, and not only the highest. */
  downTo?: number;
  /** Levels under this are of no interest, so it is enough to prove that there is none above it. */
  clearBelow?: number;
}

export interface Found {
  /** By the kernel, the highest first. Empty only where housings leave no position at all. */
  peaks: Peak[];
  /** Where the search was cut short by `clearBelow`: no level is above this, and `peaks` has only a sample. */
  upperBound?: number;
}

/** Tuned: cells are split down to this share of the finest detail in them, so that no lobe falls between samples. */
const CELL_PER_DETAIL = 0.7;
/** Chosen, as shares of the highest level: what may be lost by taking faint sources as constant. */
const TOLERANCE = { sampling: 0.01, climbing: 2e-4 };
/** Tuned: even a field with no detail is sampled four times across. */
const LEAST_DEPTH = 2;
const LEAST_CELL_M = 0.005;
const MOST_SEEDS = 32;
/** Tuned: a sample half a cell off a lobe's crest is still above this share of it. */
const WEAKEST_SEED = 0.3;
/** Chosen: beside an antenna the level changes over about this distance, and no further than `SHARP_WITHIN_M` from it. */
const SHARP_SPAN_M = 0.2;
const SHARP_WITHIN_M = 5;

interface Piece {
  extent: Extent;
  /** Which of the extents it is in. */
  owner: number;
  cell: Cell;
}

export function peaksIn(extents: readonly Extent[], sampler: Sampler, options: SearchOptions = {}): Found {
  const { downTo = Infinity, clearBelow = 0 } = options;
  const seeds = seedsBesideAntennas(extents, sampler);
  let best = seeds.reduce((most, { level }) => Math.max(most, level), 0);
  let cleared = 0;

  let pieces = extents.flatMap((extent, owner) =>
    extent.cells().map((cell): Piece => ({ extent, owner, cell })),
  );
  for (let depth = 0; pieces.length > 0; depth++) {
    const toBeat = Math.max(clearBelow, Math.min(best, downTo));
    const tolerance = TOLERANCE.sampling * toBeat;
    const bounds = sampler.boundsOver(
      pieces.map(({ cell }) => cell.box),
      tolerance,
    );
    const sampled: (Piece & { at: Vec3 })[] = [];
    const next: Piece[] = [];
    pieces.forEach((piece, n) => {
      const { cell } = piece;
      // The true level may be this far above the kernel's.
      const high = bounds[n].high * KERNEL_SHORTFALL;
      const isDropped = high <= toBeat;
      const at = isDropped && seeds.length + sampled.length > 0 ? undefined : cell.pointAt();
      if (at) sampled.push({ ...piece, at });
      if (isDropped) cleared = Math.max(cleared, high);
      const isFinest =
        depth >= LEAST_DEPTH && cell.sizeM <= Math.max(LEAST_CELL_M, CELL_PER_DETAIL * bounds[n].detailM);
      if (!isFinest && !(isDropped && seeds.length + sampled.length > 0))
        for (const part of cell.split()) next.push({ ...piece, cell: part });
      // A cell that is sampled and left is not cleared, so what it holds must be climbed to.
      if (!isDropped && (isFinest || cell.sizeM === 0)) cleared = Infinity;
    });
    const levels = sampler.levels(
      sampled.map(({ at }) => at),
      tolerance,
    );
    best = levels.reduce((most, level) => Math.max(most, level), best);
    for (const n of summitsOf(sampled, levels, WEAKEST_SEED * Math.min(best, downTo))) {
      seeds.push({
        extent: sampled[n].extent,
        at: sampled[n].at,
        level: levels[n],
        spanM: sampled[n].cell.sizeM,
      });
    }
    pieces = next;
  }

  const strong = distinct(
    seeds.filter(({ level }) => level >= WEAKEST_SEED * Math.min(best, downTo)),
    1,
  );
  if (cleared <= clearBelow && clearBelow > 0) return { peaks: strong.slice(0, 1), upperBound: cleared };
  const levelsAt = (positions: Vec3[]): Float32Array =>
    sampler.levels(positions, TOLERANCE.climbing * Math.min(best, downTo));
  const startLevels = levelsAt(strong.map(({ at }) => at));
  const starts = strong.map((seed, n) => ({ ...seed, level: startLevels[n] }));
  const peaks = climb(starts, levelsAt, {
    steps: [0.5, 1 / 64],
    directions: 8,
    onlyHighest: downTo === Infinity,
  });
  return { peaks: distinct(peaks, 0.25) };
}

/** A peak at an antenna can be too sharp for any grid, and a high start lets the search drop more. */
function seedsBesideAntennas(extents: readonly Extent[], sampler: Sampler): Peak[] {
  const spread = extents.filter(({ box }) => box.min !== box.max);
  const seeds = spread.flatMap((extent) =>
    sampler.sharpAt
      .filter((at) => gapBetween(extent.box, { min: at, max: at }) <= SHARP_WITHIN_M)
      .flatMap((sharp) => {
        const at = extent.nearest(sharp);
        return at ? { extent, at } : [];
      }),
  );
  const levels = sampler.levels(seeds.map(({ at }) => at));
  return seeds.map((seed, n) => ({ ...seed, level: levels[n], spanM: SHARP_SPAN_M }));
}

/** The pieces, by index, that reach `least` and that no neighbour beats. */
function summitsOf(pieces: readonly Piece[], levels: Float32Array, least: number): number[] {
  const strong = [...levels.keys()].filter((n) => levels[n] >= least);
  const layers = new Map<string, Map<number, number>>();
  const layerOf = ({ owner, cell }: Piece, up: number): string => `${owner} ${cell.index[2] + up}`;
  const keyOf = ({ cell: { index } }: Piece, di: number, dj: number): number =>
    (index[0] + di) * 2 ** 26 + index[1] + dj;
  for (const n of strong) {
    const name = layerOf(pieces[n], 0);
    layers.set(name, (layers.get(name) ?? new Map<number, number>()).set(keyOf(pieces[n], 0, 0), levels[n]));
  }
  const isBeatenIn = (n: number, up: number): boolean => {
    const layer = layers.get(layerOf(pieces[n], up));
    for (let k = 0; layer && k < 9; k++) {
      if ((layer.get(keyOf(pieces[n], (k % 3) - 1, Math.floor(k / 3) - 1)) ?? 0) > levels[n]) return true;
    }
    return false;
  };
  return strong.filter((n) => !isBeatenIn(n, 0) && !isBeatenIn(n, 1) && !isBeatenIn(n, -1));
}

/** The highest few, leaving out each that has a higher one in its extent within `spans` of the smaller of their spans. */
function distinct(peaks: Peak[], spans: number): Peak[] {
  const kept: Peak[] = [];
  for (const peak of peaks.sort((a, b) => b.level - a.level)) {
    const isNear = ({ extent, at, spanM }: Peak): boolean =>
      extent === peak.extent && distanceIn3d(at, peak.at) < spans * Math.min(spanM, peak.spanM);
    if (!kept.some(isNear) && kept.push(peak) === MOST_SEEDS) break;
  }
  return kept;
}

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
const CELL_PER_DETAIL = 0.9;
/** Tuned, as shares of the highest level: what may be added by taking faint sources as constant. */
const TOLERANCE = { bounding: 0.1, sampling: 0.02, climbing: 2e-3 };
/** Tuned: even a field with no detail is sampled four times across. */
const LEAST_DEPTH = 2;
/** Tuned: the parts of a cell whose bound is above this many times the level to beat are seldom dropped. */
const WORTH_BOUNDING = 1.3;
const LEAST_CELL_M = 0.005;
const MOST_SEEDS = 32;
/** Tuned: of the cells that will be split anyway, only this many are sampled, to raise the level that the rest must beat. */
const MOST_SCOUTS = 32;
/** A sample at a cell's corner is 0.64 of a lobe's width off its crest, and so 4.9 dB down: still above this share. */
const WEAKEST_SEED = 0.25;
/** A quarter of a cell off its crest, a lobe is 0.6 dB down. With the kernel's shortfall, the truth is under this many times that. */
const ABOVE_ROUGH_PEAK = 1.3;
/** Chosen: beside an antenna the level changes over about this distance, and no further than `SHARP_WITHIN_M` from it. */
const SHARP_SPAN_M = 0.2;
const SHARP_WITHIN_M = 5;

interface Piece {
  extent: Extent;
  /** Which of the extents it is in. */
  owner: number;
  cell: Cell;
}

type Sample = Piece & Peak;

export function peaksIn(
  extents: readonly Extent[],
  sampler: Sampler & { hasImages?: boolean },
  options: SearchOptions = {},
): Found {
  const { downTo = Infinity, clearBelow = 0 } = options;
  const seeds = seedsBesideAntennas(extents, sampler);
  let best = highestOf(seeds);
  /** The highest bound of any cell that was dropped, or infinite once one has been searched to the end. */
  let proved = 0;

  let pieces = extents.flatMap((extent, owner) =>
    extent.cells().map((cell): Piece => ({ extent, owner, cell })),
  );
  /** Pieces that their parent's bounds showed to be fine enough. Reading one costs no more than bounding it. */
  let ready: Piece[] = [];
  for (let depth = 0; pieces.length + ready.length > 0; depth++) {
    const toBeat = Math.max(clearBelow, Math.min(best?.level ?? 0, downTo));
    const tolerance = TOLERANCE.sampling * toBeat;
    const bounds = sampler.boundsOver(
      pieces.map(({ cell }) => cell.box),
      TOLERANCE.bounding * toBeat,
      toBeat / KERNEL_SHORTFALL,
    );
    const finest = ready;
    const coarse: (Piece & { promise: number; isLastSplit: boolean })[] = [];
    pieces.forEach((piece, n) => {
      const { low, high, detailM } = bounds[n];
      const { sizeM } = piece.cell;
      const fineM = Math.max(LEAST_CELL_M, CELL_PER_DETAIL * detailM);
      // The true level may be above the kernel's. Even a place that is cleared needs one position to stand for it.
      const isDropped =
        high * KERNEL_SHORTFALL <= toBeat && (best ??= read([piece], sampler, tolerance)[0]) !== undefined;
      if (isDropped) proved = Math.max(proved, high * KERNEL_SHORTFALL);
      else if (sizeM === 0 || (depth >= LEAST_DEPTH && sizeM <= fineM)) finest.push(piece);
      else {
        // Where one more bound may still clear a place, it is worth having.
        const isLastSplit = depth >= LEAST_DEPTH && sizeM / 2 <= fineM && high > WORTH_BOUNDING * toBeat;
        coarse.push({ ...piece, promise: (low + high / 4) * high, isLastSplit });
      }
    });
    if (finest.length > 0) proved = Infinity;

    const samples = read(finest, sampler, tolerance);
    const scouts = read(
      coarse.toSorted((a, b) => b.promise - a.promise).slice(0, MOST_SCOUTS),
      sampler,
      tolerance,
    );
    best = highestOf([best, highestOf(samples), highestOf(scouts)].filter((each) => each !== undefined));
    for (const summit of summitsOf(samples, WEAKEST_SEED * Math.min(best?.level ?? 0, downTo)))
      seeds.push(summit);
    pieces = coarse.filter(({ isLastSplit }) => !isLastSplit).flatMap(partsOf);
    ready = coarse.filter(({ isLastSplit }) => isLastSplit).flatMap(partsOf);
  }

  if (!best) return { peaks: [] };
  if (proved <= clearBelow && clearBelow > 0) return { peaks: [peakOf(best)], upperBound: proved };
  const wanted = Math.min(best.level, downTo);
  const strong = distinct(
    [best, ...seeds].filter(({ level }) => level >= WEAKEST_SEED * wanted).map(peakOf),
    1,
  );
  const levelsAt = (positions: Vec3[]): Float32Array =>
    sampler.levels(positions, TOLERANCE.climbing * wanted);
  const startLevels = levelsAt(strong.map(({ at }) => at));
  const starts = strong.map((seed, n) => ({ ...seed, level: startLevels[n] }));
  if (sampler.hasImages && best.level * ABOVE_ROUGH_PEAK < clearBelow) {
    // Images' bounds are too loose to clear many places, and finding a peak exactly costs more than all the rest.
    const rough = climb(starts, levelsAt, { steps: [0.5, 1 / 4], directions: 4, onlyHighest: true });
    const upperBound = rough[0].level * ABOVE_ROUGH_PEAK;
    if (upperBound <= clearBelow) return { peaks: rough.slice(0, 1), upperBound };
  }
  const peaks = climb(starts, levelsAt, {
    steps: [0.5, 1 / 64],
    directions: 6,
    onlyHighest: downTo === Infinity,
  });
  return { peaks: distinct(peaks, 0.25) };
}

const partsOf = ({ extent, owner, cell }: Piece): Piece[] =>
  cell.split().map((part) => ({ extent, owner, cell: part }));

const peakOf = ({ extent, at, level, spanM }: Peak): Peak => ({ extent, at, level, spanM });

const highestOf = (peaks: readonly Peak[]): Peak | undefined =>
  peaks.reduce<Peak | undefined>((a, b) => (a && a.level >= b.level ? a : b), undefined);

/** The level in each piece that has room to stand. */
function read(pieces: readonly Piece[], sampler: Sampler, tolerance: number): Sample[] {
  const samples: Sample[] = [];
  for (const { extent, owner, cell } of pieces) {
    const at = cell.pointAt();
    if (at) samples.push({ extent, owner, cell, at, level: 0, spanM: cell.sizeM });
  }
  if (samples.length > 0)
    sampler
      .levels(
        samples.map(({ at }) => at),
        tolerance,
      )
      .forEach((level, n) => (samples[n].level = level));
  return samples;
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

/** The samples that reach `least` and that no neighbour beats. */
function summitsOf(samples: readonly Sample[], least: number): Sample[] {
  const strong = samples.filter(({ level }) => level >= least);
  const layers = new Map<number, Map<number, number>>();
  const layerOf = ({ owner, cell }: Piece, up: number): number => owner * 2 ** 26 + cell.index[2] + up;
  const keyOf = ({ cell: { index } }: Piece, di: number, dj: number): number =>
    (index[0] + di) * 2 ** 26 + index[1] + dj;
  for (const sample of strong) {
    const layer = layerOf(sample, 0);
    layers.set(
      layer,
      (layers.get(layer) ?? new Map<number, number>()).set(keyOf(sample, 0, 0), sample.level),
    );
  }
  const isBeatenIn = (sample: Sample, up: number): boolean => {
    const layer = layers.get(layerOf(sample, up));
    for (let k = 0; layer && k < 9; k++) {
      if ((layer.get(keyOf(sample, (k % 3) - 1, Math.floor(k / 3) - 1)) ?? 0) > sample.level) return true;
    }
    return false;
  };
  return strong.filter(
    (sample) => !isBeatenIn(sample, 0) && !isBeatenIn(sample, 1) && !isBeatenIn(sample, -1),
  );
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

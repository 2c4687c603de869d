// From the kernel's peaks to the one figure that is reported, which is in double precision.
import { KERNEL_SHORTFALL } from '../../field/probe.ts';
import type { Vec3 } from '../../geometry/vectors.ts';
import type { Extent } from '../../places/extents/extent.ts';
import { climb, type Peak } from './climb.ts';
import { peaksIn, type SearchOptions } from './peaks.ts';
import type { Sampler } from './sampler.ts';

/** Tuned: where kernel and exact sum agree as closely as this, their peaks are in the same place. */
const AGREEMENT = 0.002;
/** Tuned: moving a peak to where the exact sum has it gains less than this ratio. */
const MOST_POLISH = 1.025;
const MOST_READ = 12;
const MOST_POLISHED = 4;
/** Tuned: the kernel reads this much too high only where rounding puts a peak on the other side of a step in Bulletin 65's formulas. */
const BESIDE_A_STEP = 1.04;
const MOST_READ_AT_ONCE = 96;

export interface Highest extends Peak {
  /** The search only proved that nothing is above `level`, and `at` is one of its samples. */
  isUpperBound?: true;
}

/** The highest level in any of the extents. Undefined only where housings leave no position at all. */
export function highestIn(
  extents: readonly Extent[],
  sampler: Sampler,
  options?: SearchOptions,
): Highest | undefined {
  const { peaks, upperBound } = peaksIn(extents, sampler, options);
  if (peaks.length === 0) return undefined;
  return upperBound === undefined
    ? exactPeak(peaks, sampler)
    : { ...peaks[0], level: upperBound, isUpperBound: true };
}

/** Of the kernel's peaks, the one that is highest in double precision, moved to where it is so. */
export function exactPeak(peaks: readonly Peak[], sampler: Sampler): Peak {
  // The kernel's order is not to be trusted within its own error.
  const read: { peak: Peak; level: number }[] = [];
  for (const peak of peaks.slice(0, MOST_READ)) {
    if (read.some(({ level }) => level >= peak.level * KERNEL_SHORTFALL)) break;
    read.push({ peak, level: sampler.exact([peak.at])[0] });
  }
  read.sort((a, b) => b.level - a.level);
  let best: Peak = { ...read[0].peak, level: read[0].level };
  for (const { peak, level } of read.slice(0, MOST_POLISHED)) {
    if (Math.max(level, peak.level) * MOST_POLISH <= best.level) continue;
    const moved =
      Math.abs(level / peak.level - 1) > AGREEMENT && peak.spanM > 0 ? polished(peak, sampler) : undefined;
    if (moved && moved.level > best.level) best = moved;
  }
  return peaks[0].level > best.level * BESIDE_A_STEP
    ? searchedAgain([...new Set(peaks.map(({ extent }) => extent))], sampler, best)
    : best;
}

function polished(peak: Peak, sampler: Sampler): Peak | undefined {
  const levelsAt = sampler.exactNear(peak.at);
  const start = { ...peak, level: levelsAt([peak.at])[0] };
  const [{ at }] = climb([start], levelsAt, { steps: [1 / 8, 1 / 64], directions: 4, onlyHighest: false });
  return at === peak.at ? undefined : { ...peak, at, level: sampler.exact([at])[0] };
}

/** The whole search once more, in double precision wherever the kernel promises more than has been found. */
function searchedAgain(extents: Extent[], sampler: Sampler, found: Peak): Peak {
  let best = found;
  for (const extent of extents) {
    const levels = (positions: readonly Vec3[], tolerance?: number): Float32Array => {
      const quick = sampler.levels(positions, tolerance && Math.min(tolerance, AGREEMENT * best.level));
      const promising = [...quick.keys()]
        .filter((n) => quick[n] > best.level * (1 + 2 * AGREEMENT))
        .sort((a, b) => quick[b] - quick[a]);
      // Where there are too many, they are thinned evenly: the kernel's highest are the least to be trusted.
      const read = promising.filter((_, k) => k % Math.ceil(promising.length / MOST_READ_AT_ONCE) === 0);
      for (const n of promising) quick[n] = best.level / 2;
      sampler.exact(read.map((n) => positions[n])).forEach((level, k) => {
        quick[read[k]] = level;
        if (level > best.level) best = { ...best, extent, at: positions[read[k]], level };
      });
      return quick;
    };
    peaksIn([extent], {
      sharpAt: sampler.sharpAt,
      levels,
      boundsOver: (...args) => sampler.boundsOver(...args),
      exact: (positions) => sampler.exact(positions),
      exactNear: (at) => sampler.exactNear(at),
    });
  }
  return best;
}

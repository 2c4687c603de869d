import type { Vec3 } from '../../geometry/vectors.ts';
import type { Extent } from '../../places/extents/extent.ts';

export interface Peak {
  extent: Extent;
  at: Vec3;
  level: number;
  /** About how far from it the level changes. */
  spanM: number;
}

export interface ClimbOptions {
  /** The first step and the least, as shares of each seed's span. */
  steps: [first: number, least: number];
  directions: number;
  /** Stops refining a seed once it cannot be the highest. */
  onlyHighest: boolean;
}

const MOST_ROUNDS = 60;
/** Tuned: a step that gains less than this counts as none, which ends walks along a level ridge. */
const LEAST_GAIN = 1.0001;
/** Tuned: over a step of its whole span, a level is taken to rise by at most this many times itself. */
const STEEPEST = 6;
/** Tuned: a seed within this ratio of the highest is climbed to the end, however small its step. */
const NEAR_HIGHEST = 1.05;
/** The golden angle, by which the compass turns each round to find its way along ridges and edges that lie askew. */
const TURN_RAD = 2.4;

/** Compass search from all the seeds at once, each keeping to its extent. The highest comes first. */
export function climb(
  seeds: readonly Peak[],
  levelsAt: (positions: Vec3[]) => ArrayLike<number>,
  { steps: [first, least], directions, onlyHighest }: ClimbOptions,
): Peak[] {
  const walkers = seeds.map((seed) => ({ peak: { ...seed }, step: first }));
  let active = walkers.filter(({ peak }) => peak.spanM > 0);
  for (let round = 0; round < MOST_ROUNDS && active.length > 0; round++) {
    const trials = active.map(({ peak: { extent, at, spanM }, step }) =>
      extent.around(at, step * spanM, directions, TURN_RAD * round),
    );
    const levels = levelsAt(trials.flat());
    let n = 0;
    active.forEach((walker, w) => {
      const { peak } = walker;
      const before = peak.level;
      for (const at of trials[w]) if (levels[n++] > peak.level) [peak.at, peak.level] = [at, levels[n - 1]];
      if (peak.level <= before * LEAST_GAIN) walker.step /= 2;
    });
    const toBeat = onlyHighest ? Math.max(...walkers.map(({ peak }) => peak.level)) : 0;
    active = active.filter(
      ({ step, peak }) => step >= least && peak.level * (NEAR_HIGHEST + STEEPEST * step) >= toBeat,
    );
  }
  return walkers.map(({ peak }) => peak).sort((a, b) => b.level - a.level);
}

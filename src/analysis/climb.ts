import type { Vec2 } from '../geometry/vectors.ts';
import type { Floor } from './floor.ts';
import { circleAround } from '../geometry/region.ts';

export interface Peak {
  at: Vec2;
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
/** A step that gains less than this counts as none, which ends walks along a level ridge. */
const LEAST_GAIN = 1.0001;
/** Over a step of its whole span, a level is taken to rise by at most this many times itself. */
const STEEPEST = 6;

/** Compass search from all the seeds at once, keeping to the floor. The highest comes first. */
export function climb(
  seeds: readonly Peak[],
  floor: Floor,
  levelsAt: (points: Vec2[]) => ArrayLike<number>,
  { steps: [first, least], directions, onlyHighest }: ClimbOptions,
): Peak[] {
  const walkers = seeds.map((seed) => ({ ...seed, step: first }));
  const compass = circleAround([0, 0], 1, directions);
  let active = walkers;
  for (let round = 0; round < MOST_ROUNDS && active.length > 0; round++) {
    // The compass turns a little each round, to find its way along ridges and edges that lie askew.
    const [cos, sin] = [Math.cos(2.4 * round), Math.sin(2.4 * round)];
    const trials = active.flatMap(({ at, step, spanM }) =>
      compass.map(([x, y]) =>
        floor.nearest([
          at[0] + step * spanM * (x * cos - y * sin),
          at[1] + step * spanM * (x * sin + y * cos),
        ]),
      ),
    );
    const levels = levelsAt(trials);
    active.forEach((walker, n) => {
      const before = walker.level;
      for (let i = n * directions; i < (n + 1) * directions; i++) {
        if (levels[i] > walker.level) [walker.at, walker.level] = [trials[i], levels[i]];
      }
      if (walker.level <= before * LEAST_GAIN) walker.step /= 2;
    });
    const toBeat = onlyHighest ? Math.max(...walkers.map(({ level }) => level)) : 0;
    active = active.filter(({ step, level }) => step >= least && level * (1.05 + STEEPEST * step) >= toBeat);
  }
  return walkers.map(({ at, level, spanM }) => ({ at, level, spanM })).sort((a, b) => b.level - a.level);
}

// The search over positions and aims: every aim at every spot of a grid, and then a compass search from the best few.
import { circleAround, distanceBetween } from '../../geometry/region.ts';
import { clamp, type Vec2 } from '../../geometry/vectors.ts';
import type { Floor } from '../../places/floor.ts';
import type { Axis } from './mount-bounds.ts';

/** A position in plan with a value on each axis, and how it rates. */
export interface Trial {
  at: Vec2;
  aim: number[];
  factor: number;
}

export type Rate = (at: Vec2, aim: number[], toBeat: number) => Trial;

const LEAST_STEP = 1 / 32;
const MOST_MOVES = 40;
const LEAST_GAIN = 1.001;

/** Every aim at every position, keeping the best for each position. */
export function bestAims(
  positions: (Vec2 | undefined)[],
  axes: Axis[],
  rate: Rate,
  onProgress: (share: number) => void,
): (Trial | undefined)[] {
  const aims = axes.reduce<number[][]>(
    (partial, { values }) => partial.flatMap((aim) => values.map((value) => [...aim, value])),
    [[]],
  );
  let lastBest = aims[0];
  return positions.map((at, n) => {
    onProgress(n / positions.length);
    if (!at) return undefined;
    let best = rate(at, lastBest, 0);
    for (const aim of aims) {
      const trial = aim === lastBest ? best : rate(at, aim, best.factor);
      if (trial.factor > best.factor) best = trial;
    }
    lastBest = best.aim;
    return best;
  });
}

/** The best few that are at least `apartM` from each other. */
export function spreadOut(trials: (Trial | undefined)[], apartM: number, most: number): Trial[] {
  const kept: Trial[] = [];
  for (const trial of trials.filter((each) => each !== undefined).sort((a, b) => b.factor - a.factor)) {
    if (kept.length < most && kept.every(({ at }) => distanceBetween(at, trial.at) >= apartM))
      kept.push(trial);
  }
  return kept;
}

/** Compass search over the position and every axis, in whole centimetres and hundredths of a degree. */
export function refine(start: Trial, floor: Floor, cellM: number, axes: Axis[], rate: Rate): Trial {
  const tidy = (value: number): number => Math.round(100 * value) / 100;
  let best = start;
  for (let scale = 0.5, moves = 0; scale >= LEAST_STEP && moves < MOST_MOVES; moves++) {
    const before = best.factor;
    const consider = (at: Vec2, aim: number[]): void => {
      const trial = rate(at, aim, best.factor * LEAST_GAIN);
      if (trial.factor > best.factor * LEAST_GAIN) best = trial;
    };
    for (const [x, y] of circleAround(best.at, scale * cellM, 8))
      consider(floor.nearest([tidy(x), tidy(y)]), best.aim);
    axes.forEach(({ from, to, step, wraps }, axis) => {
      for (const change of [scale * step, -scale * step]) {
        const moved = tidy(best.aim[axis] + change);
        const value = wraps ? moved : clamp(moved, from, to);
        if (value !== best.aim[axis]) consider(best.at, best.aim.with(axis, value));
      }
    });
    if (best.factor === before) scale /= 2;
  }
  return best;
}

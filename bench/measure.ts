import { setTimeout as pause } from 'node:timers/promises';

const SETTLE_MS = 100;

/** The shortest of several runs, in milliseconds: other work on the machine only ever adds time. */
export async function fastest(runs: number, work: (run: number) => unknown): Promise<number> {
  let best = Infinity;
  for (let run = 0; run < runs; run++) {
    // The garbage of the last work is collected on other threads, which would be charged to this one.
    await pause(SETTLE_MS);
    const start = performance.now();
    await work(run);
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

/** The same for several pieces of work in turn, so that a slow spell of the machine falls on them all. */
export async function fastestOfEach(runs: number, works: ((run: number) => unknown)[]): Promise<number[]> {
  const bests = works.map(() => Infinity);
  for (let run = 0; run < runs; run++) {
    for (const [i, work] of works.entries()) bests[i] = Math.min(bests[i], await fastest(1, () => work(run)));
  }
  return bests;
}

/**
 * How many times as long `slow` takes as `quick`: the median over pairs of runs. For work on different numbers of cores
 * the fastest runs do not compare, as a shared host leaves one core undisturbed more often than two.
 */
export async function medianRatio(pairs: number, slow: () => unknown, quick: () => unknown): Promise<number> {
  const ratios: number[] = [];
  for (let pair = 0; pair < pairs; pair++) ratios.push((await fastest(1, slow)) / (await fastest(1, quick)));
  return ratios.sort((a, b) => a - b)[pairs >> 1];
}

/** A measure, its value, and the target that it is held to. */
export type Row = [measure: string, value: string, target: string];

export const times = (ratio: number): string => `${ratio.toFixed(ratio < 3 ? 2 : ratio < 100 ? 1 : 0)}×`;
export const ms = (milliseconds: number): string => `${Math.round(milliseconds)} ms`;

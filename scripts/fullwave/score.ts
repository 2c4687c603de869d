import { densityPerWatt } from '../../src/antenna/evaluate.ts';
import { modelOf } from '../../src/antenna/models.ts';
import type { Radiator } from '../../src/antenna/radiator.ts';
import { dbFromRatio } from '../../src/units/physics.ts';
import { POWER_W, type Case, type Truth } from './cases.ts';

/** Predicted over true, in dB, for each row. */
export type Errors = Record<'points' | 'bodies' | 'close', number[]>;

export interface Score {
  /** The share of rows more than 1 dB low. */
  under: number;
  lowestDb: number;
  medianDb: number;
  p95Db: number;
}

/** The same 21 heights as the truth's. */
const BODY = Array.from({ length: 21 }, (_, i) => i / 10);

export function errorsOf({ points, bodies, close }: Case, radiator: Radiator): Errors {
  const model = modelOf(radiator);
  const errors = (truths: Truth[], rises: number[]): number[] =>
    truths.map(({ at: [x, y, z], wm2 }) => {
      const sum = rises.reduce((total, rise) => total + densityPerWatt(model, x, y, z + rise), 0);
      return dbFromRatio((POWER_W * sum) / rises.length / wm2);
    });
  return { points: errors(points, [0]), bodies: errors(bodies, BODY), close: errors(close, [0]) };
}

export const pooled = (all: Errors[]): Errors => ({
  points: all.flatMap(({ points }) => points),
  bodies: all.flatMap(({ bodies }) => bodies),
  close: all.flatMap(({ close }) => close),
});

export function scoreOf(errorsDb: number[]): Score {
  const sorted = errorsDb.toSorted((a, b) => a - b);
  const at = (share: number): number => sorted[Math.round(share * (sorted.length - 1))];
  return {
    under: sorted.filter((db) => db < -1).length / sorted.length,
    lowestDb: at(0),
    medianDb: at(0.5),
    p95Db: at(0.95),
  };
}

import { mainBeamOf } from '../../src/antenna/cut.ts';
import { densityPerWatt } from '../../src/antenna/evaluate.ts';
import { buildModel } from '../../src/antenna/models.ts';
import type { Measured } from '../../src/antenna/pattern.ts';
import type { ModelName, Radiator } from '../../src/antenna/radiator.ts';
import { dbFromRatio } from '../../src/units/physics.ts';
import { perSample, POWER_W, SAMPLES, type Case, type SampleName } from './cases.ts';
import type { Published } from './published.ts';

/** Predicted over true, in dB, for each row. */
export type Errors = Record<SampleName, number[]>;

interface Score {
  /** The share of rows more than 1 dB low. */
  under: number;
  lowestDb: number;
  medianDb: number;
  p95Db: number;
}

/** The same 21 heights as the truth's. */
const BODY = Array.from({ length: 21 }, (_, i) => i / 10);

export function errorsOf(truths: Case, radiator: Radiator): Errors {
  const model = buildModel(radiator);
  return perSample((sample) => {
    const rises = SAMPLES[sample].isBody ? BODY : [0];
    return truths[sample].map(({ at: [x, y, z], wm2 }) => {
      const sum = rises.reduce((total, rise) => total + densityPerWatt(model, x, y, z + rise), 0);
      return dbFromRatio((POWER_W * sum) / rises.length / wm2);
    });
  });
}

export const pooled = (all: Errors[]): Errors =>
  perSample((sample) => all.flatMap((errors) => errors[sample]));

export const quantileOf = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))];

export const scoreOf = (errorsDb: number[]): Score => ({
  under: errorsDb.filter((db) => db < -1).length / errorsDb.length,
  lowestDb: quantileOf(errorsDb, 0),
  medianDb: quantileOf(errorsDb, 0.5),
  p95Db: quantileOf(errorsDb, 0.95),
});

/** The same antenna as a datasheet would give it: gain, beamwidths and where the beam points. */
export function asDatasheet(radiator: Radiator): Radiator {
  const [{ gainDbi, horizontal, vertical }] = (radiator.pattern as Measured).beams;
  const [across, down] = [mainBeamOf(horizontal), mainBeamOf(vertical, 90)];
  return {
    ...radiator,
    pattern: {
      type: 'datasheet',
      gainDbi,
      horizontalBeamwidthDeg: across.widthDeg,
      verticalBeamwidthDeg: down.widthDeg,
      electricalTiltDeg: { from: down.peakDeg, to: down.peakDeg },
      horizontalScanDeg: { from: across.peakDeg, to: across.peakDeg },
    },
  };
}

/** The same antenna with its size left out. */
export const withoutSize = (radiator: Radiator): Radiator => ({ ...radiator, size: {} });

/** W/m² along boresight. */
export function onBoresight(
  { radiator, powerW }: Published,
  model: ModelName,
  distancesM: number[],
): number[] {
  const built = buildModel({ ...radiator, model });
  return distancesM.map((metres) => powerW * densityPerWatt(built, 0, metres, 0));
}

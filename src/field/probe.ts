import type { Vec3 } from '../geometry/vectors.ts';
import { perTier, type PerTier, type Tier } from '../rules/standard.ts';
import { vmFromWm2 } from '../units/physics.ts';
import { BODY_HEIGHT_M, highestOver, meanOver, stepCounter } from './body.ts';
import { detailOf } from './detail.ts';
import type { Emitter } from './emitter.ts';
import { exactFieldOf } from './reference.ts';

export interface SourceReading {
  antenna: string;
  transmitter: number;
  operator: string;
  powerDensityWm2: number;
  publicPercent: number;
  occupationalPercent: number;
  /** So close to this antenna that the value is a bound which errs high, not an estimate. */
  isBound: boolean;
}

export interface Reading {
  x: number;
  y: number;
  z: number;
  powerDensityWm2: number;
  fieldVm: number;
  publicPercent: number;
  occupationalPercent: number;
  /** What a verdict follows: for a body, higher than the mean where the standard also limits the peak. */
  governingPercent: PerTier<number>;
  isBound: boolean;
  /** In the order of the emitters. */
  sources: SourceReading[];
}

export interface ProbeOptions {
  /** Each point is where the feet are, and values are the mean over the 2 m above. */
  body?: boolean;
}

/** The total and each emitter's share, in double precision. */
export function probe(
  emitters: readonly Emitter[],
  points: readonly Vec3[],
  { body }: ProbeOptions = {},
): Reading[] {
  const fields = emitters.map(exactFieldOf);
  const stepsAt = stepCounter(
    emitters,
    fields.map(({ model }, i) => detailOf(model, emitters[i].radiator)),
  );

  return points.map(([x, y, z]) => {
    const steps = body ? stepsAt(x, y, z) : 0;
    const samples = Array.from({ length: steps + 1 }, (_, i): Vec3 => [
      x,
      y,
      z + (i && (BODY_HEIGHT_M * i) / steps),
    ]);
    const densities = fields.map((field) => samples.map(field.densityWm2));
    const sources = emitters.map(({ antenna, transmitter, operator, weights }, i): SourceReading => {
      const powerDensityWm2 = body ? meanOver(densities[i], 0, steps) : densities[i][0];
      return {
        antenna,
        transmitter,
        operator,
        powerDensityWm2,
        publicPercent: 100 * powerDensityWm2 * weights.public,
        occupationalPercent: 100 * powerDensityWm2 * weights.occupational,
        isBound: samples.some(fields[i].isBound),
      };
    });

    const total = (key: 'powerDensityWm2' | `${Tier}Percent`): number =>
      sources.reduce((sum, each) => sum + each[key], 0);
    const peakPercent = (tier: Tier): number => {
      const sums = samples.map((_, at) =>
        emitters.reduce((sum, each, i) => sum + densities[i][at] * each.peakWeights[tier], 0),
      );
      return 100 * highestOver(sums, 0, steps);
    };
    return {
      x,
      y,
      z,
      powerDensityWm2: total('powerDensityWm2'),
      fieldVm: vmFromWm2(total('powerDensityWm2')),
      publicPercent: total('publicPercent'),
      occupationalPercent: total('occupationalPercent'),
      governingPercent: perTier((tier) => Math.max(total(`${tier}Percent`), body ? peakPercent(tier) : 0)),
      isBound: sources.some((source) => source.isBound),
      sources,
    };
  });
}

const BOUND =
  'Some points lie within a wavelength of an antenna, or inside one. Their values are bounds that err high, not estimates.';
const PEAK_RULES =
  'This standard also limits the highest value on the body, and at some points that is the stricter rule: ' +
  'a verdict follows governingPercent, not the mean.';

/** What a reader of these readings should be told. */
export function readingWarnings(readings: readonly Reading[]): string[] {
  const peakRules = readings.some(peakGoverns);
  return [...(readings.some(({ isBound }) => isBound) ? [BOUND] : []), ...(peakRules ? [PEAK_RULES] : [])];
}

/** Whether a limit on the highest value over the body is stricter here than the limit on the mean. */
export const peakGoverns = ({ governingPercent, publicPercent, occupationalPercent }: Reading): boolean =>
  governingPercent.public > publicPercent || governingPercent.occupational > occupationalPercent;

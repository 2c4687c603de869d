import type { Vec3 } from '../geometry/vectors.ts';
import { perTier, type PerTier, type Tier } from '../rules/standard.ts';
import { ratioFromDb, vmFromWm2 } from '../units/physics.ts';
import { BODY_HEIGHT_M, highestOver, meanOver, stepCounter } from './body.ts';
import { detailOf } from './detail.ts';
import type { Emitter } from './emitter.ts';
import { LANE_OF_TIER, perLane, tiersFromLanes } from './lanes.ts';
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

/** The tests hold the kernel to no more than 0.5 dB below the reference: this is that, as a factor. */
export const KERNEL_SHORTFALL = ratioFromDb(0.5);

/** Each emitter's power density at a point, or on a body, in the order of the emitters. */
export interface ExactReading {
  /** The mean over the body, or the value at the point. */
  meanWm2: number[];
  /** Point values from the feet to the head, or the one at the point. */
  samplesWm2: number[][];
  /** So close to an antenna that the value is a bound which errs high, not an estimate. */
  isBound: boolean;
  /** The same, for each emitter. */
  areBounds: boolean[];
}

/** In double precision, with no tables. With `body`, each point is where the feet are. */
export function exactReadings(
  emitters: readonly Emitter[],
  points: readonly Vec3[],
  body = false,
): ExactReading[] {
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
    const samplesWm2 = fields.map((field) => samples.map(field.densityWm2));
    const areBounds = fields.map((field) => samples.some(field.isBound));
    return {
      meanWm2: samplesWm2.map((values) => (body ? meanOver(values, 0, steps) : values[0])),
      samplesWm2,
      isBound: areBounds.includes(true),
      areBounds,
    };
  });
}

/** The total and each emitter's share, in double precision, with the lanes named as the standard's two tiers. */
export function probe(
  emitters: readonly Emitter[],
  points: readonly Vec3[],
  { body }: ProbeOptions = {},
): Reading[] {
  return exactReadings(emitters, points, body).map(({ meanWm2, samplesWm2, isBound, areBounds }, n) => {
    const [x, y, z] = points[n];
    const sources = emitters.map(({ antenna, transmitter, operator, weights }, i): SourceReading => {
      const percent = tiersFromLanes(perLane((lane) => 100 * meanWm2[i] * weights[lane]));
      return {
        antenna,
        transmitter,
        operator,
        powerDensityWm2: meanWm2[i],
        publicPercent: percent.public,
        occupationalPercent: percent.occupational,
        isBound: areBounds[i],
      };
    });

    const total = (key: 'powerDensityWm2' | `${Tier}Percent`): number =>
      sources.reduce((sum, each) => sum + each[key], 0);
    const peakPercent = (tier: Tier): number => {
      const sums = (samplesWm2[0] ?? []).map((_, at) =>
        emitters.reduce((sum, each, i) => sum + samplesWm2[i][at] * each.peakWeights[LANE_OF_TIER[tier]], 0),
      );
      return 100 * highestOver(sums, 0, sums.length - 1);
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
      isBound,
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

import type { Vec3 } from '../geometry/vectors.ts';
import { totalOf } from '../rules/sources.ts';
import { perTier, type PerTier, type Tier } from '../rules/standard.ts';
import { ratioFromDb, vmFromWm2 } from '../units/physics.ts';
import { BODY_HEIGHT_M, highestOver, meanOver, stepCounter } from './body.ts';
import { detailOf } from './detail.ts';
import type { Emitter } from './emitter.ts';
import { LANE_OF_TIER, perLane, tiersFromLanes } from './lanes.ts';
import { exactFieldOf } from './reference.ts';

/** With `surfaces`, the two parts of the power density. */
interface Parts {
  /** What the straight path would give by itself. */
  directWm2?: number;
  /** What the reflections add to that, with the standing wave that they make. */
  reflectedWm2?: number;
}

export interface SourceReading extends Parts {
  antenna: string;
  transmitter: number;
  operator: string;
  powerDensityWm2: number;
  publicPercent: number;
  occupationalPercent: number;
  /** So close to this antenna that the value is a bound which errs high, not an estimate. */
  isBound: boolean;
}

export interface Reading extends Parts {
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
  /** The part of that which the straight path would give by itself. */
  directWm2: number[];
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
    const heights = Array.from({ length: steps + 1 }, (_, i) => z + (i && (BODY_HEIGHT_M * i) / steps));
    const densities = fields.map((field) => field.densitiesAt(x, y, heights));
    const areBounds = fields.map((field) => heights.some((height) => field.isBound([x, y, height])));
    return {
      meanWm2: densities.map(({ crest, overBody }) => (body ? meanOver(overBody, 0, steps) : crest[0])),
      directWm2: densities.map(({ direct }) => (body ? meanOver(direct, 0, steps) : direct[0])),
      samplesWm2: densities.map(({ crest }) => crest),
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
  const hasImages = emitters.some(({ propagation }) => propagation.surfaces !== undefined);
  const partsOf = (wholeWm2: number, directWm2: number): Parts =>
    hasImages ? { directWm2, reflectedWm2: Math.max(0, wholeWm2 - directWm2) } : {};
  return exactReadings(emitters, points, body).map((exact, n) => {
    const { meanWm2, directWm2, samplesWm2, isBound, areBounds } = exact;
    const [x, y, z] = points[n];
    const sources = emitters.map(({ antenna, transmitter, operator, weights }, i): SourceReading => {
      const percent = tiersFromLanes(perLane((lane) => 100 * meanWm2[i] * weights[lane]));
      return {
        antenna,
        transmitter,
        operator,
        powerDensityWm2: meanWm2[i],
        ...partsOf(meanWm2[i], directWm2[i]),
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
      ...partsOf(total('powerDensityWm2'), totalOf(directWm2)),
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

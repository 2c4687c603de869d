import type { Pattern } from '../antenna/pattern.ts';
import type { Radiator } from '../antenna/radiator.ts';
import type { Range, Vec3 } from '../geometry/vectors.ts';
import type { Antenna, Site, Transmitter } from '../site/site.ts';
import { propagationAcross, propagationTo, type Propagation } from '../propagation/propagation.ts';
import { tierCriteriaOf } from '../rules/criteria.ts';
import type { Criterion } from '../rules/criterion.ts';
import { sourcesOf } from '../rules/sources.ts';
import type { Viewpoint } from '../scene/viewpoint.ts';
import { lanesFromTiers, perLane, type Lanes } from './lanes.ts';

/** One transmitter, ready to be summed. Plain data: copy it with another position, aim or power freely. */
export interface Emitter {
  antenna: string;
  /** The index within its antenna. */
  transmitter: number;
  operator: string;
  proposed: boolean;
  position: Vec3;
  azimuthDeg: number;
  downtiltDeg: Range;
  /** Into the antenna, after duty and power reduction. */
  powerW: number;
  /** What lies between it and the places where it is read. */
  propagation: Propagation;
  /** The share of each lane's limit that 1 W/m² uses, allowing for on and off times. */
  weights: Lanes<number>;
  /** The same for the limits on the highest value over a body; 0 where the standard has none. */
  peakWeights: Lanes<number>;
  /** The highest share of each lane's limit that complies: below 1 where a decision rule allows for uncertainty. */
  allowedShares: Lanes<number>;
  radiator: Radiator;
  /** Equal for equal radiators, which share their model and their tables. */
  key: string;
}

/**
 * One emitter for each transmitter that is switched on, weighed by two criteria: by default the public and the
 * occupational limit. The first one's method, if it prescribes one, holds for both. Cheap: no model is built.
 */
export function emittersFromSite(
  site: Site,
  criteria: Lanes<Criterion> = lanesFromTiers(tierCriteriaOf(site)),
): Emitter[] {
  const {
    model = site.model,
    maxPatternLossDb = site.maxPatternLossDb,
    reflection,
  } = criteria[0].method ?? {};
  const propagation = propagationAcross(site, reflection === undefined ? site : { reflection });
  return sourcesOf(site.antennas).map(({ antenna, transmitter, index }) => {
    const radiator = { ...radiatorOf(site, antenna, transmitter), model, maxPatternLossDb };
    const weights = criteria.map((criterion) => criterion.weightsOf(antenna, transmitter));
    return {
      antenna: antenna.id,
      transmitter: index,
      operator: antenna.operator,
      proposed: antenna.proposed,
      position: antenna.position,
      azimuthDeg: antenna.azimuthDeg,
      downtiltDeg: antenna.downtiltDeg,
      powerW: transmitter.inputW * (transmitter.duty * transmitter.powerReduction),
      propagation,
      weights: perLane((lane) => weights[lane].mean),
      peakWeights: perLane((lane) => weights[lane].peak),
      allowedShares: perLane((lane) => criteria[lane].allowedShare),
      radiator,
      key: keyOf(radiator),
    };
  });
}

/** The same emitters as a place sees them. It replaces the viewpoint that they had. */
export function seenFrom(site: Site, emitters: readonly Emitter[], viewpoint: Viewpoint): Emitter[] {
  const propagation = propagationTo(site, viewpoint);
  return emitters.map((emitter) => ({ ...emitter, propagation }));
}

/** The same emitters weighed so that a sum of 1 is the most that complies. Zones are drawn there, as verdicts are made. */
export const atAllowedShares = (emitters: readonly Emitter[]): Emitter[] =>
  emitters.map(({ weights, peakWeights, allowedShares, ...emitter }) => ({
    ...emitter,
    weights: perLane((lane) => weights[lane] / allowedShares[lane]),
    peakWeights: perLane((lane) => peakWeights[lane] / allowedShares[lane]),
    allowedShares: [1, 1],
  }));

/** The same emitters with one fixed factor on power density, and no surfaces or shields. */
export const withReflection = (emitters: readonly Emitter[], factor: number): Emitter[] =>
  emitters.map((emitter) => ({ ...emitter, propagation: { factor } }));

export function radiatorOf(site: Site, antenna: Antenna, transmitter: Transmitter): Radiator {
  return {
    model: site.model,
    kind: antenna.kind,
    size: antenna.size,
    frequencyMHz: transmitter.frequencyMHz,
    pattern: transmitter.pattern,
    maxPatternLossDb: site.maxPatternLossDb,
  };
}

const digests = new WeakMap<Pattern, string>();

function keyOf({ pattern, ...rest }: Radiator): string {
  if (pattern.type !== 'measured') return JSON.stringify([rest, pattern]);
  const beams = pattern.beams.map((beam) => {
    if (!digests.has(beam)) digests.set(beam, digestOf(JSON.stringify(beam)));
    return digests.get(beam);
  });
  return JSON.stringify([rest, { ...pattern, beams }]);
}

/** Two independent 32-bit multiplicative hashes. The platform's own digests are all asynchronous. */
function digestOf(text: string): string {
  let first = 0x811c9dc5;
  let second = text.length;
  for (let i = 0; i < text.length; i++) {
    first = Math.imul(first ^ text.charCodeAt(i), 0x01000193);
    second = Math.imul(second + text.charCodeAt(i), 0x5bd1e995) ^ (second >>> 15);
  }
  return `${first >>> 0}.${second >>> 0}`;
}

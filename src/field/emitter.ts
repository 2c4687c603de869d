import type { FieldModel } from '../antenna/field-model.ts';
import { MOST_MEMBERS } from '../antenna/members.ts';
import { buildModel } from '../antenna/models.ts';
import type { Pattern } from '../antenna/pattern.ts';
import type { Radiator } from '../antenna/radiator.ts';
import type { Range, Vec3 } from '../geometry/vectors.ts';
import { Recent } from '../base/recent.ts';
import type { Antenna, Site, Transmitter } from '../site/site.ts';
import { standardOf } from '../rules/catalogue.ts';
import { strictestWm2 } from '../rules/limits.ts';
import { perTier, type Band, type PerTier, type TierLimits } from '../rules/standard.ts';
import { worstWindowShare } from '../rules/time-average.ts';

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
  /** The factor on power density. */
  reflection: number;
  /** The share of each tier's limit that 1 W/m² uses, allowing for on and off times. */
  weights: PerTier<number>;
  /** The same for the limits on the highest value over a body; 0 where the standard has none. */
  peakWeights: PerTier<number>;
  radiator: Radiator;
  /** Equal for equal radiators, which share their model and their tables. */
  key: string;
}

/** One emitter for each transmitter that is switched on. Cheap: no model is built. */
export function emittersFromSite(site: Site): Emitter[] {
  const { tiers } = standardOf(site.standard);
  const live = site.antennas.flatMap((antenna) =>
    antenna.transmitters
      .map((transmitter, index) => ({ antenna, transmitter, index }))
      .filter(({ transmitter }) => antenna.enabled && transmitter.enabled),
  );
  const stimulating = perTier(
    (tier) =>
      live.filter(
        ({ transmitter }) => strictestWm2(tiers[tier].stimulation, transmitter.frequencyMHz) < Infinity,
      ).length,
  );
  return live.map(({ antenna, transmitter, index }) => {
    const radiator = radiatorOf(site, antenna, transmitter);
    const both = perTier((tier) => weightsOf(transmitter, tiers[tier], stimulating[tier]));
    return {
      antenna: antenna.id,
      transmitter: index,
      operator: antenna.operator,
      proposed: antenna.proposed,
      position: antenna.position,
      azimuthDeg: antenna.azimuthDeg,
      downtiltDeg: antenna.downtiltDeg,
      powerW: transmitter.inputW * averageShare(transmitter),
      reflection: site.reflection,
      weights: perTier((tier) => both[tier].whole),
      peakWeights: perTier((tier) => both[tier].peak),
      radiator,
      key: keyOf(radiator),
    };
  });
}

/** The same emitters as seen from a place with a reflection factor of its own. */
export const withReflection = (emitters: readonly Emitter[], reflection: number): Emitter[] =>
  emitters.map((emitter) => ({ ...emitter, reflection }));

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

/** A model takes about 0.4 MB, and as much again for each beam of a set. */
const models = new Recent<string, FieldModel>(2000);

/** The emitter's model, built on first use in each thread. */
export const modelFor = ({ key, radiator }: Pick<Emitter, 'key' | 'radiator'>): FieldModel =>
  models.get(key, () => buildModel(radiator), beamsIn(radiator));

const beamsIn = ({ pattern }: Radiator): number =>
  pattern.type === 'measured' ? Math.min(MOST_MEMBERS, pattern.beams.length) : 1;

const averageShare = ({ duty, powerReduction }: Transmitter): number => duty * powerReduction;

function weightsOf(
  transmitter: Transmitter,
  limits: TierLimits,
  stimulating: number,
): { whole: number; peak: number } {
  const { frequencyMHz: mhz, keying } = transmitter;
  const averaged = (bands: Band[], minutes: (mhz: number) => number): number =>
    Math.max(worstWindowShare(keying, minutes(mhz.from)), worstWindowShare(keying, minutes(mhz.to))) /
    strictestWm2(bands, mhz);
  // Stimulation gets no time average, and its n field ratios add: (Σ√x)² is at most n·Σx.
  const share = averageShare(transmitter);
  const instant = share > 0 ? stimulating / share / strictestWm2(limits.stimulation, mhz) : 0;
  const whole = Math.max(averaged(limits.wholeBody, limits.averagingMinutes), instant);
  const local = limits.local ? averaged(limits.local.bands, limits.local.averagingMinutes) : 0;
  return { whole, peak: limits.overBody === 'maximum' ? whole : Math.max(local, instant) };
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

import type { Vec2 } from '../geometry/vectors.ts';
import { emittersFromSite, withReflection } from '../field/emitter.ts';
import type { Area, Site } from '../site/site.ts';
import { standardOf } from '../rules/catalogue.ts';
import { strictestWm2 } from '../rules/limits.ts';
import type { Tier } from '../rules/standard.ts';
import type { StayMap } from './assessment.ts';
import { Gauge } from './gauge.ts';

/** Above ten times the limit, 47 CFR 1.1307(b)(4) asks for less power rather than less time. It is applied to all. */
const MOST_TIMES = 10;

/**
 * The shortest averaging time of any limit that the tier is held to at this site. Undefined where one of them
 * holds at every instant, as those on nerve stimulation do.
 */
export function averagingPeriodMinutes(site: Site, tier: Tier = 'occupational'): number | undefined {
  const { averagingMinutes, local, stimulation } = standardOf(site.standard).tiers[tier];
  const bands = emittersFromSite(site).map(({ radiator }) => radiator.frequencyMHz);
  if (bands.length === 0 || bands.some((mhz) => strictestWm2(stimulation, mhz) < Infinity)) return undefined;
  return bands
    .flatMap(({ from, to }) => [from, to])
    .reduce(
      (least, mhz) => Math.min(least, averagingMinutes(mhz), local?.averagingMinutes(mhz) ?? Infinity),
      Infinity,
    );
}

/** Minutes in each period, from the share of the limit on average and with the site `onAir`. */
export function stayMinutes(periodMinutes: number, share: number, onAirShare: number): number {
  if (share <= 1) return Infinity;
  return share > MOST_TIMES ? 0 : periodMinutes / onAirShare;
}

/** How long a worker may stay at each point. The public's movements are not controlled, so their areas have no map. */
export function stayMapOf(site: Site, area: Area, points: Vec2[], levels: Float32Array): StayMap | undefined {
  const periodMinutes = averagingPeriodMinutes(site);
  if (periodMinutes === undefined || area.access === 'public') return undefined;
  const over = [...levels.keys()].filter((n) => levels[n] > 1);
  const gauge = new Gauge(withReflection(emittersFromSite(onAir(site)), area.reflection), area.z);
  const onAirLevels = gauge.levels(over.map((n) => points[n])).occupational;
  const minutes = new Float32Array(points.length).fill(Infinity);
  over.forEach((n, k) => (minutes[n] = stayMinutes(periodMinutes, levels[n], onAirLevels[k])));
  return { periodMinutes, minutes };
}

/** Duty, power reduction and off times are averages over the period, and a short stay may fall wholly at full power. */
export const onAir = (site: Site): Site => ({
  ...site,
  antennas: site.antennas.map((antenna) => ({
    ...antenna,
    transmitters: antenna.transmitters.map((transmitter) => ({
      ...transmitter,
      duty: Math.ceil(transmitter.duty),
      powerReduction: Math.ceil(transmitter.powerReduction),
      keying: undefined,
    })),
  })),
});

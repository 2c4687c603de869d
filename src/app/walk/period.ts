import { emittersFromSite } from '../../field/emitter.ts';
import type { Site } from '../../site/site.ts';
import { standardOf } from '../../standards/catalogue.ts';
import type { Tier } from '../../standards/standard.ts';

export function averagingPeriodMinutes(site: Site, tier: Tier = 'occupational'): number | undefined {
  const { averagingMinutes } = standardOf(site.standard).tiers[tier];
  const periods = emittersFromSite(site).map(({ radiator }) => averagingMinutes(radiator.frequencyMHz.to));
  return periods.length > 0 ? Math.min(...periods) : undefined;
}
export const onAir = (site: Site): Site => site;
export const stayMinutes = (period: number, share: number, onAirShare: number): number =>
  share <= 1 ? Infinity : share > 10 ? 0 : period / onAirShare;

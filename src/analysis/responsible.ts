import { clamp } from '../geometry/vectors.ts';
import type { Tier } from '../rules/standard.ts';
import type { Assessment, Spot } from './assessment.ts';
import { Floor } from './floor.ts';
import type { Gauge } from './gauge.ts';
import type { Region } from '../geometry/region.ts';
import { peaksOn } from './search.ts';
import { operatorsOf, RESPONSIBLE_PERCENT } from './spot.ts';

/**
 * The operators above 5% of the tier's limit anywhere in the region where it is exceeded (47 CFR 1.1307(b)), with
 * the most that each reaches there. The largest comes first.
 */
export function responsibleIn(
  region: Region,
  gauge: Gauge,
  tier: Tier,
  worst: Spot,
): { operator: string; percent: number }[] {
  if (region.length === 0) return [];
  const zone = new Floor(region, gauge.z);
  return operatorsOf(gauge.emitters)
    .map((operator) => {
      const own = gauge.with(gauge.emitters.filter((emitter) => emitter.operator === operator));
      const atWorst = worst.shares.find((share) => share.operator === operator)?.percent[tier] ?? 0;
      const mayMatter = 100 * own.highestIn(zone, tier) > RESPONSIBLE_PERCENT;
      const searched = mayMatter ? 100 * peaksOn(zone, own, tier)[0].level : 0;
      // The kernel's rounding must not put a part above the whole.
      return { operator, percent: clamp(searched, atWorst, worst.percent[tier]) };
    })
    .filter(({ percent }) => percent > RESPONSIBLE_PERCENT)
    .sort((a, b) => b.percent - a.percent);
}

/** Each area and point that is over its own limit, with the operators responsible and the most that each uses of it. */
export function responsibleByPlace({
  areas,
  points,
}: Assessment): { id: string; access: Tier; shares: { operator: string; percent: number }[] }[] {
  return [
    ...areas.map(({ id, access, overFivePercent }) => ({ id, access, shares: overFivePercent[access] })),
    ...points.map(({ id, access, shares, responsible }) => ({
      id,
      access,
      shares: shares
        .filter(({ operator }) => responsible.includes(operator))
        .map(({ operator, percent }) => ({ operator, percent: percent[access] })),
    })),
  ].filter(({ shares }) => shares.length > 0);
}

// Who shares the duty to mend a place that is over its limit, by 47 CFR 1.1307(b)(5).
import type { Region } from '../geometry/region.ts';
import { clamp } from '../geometry/vectors.ts';
import type { Extent } from '../places/extents/extent.ts';
import { Prism } from '../places/extents/prism.ts';
import { Floor } from '../places/floor.ts';
import type { PlaceName } from '../places/place.ts';
import type { Tier } from '../rules/standard.ts';
import type { Assessment, OperatorPercent, Spot } from './assessment.ts';
import type { ExposureSampler } from './search/exposure-sampler.ts';
import { whereOver } from './search/paired-sampler.ts';
import { peaksIn } from './search/peaks.ts';
import type { Sampler } from './search/sampler.ts';
import { operatorsOf, RESPONSIBLE_PERCENT } from './spot.ts';

/** The operators above 5% in the extent, with the most that each reaches there. The largest comes first. */
function aboveFivePercent(
  extent: Extent,
  samplerOf: (operator: string) => Sampler,
  operators: string[],
  tier: Tier,
  worst: Spot,
): OperatorPercent[] {
  return operators
    .map((operator) => {
      const atWorst = worst.shares.find((share) => share.operator === operator)?.percent[tier] ?? 0;
      if (operators.length === 1) return { operator, percent: atWorst };
      const { peaks } = peaksIn([extent], samplerOf(operator), {
        clearBelow: Math.max(atWorst, RESPONSIBLE_PERCENT) / 100,
      });
      // The kernel's rounding must not put a part above the whole.
      return { operator, percent: clamp(100 * (peaks[0]?.level ?? 0), atWorst, worst.percent[tier]) };
    })
    .filter(({ percent }) => percent > RESPONSIBLE_PERCENT)
    .sort((a, b) => b.percent - a.percent);
}

/** On a floor, given the region where the tier's limit is exceeded. */
export function responsibleOn(
  region: Region,
  z: number,
  total: ExposureSampler,
  tier: Tier,
  worst: Spot,
): OperatorPercent[] {
  if (region.length === 0) return [];
  const ownOf = (operator: string): Sampler => total.only((emitter) => emitter.operator === operator);
  return aboveFivePercent(new Prism(new Floor(region, z)), ownOf, operatorsOf(total.emitters), tier, worst);
}

/** In any other place, wherever its level is above `limit`. */
export function responsibleIn(
  extent: Extent,
  limit: number,
  total: ExposureSampler,
  tier: Tier,
  worst: Spot,
): OperatorPercent[] {
  const ownOf = (operator: string): Sampler =>
    whereOver(
      total.only((emitter) => emitter.operator === operator, 1),
      total,
      limit,
    );
  return aboveFivePercent(extent, ownOf, operatorsOf(total.emitters), tier, worst);
}

/** Each place that is over its own limit, with the operators responsible and the most that each uses of it. */
export const responsibleByPlace = ({
  places,
}: Assessment): (PlaceName & { access: Tier; shares: OperatorPercent[] })[] =>
  places
    .filter(({ responsible }) => responsible.length > 0)
    .map(({ id, kind, within, access, responsible }) => ({ id, kind, within, access, shares: responsible }));

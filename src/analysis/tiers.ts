// A place's levels against the standard's two limits.
import type { Place } from '../places/place.ts';
import { judge } from '../rules/criterion.ts';
import { standardOf } from '../rules/catalogue.ts';
import { perTier, type PerTier, type Tier } from '../rules/standard.ts';
import type { Category } from './assessment.ts';
import type { Survey } from './survey.ts';

/** Chosen: limits whose ratio differs by less than this between bands peak in the same spot. */
const SAME_RATIO = 1e-6;

/** A closed place has no limit. Its levels are given against the occupational one, for whoever unlocks it. */
export const judgedTierOf = ({ access }: Pick<Place, 'access'>): Tier =>
  access === 'none' ? 'occupational' : access;

/** The occupational percentage over the public one, where that is the same for every transmitter. One search then serves both. */
export const tierRatioOf = (survey: Survey): number | undefined =>
  survey.once('tier ratio', () => {
    const ratios = survey.emitters
      .flatMap(({ weights, peakWeights }) => [weights, peakWeights])
      .filter((pair) => pair.some((weight) => weight > 0))
      .map(([ofPublic, ofOccupational]) => ofOccupational / ofPublic);
    const [first = 1] = ratios;
    return ratios.every((ratio) => Math.abs(ratio / first - 1) < SAME_RATIO) ? first : undefined;
  });

export const isWithin = (survey: Survey, tier: Tier, percent: PerTier<number>): boolean =>
  judge(survey.tiers[tier], percent[tier] / 100);

/** Where the standard has categories. A decision rule lowers their thresholds as it does the limits. */
export const categoryFor = ({ site, tiers }: Survey, percent: PerTier<number>): Category | undefined =>
  standardOf(site.standard).categories?.categoryOf(
    perTier((tier) => percent[tier] / tiers[tier].allowedShare),
  );

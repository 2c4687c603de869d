import type { Polyline } from '../../places/extents/polyline.ts';
import type { Place } from '../../places/place.ts';
import { judge } from '../../rules/criterion.ts';
import { perTier, TIERS, type PerTier, type Tier } from '../../rules/standard.ts';
import { stayRuleOf } from '../../rules/stay.ts';
import type { RouteSample, Spot, Stretch } from '../assessment.ts';
import type { Survey } from '../survey.ts';

/** Chosen: a rung is about 0.3 m, and a body's level changes little over a third of one. */
const STEP_M = 0.1;
const MOST_STEPS = 1000;

/** The level along a route, with its corners and its worst spots among the samples. */
export function profileOf(
  survey: Survey,
  place: Place,
  line: Polyline,
  highest: PerTier<Spot>,
): RouteSample[] {
  const steps = Math.min(MOST_STEPS, Math.ceil(line.lengthM / STEP_M - 1e-9) || 1);
  const even = Array.from({ length: steps + 1 }, (_, n) => (line.lengthM * n) / steps);
  const stations = [...even, ...line.stationsM].flatMap((alongM) => {
    const at = line.feetAt(alongM);
    return at ? { alongM, at } : [];
  });
  const levels = perTier((tier) =>
    survey.samplerFor(place, survey.tiers[tier]).levels(stations.map(({ at }) => at)),
  );
  // The kernel's rounding must not put a sample above the maximum.
  const percentAt = (tier: Tier, n: number): number =>
    Math.min(100 * levels[tier][n], highest[tier].percent[tier]);
  const samples = [
    ...TIERS.map((tier) => highest[tier]).map(({ at, percent }): RouteSample => ({
      alongM: line.alongMOf(at),
      at,
      publicPercent: percent.public,
      occupationalPercent: percent.occupational,
    })),
    ...stations.map((station, n): RouteSample => ({
      ...station,
      publicPercent: percentAt('public', n),
      occupationalPercent: percentAt('occupational', n),
    })),
  ];
  const byStation = new Map(samples.toReversed().map((sample) => [sample.alongM.toFixed(6), sample]));
  return [...byStation.values()].sort((a, b) => a.alongM - b.alongM);
}

/** Each stretch reaches out to the nearest samples that are within the limit, so it errs long. */
export function stretchesOf(survey: Survey, place: Place, profile: RouteSample[]): Stretch[] {
  return TIERS.flatMap((tier) => {
    const isOver = profile.map((sample) => !judge(survey.tiers[tier], sample[`${tier}Percent`] / 100));
    const stretches: Stretch[] = [];
    for (let first = isOver.indexOf(true); first >= 0;) {
      const after = isOver.indexOf(false, first);
      const inside = profile.slice(first, after < 0 ? undefined : after);
      const [from, to] = [profile[Math.max(0, first - 1)], profile.at(after) as RouteSample];
      const maxPercent = Math.max(...inside.map((sample) => sample[`${tier}Percent`]));
      const stay =
        tier === 'occupational' && place.access === tier
          ? stayOn(survey, place, inside, maxPercent)
          : undefined;
      stretches.push({
        tier,
        fromM: from.alongM,
        toM: to.alongM,
        fromZ: from.at[2],
        toZ: to.at[2],
        maxPercent,
        stay,
      });
      first = after < 0 ? -1 : isOver.indexOf(true, after);
    }
    return stretches;
  });
}

function stayOn(survey: Survey, place: Place, samples: RouteSample[], maxPercent: number): Stretch['stay'] {
  const rule = stayRuleOf(survey.site);
  if (!rule) return undefined;
  const { onAir } = survey;
  const { allowedShare } = survey.tiers.occupational;
  const onAirLevels = onAir.samplerFor(place, onAir.tiers.occupational).levels(samples.map(({ at }) => at));
  const share = maxPercent / 100;
  const minutes = rule.minutes(share / allowedShare, Math.max(share, ...onAirLevels) / allowedShare);
  return { minutes, periodMinutes: rule.periodMinutes };
}

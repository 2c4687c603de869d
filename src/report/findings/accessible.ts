// The Swiss site data sheet gives the accessible place with the highest level, against the public limit whoever goes there.
import type { Assessment, CriterionPlace } from '../../analysis/assessment.ts';
import { spotAt } from '../../analysis/spot.ts';
import type { Survey } from '../../analysis/survey.ts';
import { groupBy } from '../../base/group.ts';
import { highestIn } from '../../analysis/search/highest.ts';
import type { Vec3 } from '../../geometry/vectors.ts';
import { keyOf, nameOf, type OpenPlace, type PlaceName } from '../../places/place.ts';

export interface Accessible {
  place: PlaceName;
  at: Vec3;
  /** Of the public limit's power density. */
  percent: number;
  fieldVm: number;
  antennas: NonNullable<CriterionPlace['antennas']>;
}

export function worstAccessibleOf(
  survey: Survey,
  { places, installations }: Assessment,
): Accessible | undefined {
  const searched = places.filter(({ isUpperBound }) => !isUpperBound);
  if (!installations || searched.length === 0) return undefined;
  const worst = searched.reduce((a, b) => (b.maxPublicPercent > a.maxPublicPercent ? b : a));
  const place = survey.places.find((each) => keyOf(each) === keyOf(worst)) as OpenPlace;
  const { at } = highestIn([place.extent], survey.samplerFor(place, survey.tiers.public)) ?? worst;
  const emitters = survey.seenFrom(place.viewpoint);
  const isBody = place.averaging === 'body';
  return {
    place: nameOf(worst),
    at,
    percent: worst.maxPublicPercent,
    fieldVm: spotAt(emitters, at, isBody).fieldVm,
    antennas: [...groupBy(emitters, ({ antenna }) => antenna)].map(([antenna, own]) => {
      const { percent, fieldVm } = spotAt(own, at, isBody);
      return { antenna, percent: percent.public, fieldVm };
    }),
  };
}

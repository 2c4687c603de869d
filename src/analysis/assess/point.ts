import type { Place } from '../../places/place.ts';
import { perTier } from '../../rules/standard.ts';
import type { NamedPoint } from '../../site/site.ts';
import { vmFromWm2 } from '../../units/physics.ts';
import type { PlaceResult, PointResult, Spot } from '../assessment.ts';
import { spotAt } from '../spot.ts';
import type { Survey } from '../survey.ts';
import { isWithin } from '../tiers.ts';

export function assessPoint(
  survey: Survey,
  place: Place,
  { access, responsible, compliant, category }: PlaceResult,
  spot: Spot,
): PointResult {
  const { id, position, measuredWm2 } = survey
    .once('points', () => new Map(survey.site.points.map((point) => [point.id, point])))
    .get(place.id) as NamedPoint;
  const result: PointResult = {
    id,
    access,
    compliant,
    ...spot,
    responsible: responsible.map(({ operator }) => operator),
    category,
  };
  const emitters = survey.seenFrom(place.viewpoint);
  const built = emitters.filter(({ proposed }) => !proposed);
  const today = built.length < emitters.length ? spotAt(built, position, false) : spot;
  if (today !== spot)
    result.existing = { compliant: isWithin(survey, access, today.percent), percent: today.percent };
  if (measuredWm2 !== undefined) {
    // With nothing predicted there is no mix of bands to go by, and so no percentage.
    const ratio = today.powerDensityWm2 > 0 ? measuredWm2 / today.powerDensityWm2 : NaN;
    const percent = perTier((tier) => today.percent[tier] * ratio);
    result.measured = { powerDensityWm2: measuredWm2, fieldVm: vmFromWm2(measuredWm2), ratio, percent };
  }
  return result;
}

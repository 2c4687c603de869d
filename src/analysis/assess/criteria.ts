// The limits that hold beside the standard's.
import type { Vec3 } from '../../geometry/vectors.ts';
import { nameOf, type Place } from '../../places/place.ts';
import { judge, type Criterion } from '../../rules/criterion.ts';
import type { CriterionPlace, CriterionResult } from '../assessment.ts';
import { governingOf } from '../search/exposure-sampler.ts';
import { levelOf, type Survey } from '../survey.ts';
import { highestFor } from './clearing.ts';

/** The Swiss site data sheet lists the three worst sensitive places antenna by antenna. Two more allow for near ties. */
const DETAILED_PLACES = 5;

/** For the inside of a structure with storeys: the one that these feet are on, from 1. */
export function storeyAt({ kind, structure }: Place, [, , z]: Vec3): number | undefined {
  if (kind !== 'inside' || structure?.storeys === undefined) return undefined;
  const { base, top, storeys } = structure;
  return Math.min(storeys, 1 + Math.ceil((storeys * (z - base)) / (top - base) - 1e-6));
}

export function judgeAgainst(survey: Survey, place: Place, criterion: Criterion): CriterionPlace {
  const highest = highestFor(survey, place, criterion);
  const { measureAboveFieldShare } = criterion;
  const result: CriterionPlace = {
    ...nameOf(place),
    ...levelOf(highest, criterion),
    compliant: judge(criterion, highest.level),
  };
  if (highest.isUpperBound) return result;
  return {
    ...result,
    storey: storeyAt(place, highest.at),
    needsMeasurement:
      measureAboveFieldShare === undefined ? undefined : Math.sqrt(highest.level) > measureAboveFieldShare,
    antennas: partsAt(survey, place, criterion, highest.at),
  };
}

function partsAt(survey: Survey, place: Place, criterion: Criterion, at: Vec3): CriterionPlace['antennas'] {
  const sampler = survey.samplerFor(place, criterion);
  const shares = new Map<string, number>();
  governingOf(sampler.sumsAt([at])[0]).forEach((share, i) => {
    const { antenna, weights } = sampler.emitters[i];
    if (weights.some((weight) => weight > 0)) shares.set(antenna, (shares.get(antenna) ?? 0) + share);
  });
  const { limitVm } = criterion;
  return [...shares].map(([antenna, share]) => ({
    antenna,
    percent: 100 * share,
    fieldVm: limitVm === undefined ? undefined : limitVm * Math.sqrt(share),
  }));
}

/** Places with a maximum come before those with only a bound. */
export const worstFirst = (a: { isUpperBound?: true; percent: number }, b: typeof a): number =>
  Number(a.isUpperBound ?? false) - Number(b.isUpperBound ?? false) || b.percent - a.percent;

export const criterionResultOf = (
  { id, label, limitVm }: Pick<Criterion, 'id' | 'label' | 'limitVm'>,
  places: CriterionPlace[],
): CriterionResult => ({
  id,
  label,
  limitVm,
  compliant: places.length > 0 && places.every(({ compliant }) => compliant),
  places: places
    .toSorted(worstFirst)
    .map((place, rank) => (rank < DETAILED_PLACES ? place : { ...place, antennas: undefined })),
});

// One place against every limit that governs it.
import { Polyline } from '../../places/extents/polyline.ts';
import {
  isFloor,
  isOpen,
  keyOf,
  nameOf,
  type FloorPlace,
  type OpenPlace,
  type Place,
} from '../../places/place.ts';
import { perTier, type PerTier } from '../../rules/standard.ts';
import { covers } from '../../scene/scene.ts';
import type {
  AreaLevels,
  CriterionPlace,
  Finding,
  FloorResult,
  Level,
  OperatorPercent,
  PlaceResult,
  PointResult,
  Spot,
} from '../assessment.ts';
import { responsibleIn } from '../responsible.ts';
import type { Highest } from '../search/highest.ts';
import { RESPONSIBLE_PERCENT, spotAt } from '../spot.ts';
import { levelOf, type Survey } from '../survey.ts';
import { categoryFor, isWithin, tierRatioOf } from '../tiers.ts';
import { highestFor } from './clearing.ts';
import { judgeAgainst, storeyAt } from './criteria.ts';
import { assessFloor, levelsOn, zonesOn } from './floor.ts';
import { overAtFullPower } from './full-power.ts';
import { assessPoint } from './point.ts';
import { profileOf, stretchesOf } from './route.ts';

/** All that is found of one place. */
export interface PlaceFindings {
  key: string;
  /** Absent for a closed place. */
  place?: PlaceResult;
  floor?: FloorResult;
  point?: PointResult;
  /** Against the limits beside the standard's. */
  extras: CriterionPlace[];
  /** Where it complies only thanks to power reduction factors: its level without them. */
  atFullPower?: Finding;
  /** For an area, in a `brief` look. */
  levels?: AreaLevels;
}

export interface Detail {
  maps: boolean;
  /** Only the verdict and the maxima, as for the site without what is proposed. */
  brief: boolean;
}

interface Maxima {
  highest: PerTier<Highest>;
  percent: PerTier<number>;
  /** Absent where there are only bounds. */
  spots?: PerTier<Spot>;
}

function maximaOf(survey: Survey, place: Place): Maxima {
  const ofPublic = highestFor(survey, place, survey.tiers.public);
  const ratio = tierRatioOf(survey);
  const highest: PerTier<Highest> = {
    public: ofPublic,
    occupational:
      ratio === undefined
        ? highestFor(survey, place, survey.tiers.occupational, ofPublic.isUpperBound ?? false)
        : { ...ofPublic, level: ofPublic.level * ratio },
  };
  if (ofPublic.isUpperBound) return { highest, percent: perTier((tier) => 100 * highest[tier].level) };
  const spotOf = ({ at }: Highest): Spot =>
    spotAt(survey.seenFrom(place.viewpoint), at, place.averaging === 'body');
  const spot = spotOf(ofPublic);
  const spots = {
    public: spot,
    occupational: highest.occupational.at === spot.at ? spot : spotOf(highest.occupational),
  };
  return { highest, percent: perTier((tier) => spots[tier].percent[tier]), spots };
}

/** Drawn areas and the floor behind barriers always are. Of 300 neighbours' roofs, few are worth a plan. */
function isWorthDetail(
  survey: Survey,
  { kind, within, structure }: FloorPlace,
  percent: PerTier<number>,
): boolean {
  if (kind === 'area' || within !== undefined || !isWithin(survey, 'public', percent)) return true;
  return (
    structure !== undefined &&
    survey.emitters.some(({ position: [x, y, z] }) => z >= structure.top && covers(structure, x, y))
  );
}

/** Criteria are the outer loop, since each change of criterion reloads the kernel. */
export function assessPlaces(survey: Survey, places: readonly Place[], detail: Detail): PlaceFindings[] {
  const maxima = places.map((place) => maximaOf(survey, place));
  const extras = survey.extras.map((criterion) =>
    places.map((place) =>
      isOpen(place) && criterion.governs(place) ? judgeAgainst(survey, place, criterion) : undefined,
    ),
  );
  return places.map((place, n) =>
    findingsOn(
      survey,
      place,
      maxima[n],
      extras.flatMap((each) => each[n] ?? []),
      detail,
    ),
  );
}

function findingsOn(
  survey: Survey,
  place: Place,
  maxima: Maxima,
  extras: CriterionPlace[],
  { maps, brief }: Detail,
): PlaceFindings {
  const { spots, percent } = maxima;
  const findings: PlaceFindings = { key: keyOf(place), extras };
  const result = isOpen(place) ? resultOf(survey, place, maxima, extras) : undefined;
  const compliant = result?.compliant ?? true;
  findings.place = result;
  if (isOpen(place) && !brief)
    findings.atFullPower = overAtFullPower(survey, place, percent[place.access] / 100);
  if (!spots) return findings;
  if (brief) {
    if (isFloor(place) && place.kind === 'area')
      findings.levels = { ...levelsOn(survey, place, spots, zonesOn(survey, place, spots)), compliant };
    return findings;
  }

  if (isFloor(place) && isWorthDetail(survey, place, percent))
    findings.floor = { ...assessFloor(survey, place, spots, maps), compliant };
  if (!result) return findings;
  result.responsible =
    findings.floor?.overFivePercent[result.access] ??
    responsibleFor(survey, place, result, spots[result.access]);
  if (place.kind === 'point') findings.point = assessPoint(survey, place, result, spots.public);
  if (place.extent instanceof Polyline) {
    result.profile = profileOf(survey, place, place.extent, spots);
    result.stretches = stretchesOf(survey, place, result.profile);
  }
  return findings;
}

function resultOf(
  survey: Survey,
  place: OpenPlace,
  { highest, percent, spots }: Maxima,
  extras: CriterionPlace[],
): PlaceResult {
  const { access } = place;
  const { at, isUpperBound } = highest[access];
  const own: Level = { ...levelOf(highest[access], survey.tiers[access]), percent: percent[access] };
  const others = extras.map(
    ({ criterion, limit, percent: of, fieldVm, limitVm, at: where, isUpperBound: isBound }): Level => ({
      criterion,
      limit,
      percent: of,
      fieldVm,
      limitVm,
      at: where,
      isUpperBound: isBound,
    }),
  );
  const loadOf = (level: Level): number =>
    level.percent / (survey.criteria.find(({ id }) => id === level.criterion)?.allowedShare ?? 1);
  return {
    ...nameOf(place),
    access,
    compliant: isWithin(survey, access, percent) && extras.every(({ compliant }) => compliant),
    maxPublicPercent: percent.public,
    maxOccupationalPercent: percent.occupational,
    at,
    worst: others.reduce((a, b) => (loadOf(b) > loadOf(a) ? b : a), own),
    isUpperBound,
    spot: spots?.[access],
    storey: spots && storeyAt(place, at),
    responsible: [],
    category: categoryFor(survey, percent),
  };
}

function responsibleFor(
  survey: Survey,
  place: Place,
  { access }: PlaceResult,
  spot: Spot,
): OperatorPercent[] {
  if (isWithin(survey, access, spot.percent)) return [];
  const criterion = survey.tiers[access];
  if (place.kind !== 'point')
    return responsibleIn(
      place.extent,
      criterion.allowedShare,
      survey.samplerFor(place, criterion),
      access,
      spot,
    );
  return spot.shares
    .map(({ operator, percent }) => ({ operator, percent: percent[access] }))
    .filter(({ percent }) => percent > RESPONSIBLE_PERCENT);
}

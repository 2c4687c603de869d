import { boundsOf } from '../../geometry/polygon.ts';
import { areaOf, type Rectangle } from '../../geometry/region.ts';
import type { Vec2 } from '../../geometry/vectors.ts';
import { nameOf, type FloorPlace } from '../../places/place.ts';
import { standardOf } from '../../rules/catalogue.ts';
import { judge } from '../../rules/criterion.ts';
import { perTier, type PerTier } from '../../rules/standard.ts';
import { ZONE_LEVELS } from '../../rules/zones.ts';
import type { AreaLevels, AreaZone, FloorResult, Spot } from '../assessment.ts';
import { barriersAround } from '../controls/barriers.ts';
import { mapOf } from '../floors/map.ts';
import { regionOver } from '../floors/zones.ts';
import { responsibleOn } from '../responsible.ts';
import { highestIn } from '../search/highest.ts';
import type { Survey } from '../survey.ts';
import { categoryFor, isWithin, judgedTierOf, tierRatioOf } from '../tiers.ts';

/** Chosen: the open ground's map reaches this far beyond its zones. */
const MAP_MARGIN_M = 10;

const percentsOf = (highest: PerTier<Spot>): PerTier<number> =>
  perTier((tier) => highest[tier].percent[tier]);

/** The parts of the floor above each level that its worst spots exceed. */
export const zonesOn = (survey: Survey, place: FloorPlace, highest: PerTier<Spot>): AreaZone[] =>
  ZONE_LEVELS.filter(
    ({ tier, times }) => !judge(survey.tiers[tier], highest[tier].percent[tier] / 100 / times),
  ).map(({ id, tier, times }) => {
    const criterion = survey.tiers[tier];
    const sampler = survey.samplerFor(place, criterion);
    const region = regionOver(place.floor, sampler, times * criterion.allowedShare, highest[tier].at);
    return { id, region, areaM2: areaOf(region) };
  });

export function levelsOn(
  survey: Survey,
  place: FloorPlace,
  highest: PerTier<Spot>,
  zones: AreaZone[],
): AreaLevels {
  const percent = percentsOf(highest);
  const overM2 = perTier((tier) => zones.find(({ id }) => id === tier)?.areaM2 ?? 0);
  return {
    compliant: place.access === 'none' || isWithin(survey, place.access, percent),
    maxPublicPercent: percent.public,
    maxOccupationalPercent: percent.occupational,
    at: highest[judgedTierOf(place)].at,
    overPublicM2: overM2.public,
    overOccupationalM2: overM2.occupational,
  };
}

/** A floor in detail: its zones, who causes them, and the barriers that they need. */
export function assessFloor(
  survey: Survey,
  place: FloorPlace,
  highest: PerTier<Spot>,
  withMap: boolean,
): FloorResult {
  const { site } = survey;
  const { floor, access } = place;
  const zones = zonesOn(survey, place, highest);
  const overFivePercent = perTier((tier) => {
    const region = zones.find(({ id }) => id === tier)?.region ?? [];
    return responsibleOn(region, floor.z, survey.samplerFor(place, survey.tiers[tier]), tier, highest[tier]);
  });
  return {
    ...nameOf(place),
    access,
    z: floor.z,
    ...levelsOn(survey, place, highest, zones),
    responsible: access === 'none' ? [] : overFivePercent[access].map(({ operator }) => operator),
    overFivePercent,
    highest,
    floor: floor.region,
    floorM2: areaOf(floor.region),
    zones,
    barriers: access === 'none' ? [] : barriersAround(zones, floor, access, standardOf(site.standard)),
    category: categoryFor(survey, percentsOf(highest)),
    clientPercent: clientPercentOn(survey, place),
    map: withMap ? mapOf(survey, place, windowOf(place, zones, highest.public)) : undefined,
  };
}

/** The open ground runs to the horizon, so only the part round its zones is mapped. */
function windowOf({ kind, within, floor }: FloorPlace, zones: AreaZone[], { at: [x, y] }: Spot): Rectangle {
  if (kind !== 'ground' || within !== undefined) return floor;
  const { min, max } = boundsOf([[x, y], ...zones.flatMap(({ region }) => region.flat(2) as Vec2[])]);
  return {
    min: [min[0] - MAP_MARGIN_M, min[1] - MAP_MARGIN_M],
    max: [max[0] + MAP_MARGIN_M, max[1] + MAP_MARGIN_M],
  };
}

function clientPercentOn(survey: Survey, place: FloorPlace): PerTier<number> | undefined {
  const client = survey.site.info.client?.trim().toLowerCase();
  const isClients = ({ operator }: { operator: string }): boolean =>
    operator !== '' && operator.toLowerCase() === client;
  if (!survey.emitters.some(isClients)) return undefined;
  const highestOf = (tier: keyof PerTier<number>): number =>
    100 *
    (highestIn([place.extent], survey.samplerFor(place, survey.tiers[tier]).only(isClients))?.level ?? 0);
  const [ofPublic, ratio] = [highestOf('public'), tierRatioOf(survey)];
  return {
    public: ofPublic,
    occupational: ratio === undefined ? highestOf('occupational') : ratio * ofPublic,
  };
}

import { emittersFromSite, withReflection, type Emitter } from '../../field/emitter.ts';
import { modelWarnings } from '../../field/warnings.ts';
import { listed } from '../../formats/listed.ts';
import { bareRoofsOf } from '../../site/roofs.ts';
import type { Area, NamedPoint, Site } from '../../site/site.ts';
import { standardOf } from '../../rules/catalogue.ts';
import { perTier, type PerTier, type Tier } from '../../rules/standard.ts';
import { formatDensity } from '../../units/format.ts';
import { vmFromWm2 } from '../../units/physics.ts';
import { mapOf } from '../area-map.ts';
import type {
  AreaLevels,
  AreaResult,
  AreaZone,
  Assessment,
  Category,
  PointResult,
  Spot,
} from '../assessment.ts';
import { barriersAround } from '../controls/barriers.ts';
import { exemptionOf } from '../exemption.ts';
import { floorOf, type Floor } from '../floor.ts';
import { Gauge } from '../gauge.ts';
import { groundAround } from '../ground.ts';
import { worstSpots } from '../highest.ts';
import { zonesOn } from '../over-limit.ts';
import { responsibleIn } from '../responsible.ts';
import { areaOf } from '../../geometry/region.ts';
import { operatorsOf, RESPONSIBLE_PERCENT, seenFrom, spotAt } from '../spot.ts';

export interface AssessOptions {
  /** Whether each area gets a `map`. True by default; no figure depends on it. */
  maps?: boolean;
  onProgress?: (share: number) => void;
}

const MOST_NAMED = 12;
const NOTHING_TO_ASSESS =
  'The site has no areas and no points, so nothing was assessed. Add the places where people can be.';

/** Whether the site complies, where it is worst, and who is responsible. Synchronous, and about a second for a busy roof. */
export function assess(site: Site, { maps = true, onProgress }: AssessOptions = {}): Assessment {
  const emitters = emittersFromSite(site);
  const warnings = [...site.warnings, ...modelWarnings(emitters)];
  const areas = site.areas.map((area, i) => {
    onProgress?.(i / (site.areas.length + 1));
    const { floor, warnings: own } = floorOf(area, site.structures);
    warnings.push(...own);
    return assessArea(site, area, floor, new Gauge(withReflection(emitters, area.reflection), area.z), maps);
  });
  const points = site.points.map((point) => assessPoint(site, point, seenFrom(emitters, point)));
  const places = [...areas, ...points];
  const compliant = places.length > 0 && places.every((place) => place.compliant);
  const result: Assessment = {
    verdict: places.length === 0 ? 'nothing-to-assess' : compliant ? 'compliant' : 'not-compliant',
    compliant,
    areas,
    points,
    ground: groundAround(site, emitters),
    operators: operatorsOf(emitters),
    warnings,
  };
  if (emitters.some(({ proposed }) => proposed)) {
    result.existing = { compliant: places.length > 0 && places.every(({ existing }) => existing?.compliant) };
  }
  if (site.standard === 'fcc') {
    const category = Math.max(1, ...places.map((place) => place.category ?? 1)) as Category;
    result.fcc = { category, exemption: exemptionOf(site) };
  }
  warnings.push(...warningsOn(site, result));
  return result;
}

function assessArea(site: Site, area: Area, floor: Floor, gauge: Gauge, maps: boolean): AreaResult {
  const only = (keep: (emitter: Emitter) => boolean): Gauge => gauge.with(gauge.emitters.filter(keep));
  const highest = worstSpots(floor, gauge);
  const zones = zonesOn(floor, gauge, highest);
  const overFivePercent = perTier((tier) =>
    responsibleIn(zones.find(({ id }) => id === tier)?.region ?? [], gauge, tier, highest[tier]),
  );
  const result: AreaResult = {
    id: area.id,
    access: area.access,
    z: area.z,
    ...levelsFrom(area.access, highest, zones),
    responsible: overFivePercent[area.access].map(({ operator }) => operator),
    overFivePercent,
    highest,
    floor: floor.region,
    floorM2: areaOf(floor.region),
    zones,
    barriers: barriersAround(zones, floor, area.access, standardOf(site.standard)),
  };
  if (site.standard === 'fcc') result.category = categoryOf(percentsOf(highest));
  if (gauge.emitters.some(({ proposed }) => proposed)) {
    const existing = only(({ proposed }) => !proposed);
    const before = worstSpots(floor, existing);
    result.existing = levelsFrom(area.access, before, zonesOn(floor, existing, before));
  }
  const client = only(
    ({ operator }) => operator !== '' && operator.toLowerCase() === site.info.client?.trim().toLowerCase(),
  );
  if (client.emitters.length > 0) result.clientPercent = percentsOf(worstSpots(floor, client));
  if (maps) result.map = mapOf(site, area, floor, gauge);
  return result;
}

const percentsOf = (highest: PerTier<Spot>): PerTier<number> =>
  perTier((tier) => highest[tier].percent[tier]);

function levelsFrom(access: Tier, highest: PerTier<Spot>, zones: AreaZone[]): AreaLevels {
  const percent = percentsOf(highest);
  const overM2 = perTier((tier) => zones.find(({ id }) => id === tier)?.areaM2 ?? 0);
  return {
    compliant: percent[access] <= 100,
    maxPublicPercent: percent.public,
    maxOccupationalPercent: percent.occupational,
    at: highest[access].at,
    overPublicM2: overM2.public,
    overOccupationalM2: overM2.occupational,
  };
}

function assessPoint(site: Site, point: NamedPoint, emitters: Emitter[]): PointResult {
  const { id, access, position, measuredWm2 } = point;
  const spot = spotAt(emitters, position, false);
  const compliant = spot.percent[access] <= 100;
  const responsible = spot.shares.filter(
    ({ percent }) => !compliant && percent[access] > RESPONSIBLE_PERCENT,
  );
  const result: PointResult = {
    id,
    access,
    compliant,
    ...spot,
    responsible: responsible.map(({ operator }) => operator),
  };
  if (site.standard === 'fcc') result.category = categoryOf(spot.percent);
  const built = emitters.filter(({ proposed }) => !proposed);
  const today = built.length < emitters.length ? spotAt(built, position, false) : spot;
  if (today !== spot) result.existing = { compliant: today.percent[access] <= 100, percent: today.percent };
  if (measuredWm2 !== undefined) {
    // With nothing predicted there is no mix of bands to go by, and so no percentage.
    const ratio = today.powerDensityWm2 > 0 ? measuredWm2 / today.powerDensityWm2 : NaN;
    const percent = perTier((tier) => today.percent[tier] * ratio);
    result.measured = { powerDensityWm2: measuredWm2, fieldVm: vmFromWm2(measuredWm2), ratio, percent };
  }
  return result;
}

function categoryOf(percent: PerTier<number>): Category {
  if (percent.occupational > 1000) return 4;
  if (percent.occupational > 100) return 3;
  return percent.public > 100 ? 2 : 1;
}

function warningsOn(site: Site, { verdict, areas, points, ground, operators }: Assessment): string[] {
  const warnings: string[] = [];
  if (verdict === 'nothing-to-assess') warnings.push(NOTHING_TO_ASSESS);
  const bare = bareRoofsOf(site).map(({ id }) => id);
  if (verdict !== 'nothing-to-assess' && bare.length > 0) {
    warnings.push(
      `No area lies on the roof of ${listed(bare, MOST_NAMED)}, so the verdict says nothing of people there. Add one wherever they can go.`,
    );
  }
  if (operators.length === 0) warnings.push('No transmitter is switched on, so every level is zero.');
  for (const { id, highest, access, compliant } of areas) {
    if (!highest[access].isBound) continue;
    const advice = compliant
      ? ''
      : ' Where no one can stand so close, leave that floor out of the area or draw a structure on it.';
    warnings.push(
      `Area ${id}: the worst spot is so close to an antenna that its level is a bound, which errs high.${advice}`,
    );
  }
  for (const { id, measured, access, compliant } of points) {
    if (!measured || measured.powerDensityWm2 === 0 || measured.ratio <= 1) continue;
    const predictedWm2 = measured.powerDensityWm2 / measured.ratio || 0;
    const over = compliant && measured.percent[access] > 100 ? ', and above the limit' : '';
    warnings.push(
      `Point ${id}: the measured ${formatDensity(measured.powerDensityWm2)} is above the predicted ` +
        `${formatDensity(predictedWm2)} from the existing antennas${over}. ` +
        'The verdict follows the prediction, so look for a missing source.',
    );
  }
  const ring = ground.rings.findLast(({ percent }) => percent.public > 100);
  if (
    ring &&
    site.areas.every((area) => area.access !== 'public' || Math.abs(area.z - ground.z) > ground.heightM)
  ) {
    warnings.push(
      `The public limit is exceeded at ground level within ${ring.toM} m, and no public area there is assessed.`,
    );
  }
  return warnings;
}

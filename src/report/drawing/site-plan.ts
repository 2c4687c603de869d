import type { Level } from '../../analysis/assessment.ts';
import type { Candidate } from '../../analysis/placement/place.ts';
import { groupBy } from '../../base/group.ts';
import { importedIdsOf } from '../../geo/imported.ts';
import { boundsOf } from '../../geometry/polygon.ts';
import { circleAround, distanceBetween, regionOf } from '../../geometry/region.ts';
import type { Vec2 } from '../../geometry/vectors.ts';
import type { PlaceName } from '../../places/place.ts';
import { sceneOf } from '../../scene/scene.ts';
import type { Site, Structure } from '../../site/site.ts';
import { formatNumber } from '../../units/format.ts';
import { onAir } from '../antennas.ts';
import type { ReportData } from '../data.ts';
import { LOW_PERCENTS } from '../findings/contours.ts';
import { INK } from '../page/style.ts';
import {
  drawAntennas,
  drawBarrier,
  drawEntrances,
  drawRoutes,
  drawSigns,
  drawStructures,
  heartOf,
  inPlan,
  nameStructures,
} from './parts.ts';
import { Sheet, type Figure } from './sheet.ts';
import { stroke } from './svg.ts';
import { FLOOR_EDGE, LOW_COLOURS, NAMED_POINT, numberMark, STRUCTURE, swatch, zoneStyle } from './symbols.ts';

const ACCESS_STYLES = {
  public: { fill: 'white', ...stroke(INK, 0.9, '3 2') },
  occupational: { fill: 'white', ...FLOOR_EDGE },
};
/** Chosen: the plan of the site reaches this far round each antenna, and takes in what they stand on up to that size. */
const AROUND_M = 3;
const LARGEST_HOST_M = 150;
/** Chosen: what is drawn gets a wider plan of its own where it spans this many times the site. */
const WIDER = 1.6;
const AROUND_NEIGHBOURS_M = 30;
const MOST_NAMED = 15;
/** Chosen: the names of more signs than this would hide the antennas'. Their table gives each one's position. */
const FEW_SIGNS = 4;
/** Chosen: shares of a limit's field strength. Above the last, Swiss practice orders a measurement. */
const FIELD_SHARES = [0.25, 0.5, 0.8];

const spanOf = (points: readonly Vec2[]): number => {
  const { min, max } = boundsOf(points);
  return distanceBetween(min, max);
};

/** The antennas, what they stand on, and the ways up. */
function homeOf(site: Site): Vec2[] {
  const scene = sceneOf(site);
  const places = onAir(site).map(({ position }) => inPlan(position));
  const hosts = places.flatMap((at) => [
    ...scene.structures.near(at, 1),
    ...scene.areas.near(at, 1).filter(({ z }) => z > scene.groundZ),
  ]);
  return [
    ...places.flatMap((at) => circleAround(at, AROUND_M, 4)),
    ...[...new Set(hosts)].flatMap(({ outline }) => (spanOf(outline) <= LARGEST_HOST_M ? outline : [])),
    ...(site.entrances ?? []).map(({ position }) => inPlan(position)),
  ];
}

function drawnIn(site: Site): Vec2[] {
  const imported = importedIdsOf(site);
  return [
    ...[...site.structures.filter(({ id }) => !imported.has(id)), ...site.areas].flatMap(
      ({ outline }) => outline,
    ),
    ...[
      ...site.points.map(({ position }) => position),
      ...(site.routes ?? []).flatMap(({ path }) => path),
    ].map(inPlan),
  ];
}

function drawLayout(sheet: Sheet, { site, assessment, pictures }: ReportData): void {
  const layers = [
    ...site.structures.map((structure) => ({
      z: structure.top - 0.02,
      draw: () => drawStructures(sheet, [structure]),
    })),
    ...site.areas.map((area) => ({
      z: area.z,
      draw: () => sheet.fill(regionOf(area), ACCESS_STYLES[area.access], `Area with ${area.access} access`),
    })),
  ];
  for (const { draw } of layers.sort((a, b) => a.z - b.z)) draw();
  if (pictures.roof) {
    sheet.picture(pictures.roof);
    for (const area of site.areas)
      sheet.fill(regionOf(area), { ...ACCESS_STYLES[area.access], fill: 'none' });
  }
  const areas = assessment.areas.filter(({ floor }) => floor.length > 0 && sheet.shows(floor.flat(2)));
  // Balconies one above another share a name.
  sheet.names(
    areas.slice(0, 4 * MOST_NAMED).map((area) => ({ id: area.id, at: heartOf(area.floor) })),
    4,
    { isBold: true, isSurface: true },
  );
  const isCovered = (structure: Structure): boolean =>
    sceneOf(site).areasAt([...heartOf(regionOf(structure)), structure.top]).length > 0;
  const shown = site.structures.filter(({ outline }) => sheet.shows(outline));
  if (shown.length <= MOST_NAMED)
    nameStructures(
      sheet,
      shown.filter((structure) => !isCovered(structure)),
    );
  for (const { id, position } of site.points)
    sheet.mark(position, NAMED_POINT, site.points.length <= MOST_NAMED ? { text: id } : undefined);
}

/** The antennas and their roof from above, with who may go where. Where much else is drawn, a wider plan follows. */
export function sitePlans(data: ReportData): Figure[] {
  const { site, measures, units, width } = data;
  const [home, all] = [homeOf(site), [...homeOf(site), ...drawnIn(site)]];
  if (all.length === 0) return [];
  const isWide = home.length > 0 && spanOf(all) > WIDER * spanOf(home);
  const sheet = new Sheet(isWide ? home : all, { width, units, mostHeight: 320 });
  drawLayout(sheet, data);
  for (const barrier of measures.controls.barriers) if (!barrier.proposed) drawBarrier(sheet, barrier);
  drawRoutes(sheet, site);
  drawEntrances(sheet, data, { hasNames: true });
  drawSigns(sheet, data, { hasNames: (site.signs ?? []).length <= FEW_SIGNS, isExistingOnly: true });
  drawAntennas(sheet, site);
  if (!isWide) return [sheet.finish()];

  const wide = new Sheet(all, { width, units, mostHeight: 170 });
  drawLayout(wide, data);
  drawAntennas(wide, site, []);
  return [sheet.finish(), wide.finish()];
}

/** Other mounts for the proposed antennas, numbered as in their table. */
export function mountPlan(data: ReportData, candidates: Candidate[]): Figure {
  const { site, units, width } = data;
  const points = [...homeOf(site), ...candidates.map(({ position }) => inPlan(position))];
  const sheet = new Sheet(points, { width, units, mostHeight: 230 });
  drawLayout(sheet, data);
  drawAntennas(sheet, site);
  candidates.forEach(({ position }, n) => sheet.pin(position, numberMark('Candidate mount', n + 1)));
  return sheet.finish();
}

/** Each building in the colour of its highest level against one limit. The first `numbered` places are marked. */
export function neighbourhoodPlan(
  data: ReportData,
  places: (PlaceName & Level & { compliant: boolean })[],
  numbered: number,
): Figure {
  const { site, standard, units, width } = data;
  const marked = places.slice(0, numbered);
  const spots = [
    ...marked.filter((place) => !place.isUpperBound),
    ...onAir(site).map(({ position }) => ({ at: position })),
  ];
  const points = spots.flatMap(({ at }) => circleAround(inPlan(at), AROUND_NEIGHBOURS_M, 4));
  const sheet = new Sheet(points, { width, units, mostHeight: 300 });
  const [{ limitVm }] = places;
  const steps = limitVm === undefined ? LOW_PERCENTS : FIELD_SHARES.map((share) => 100 * share ** 2);
  const amountOf = (percent: number): number =>
    limitVm === undefined ? percent : limitVm * Math.sqrt(percent / 100);
  const figureOf = (percent: number): string => formatNumber(amountOf(percent));
  const unit = limitVm === undefined ? '% of its limit' : ' V/m';
  const over = zoneStyle(standard, 'public');
  const styleOf = (step: number): typeof over => ({ ...STRUCTURE, fill: LOW_COLOURS[step] ?? 'white' });
  sheet.explain(swatch('Over the limit', over));
  for (let step = steps.length - 1; step >= 0; step--)
    sheet.explain(
      swatch(`${figureOf(steps[step])}–${figureOf(steps[step + 1] ?? 100)}${unit}`, styleOf(step)),
    );
  sheet.explain(swatch(`Under ${figureOf(steps[0])}${unit}`, styleOf(-1)));

  const bound = Math.max(0, ...places.flatMap(({ isUpperBound, percent }) => (isUpperBound ? percent : [])));
  const provedUnder = Math.ceil(10 * amountOf(bound)) / 10;
  const byStructure = groupBy(
    places.filter(({ kind }) => kind === 'inside' || kind === 'roof'),
    ({ id, within }) => within ?? id,
  );
  for (const structure of site.structures.toSorted((a, b) => a.top - b.top)) {
    const [own, region] = [byStructure.get(structure.id), regionOf(structure)];
    if (!own) {
      sheet.fill(region, STRUCTURE, 'Not held to this limit');
      continue;
    }
    const worst = own.reduce((a, b) => (b.percent > a.percent ? b : a));
    const step = steps.findLastIndex((percent) => worst.percent >= percent);
    if (own.some(({ compliant }) => !compliant)) sheet.fill(region, over);
    else if (worst.isUpperBound && step >= 0)
      sheet.fill(
        region,
        { ...styleOf(-1), ...stroke(INK, 0.4, '1.5 1.5') },
        `Proved to be under ${provedUnder}${unit}`,
      );
    else sheet.fill(region, styleOf(step));
  }
  drawAntennas(sheet, site, []);
  for (const [n, { at, isUpperBound }] of marked.entries())
    if (!isUpperBound) sheet.pin(at, numberMark('Worst spot, by its number', n + 1));
  return sheet.finish();
}

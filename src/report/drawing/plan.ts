import type { AreaResult } from '../../analysis/assessment.ts';
import { cellCentres, gridOver } from '../../geometry/grid.ts';
import { distanceBetween, distanceTo, pointAlong, type Region } from '../../geometry/region.ts';
import { Floor } from '../../places/floor.ts';
import { standsAt } from '../../scene/scene.ts';
import type { Vec2 } from '../../geometry/vectors.ts';
import { boundsOf } from '../../geometry/polygon.ts';
import type { Site, Structure } from '../../site/site.ts';
import { signOf, ZONE_LEVELS } from '../../rules/zones.ts';
import { formatPercent } from '../../units/format.ts';
import { isAimed, onAir } from '../antennas.ts';
import type { NumberedBarrier } from '../numbered-barriers.ts';
import { LOW_PERCENTS, lowContoursOf } from '../contours.ts';
import type { Subject } from '../findings.ts';
import { INK, MUTED } from '../page/style.ts';
import { Sheet, type Figure } from './sheet.ts';
import { line, stroke } from './svg.ts';
import {
  antennaMark,
  dash,
  FLOOR_EDGE,
  HIGHEST,
  NAMED_POINT,
  signMark,
  STRUCTURE,
  swatch,
  zoneLabel,
  zoneStyle,
} from './symbols.ts';

const LOW_COLOURS = ['#eaf4ec', '#cfe7d5', '#a6d2b2'];
const ACCESS_STYLES = {
  public: { fill: 'white', ...stroke(INK, 0.9, '3 2') },
  occupational: { fill: 'white', ...FLOOR_EDGE },
};
const LABEL_TRIALS = 400;
/** At a smaller scale, the names of more than a few antennas would hide the plan. */
const LEAST_POINTS_PER_M = 5;
const FEW_ANTENNAS = 6;

/** A place well inside a region, for its name. */
function heartOf(region: Region): Vec2 {
  const floor = new Floor(region, 0);
  let [heart, mostM] = [region[0][0][0], 0];
  for (const at of cellCentres(gridOver(floor, LABEL_TRIALS))) {
    if (!floor.has(...at)) continue;
    // Of equally roomy places, the one nearest the middle.
    const offCentreM = distanceBetween(at, pointAlong([floor.min, floor.max], 0.5));
    const roomM =
      floor.sides.reduce((least, side) => Math.min(least, distanceTo(side, at)), Infinity) -
      offCentreM / 1000;
    if (roomM > mostM) [heart, mostM] = [at, roomM];
  }
  return heart;
}

function drawAntennas(sheet: Sheet, site: Site, hasNames = true): void {
  const antennas = onAir(site);
  const isLabelled =
    hasNames && (antennas.length <= FEW_ANTENNAS || sheet.scale.pointsPerM >= LEAST_POINTS_PER_M);
  for (const antenna of antennas) {
    const { id, position, proposed, azimuthDeg } = antenna;
    if (!sheet.shows([[position[0], position[1]]])) continue;
    const hasAim = isAimed(site, antenna);
    sheet.explain(antennaMark(proposed, hasAim ? 0 : undefined));
    sheet.mark(
      position,
      antennaMark(proposed, hasAim ? azimuthDeg : undefined),
      isLabelled ? { text: id } : undefined,
    );
  }
}

function drawStructures(sheet: Sheet, structures: Structure[]): void {
  for (const { outline } of structures.toSorted((a, b) => a.top - b.top))
    sheet.fill([[outline]], STRUCTURE, 'Structure');
}

/** The whole site from above, with who may go where. */
export function sitePlan({ site, assessment, units, width }: Subject): Figure | undefined {
  const points = [
    ...[...site.structures, ...site.areas].flatMap(({ outline }) => outline),
    ...[...onAir(site), ...site.points].map(({ position: [x, y] }): Vec2 => [x, y]),
  ];
  if (points.length === 0) return undefined;
  const sheet = new Sheet(points, { width, units, mostHeight: 330 });
  drawStructures(sheet, site.structures);
  for (const { floor, access } of assessment.areas.toSorted((a, b) => a.z - b.z)) {
    sheet.fill(floor, ACCESS_STYLES[access], `Area with ${access} access`);
  }
  for (const { id, floor } of assessment.areas)
    sheet.label(heartOf(floor), { text: id, isBold: true, isSurface: true });
  drawAntennas(sheet, site);
  for (const { id, position } of site.points) sheet.mark(position, NAMED_POINT, { text: id });
  return sheet.finish();
}

/** A sheet around one area. Its surroundings are in outline only, since nothing is assessed on them here. */
function sheetFor({ site, units, width }: Subject, area: AreaResult, mostHeight: number): Sheet {
  const sheet = new Sheet(area.floor.flat(2), { width, units, mostHeight });
  for (const { outline } of site.structures) sheet.fill([[outline]], stroke('#aab1bc', 0.4));
  return sheet;
}

function finishArea(sheet: Sheet, site: Site, area: AreaResult): Figure {
  const standing = site.structures.filter((structure) => standsAt(structure, area.z));
  for (const { id, outline } of standing) {
    const { min, max } = boundsOf(outline);
    const isRoomy = [0, 1].every((axis) => (max[axis] - min[axis]) * sheet.scale.pointsPerM > 12);
    if (isRoomy) sheet.label(heartOf([[outline]]), { text: id, isSurface: true });
  }
  sheet.fill(area.floor, FLOOR_EDGE);
  return sheet.finish();
}

function drawFloor(sheet: Sheet, site: Site, area: AreaResult): void {
  drawStructures(
    sheet,
    site.structures.filter((structure) => standsAt(structure, area.z)),
  );
  sheet.fill(area.floor, { fill: 'white' });
}

/** The level on one area, for a standing person. */
export function exposurePlan(subject: Subject, area: AreaResult): Figure {
  const { site, standard } = subject;
  const sheet = sheetFor(subject, area, 390);
  for (const { id, label } of ZONE_LEVELS.toReversed()) sheet.explain(swatch(label, zoneStyle(standard, id)));
  for (let i = LOW_PERCENTS.length - 1; i >= -1; i--) {
    const span = i < 0 ? `Under ${LOW_PERCENTS[0]}` : `${LOW_PERCENTS[i]}–${LOW_PERCENTS[i + 1] ?? 100}`;
    sheet.explain(swatch(`${span}% of the public limit`, { fill: LOW_COLOURS[i] ?? 'white' }));
  }
  drawFloor(sheet, site, area);
  lowContoursOf(area).forEach((region, i) =>
    sheet.fill(region, { fill: LOW_COLOURS[i], ...stroke('#7fae8c', 0.25) }),
  );
  for (const { id, region } of area.zones) {
    sheet.fill(region, zoneStyle(standard, id));
    for (const [outer] of region) sheet.keepClear(outer);
  }
  const level = formatPercent(area.highest[area.access].percent[area.access]);
  sheet.label(area.at, { text: `${level} of ${area.access} limit`, isBold: true });
  drawAntennas(sheet, site);
  sheet.mark(area.at, HIGHEST);
  return finishArea(sheet, site, area);
}

/** Where the barriers and the signs of one area go. */
export function barrierPlan(subject: Subject, area: AreaResult, required: NumberedBarrier[]): Figure {
  const { site, standard } = subject;
  const sheet = sheetFor(subject, area, 340);
  drawFloor(sheet, site, area);
  for (const { id, region } of area.zones) {
    sheet.fill(region, { fill: 'white' });
    sheet.fill(region, { ...zoneStyle(standard, id, 0.3), stroke: 'none' }, zoneLabel(id));
  }
  for (const { zone, required: isRequired, outline, runs } of area.barriers) {
    const { colour, word } = signOf(standard, zone);
    const strokes = isRequired ? [stroke(INK, 1.6), stroke(colour, 0.9)] : [stroke(MUTED, 0.7, '2.5 1.5')];
    for (const run of runs) for (const style of strokes) sheet.line(run, style);
    sheet.keepClear(outline);
    const meaning = isRequired ? `Barrier with ${word} signs` : 'Public limit, marking optional';
    if (runs.length > 0)
      sheet.explain(dash(meaning, (points) => strokes.map((style) => line(points, style)).join('')));
  }
  for (const { zone, signsAt, number } of required) {
    for (const at of signsAt) sheet.mark(at, signMark(standard, zone));
    sheet.label(signsAt[0], { text: number, isBold: true });
  }
  drawAntennas(sheet, site, false);
  return finishArea(sheet, site, area);
}

// What several plans draw alike.
import type { BarrierFinding } from '../../analysis/controls/findings.ts';
import { stretchesOf } from '../../analysis/controls/runs.ts';
import { cellCentres, gridOver } from '../../geometry/grid.ts';
import { boundsOf, contains } from '../../geometry/polygon.ts';
import { distanceBetween, distanceTo, pointAlong, regionOf, type Region } from '../../geometry/region.ts';
import type { Vec2 } from '../../geometry/vectors.ts';
import { Floor } from '../../places/floor.ts';
import { BODY_HEIGHT_M } from '../../scene/people.ts';
import { standsAt } from '../../scene/scene.ts';
import type { Antenna, Site, Structure } from '../../site/site.ts';
import { figureOf, type LengthUnit } from '../../units/format.ts';
import { isAimed, onAir } from '../antennas.ts';
import type { ReportData } from '../data.ts';
import { INK } from '../page/style.ts';
import type { Sheet } from './sheet.ts';
import { line, stroke } from './svg.ts';
import { antennaMark, dash, entranceMark, ROUTE, signMark, STRUCTURE } from './symbols.ts';

const LABEL_TRIALS = 400;
/** In points: antennas this near on the page share a label. */
const ONE_MOUNT = 11;
/** In points: a structure narrower than this on the page goes unnamed. */
const ROOMY = 14;
/** The roof's picture is of the floors this near its own height, or else of the nearest. */
const SAME_FLOOR_M = 1;

export const inPlan = ([x, y]: readonly number[]): Vec2 => [x, y];

/** A place well inside a region, for its name. */
export function heartOf(region: Region): Vec2 {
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

export function drawAntennas(sheet: Sheet, site: Site, named: readonly Antenna[] = onAir(site)): void {
  for (const antenna of onAir(site)) {
    const { position, proposed, azimuthDeg } = antenna;
    if (!sheet.shows([inPlan(position)])) continue;
    const hasAim = isAimed(site, antenna);
    sheet.explain(antennaMark(proposed, hasAim ? 0 : undefined));
    sheet.mark(position, antennaMark(proposed, hasAim ? azimuthDeg : undefined));
  }
  sheet.names(
    named.map(({ id, position }) => ({ id, at: position })),
    ONE_MOUNT,
  );
}

export function drawStructures(sheet: Sheet, structures: readonly Structure[]): void {
  for (const structure of structures.toSorted((a, b) => a.top - b.top))
    sheet.fill([[structure.outline, ...(structure.holes ?? [])]], STRUCTURE, 'Structure');
}

export function nameStructures(sheet: Sheet, structures: readonly Structure[]): void {
  for (const structure of structures) {
    const { min, max } = boundsOf(structure.outline);
    const isRoomy = [0, 1].every((axis) => (max[axis] - min[axis]) * sheet.scale.pointsPerM > ROOMY);
    if (isRoomy && structure.kind !== 'parapet' && sheet.shows(structure.outline))
      sheet.label(heartOf(regionOf(structure)), { text: structure.id, isSurface: true });
  }
}

/** A floor among what stands on it, with the roof's picture. All else is in outline, since nothing is shown of it here. */
export function drawFloor(sheet: Sheet, data: ReportData, region: Region, z: number): Structure[] {
  const { site, planned, pictures } = data;
  const standing = site.structures.filter((structure) => standsAt(structure, z));
  for (const { outline } of site.structures) sheet.fill([[outline]], stroke('#aab1bc', 0.4));
  sheet.fill(region, { fill: 'white' });
  drawStructures(sheet, standing);
  const { roof } = pictures;
  const gapOf = (level: number): number => Math.abs(level - (roof?.z ?? 0));
  if (roof && gapOf(z) <= Math.min(gapOf(z), ...planned.map((floor) => gapOf(floor.z))) + SAME_FLOOR_M)
    sheet.picture(roof);
  return standing;
}

export function drawRoutes(sheet: Sheet, { routes = [] }: Site): void {
  for (const { id, path } of routes) {
    const points = path.map(inPlan);
    if (!sheet.shows(points)) continue;
    const mark = dash('Route', (ends) => line(ends, ROUTE));
    const { min, max } = boundsOf(points);
    // A ladder has no length in plan.
    if (distanceBetween(min, max) * sheet.scale.pointsPerM < 6) sheet.mark(points[0], mark);
    else sheet.line(points, ROUTE);
    sheet.explain(mark);
    sheet.label(points[0], { text: id, isBold: true });
  }
}

export function drawBarrier(sheet: Sheet, { runs, proposed }: BarrierFinding): void {
  const strokes = proposed ? [stroke(INK, 1.9), stroke('white', 0.9, '3 2')] : [stroke(INK, 1.9)];
  for (const run of runs) for (const style of strokes) sheet.line(run, style);
  if (runs.some((run) => sheet.shows(run))) {
    sheet.explain(
      dash(proposed ? 'Barrier to build' : 'Barrier, existing', (ends) =>
        strokes.map((style) => line(ends, style)).join(''),
      ),
    );
  }
}

export function drawDimensions(sheet: Sheet, { runs, outline }: BarrierFinding, units: LengthUnit): void {
  for (const [from, to] of runs.flatMap(stretchesOf)) {
    const [x, y] = pointAlong([from, to], 0.5);
    const isInsideOnRight = contains(outline, x + 0.01 * (to[1] - from[1]), y - 0.01 * (to[0] - from[0]));
    sheet.dimension(isInsideOnRight ? [to, from] : [from, to], figureOf(distanceBetween(from, to), units));
  }
}

/** Whether something at this height belongs to a floor: on it, or on a wall within reach of it. */
export const isAtLevel = (height: number, z: number): boolean =>
  height > z - 1 && height < z + 1.25 * BODY_HEIGHT_M;

interface Shown {
  /** Only those on this floor. */
  z?: number;
  hasNames?: boolean;
  isExistingOnly?: boolean;
}

export function drawEntrances(sheet: Sheet, { measures }: ReportData, { z, hasNames }: Shown): void {
  for (const { id, position, locked, proposed } of measures.controls.entrances) {
    if (z === undefined || isAtLevel(position[2], z))
      sheet.mark(position, entranceMark(locked && !proposed), hasNames ? { text: id } : undefined);
  }
}

export function drawSigns(
  sheet: Sheet,
  { measures }: ReportData,
  { z, hasNames, isExistingOnly }: Shown,
): void {
  for (const { id, position, word, standard, proposed } of measures.controls.signs) {
    if (!(isExistingOnly && proposed) && (z === undefined || isAtLevel(position[2], z))) {
      const mark = signMark(standard?.word ?? word, standard?.colour ?? 'white', proposed);
      sheet.mark(position, mark, hasNames ? { text: id } : undefined);
    }
  }
}

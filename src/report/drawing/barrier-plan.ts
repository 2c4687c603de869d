import type { FloorResult } from '../../analysis/assessment.ts';
import type { BarrierFinding } from '../../analysis/controls/findings.ts';
import { distanceBetween, unionOf } from '../../geometry/region.ts';
import type { Vec2 } from '../../geometry/vectors.ts';
import { sceneOf } from '../../scene/scene.ts';
import { figureOf } from '../../units/format.ts';
import { onAir } from '../antennas.ts';
import type { ReportData } from '../data.ts';
import type { WholeFloor } from '../findings/floors.ts';
import { INK } from '../page/style.ts';
import { sheetOver, zonesOn } from './floor-plan.ts';
import {
  drawAntennas,
  drawBarrier,
  drawDimensions,
  drawEntrances,
  drawFloor,
  drawSigns,
  heartOf,
  inPlan,
  isAtLevel,
  nameStructures,
} from './parts.ts';
import { Sheet, type Figure } from './sheet.ts';
import { circle, stroke } from './svg.ts';
import { FLOOR_EDGE, numberMark, zoneLabel, zoneStyle, type Mark } from './symbols.ts';

/** Something that can be found on the roof, to measure a barrier's corners from. */
export interface Datum {
  name: string;
  at: Vec2;
}

/** Chosen: a detail shows this much round its barrier, as a share of its size. */
const DETAIL_MARGIN = 0.1;
/** Chosen: a barrier with more posts than this is a traced curve, whose sides cannot all be dimensioned. */
export const MOST_POSTS = 16;
const SAME_POST_M = 0.01;

const DATUM: Mark = { meaning: 'Datum', draw: (at) => circle(at, 6.5, stroke(INK, 0.6, '1.5 1')) };

export const postName = (n: number): string => String.fromCharCode(97 + n);

/** The corners and the ends of what is to be built. */
export const postsOf = ({ runs }: BarrierFinding): Vec2[] =>
  runs
    .flat()
    .filter((post, n, all) => all.findIndex((each) => distanceBetween(each, post) < SAME_POST_M) === n);

/** The nearest existing antenna, or corner of a structure or an area. */
export function datumFor({ site, units }: ReportData, barrier: BarrierFinding): Datum {
  const heart = heartOf([[barrier.outline]]);
  const footprints = [
    ...site.structures.filter(({ base, top }) => base <= barrier.z + 1 && top >= barrier.z - 1),
    ...site.areas.filter(({ z }) => isAtLevel(z, barrier.z)),
  ];
  const scene = sceneOf(site);
  const datums: Datum[] = [
    ...onAir(site)
      .filter(({ proposed, position }) => !proposed && isAtLevel(scene.floorUnder(position), barrier.z))
      .map(({ id, position }) => ({ name: `the centre of antenna ${id}`, at: inPlan(position) })),
    ...footprints.flatMap(({ id, outline }) =>
      outline.map((at) => ({
        name: `the corner of ${id} at ${at.map((metres) => figureOf(metres, units)).join(', ')} ${units}`,
        at,
      })),
    ),
  ];
  const nearest = (a: Datum, b: Datum): Datum =>
    distanceBetween(b.at, heart) < distanceBetween(a.at, heart) ? b : a;
  return datums.length > 0 ? datums.reduce(nearest) : { name: 'its first corner', at: barrier.outline[0] };
}

function drawZones(sheet: Sheet, { standard }: ReportData, parts: FloorResult[]): void {
  sheet.bands(
    zonesOn({ parts }).map(({ id, region }) => ({
      region,
      style: { ...zoneStyle(standard, id, 0.35), stroke: 'none' },
      meaning: zoneLabel(id),
    })),
  );
}

/** Where the barriers, the ways in and the signs of one floor go. */
export function measuresPlan(data: ReportData, floor: WholeFloor, barriers: BarrierFinding[]): Figure {
  const sheet = sheetOver(data, floor);
  const standing = drawFloor(sheet, data, floor.region, floor.z);
  drawZones(sheet, data, floor.parts);
  sheet.fill(floor.region, FLOOR_EDGE);
  for (const barrier of barriers) {
    drawBarrier(sheet, barrier);
    sheet.keepClear(barrier.outline);
    sheet.label(barrier.runs[0]?.[0] ?? barrier.outline[0], { text: barrier.id, isBold: true });
  }
  drawEntrances(sheet, data, { z: floor.z, hasNames: true });
  drawSigns(sheet, data, { z: floor.z, hasNames: true });
  drawAntennas(sheet, data.site, []);
  nameStructures(sheet, standing);
  return sheet.finish();
}

/** One barrier enlarged, with the length of each side, its posts lettered and the antennas named. */
export function barrierDetail(
  data: ReportData,
  barrier: BarrierFinding,
  datum: Datum,
  width: number,
): Figure {
  const { site, assessment, units } = data;
  const posts = postsOf(barrier);
  const parts = [...assessment.areas, ...assessment.floors].filter(({ z }) => Math.abs(z - barrier.z) < 1);
  const region = unionOf(parts.map(({ floor }) => floor));
  const heart = heartOf([[barrier.outline]]);
  const reachM = Math.max(...barrier.outline.map((corner) => distanceBetween(corner, heart)));
  // A distant datum would shrink the detail. The schedule says where it is.
  const isNear = distanceBetween(datum.at, heart) <= 1.5 * reachM;
  const roomy = [...barrier.outline, ...(isNear ? [datum.at] : [])].map(
    (point) => point.map((metres, axis) => metres + DETAIL_MARGIN * (metres - heart[axis])) as Vec2,
  );
  const sheet = new Sheet(roomy, { width, units, mostHeight: 235, isDetail: true });
  drawFloor(sheet, data, region, barrier.z);
  drawZones(sheet, data, parts);
  sheet.fill(region, FLOOR_EDGE);
  for (const each of data.measures.controls.barriers)
    if (isAtLevel(each.z, barrier.z)) drawBarrier(sheet, each);
  if (posts.length <= MOST_POSTS) {
    drawDimensions(sheet, barrier, units);
    posts.forEach((at, n) => sheet.pin(at, numberMark('Post', postName(n))));
  }
  drawEntrances(sheet, data, { z: barrier.z, hasNames: true });
  drawSigns(sheet, data, { z: barrier.z, hasNames: true });
  sheet.mark(datum.at, DATUM);
  drawAntennas(sheet, site);
  return sheet.finish();
}

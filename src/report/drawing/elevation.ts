import { radFromDeg, type Vec2 } from '../../geometry/vectors.ts';
import { boundsOf } from '../../geometry/polygon.ts';
import { BODY_HEIGHT_M } from '../../field/body.ts';
import { sceneOf } from '../../scene/scene.ts';
import type { Antenna, Site } from '../../site/site.ts';
import { ZONE_LEVELS, type ZoneId } from '../../rules/zones.ts';
import { formatLength } from '../../units/format.ts';
import { onAir, shapeOfAntenna } from '../antennas.ts';
import type { ReportData } from '../data.ts';
import type { Silhouettes } from '../findings/silhouettes.ts';
import { INK, MUTED, PAGE_SIZES } from '../page/style.ts';
import { Sheet, type Figure } from './sheet.ts';
import { around, cornersOf, line, shape, stroke, type Attributes } from './svg.ts';
import { antennaStyle, dash, ROUTE, STRUCTURE, swatch, zoneStyle, type Mark } from './symbols.ts';

const SURFACE = stroke(INK, 1.4);
const HEAD_HEIGHT = stroke(INK, 0.5, '2.5 2');
const LEAST_SIDE = 2;
/** In points: antennas this near on the page share a label. */
const ONE_CLUSTER = 16;

/** The site from the side: against east with `axis` 0, and against north with 1. */
export function elevation(data: ReportData, { views }: Silhouettes, axis: 0 | 1): Figure {
  const { site, standard, assessment, planned, units, paper, width } = data;
  const zones = views[axis];
  const antennas = onAir(site);
  const points = [
    ...zones.flatMap(({ region }) => region.flat(2)),
    ...antennas.map(({ position }): Vec2 => [position[axis], position[2]]),
  ];
  const { min, max } = boundsOf(points);
  const scene = sceneOf(site);
  const floorZ = antennas.reduce(
    (least, { position }) => Math.min(least, scene.floorUnder(position)),
    Infinity,
  );
  // Down to the floor under the antennas, or on to the ground if it is near, unless that would shrink the zones to specks.
  const mostM = Math.min(6 * Math.max(2, max[1] - min[1]), 1.4 * (max[1] - floorZ));
  const bottom = [assessment.ground.z, floorZ].find((z) => max[1] - z < mostM);
  const axes = `${axis === 0 ? 'East' : 'North'} and height`;
  // Two share a page, unless a tall site with many antennas needs one for each.
  const isTall = antennas.length > 2 && max[1] - (bottom ?? min[1]) > 0.5 * (max[0] - min[0]);
  const mostHeight = isTall ? 400 : (PAGE_SIZES[paper].height - 410) / 2;
  const sheet = new Sheet([...points, [min[0], bottom ?? min[1]]], { width, units, axes, mostHeight });
  const spanOf = (outline: Vec2[], from: number, to = from): [Vec2, Vec2] => {
    const bounds = boundsOf(outline);
    return [
      [bounds.min[axis], from],
      [bounds.max[axis], to],
    ];
  };

  // The outermost zone is clear enough to show the structures behind it.
  const styleOf = (id: ZoneId): Attributes => zoneStyle(standard, id, id === 'public' ? 0.7 : 1);
  for (const { id, label } of ZONE_LEVELS.toReversed()) sheet.explain(swatch(label, styleOf(id)));
  // What lies in front of the zones or behind them would only hide them.
  const depth = boundsOf([
    ...views[1 - axis].flatMap(({ region }) => region.flat(2)),
    ...antennas.map(({ position }): Vec2 => [position[1 - axis], 0]),
  ]);
  const isInDepth = ({ outline }: { outline: Vec2[] }): boolean => {
    const bounds = boundsOf(outline);
    return bounds.max[1 - axis] >= depth.min[0] && bounds.min[1 - axis] <= depth.max[0];
  };
  const structures = site.structures
    .filter(isInDepth)
    .map(({ outline, base, top }) => [[cornersOf(...spanOf(outline, base, top))]]);
  for (const region of structures) sheet.fill(region, STRUCTURE, 'Structure');
  for (const { id, region } of zones) {
    sheet.fill(region, styleOf(id));
    for (const [outer] of region) sheet.keepClear(outer);
  }
  for (const region of structures) sheet.fill(region, { ...STRUCTURE, fill: 'none' });
  const reachM = width / sheet.scale.pointsPerM;
  const { z: groundZ } = assessment.ground;
  sheet.line(
    [
      [min[0] - reachM, groundZ],
      [max[0] + reachM, groundZ],
    ],
    stroke(MUTED, 0.7),
  );

  for (const antenna of antennas) {
    const meaning = antenna.proposed ? 'Proposed antenna' : 'Antenna';
    sheet.explain(boxMark(meaning, antenna, 3, 8));
    const [wide, tall] = sizeOf(site, antenna, axis).map((metres) => metres * sheet.scale.pointsPerM);
    sheet.mark([antenna.position[axis], antenna.position[2]], boxMark(meaning, antenna, wide, tall));
  }
  sheet.names(
    antennas.map(({ id, position }) => ({ id, at: [position[axis], position[2]] })),
    ONE_CLUSTER,
  );
  for (const { path } of site.routes ?? []) {
    const seen = path.map((point): Vec2 => [point[axis], point[2]]);
    sheet.line(seen, ROUTE);
    if (sheet.shows(seen)) sheet.explain(dash('Route', (ends) => line(ends, ROUTE)));
  }
  for (const { id, outline, z } of site.areas.filter(isInDepth)) {
    const [from, to] = spanOf(outline, z);
    if (!sheet.shows([from, to])) continue;
    sheet.line([from, to], SURFACE);
    sheet.line(spanOf(outline, z + BODY_HEIGHT_M), HEAD_HEIGHT);
    sheet.explain(dash('Area where people stand', (ends) => line(ends, SURFACE)));
    sheet.explain(
      dash(`Head height, ${formatLength(BODY_HEIGHT_M, units, 1)} above it`, (ends) =>
        line(ends, HEAD_HEIGHT),
      ),
    );
    const seen = [0.5, 0.25, 0.75, 0.1, 0.9, 0, 1].map((share): Vec2 => [
      from[0] + share * (to[0] - from[0]),
      z,
    ]);
    if (planned.some((floor) => floor.id === id))
      sheet.label(seen.find((at) => sheet.shows([at])) ?? [min[0], z], { text: id, isBold: true });
  }
  return sheet.finish();
}

/** How wide and how tall the antenna looks from the side. */
function sizeOf(site: Site, antenna: Antenna, axis: 0 | 1): Vec2 {
  const { heightM, widthM, depthM } = shapeOfAntenna(site, antenna).size;
  if (antenna.transmitters.every(({ pattern }) => pattern.type === 'gain') && !antenna.size.heightM)
    return [0, 0];
  const turn = radFromDeg(antenna.azimuthDeg - 90 * axis);
  return [Math.abs(widthM * Math.cos(turn)) + Math.abs(depthM * Math.sin(turn)), heightM];
}

function boxMark(meaning: string, { proposed }: Antenna, wide: number, tall: number): Mark {
  const [x, y] = [wide, tall].map((side) => Math.max(LEAST_SIDE, side) / 2);
  return { meaning, draw: (at) => shape([around(at, cornersOf([-x, -y], [x, y]))], antennaStyle(proposed)) };
}

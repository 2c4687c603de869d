import type { AreaZone } from '../../analysis/assessment.ts';
import { groupBy } from '../../base/group.ts';
import { unionOf, type Region } from '../../geometry/region.ts';
import type { Vec3 } from '../../geometry/vectors.ts';
import { ZONE_LEVELS } from '../../rules/zones.ts';
import { formatPercent } from '../../units/format.ts';
import { judgedTierOf } from '../../analysis/tiers.ts';
import { onAir } from '../antennas.ts';
import type { ReportData } from '../data.ts';
import type { Alone, AloneMap } from '../findings/alone.ts';
import { LOW_PERCENTS, lowContoursOf } from '../findings/contours.ts';
import type { WholeFloor } from '../findings/floors.ts';
import {
  drawAntennas,
  drawBarrier,
  drawDimensions,
  drawEntrances,
  drawFloor,
  isAtLevel,
  nameStructures,
} from './parts.ts';
import { Sheet, type Figure } from './sheet.ts';
import { stroke } from './svg.ts';
import { FLOOR_EDGE, HIGHEST, LOW_COLOURS, swatch, zoneStyle } from './symbols.ts';

interface Levels {
  lows: Region[];
  zones: Omit<AreaZone, 'areaM2'>[];
  spots: { at: Vec3; text: string }[];
}

/** Chosen: the frame's height grows with the floor, so that two small plans share a page. */
const HEIGHT = { least: 195, most: 320, pointsPerM: 16 };
const OVER_PICTURE = 0.65;

export function sheetOver({ units, width }: ReportData, { window: { min, max } }: WholeFloor): Sheet {
  const mostHeight = Math.min(HEIGHT.most, Math.max(HEIGHT.least, HEIGHT.pointsPerM * (max[1] - min[1])));
  return new Sheet([min, max], { width, units, mostHeight });
}

/** Each level's zone over the whole floor, from the lowest up. */
export function zonesOn({ parts }: Pick<WholeFloor, 'parts'>): Levels['zones'] {
  const byLevel = groupBy(
    parts.flatMap(({ zones }) => zones),
    ({ id }) => id,
  );
  return ZONE_LEVELS.flatMap(({ id }) => {
    const zones = byLevel.get(id);
    return zones ? { id, region: unionOf(zones.map(({ region }) => region)) } : [];
  });
}

function planOf(
  data: ReportData,
  floor: WholeFloor,
  { lows, zones, spots }: Levels,
  named?: string[],
): Figure {
  const { site, standard, measures, radio, units } = data;
  const sheet = sheetOver(data, floor);
  for (const { id, label } of ZONE_LEVELS.toReversed())
    if (zones.some((zone) => zone.id === id)) sheet.explain(swatch(label, zoneStyle(standard, id)));
  for (let i = LOW_PERCENTS.length - 1; i >= -1; i--) {
    const span = i < 0 ? `Under ${LOW_PERCENTS[0]}` : `${LOW_PERCENTS[i]}–${LOW_PERCENTS[i + 1] ?? 100}`;
    sheet.explain(swatch(`${span}% of the public limit`, { fill: LOW_COLOURS[i] ?? 'white' }));
  }
  const standing = drawFloor(sheet, data, floor.region, floor.z);
  const layers = [
    ...lows.map((region, i) => ({ region, style: { fill: LOW_COLOURS[i], ...stroke('#7fae8c', 0.25) } })),
    ...zones.map(({ id, region }) => ({ region, style: zoneStyle(standard, id) })),
  ];
  const opacity = sheet.hasPicture ? OVER_PICTURE : 1;
  sheet.bands(layers.map(({ region, style }) => ({ region, style: { ...style, 'fill-opacity': opacity } })));
  for (const [outer] of zones[0]?.region ?? []) sheet.keepClear(outer);
  sheet.fill(floor.region, FLOOR_EDGE);
  for (const barrier of measures.controls.barriers) {
    // The short report on one radio has no other drawing of a barrier that it suggests.
    if (!isAtLevel(barrier.z, floor.z) || (!radio && measures.suggested?.barriers.includes(barrier.id)))
      continue;
    drawBarrier(sheet, barrier);
    if (radio) drawDimensions(sheet, barrier, units);
  }
  drawEntrances(sheet, data, { z: floor.z });
  drawAntennas(
    sheet,
    site,
    onAir(site).filter(({ id }) => named?.includes(id) ?? true),
  );
  for (const { at, text } of spots) sheet.mark(at, HIGHEST, { text, isBold: true });
  nameStructures(sheet, standing);
  return sheet.finish();
}

/** The level on one floor, for a standing person. The worst spot is marked where people may be. */
export function exposurePlan(data: ReportData, floor: WholeFloor): Figure {
  const lows = floor.parts.map(lowContoursOf);
  const marked = floor.parts.filter(
    ({ within, compliant }, n) => n === 0 || within === undefined || !compliant,
  );
  return planOf(data, floor, {
    lows: LOW_PERCENTS.map((_, i) => unionOf(lows.map((each) => each[i]))),
    zones: zonesOn(floor),
    spots: marked.map((part) => {
      const tier = judgedTierOf(part);
      return { at: part.at, text: `${formatPercent(part.highest[tier].percent[tier])} of ${tier} limit` };
    }),
  });
}

export function alonePlan(
  data: ReportData,
  { antennas }: Alone,
  { floor, highest, ...map }: AloneMap,
): Figure {
  const { at, percent } = highest.public;
  const spots = [{ at, text: `${formatPercent(percent)} of public limit` }];
  return planOf(data, data.planned[floor], { ...map, spots }, antennas);
}

import type { Assessment } from '../../analysis/assessment.ts';
import type { Region } from '../../geometry/region.ts';
import { radFromDeg, type Vec3 } from '../../geometry/vectors.ts';
import type { Site } from '../../site/site.ts';
import { standardOf } from '../../rules/catalogue.ts';
import { signOf, type ZoneId } from '../../rules/zones.ts';
import type { LengthUnit } from '../../units/format.ts';
import { isAimed, onAir } from '../antennas.ts';
import { numberedBarriers } from '../numbered-barriers.ts';
import { LOW_PERCENTS, lowContoursOf } from '../contours.ts';
import { DxfWriter, type Layer } from './dxf-writer.ts';

const COLOURS: Record<string, number> = {
  red: 1,
  yellow: 2,
  green: 3,
  blue: 5,
  purple: 6,
  ink: 7,
  grey: 8,
  orange: 30,
};
const TEXT_M = 0.25;
const MARK_M = 0.15;

const layer = (name: string, colour: string): Layer => ({
  name: name.toUpperCase(),
  colour: COLOURS[colour],
});

/** The site in plan, with each area's contours, barriers and signs at that area's height. */
export function dxfFrom(site: Site, { areas }: Assessment, units: LengthUnit): string {
  const dxf = new DxfWriter(units);
  const standard = standardOf(site.standard);
  const zoneLayer = (kind: string, zone: ZoneId): Layer =>
    layer(`${kind}-${zone}`, signOf(standard, zone).colourName);
  const outline = (on: Layer, region: Region, z: number): void => {
    for (const ring of region.flat()) dxf.polyline(on, ring, z, true);
  };
  const mark = (on: Layer, [x, y, z]: Vec3, name: string): void => {
    dxf.circle(on, [x, y, z], MARK_M);
    dxf.text(layer('labels', 'ink'), [x + 2 * MARK_M, y, z], TEXT_M, name);
  };

  for (const structure of site.structures)
    outline(layer('structures', 'grey'), [[structure.outline]], structure.top);
  for (const { id, outline: corners, z } of site.areas) {
    outline(layer('areas', 'ink'), [[corners]], z);
    dxf.text(layer('labels', 'ink'), [...corners[0], z], TEXT_M, id);
  }
  for (const { id, position } of site.points) mark(layer('points', 'ink'), position, id);
  for (const antenna of onAir(site)) {
    const on = layer(antenna.proposed ? 'antennas-proposed' : 'antennas', 'ink');
    const [[x, y, z], aim] = [antenna.position, radFromDeg(antenna.azimuthDeg)];
    mark(on, antenna.position, antenna.id);
    if (isAimed(site, antenna))
      dxf.polyline(
        on,
        [
          [x, y],
          [x + Math.sin(aim), y + Math.cos(aim)],
        ],
        z,
        false,
      );
  }
  const numbered = numberedBarriers(areas);
  areas.forEach((area, n) => {
    const { z, zones, barriers } = area;
    lowContoursOf(area).forEach((region, i) =>
      outline(layer(`contour-${LOW_PERCENTS[i]}-percent`, 'green'), region, z),
    );
    for (const { id, region } of zones) outline(zoneLayer('zone', id), region, z);
    for (const { zone, required, runs } of barriers) {
      for (const run of runs) dxf.polyline(zoneLayer(required ? 'barrier' : 'optional', zone), run, z, false);
    }
    for (const { zone, sign, signsAt, number } of numbered[n]) {
      for (const at of signsAt) mark(zoneLayer('sign', zone), [...at, z], `${number} ${sign.word}`);
    }
  });
  return dxf.toString();
}

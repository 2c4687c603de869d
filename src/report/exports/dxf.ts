import type { Assessment } from '../../analysis/assessment.ts';
import { stretchesOf } from '../../analysis/controls/runs.ts';
import { distanceBetween, pointAlong, type Region } from '../../geometry/region.ts';
import { radFromDeg, type Vec2, type Vec3 } from '../../geometry/vectors.ts';
import { boundsOf } from '../../geometry/polygon.ts';
import { keyOf } from '../../places/place.ts';
import { sceneOf } from '../../scene/scene.ts';
import type { Site } from '../../site/site.ts';
import { standardOf } from '../../rules/catalogue.ts';
import { signOf, type ZoneId } from '../../rules/zones.ts';
import { formatLength, type LengthUnit } from '../../units/format.ts';
import { isAimed, onAir } from '../antennas.ts';
import { LOW_PERCENTS, lowContoursOf } from '../findings/contours.ts';
import { shownMeasuresOf, type ShownMeasures } from '../findings/measures.ts';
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

/** The site in plan, with each floor's contours, and the barriers, ways in and signs of the report, each at its height. */
export function dxfFrom(
  site: Site,
  assessment: Assessment,
  units: LengthUnit,
  { controls, suggested }: ShownMeasures = shownMeasuresOf(site, assessment),
): string {
  const floors = [...assessment.areas, ...assessment.floors];
  const dxf = new DxfWriter(units);
  const standard = standardOf(site.standard);
  const zoneLayer = (kind: string, zone: ZoneId): Layer =>
    layer(`${kind}-${zone}`, signOf(standard, zone).colourName);
  const outline = (on: Layer, region: Region, z: number): void => {
    for (const ring of region.flat()) dxf.polyline(on, ring, z, true);
  };
  const scene = sceneOf(site);
  /** The hole that a housing makes in a floor is no contour. */
  const contour = (on: Layer, region: Region, z: number): void => {
    const isClearance = (ring: Vec2[]): boolean => {
      const { min, max } = boundsOf(ring);
      return scene.housingAt([...pointAlong([min, max], 0.5), z]) !== undefined;
    };
    outline(
      on,
      region.map(([outer, ...holes]) => [outer, ...holes.filter((hole) => !isClearance(hole))]),
      z,
    );
  };
  const mark = (on: Layer, [x, y, z]: Vec3, name: string): void => {
    dxf.circle(on, [x, y, z], MARK_M);
    dxf.text(layer('labels', 'ink'), [x + 2 * MARK_M, y, z], TEXT_M, name);
  };

  for (const structure of site.structures)
    outline(layer('structures', 'grey'), [[structure.outline, ...(structure.holes ?? [])]], structure.top);
  for (const { id, outline: corners, holes = [], z } of site.areas) {
    outline(layer('areas', 'ink'), [[corners, ...holes]], z);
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
  for (const { id, path } of site.routes ?? []) {
    dxf.path(layer('routes', 'ink'), path);
    dxf.text(layer('labels', 'ink'), path[0], TEXT_M, id);
  }
  for (const floor of floors) {
    const { z, zones, barriers } = floor;
    lowContoursOf(floor).forEach((region, i) =>
      contour(layer(`contour-${LOW_PERCENTS[i]}-percent`, 'green'), region, z),
    );
    for (const { id, region } of zones) contour(zoneLayer('zone', id), region, z);
    for (const { zone, runs } of barriers.filter(({ required }) => !required))
      for (const run of runs) dxf.polyline(zoneLayer('optional', zone), run, z, false);
  }

  const ownLayer = (name: string, proposed: boolean): Layer =>
    proposed ? layer(`${name}-proposed`, 'red') : layer(name, 'ink');
  for (const { id, access, on, runs, outline: corners, z, proposed } of controls.barriers) {
    const keepsPublicOut =
      access === 'occupational' ||
      floors.some((floor) => floor.access === 'public' && on.some((name) => keyOf(name) === keyOf(floor)));
    const own = suggested?.barriers.includes(id)
      ? zoneLayer('barrier', keepsPublicOut ? 'public' : 'occupational')
      : ownLayer('barriers', proposed);
    for (const run of runs) dxf.polyline(own, run, z, false);
    dxf.text(layer('labels', 'ink'), [...corners[0], z], TEXT_M, id);
    for (const side of runs.flatMap(stretchesOf))
      dxf.text(
        layer('dimensions', 'grey'),
        [...pointAlong(side, 0.5), z],
        TEXT_M / 2,
        formatLength(distanceBetween(...side), units),
      );
  }
  for (const { id, position, locked, lockProposed, proposed } of controls.entrances) {
    const lock = locked ? 'locked' : lockProposed ? 'to be locked' : 'not locked';
    mark(ownLayer('entrances', proposed), position, `${id}, ${lock}`);
  }
  for (const { id, position, word, standard: face, proposed } of controls.signs) {
    const own =
      face && suggested?.signs.includes(id) ? zoneLayer('sign', face.zone) : ownLayer('signs', proposed);
    mark(own, position, `${id}, ${word}`);
  }
  return dxf.toString();
}

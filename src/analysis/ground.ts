import type { Vec2 } from '../geometry/vectors.ts';
import { withReflection, type Emitter } from '../field/emitter.ts';
import { boxOfEmitters } from '../field/kernel.ts';
import type { Site } from '../site/site.ts';
import type { GroundResult, GroundRing } from './assessment.ts';
import { Floor, standsAt } from './floor.ts';
import { Gauge } from './gauge.ts';
import { worstSpot } from './highest.ts';
import { circleAround, without, type Region } from '../geometry/region.ts';

// The rings and the height of ARPANSA's environmental reports.
const RADII_M = [0, 50, 100, 200, 300, 400, 500];
const HEIGHT_M = 1.5;
const CORNERS = 48;

export function groundAround(site: Site, emitters: readonly Emitter[]): GroundResult {
  const { min, max } = boxOfEmitters(emitters);
  const centre: Vec2 = [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2];
  const z = groundLevelOf(site);
  const reflection = site.areas
    .filter((area) => Math.abs(area.z - z) < HEIGHT_M)
    .reduce((most, area) => Math.max(most, area.reflection), site.reflection);
  const gauge = new Gauge(withReflection(emitters, reflection), z + HEIGHT_M, false);
  const existing = gauge.with(gauge.emitters.filter(({ proposed }) => !proposed));
  const buildings = site.structures
    .filter((each) => standsAt(each, z))
    .map(({ outline }): Region => [[outline]]);

  const rings = RADII_M.slice(1).map((toM, i): GroundRing => {
    const fromM = RADII_M[i];
    const ring = without(
      [[circleAround(centre, toM, CORNERS)]],
      fromM ? [[[circleAround(centre, fromM, CORNERS)]]] : [],
    );
    const open = without(ring, buildings);
    const floor = new Floor(open.length > 0 ? open : ring, z);
    return {
      fromM,
      toM,
      ...worstSpot(floor, gauge, 'public'),
      ...(existing.emitters.length < emitters.length && {
        existingPercent: worstSpot(floor, existing, 'public').percent.public,
      }),
    };
  });
  return { centre, z, heightM: HEIGHT_M, reflection, rings };
}

/** The foot of the lowest building or tower, or else zero; and never above an area. */
function groundLevelOf({ structures, areas }: Site): number {
  const feet = structures
    .filter(({ kind }) => kind === 'building' || kind === 'tower')
    .map(({ base }) => base);
  return Math.min(...(feet.length > 0 ? feet : [0]), ...areas.map(({ z }) => z));
}

// The table of the highest level on the ground by distance, as in ARPANSA's environmental reports.
import { circleAround, regionOf, without } from '../../geometry/region.ts';
import { boxAround, type Vec2, type Vec3 } from '../../geometry/vectors.ts';
import { Prism } from '../../places/extents/prism.ts';
import { Floor } from '../../places/floor.ts';
import { clearOfHousings, less, structuresOn } from '../../places/standing-room.ts';
import { sceneOf } from '../../scene/scene.ts';
import { strongestReflection } from '../../scene/viewpoint.ts';
import type { GroundResult, GroundRing } from '../assessment.ts';
import { highestIn } from '../search/highest.ts';
import { spotAt } from '../spot.ts';
import type { Survey } from '../survey.ts';

/** ARPANSA's rings, and its height above the ground. */
const RADII_M = [0, 50, 100, 200, 300, 400, 500];
const HEIGHT_M = 1.5;
const CORNERS = 48;

export const RING_COUNT = RADII_M.length - 1;

export function groundOf({ site, emitters }: Survey): Omit<GroundResult, 'rings'> {
  const { min, max } = boxAround(emitters.map(({ position }) => position));
  const centre: Vec2 = [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2];
  const z = sceneOf(site).groundZ;
  const areas = site.areas.filter((area) => Math.abs(area.z - z) < HEIGHT_M);
  return { centre, z, heightM: HEIGHT_M, ...strongestReflection([site, ...areas]) };
}

export function ringOf(survey: Survey, index: number): GroundRing {
  const scene = sceneOf(survey.site);
  const { centre, z, reflection, surfaces } = groundOf(survey);
  const [fromM, toM] = RADII_M.slice(index);
  const ring = without(
    [[circleAround(centre, toM, CORNERS)]],
    fromM ? [[[circleAround(centre, fromM, CORNERS)]]] : [],
  );
  const { region } = clearOfHousings(scene, less(ring, structuresOn(scene, ring, z).map(regionOf)), z);
  const extents = [new Prism(new Floor(region.length > 0 ? region : ring, z))];
  const viewpoint = { reflection, surfaces };
  const sampler = survey.samplerFor({ viewpoint, averaging: { heightM: HEIGHT_M } }, survey.tiers.public);
  const existing = sampler.only(({ proposed }) => !proposed);
  const [x, y] = highestIn(extents, sampler)?.at ?? centre;
  const at: Vec3 = [x, y, z + HEIGHT_M];
  return {
    fromM,
    toM,
    ...spotAt(survey.seenFrom(viewpoint), at, false),
    ...(existing.emitters.length < sampler.emitters.length && {
      existingPercent: 100 * (highestIn(extents, existing)?.level ?? 0),
    }),
  };
}

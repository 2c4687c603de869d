// What the camera, the ground's grid and the person for scale are placed by.
import { importedIdsOf } from '../../../geo/imported.ts';
import { boundsOf } from '../../../geometry/polygon.ts';
import { type Box, type Vec3, boxAround } from '../../../geometry/vectors.ts';
import { extraCriteriaOf } from '../../../rules/criteria.ts';
import { hasRoof } from '../../../scene/people.ts';
import { covers, sceneOf } from '../../../scene/scene.ts';
import type { Site } from '../../../site/site.ts';
import { LISTS, cornersOfEntry, entriesOf } from './items.ts';

/** Chosen: an antenna is held by what stands within this distance of it, in plan. */
const HELD_WITHIN_M = 2.5;
/** Chosen: what lies wholly within this distance of the antennas' own structures is seen with them. */
const NEARBY_M = 15;
/** Chosen: the same where the neighbours matter. It takes in the buildings across a street. */
const NEIGHBOURS_M = 45;

export const centreOf = ({ min, max }: Box): Vec3 => min.map((low, axis) => (low + max[axis]) / 2) as Vec3;

const shapesOf = (site: Site): Vec3[][] => LISTS.flatMap((list) => entriesOf(site, list).map(cornersOfEntry));

/** Every position and every corner in the site. */
export const allCornersOf = (site: Site): Vec3[] => shapesOf(site).flat();

/** The antennas, and the corners of the structures that hold them. */
export function installationOf(site: Site): Vec3[] {
  const { structures } = sceneOf(site);
  const positions = site.antennas.map(({ position }) => position);
  const hosts = new Set(positions.flatMap((position) => structures.near(position, HELD_WITHIN_M)));
  return [...positions, ...[...hosts].flatMap(cornersOfEntry)];
}

/**
 * The installation and what is close by. A whole street or neighbourhood would leave the antennas too small to see, but
 * the nearest neighbours are in view where they were imported, or where a limit is there to protect them.
 */
export function landmarksOf(site: Site): Vec3[] {
  const installation = installationOf(site);
  const neighbours = importedIdsOf(site);
  if (installation.length === 0) {
    const own = allCornersOf({
      ...site,
      structures: site.structures.filter(({ id }) => !neighbours.has(id)),
    });
    return own.length > 0 ? own : allCornersOf(site);
  }
  const reachM = neighbours.size > 0 || extraCriteriaOf(site).length > 0 ? NEIGHBOURS_M : NEARBY_M;
  const { min, max } = boxAround(installation);
  const isNearby = (corner: Vec3): boolean =>
    [0, 1].every((axis) => corner[axis] >= min[axis] - reachM && corner[axis] <= max[axis] + reachM);
  return [
    ...installation,
    ...shapesOf(site)
      .filter((corners) => corners.every(isNearby))
      .flat(),
  ];
}

/** An open spot in view of the first camera, where a person can stand for scale. */
export function standingPlaceOf(site: Site): Vec3 {
  const scene = sceneOf(site);
  const [x, y, z] = centreOf(boxAround(site.antennas.map(({ position }) => position)));
  const roofs = scene.structuresAt(x, y).filter((each) => hasRoof(each) && each.top <= z);
  const floor =
    site.areas.find((area) => covers(area, x, y)) ??
    roofs.map((roof) => ({ ...roof, z: roof.top })).at(0) ??
    site.areas.at(0);
  if (!floor) return [x + 1.5, y - 1.5, scene.floorUnder([x + 1.5, y - 1.5, z])];
  const { min, max } = boundsOf(floor.outline);
  const placeAt = (east: number, north: number): Vec3 => [
    Math.round(10 * (min[0] + east * (max[0] - min[0]))) / 10,
    Math.round(10 * (min[1] + north * (max[1] - min[1]))) / 10,
    floor.z,
  ];
  const shares = [0, 0.1, -0.1, 0.2, -0.2, 0.3, 0.4, 0.5, 0.6];
  const places = shares.flatMap((north) => shares.map((east) => placeAt(0.8 - east, 0.3 + north)));
  return (
    places.find((at) => covers(floor, at[0], at[1]) && !scene.isBlocked(at)) ?? [...floor.outline[0], floor.z]
  );
}

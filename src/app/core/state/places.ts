import { boxAround, type Box, type Vec3 } from '../../../geometry/vectors.ts';
import { boundsOf, contains } from '../../../geometry/polygon.ts';
import type { Site } from '../../../site/site.ts';
import { areasAt, BODY_HEIGHT_M, UNDERFOOT_M } from '../../../site/whereabouts.ts';

export function groundOf({ antennas, structures, areas }: Site): number {
  const levels = [...structures.map(({ base }) => base), ...areas.map(({ z }) => z)];
  const lowest = Math.min(...antennas.map(({ position }) => position[2]), ...levels);
  return structures.length > 0 ? lowest : Math.min(0, lowest);
}

/** Every antenna, named point, and corner of a roof or an area. */
export function landmarksOf({ antennas, points, structures, areas }: Site): Vec3[] {
  return [
    ...[...antennas, ...points].map(({ position }) => position),
    ...structures.flatMap(({ outline, top }) => outline.map((corner): Vec3 => [...corner, top])),
    ...areas.flatMap(({ outline, z }) => outline.map((corner): Vec3 => [...corner, z])),
  ];
}

export const centreOf = ({ min, max }: Box): Vec3 => min.map((low, axis) => (low + max[axis]) / 2) as Vec3;

/** The height of the highest roof or area at or below a point, or else of the ground. */
export function floorUnder(site: Site, [x, y, z]: Vec3): number {
  const roofs = site.structures.filter(({ kind }) => kind !== 'parapet');
  const floors = [...roofs.map(({ outline, top }) => ({ outline, z: top })), ...site.areas];
  const below = floors.filter((floor) => floor.z <= z && contains(floor.outline, x, y));
  return Math.max(groundOf(site), ...below.map((floor) => floor.z));
}

/** Whether a structure stands where a body would. An area inside one, such as a platform or a room, is open. */
export function isBlocked(site: Site, [x, y, z]: Vec3): boolean {
  const isOnArea = areasAt(site, [x, y, z]).length > 0;
  return site.structures.some(({ outline, base, top }) => {
    const isAround = isOnArea && base < z - BODY_HEIGHT_M;
    return !isAround && top > z + UNDERFOOT_M && base < z + BODY_HEIGHT_M && contains(outline, x, y);
  });
}

/** An open spot in view of the first camera, where a person can stand for scale. */
export function standingPlaceOf(site: Site): Vec3 {
  const middle = centreOf(boxAround(site.antennas.map(({ position }) => position)));
  const area = site.areas.find(({ outline }) => contains(outline, middle[0], middle[1])) ?? site.areas[0];
  if (!area)
    return [
      middle[0] + 1.5,
      middle[1] - 1.5,
      floorUnder(site, [middle[0] + 1.5, middle[1] - 1.5, middle[2]]),
    ];
  const { min, max } = boundsOf(area.outline);
  const placeAt = (east: number, north: number): Vec3 => [
    Math.round(10 * (min[0] + east * (max[0] - min[0]))) / 10,
    Math.round(10 * (min[1] + north * (max[1] - min[1]))) / 10,
    area.z,
  ];
  const shares = [0, 0.1, -0.1, 0.2, -0.2, 0.3, 0.4, 0.5, 0.6];
  const places = shares.flatMap((north) => shares.map((east) => placeAt(0.8 - east, 0.3 + north)));
  return (
    places.find((at) => contains(area.outline, at[0], at[1]) && !isBlocked(site, at)) ?? [
      ...area.outline[0],
      area.z,
    ]
  );
}

import { importedIdsOf } from '../../../geo/imported.ts';
import { placesIn, signedAreaOf } from '../../../geometry/polygon.ts';
import type { Vec2, Vec3 } from '../../../geometry/vectors.ts';
import { hasRoof } from '../../../scene/people.ts';
import { covers, sceneOf, type Footprint } from '../../../scene/scene.ts';
import type { Site } from '../../../site/site.ts';
import { levelOfOutline } from '../state/items.ts';
import { middleOfOutline, distanceBetween, nearestOnSide, sidesOf } from './plane.ts';

/** Chosen: a corner that was snapped to an edge is this near it. */
const ON_EDGE_M = 0.001;

/** The point of an outline's edge, or of a hole's, that is nearest to `at`. */
export const nearestOnEdge = ({ outline, holes = [] }: Footprint, at: Vec2 | Vec3): Vec2 =>
  [outline, ...holes]
    .flatMap(sidesOf)
    .map((side) => nearestOnSide(side, at))
    .reduce((best, each) => (distanceBetween(each, at) < distanceBetween(best, at) ? each : best));

/** On the footprint, or within `reachM` of its edge. */
export const reaches = (footprint: Footprint, at: Vec2 | Vec3, reachM = ON_EDGE_M): boolean =>
  covers(footprint, at[0], at[1]) || distanceBetween(nearestOnEdge(footprint, at), at) <= reachM;

/** The height of the highest roof or area at a place, edges included, or else of the ground. */
export function floorAt(site: Site, at: Vec2 | Vec3): number {
  const { structures, areas, groundZ } = sceneOf(site);
  const heights = [...structures.near(at, ON_EDGE_M).filter(hasRoof), ...areas.near(at, ON_EDGE_M)]
    .filter((floor) => reaches(floor, at))
    .map(levelOfOutline);
  return heights.length > 0 ? Math.max(...heights) : groundZ;
}

/** The floor under most of an outline: a traced roof may well overhang the wall, or take in a penthouse. */
export function mostCommonFloor(site: Site, outline: readonly Vec2[]): number {
  const votes = new Map<number, number>();
  for (const at of placesIn(outline)) {
    const z = floorAt(site, at);
    votes.set(z, (votes.get(z) ?? 0) + 1);
  }
  return [...votes].reduce((most, each) => (each[1] > most[1] ? each : most))[0];
}

/** Where things go when no place is given: the middle of the roof with the antennas, or else of the largest. */
export function mainFloorOf(site: Site): Vec3 {
  const { structures, areas, antennas } = site;
  const neighbours = importedIdsOf(site);
  const own = structures.filter(({ id }) => !neighbours.has(id));
  const under = antennas.slice(0, 1).flatMap(({ position: [x, y] }) => sceneOf(site).structuresAt(x, y));
  const roofs = (under.some(hasRoof) ? under : own)
    .filter(hasRoof)
    .map(({ outline, top }) => ({ outline, z: top }));
  const size = ({ outline }: { outline: Vec2[] }): number => Math.abs(signedAreaOf(outline));
  const [largest] = (roofs.length > 0 ? roofs : areas).toSorted((a, b) => size(b) - size(a));
  if (largest) return [...middleOfOutline(largest.outline), largest.z];
  const [x, y] = antennas[0]?.position ?? [0, 0];
  return [x, y, 0];
}

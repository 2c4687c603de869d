import { contains, placesIn, signedAreaOf } from '../../../geometry/polygon.ts';
import type { Vec2, Vec3 } from '../../../geometry/vectors.ts';
import { hasRoof } from '../../../site/roofs.ts';
import type { Site } from '../../../site/site.ts';
import { groundOf } from '../state/places.ts';
import { middleOfOutline, distanceBetween, nearestOnSide, sidesOf } from './plane.ts';

export { hasRoof };

/** Inside the outline, or within `reachM` of its edge. */
export const covers = (outline: readonly Vec2[], at: Vec2 | Vec3, reachM = 0.001): boolean =>
  contains(outline, at[0], at[1]) ||
  sidesOf(outline).some((side) => distanceBetween(nearestOnSide(side, at), at) <= reachM);

/** The height of the highest roof or area at a place, or else of the ground. */
export function floorAt(site: Site, at: Vec2 | Vec3): number {
  const { structures, areas } = site;
  const heights = [
    ...structures.filter((each) => hasRoof(each) && covers(each.outline, at)).map(({ top }) => top),
    ...areas.filter(({ outline }) => covers(outline, at)).map(({ z }) => z),
  ];
  return heights.length > 0 ? Math.max(...heights) : groundOf(site);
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

/** The middle of the largest roof or area, where things go when no place is given. */
export function mainFloorOf({ structures, areas, antennas }: Site): Vec3 {
  const roofs = structures.filter(hasRoof).map(({ outline, top }) => ({ outline, z: top }));
  const size = ({ outline }: { outline: Vec2[] }): number => Math.abs(signedAreaOf(outline));
  const [largest] = (roofs.length > 0 ? roofs : areas).toSorted((a, b) => size(b) - size(a));
  if (largest) return [...middleOfOutline(largest.outline), largest.z];
  const [x, y] = antennas[0]?.position ?? [0, 0];
  return [x, y, 0];
}

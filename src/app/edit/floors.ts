import type { Vec2, Vec3 } from '../../base/geometry.ts';
import { boundsOf, contains, signedAreaOf } from '../../base/polygon.ts';
import type { Site, Structure } from '../../site/site.ts';
import { groundOf } from '../state/places.ts';
import { middleOfOutline, distanceBetween, nearestOnSide, sidesOf } from './plane.ts';

const SAMPLES_ACROSS = 15;

export const hasRoof = ({ kind }: Pick<Structure, 'kind'>): boolean =>
  kind === 'building' || kind === 'penthouse';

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

/** Places spread evenly inside an outline, or its corners where it is too thin for any. */
export function placesIn(outline: readonly Vec2[]): readonly Vec2[] {
  const { min, max } = boundsOf(outline);
  const sample = (axis: number, i: number): number =>
    min[axis] + ((i + 0.5) * (max[axis] - min[axis])) / SAMPLES_ACROSS;
  const inside = Array.from({ length: SAMPLES_ACROSS ** 2 }, (_, i): Vec2 => [
    sample(0, i % SAMPLES_ACROSS),
    sample(1, Math.floor(i / SAMPLES_ACROSS)),
  ]).filter(([x, y]) => contains(outline, x, y));
  return inside.length > 0 ? inside : outline;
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

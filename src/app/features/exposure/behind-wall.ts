import {
  distanceBetween,
  distanceTo,
  pointAlong,
  regionOf,
  shareAlong,
  type Segment,
} from '../../../geometry/region.ts';
import { clamp, type Vec2, type Vec3 } from '../../../geometry/vectors.ts';
import { Floor } from '../../../places/floor.ts';
import { feetHeightsIn, insidePlace } from '../../../places/insides.ts';
import { BODY_HEIGHT_M, insideAccessOf } from '../../../scene/people.ts';
import { sceneOf } from '../../../scene/scene.ts';
import type { Site } from '../../../site/site.ts';

/** Chosen: a click is rounded to the millimetre, and drawn in single precision. */
const ON_WALL_M = 0.02;

/** Chosen: a person at a wall is this far inside it, so that its loss applies. */
const INSIDE_M = 0.005;

/** At a share of the way along a wall, which has the inside on its left. */
export function justInside(wall: Segment, share: number): Vec2 {
  const [a, b] = wall;
  const inset = Math.min(0.5, INSIDE_M / distanceBetween(a, b));
  const [x, y] = pointAlong(wall, clamp(share, inset, 1 - inset));
  return [x - inset * (b[1] - a[1]), y + inset * (b[0] - a[0])];
}

/** For a point on the wall of a structure that people are inside: the person whom the paint there stands for. */
export function behindWallAt(site: Site, [x, y, z]: Vec3): { id: string; feet: Vec3 } | undefined {
  for (const structure of sceneOf(site).structures.near([x, y], ON_WALL_M)) {
    if (insideAccessOf(structure) === 'none' || z < structure.base || z > structure.top) continue;
    const floor = new Floor(regionOf(structure), structure.base);
    const wall = floor.sides.find((side) => distanceTo(side, [x, y]) <= ON_WALL_M);
    if (!wall) continue;
    const heights = feetHeightsIn(structure);
    const { from, to } = heights.findLast((storey) => storey.from <= z) ?? heights[0];
    const feet: Vec3 = [...justInside(wall, shareAlong(wall, x, y)), clamp(z - BODY_HEIGHT_M / 2, from, to)];
    return { id: structure.id, feet: insidePlace(sceneOf(site), structure)?.extent.nearest(feet) ?? feet };
  }
  return undefined;
}

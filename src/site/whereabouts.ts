import type { Vec3 } from '../geometry/vectors.ts';
import { contains } from '../geometry/polygon.ts';
import type { Area, Site } from './site.ts';

/** A surface this close to the feet is the one they stand on. */
export const UNDERFOOT_M = 0.3;
export const BODY_HEIGHT_M = 2;
/** An area's edge belongs to it: that is where its highest level often is. */
const NUDGES_M = [0, -0.002, 0.002];

/** The areas on which someone at this point would be standing. */
export const areasAt = ({ areas }: Site, [x, y, z]: Vec3): Area[] =>
  areas.filter(
    (area) =>
      z >= area.z - UNDERFOOT_M &&
      z <= area.z + BODY_HEIGHT_M &&
      NUDGES_M.some((dx) => NUDGES_M.some((dy) => contains(area.outline, x + dx, y + dy))),
  );

/** The factor of the areas and named points at a place, the highest where they differ, or else the site's. */
export function reflectionAt(site: Site, at: Vec3): number {
  const named = site.points.filter(({ position }) => position.every((value, axis) => value === at[axis]));
  const own = [...areasAt(site, at), ...named].map(({ reflection }) => reflection);
  return own.length > 0 ? Math.max(...own) : site.reflection;
}

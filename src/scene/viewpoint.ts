import type { Vec3 } from '../geometry/vectors.ts';
import type { Reflection, Site, Structure } from '../site/site.ts';
import { sceneOf } from './scene.ts';

/** What a place does to the field that reaches it. */
export interface Viewpoint extends Reflection {
  /** Lost on the way from every antenna. */
  attenuationDb?: number;
  /** The structures around it that state a loss. */
  shields?: Structure[];
}

export const isShield = ({ wallLossDb, roofLossDb }: Structure): boolean => Boolean(wallLossDb || roofLossDb);

export const reflectionOf = ({ reflection, surfaces }: Reflection): Reflection =>
  surfaces ? { reflection, surfaces } : { reflection };

/** Of several that hold at one place, the highest factor; and surfaces where no factor above 1 is among them. */
export function strongestReflection(candidates: readonly Reflection[]): Reflection {
  const reflection = Math.max(...candidates.map((each) => each.reflection));
  return reflectionOf({
    reflection,
    surfaces: reflection === 1 && candidates.some(({ surfaces }) => surfaces),
  });
}

/** The reflection of the areas and named points at a point, or else the site's, and the walls around it. */
export function viewpointAt(site: Site, at: Vec3): Viewpoint {
  const scene = sceneOf(site);
  const named = site.points.filter(({ position }) => position.every((value, axis) => value === at[axis]));
  const own = [...scene.areasAt(at), ...named];
  const shields = scene.structuresAround(at).filter(isShield);
  return { ...strongestReflection(own.length > 0 ? own : [site]), ...(shields.length > 0 && { shields }) };
}

/** Equal for viewpoints of one site that see the same field. */
export const keyOfViewpoint = ({ reflection, surfaces, attenuationDb, shields = [] }: Viewpoint): string =>
  JSON.stringify([reflection, Boolean(surfaces), attenuationDb ?? 0, shields.map(({ id }) => id)]);

import { isShield, type Viewpoint } from '../scene/viewpoint.ts';
import type { Reflection, Site, Structure } from '../site/site.ts';
import { ratioFromDb } from '../units/physics.ts';
import { shieldsOf, type Shield } from './shield.ts';
import { surfacesOf, type Surfaces } from './solids.ts';

/** What lies between the antennas and a place. Plain data, shared by all the emitters that are read there. */
export interface Propagation {
  /** On power density: a fixed reflection factor, less any attenuation. */
  factor: number;
  /** Where reflections come from images. */
  surfaces?: Surfaces;
  /** The structures that state a loss, and that the place is or may be inside. */
  shields?: Shield[];
}

export function propagationTo(site: Site, viewpoint: Viewpoint): Propagation {
  const shields = shieldsOf(viewpoint.shields ?? []);
  return {
    factor: viewpoint.reflection * ratioFromDb(-(viewpoint.attenuationDb ?? 0)),
    ...(viewpoint.surfaces && { surfaces: surfacesOf(site) }),
    ...(shields.length > 0 && { shields }),
  };
}

const known = new WeakMap<Structure[], Shield[]>();

/** To any point of the site, as zones and slices need it: each structure shields the points that are inside it. */
export function propagationAcross(site: Site, reflection: Reflection): Propagation {
  const { structures } = site;
  const shields =
    known.get(structures) ??
    shieldsOf(structures.filter(isShield)).map((shield) => ({ ...shield, isAround: false }));
  known.set(structures, shields);
  return { ...propagationTo(site, reflection), ...(shields.length > 0 && { shields }) };
}

/** Whether anything but one factor stands between an antenna and the place. */
export const needsPaths = ({ surfaces, shields }: Propagation): boolean =>
  surfaces !== undefined || shields !== undefined;

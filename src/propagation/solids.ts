// What of a site reflects, in the form that travels with its emitters.
import { hasAssumedHeight } from '../geo/imported.ts';
import { placesIn } from '../geometry/polygon.ts';
import type { Vec2 } from '../geometry/vectors.ts';
import { UNDERFOOT_M } from '../scene/people.ts';
import { covers, sceneOf, type Scene } from '../scene/scene.ts';
import type { Area, Material, Site, Structure } from '../site/site.ts';

/** An upright prism. One with no height is a floor alone. */
export interface Solid {
  outline: Vec2[];
  holes?: Vec2[][];
  base: number;
  top: number;
  material: Material;
  hasAssumedHeight?: boolean;
}

export interface Solids {
  groundZ: number;
  groundMaterial: Material;
  solids: Solid[];
}

/**
 * A site's `Solids` as JSON. Text is cheap to post to a worker, compares by value, and keys the caches of faces and
 * paths, so a town's buildings cost next to nothing while an antenna is dragged.
 */
export type Surfaces = string;

export const solidsFrom = (surfaces: Surfaces): Solids => JSON.parse(surfaces);

/** Masts and towers are mostly air, so they reflect only where the site gives them a material. */
export const reflects = ({ kind, material }: Structure): boolean =>
  material !== undefined || (kind !== 'mast' && kind !== 'tower');

const latest = new WeakMap<Structure[], { inputs: unknown[]; surfaces: Surfaces }>();

export function surfacesOf(site: Site): Surfaces {
  const scene = sceneOf(site);
  const { structures, areas, groundMaterial = 'soil' } = site;
  const { groundZ } = scene;
  const inputs = [areas, groundZ, groundMaterial];
  const known = latest.get(structures);
  if (known?.inputs.every((input, i) => input === inputs[i])) return known.surfaces;

  const solids = [
    ...structures.filter(reflects).map(solidOf),
    ...areas
      .filter((area) => !isSupported(scene, area))
      .map(({ outline, holes, z }): Solid => ({ outline, holes, base: z, top: z, material: 'concrete' })),
  ];
  const surfaces = JSON.stringify({ groundZ, groundMaterial, solids } satisfies Solids);
  latest.set(structures, { inputs, surfaces });
  return surfaces;
}

function solidOf(structure: Structure): Solid {
  const { outline, holes, base, top, material = 'concrete' } = structure;
  return { outline, holes, base, top, material, hasAssumedHeight: hasAssumedHeight(structure) || undefined };
}

/** Whether most of an area lies on the ground or a roof. People on any other stand on a floor that was not drawn. */
function isSupported(scene: Scene, area: Area): boolean {
  const isLevel = (z: number): boolean => Math.abs(z - area.z) <= UNDERFOOT_M;
  if (isLevel(scene.groundZ)) return true;
  const spots = placesIn(area.outline).filter(([x, y]) => covers(area, x, y));
  const onRoofs = spots.filter(([x, y]) =>
    scene.structuresAt(x, y).some((structure) => reflects(structure) && isLevel(structure.top)),
  );
  return 2 * onRoofs.length >= spots.length;
}

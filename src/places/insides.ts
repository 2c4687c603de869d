import { offset, regionOf } from '../geometry/region.ts';
import { only, type Range } from '../geometry/vectors.ts';
import { BODY_HEIGHT_M, insideAccessOf } from '../scene/people.ts';
import type { Scene } from '../scene/scene.ts';
import { isShield, reflectionOf } from '../scene/viewpoint.ts';
import type { Structure } from '../site/site.ts';
import { Clearance } from './clearance.ts';
import { Prism } from './extents/prism.ts';
import { Floor } from './floor.ts';
import type { Place } from './place.ts';

/** Chosen: a face reflects for a few centimetres behind its plane, to allow for rounding. No wall or roof is that thin. */
const SKIN_M = 0.05;

/** Where feet can be: on each storey, or at any height that leaves the head under the roof. */
export function feetHeightsIn({ base, top, storeys }: Structure, skinM = 0): Range[] {
  const highest = Math.max(base, top - skinM - BODY_HEIGHT_M);
  if (storeys === undefined) return [{ from: base, to: highest }];
  const levels = Array.from({ length: storeys }, (_, n) =>
    Math.min(highest, base + (n * (top - base)) / storeys),
  );
  return [...new Set(levels)].map(only);
}

/** The inside of a structure, up to its walls. */
export function insidePlace(scene: Scene, structure: Structure): Place | undefined {
  const access = insideAccessOf(structure);
  const region = regionOf(structure);
  if (region.length === 0 || (access === 'none' && structure.access === undefined)) return undefined;
  const skinM = scene.site.surfaces ? SKIN_M : 0;
  const rooms = skinM > 0 ? offset(region, -skinM) : region;
  const floor = new Floor(rooms.length > 0 ? rooms : region, structure.base);
  const heights = feetHeightsIn(structure, skinM);
  const clearance = new Clearance(scene, new Prism(floor, heights).box);
  const meetsHousing = clearance.housings.length > 0;
  return {
    id: structure.id,
    kind: 'inside',
    access,
    sensitive: structure.sensitive ?? structure.kind === 'building',
    viewpoint: { ...reflectionOf(scene.site), ...(isShield(structure) && { shields: [structure] }) },
    averaging: 'body',
    extent: new Prism(floor, heights, meetsHousing ? clearance : undefined),
    structure,
    meetsHousing,
  };
}

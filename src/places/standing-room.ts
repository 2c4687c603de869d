// What is left of a level surface once structures and housings have taken their share.
import type { Rectangle } from '../geometry/box-index.ts';
import { boundsOf } from '../geometry/polygon.ts';
import { areaOf, without, type Region } from '../geometry/region.ts';
import { standsAt, type Scene } from '../scene/scene.ts';
import type { Structure } from '../site/site.ts';
import { Clearance } from './clearance.ts';

export const boundsOfRegion = (region: Region): Rectangle => boundsOf(region.flatMap(([outer]) => outer));

/** Most roofs have nothing on them, and need no clipping. */
export const less = (region: Region, others: Region[]): Region =>
  others.length > 0 ? without(region, others) : region;

export const structuresOn = (scene: Scene, region: Region, z: number): Structure[] =>
  scene.structures.meeting(boundsOfRegion(region)).filter((structure) => standsAt(structure, z));

/** The region less the clearance round every housing that reaches into a body standing at `z`. */
export function clearOfHousings(
  scene: Scene,
  region: Region,
  z: number,
): { region: Region; meetsHousing: boolean } {
  if (region.length === 0) return { region, meetsHousing: false };
  const { min, max } = boundsOfRegion(region);
  const taken = new Clearance(scene, { min: [...min, z], max: [...max, z] }).regionsAt(z);
  const left = less(region, taken);
  return {
    region: left,
    meetsHousing: taken.length > 0 && areaOf(without(region, [])) - areaOf(left) > 1e-4,
  };
}

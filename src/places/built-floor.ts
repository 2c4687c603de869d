import { areaOf, regionOf, type Region } from '../geometry/region.ts';
import { UNDERFOOT_M } from '../scene/people.ts';
import { STANDS_WITHIN_M, type Scene } from '../scene/scene.ts';
import type { Area, Structure } from '../site/site.ts';
import { boundsOfRegion, less, structuresOn } from './standing-room.ts';

/** Chosen: an area with this much of it inside a structure that rises through it is one of that structure's storeys. */
const INDOOR_SHARE = 0.9;
/** A share of an area that is only the clipper's rounding. */
export const NOTHING = 1e-6;

interface BuiltFloor {
  region: Region;
  standing: Structure[];
  /** These leave it as a floor indoors. */
  around: Structure[];
}

const known = new WeakMap<Scene, Map<Area, BuiltFloor>>();

/** An area less the structures that stand on it. */
export function builtFloorOf(scene: Scene, area: Area): BuiltFloor {
  const floors = known.get(scene) ?? new Map<Area, BuiltFloor>();
  known.set(scene, floors.set(area, floors.get(area) ?? build(scene, area)));
  return floors.get(area) as BuiltFloor;
}

function build(scene: Scene, area: Area): BuiltFloor {
  const whole = regionOf(area);
  const shareLeftBy = (some: Structure[]): number => areaOf(less(whole, some.map(regionOf))) / areaOf(whole);
  const all = whole.length > 0 ? structuresOn(scene, whole, area.z) : [];
  const around = all.filter(
    (structure) =>
      shareLeftBy([structure]) <= (structure.base < area.z - STANDS_WITHIN_M ? 1 - INDOOR_SHARE : NOTHING),
  );
  const standing = all.filter((structure) => !around.includes(structure));
  const region = less(whole, standing.map(regionOf));
  if (areaOf(region) > NOTHING * areaOf(whole)) return { region, standing, around };
  // An area that is thinner than the clipper's rounding, or all holes, still has edges to search.
  return {
    region: whole.length > 0 ? whole : regionOf({ outline: area.outline }),
    standing: [],
    around: all,
  };
}

export const areasOn = (scene: Scene, region: Region, z: number): Area[] =>
  scene.areas.meeting(boundsOfRegion(region)).filter((area) => Math.abs(area.z - z) <= UNDERFOOT_M);

/** The region less the structures that stand on it and the areas that cover it. An area does not cover a deck on it. */
export const uncovered = (scene: Scene, region: Region, z: number): Region =>
  less(region, [
    ...structuresOn(scene, region, z).map(regionOf),
    ...areasOn(scene, region, z).map((area) => builtFloorOf(scene, area).region),
  ]);

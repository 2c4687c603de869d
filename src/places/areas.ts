import { areaOf, regionOf, without, type Region } from '../geometry/region.ts';
import { STANDS_WITHIN_M, type Scene } from '../scene/scene.ts';
import { isShield, reflectionOf } from '../scene/viewpoint.ts';
import type { Area, Structure } from '../site/site.ts';
import { Floor } from './floor.ts';
import { onFloor, type FloorPlace } from './place.ts';
import { clearOfHousings, less, structuresOn } from './standing-room.ts';

/** Chosen: an area with this much of it inside a structure that rises through it is one of that structure's storeys. */
const INDOOR_SHARE = 0.9;
/** A share of an area that is only the clipper's rounding. */
const NOTHING = 1e-6;

/** An area less the structures that stand on it. Those that are `around` it leave it as a floor indoors. */
export function builtFloorOf(
  scene: Scene,
  area: Area,
): { region: Region; standing: Structure[]; around: Structure[] } {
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

export function areaPlace(scene: Scene, area: Area): { place: FloorPlace; warnings: string[] } {
  const built = builtFloorOf(scene, area);
  const { region, meetsHousing } = clearOfHousings(scene, built.region, area.z);
  // A part that sticks out, such as a balcony, has no walls round it, so then none of the area is given their loss.
  const shields = built.around.filter(
    (structure) => isShield(structure) && areaOf(without(built.region, [regionOf(structure)])) <= NOTHING,
  );
  const warnings: string[] = [];
  if (built.around.length > 0) {
    const names = built.around.map(({ id }) => id).join(', ');
    const loss = shields.length > 0 ? 'the stated losses of its walls and roof' : 'no shielding';
    warnings.push(
      `Area ${area.id} lies inside ${names}, so it is assessed as a floor indoors, with ${loss}.`,
    );
  }
  if (region.length === 0) {
    warnings.push(
      `Area ${area.id} lies wholly within the clearance of an antenna, and is assessed all the same.`,
    );
  }
  const place = onFloor(
    {
      id: area.id,
      kind: 'area' as const,
      access: area.access,
      sensitive: area.sensitive ?? false,
      viewpoint: { ...reflectionOf(area), ...(shields.length > 0 && { shields }) },
      averaging: 'body' as const,
      meetsHousing,
    },
    new Floor(region.length > 0 ? region : built.region, area.z),
  );
  return { place, warnings };
}

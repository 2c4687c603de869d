import { areaOf, regionOf, without } from '../geometry/region.ts';
import type { Scene } from '../scene/scene.ts';
import { isShield, reflectionOf } from '../scene/viewpoint.ts';
import type { Area } from '../site/site.ts';
import { builtFloorOf, NOTHING } from './built-floor.ts';
import { Floor } from './floor.ts';
import { onFloor, type FloorPlace } from './place.ts';
import { clearOfHousings } from './standing-room.ts';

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

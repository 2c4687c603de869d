// The tops of structures, as far as no area covers them.
import { areaOf, offset, overlapOf, regionOf, withoutSlivers } from '../geometry/region.ts';
import { hasRoof, STEP_M } from '../scene/people.ts';
import { FLUSH_M, standsAt, type Scene } from '../scene/scene.ts';
import { reflectionOf } from '../scene/viewpoint.ts';
import type { Access, Structure } from '../site/site.ts';
import { builtFloorOf, uncovered } from './built-floor.ts';
import { Floor } from './floor.ts';
import { onFloor, type FloorPlace } from './place.ts';
import { boundsOfRegion, clearOfHousings } from './standing-room.ts';

/** Chosen: a strip of roof narrower than this, beside an area or a wall, is a slip of the drawing and no place to stand. */
export const SLIVER_M = 0.1;
/** Chosen: a structure stands on an area that lies under this share of it. */
const STANDS_ON_SHARE = 0.5;
/** Chosen: a low deck is stepped onto from a floor that comes this near it. */
const STRIDE_M = 0.15;

const leastRestricted = (accesses: Access[]): Access | undefined =>
  (['public', 'occupational', 'none'] as const).find((access) => accesses.includes(access));

/** `floors` are the areas and the ground. Lower roofs come first, since one may be the step up to another. */
export function roofPlaces(scene: Scene, floors: readonly FloorPlace[]): FloorPlace[] {
  const roofs = new Map<Structure, FloorPlace>();
  const below = [...floors];
  for (const structure of scene.site.structures.toSorted((a, b) => a.top - b.top)) {
    const access = structure.roofAccess ?? usualAccessOf(scene, structure, below);
    const roof = access && roofPlace(scene, structure, access);
    if (roof) below.push(roofs.set(structure, roof).get(structure) as FloorPlace);
  }
  return scene.site.structures.flatMap((structure) => roofs.get(structure) ?? []);
}

function roofPlace(scene: Scene, structure: Structure, access: Access): FloorPlace | undefined {
  const whole = regionOf(structure);
  if (whole.length === 0) return undefined;
  const bare = uncovered(scene, whole, structure.top);
  const wide = bare === whole ? bare : withoutSlivers(bare, SLIVER_M);
  const { region, meetsHousing } = clearOfHousings(scene, wide, structure.top);
  if (region.length === 0) return undefined;
  const viewpoint = reflectionOf(scene.site);
  return onFloor(
    {
      id: structure.id,
      kind: 'roof' as const,
      access,
      sensitive: false,
      viewpoint,
      averaging: 'body' as const,
      structure,
      meetsHousing,
    },
    new Floor(region, structure.top),
  );
}

/** Undefined for a top that no one stands on, such as a mast's or a cabinet's. */
function usualAccessOf(
  scene: Scene,
  structure: Structure,
  floors: readonly FloorPlace[],
): Access | undefined {
  if (hasRoof(structure)) return accessOfAreaUnder(scene, structure) ?? 'public';
  const steps = floors.filter(
    ({ floor: { z } }) => z < structure.top - FLUSH_M && z >= structure.top - STEP_M - FLUSH_M,
  );
  if (steps.length === 0) return undefined;
  const reach = offset(regionOf(structure), STRIDE_M);
  return leastRestricted(
    steps.filter(({ floor }) => overlapOf(reach, floor.region).length > 0).map(({ access }) => access),
  );
}

/** The access of the highest area that the structure stands on, or rises through. */
function accessOfAreaUnder(scene: Scene, structure: Structure): Access | undefined {
  const footprint = regionOf(structure);
  const under = scene.areas
    .meeting(boundsOfRegion(footprint))
    .filter(
      (area) =>
        standsAt(structure, area.z) &&
        areaOf(overlapOf(footprint, [[area.outline]])) >= STANDS_ON_SHARE * areaOf(footprint) &&
        !builtFloorOf(scene, area).around.includes(structure),
    );
  const highest = Math.max(...under.map(({ z }) => z));
  return leastRestricted(under.filter(({ z }) => z === highest).map(({ access }) => access));
}

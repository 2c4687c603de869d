import solverUrl from 'highs/runtime?url';
import { named } from '../../../analysis/named.ts';
import type { MountBounds } from '../../../analysis/placement/mount-bounds.ts';
import { place, type Placement } from '../../../analysis/placement/place.ts';
import { locateSolver } from '../../../analysis/workplan/least-loss.ts';
import { distanceBetween, type Region } from '../../../geometry/region.ts';
import { FURTHEST_M, type Vec2 } from '../../../geometry/vectors.ts';
import type { PlaceName } from '../../../places/place.ts';
import { placesOf } from '../../../places/places.ts';
import type { Site } from '../../../site/site.ts';

export { headroom } from '../../../analysis/headroom/headroom.ts';
export { workplan } from '../../../analysis/workplan/workplan.ts';

locateSolver(solverUrl);

/** Chosen: each report of progress is a message to the page. */
const PROGRESS_STEP = 0.02;

/** An area or a roof that an antenna could be mounted on. */
export interface MountFloor extends PlaceName {
  z: number;
  region: Region;
}

/** Chosen: of a town's roofs, only the nearest are worth offering. */
const MOST_FLOORS = 30;

/** Those under the antenna come first, the nearest foremost. */
export function mountFloors(site: Site, antennaId: string): MountFloor[] {
  const [x, y, z] = named(site.antennas, antennaId, 'antenna').position;
  const at: Vec2 = [x, y];
  return placesOf(site)
    .floors.filter(
      ({ id, kind }) => kind === 'area' || (kind === 'roof' && !site.areas.some((area) => area.id === id)),
    )
    .map(({ id, kind, floor }) => ({
      floor: { id, kind, z: floor.z, region: floor.region },
      gapM: Math.hypot(distanceBetween(floor.nearest(at), at), floor.z <= z ? z - floor.z : FURTHEST_M),
    }))
    .sort((a, b) => a.gapM - b.gapM)
    .slice(0, MOST_FLOORS)
    .map(({ floor }) => floor);
}

export function findMounts(
  site: Site,
  antenna: string,
  area: string,
  bounds: MountBounds,
  onProgress: (share: number) => void,
): Placement {
  let shown = -1;
  return place(site, antenna, area, {
    ...bounds,
    onProgress(share) {
      if (share - shown >= PROGRESS_STEP) onProgress((shown = share));
    },
  });
}

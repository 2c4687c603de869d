// The access that barriers really give each floor.
import { overlapOf, regionOf, without, type Region } from '../geometry/region.ts';
import { STEP_M, UNDERFOOT_M } from '../scene/people.ts';
import type { SiteBarrier } from '../site/schema/controls.ts';
import type { Site } from '../site/site.ts';
import { Floor } from './floor.ts';
import { isFloor, onFloor, type FloorPlace, type Place } from './place.ts';

/** A barrier also holds for the low decks inside it. */
const standsOn = ({ z }: SiteBarrier, floor: Floor): boolean =>
  floor.z >= z - UNDERFOOT_M && floor.z <= z + STEP_M;

/** The places with the access that the site's controls give them. The floor behind each barrier becomes a place of its own. */
export function controlled(site: Site, places: Place[]): { places: Place[]; warnings: string[] } {
  // Whoever is behind two barriers has passed both, so the locked ones take their floor first.
  const barriers = (site.barriers ?? []).toSorted(
    (a, b) => Number(b.access === 'none') - Number(a.access === 'none'),
  );
  return {
    places: places.flatMap((place) =>
      isFloor(place) && place.access !== 'none' ? divided(place, barriers) : [place],
    ),
    warnings: [],
  };
}

function divided(place: FloorPlace, barriers: SiteBarrier[]): Place[] {
  const { z } = place.floor;
  let open: Region = place.floor.region;
  const enclosures = barriers.flatMap((barrier) => {
    const behind = standsOn(barrier, place.floor) ? overlapOf(open, regionOf(barrier)) : [];
    if (behind.length === 0) return [];
    open = without(open, [regionOf(barrier)]);
    return onFloor(
      { ...place, id: barrier.id, within: place.id, access: barrier.access, sensitive: false },
      new Floor(behind, z),
    );
  });
  if (enclosures.length === 0) return [place];
  return [...(open.length > 0 ? [onFloor(place, new Floor(open, z))] : []), ...enclosures];
}

// The access that barriers and entrances really give each floor.
import { offset, overlapOf, regionOf, without, withoutSlivers, type Region } from '../geometry/region.ts';
import { STEP_M, UNDERFOOT_M } from '../scene/people.ts';
import type { SiteBarrier } from '../site/schema/controls.ts';
import type { Site } from '../site/site.ts';
import { openedBy, waysOf, type Way } from './entrances.ts';
import { Floor } from './floor.ts';
import { isFloor, onFloor, type FloorPlace, type Place } from './place.ts';

/** Chosen: a barrier that stops this near a wall or an edge meets it. */
export const GAP_M = 0.05;

/** A barrier also holds for the low decks inside it. */
export const standsOn = ({ z }: Pick<SiteBarrier, 'z'>, floor: Pick<Floor, 'z'>): boolean =>
  floor.z >= z - UNDERFOOT_M && floor.z <= z + STEP_M;

/** The places with the access that the site's controls give them. The floor behind each barrier becomes a place of its own. */
export function controlled(site: Site, stated: Place[]): { places: Place[]; ways: Way[] } {
  // Whoever is behind two barriers has passed both, so the locked ones take their floor first.
  const barriers = (site.barriers ?? []).toSorted(
    (a, b) => Number(b.access === 'none') - Number(a.access === 'none'),
  );
  const divide = (place: Place): Place[] =>
    isFloor(place) && place.access !== 'none' ? divided(place, barriers) : [place];
  const parts = stated.flatMap(divide);
  const ways = waysOf(site, parts, stated);
  const opened = openedBy(ways, parts);
  const places = parts.flatMap((place) => {
    const access = opened.get(place);
    if (access === undefined) return [place];
    // A closed floor has not been divided yet.
    if (place.within === undefined)
      return place.access === 'none' ? divide({ ...place, access }) : [{ ...place, access }];
    const around = stated.find(({ id, kind }) => id === place.within && kind === place.kind);
    return [{ ...place, access, sensitive: access === 'public' && around?.sensitive === true }];
  });
  return { places, ways };
}

function divided(place: FloorPlace, barriers: SiteBarrier[]): Place[] {
  const { z } = place.floor;
  let open: Region = place.floor.region;
  const enclosures = barriers.flatMap((barrier) => {
    const behind = standsOn(barrier, place.floor) ? overlapOf(open, regionOf(barrier)) : [];
    if (behind.length === 0) return [];
    open = outside(open, barrier);
    return onFloor(
      { ...place, id: barrier.id, within: place.id, access: barrier.access, sensitive: false },
      new Floor(behind, z),
    );
  });
  if (enclosures.length === 0) return [place];
  return [...(open.length > 0 ? [onFloor(place, new Floor(open, z))] : []), ...enclosures];
}

/** The floor outside a barrier, less the strips along it that are only a slip of the drawing. */
function outside(floor: Region, barrier: SiteBarrier): Region {
  const inside = regionOf(barrier);
  const rest = without(floor, [inside]);
  const near = overlapOf(offset(inside, 4 * GAP_M), rest);
  const strips = overlapOf(without(near, [withoutSlivers(near, GAP_M)]), offset(inside, GAP_M));
  return strips.length > 0 ? without(rest, [offset(strips, 1e-4)]) : rest;
}

// What the drawing alone says of the controls, before any level is known.
import { areaOf, distanceBetween, regionOf } from '../../geometry/region.ts';
import { isLocked } from '../../places/entrances.ts';
import { Floor } from '../../places/floor.ts';
import { isFloor, keyOf, nameOf, type PlaceName } from '../../places/place.ts';
import { placesOf } from '../../places/places.ts';
import { sceneOf } from '../../scene/scene.ts';
import type { SiteBarrier } from '../../site/schema/controls.ts';
import { ACCESSES, type Access, type Site } from '../../site/site.ts';
import { sumOf } from '../spot.ts';
import type { BarrierFinding, EntranceFinding } from './findings.ts';
import { lengthOf, runsOn } from './runs.ts';

/** Chosen: a barrier is known by the antennas this near it in plan, and this near its floor in height. */
const BESIDE = { planM: 1.5, heightM: 5 };

export interface ControlLayout {
  barriers: BarrierFinding[];
  entrances: EntranceFinding[];
  /** What unlocked entrances open to more people than the site states. */
  opened: { entrance: string; place: PlaceName; access: Access }[];
  /** The entrances that let people straight into a locked-out zone. */
  blocked: { entrance: string; barrier: string }[];
  /** The height of the highest floor under each barrier that stands on none. */
  floorsUnder: Map<string, number>;
}

export function controlLayoutOf(site: Site): ControlLayout {
  const { places, ways } = placesOf(site);
  const barriers = (site.barriers ?? []).map((barrier) => barrierOn(site, barrier));
  const accessOf = new Map(places.map((place) => [keyOf(place), place.access]));
  const hasRuns = (id: string): boolean => barriers.some((each) => each.id === id && each.lengthM > 0);
  return {
    barriers,
    entrances: ways.map(({ entrance, to }) => ({ ...entrance, leadsTo: to.map(nameOf) })),
    opened: ways
      .filter(({ entrance }) => !isLocked(entrance))
      .flatMap(({ entrance, from, to }) => {
        const access = (from && accessOf.get(keyOf(from))) ?? 'public';
        return to
          .filter((place) => ACCESSES.indexOf(access) < ACCESSES.indexOf(place.access))
          .map((place) => ({ entrance: entrance.id, place: nameOf(place), access }));
      }),
    blocked: ways
      .filter(({ entrance, from }) => isLocked(entrance) && !from)
      .flatMap(({ entrance, to }) =>
        to
          .filter(({ id, within, access }) => within !== undefined && access === 'none' && hasRuns(id))
          .map(({ id }) => ({ entrance: entrance.id, barrier: id })),
      ),
    floorsUnder: new Map(
      barriers
        .filter(({ on }) => on.length === 0)
        .map(({ id, outline }) => [
          id,
          Math.max(...outline.map((corner) => sceneOf(site).floorUnder([...corner, Infinity]))),
        ]),
    ),
  };
}

function barrierOn(site: Site, barrier: SiteBarrier): BarrierFinding {
  const behind = placesOf(site)
    .places.filter(isFloor)
    .filter(({ id, within }) => id === barrier.id && within !== undefined);
  const runs = runsOn(site, barrier);
  return {
    ...barrier,
    on: behind.map(({ kind, within = '' }) => ({ id: within, kind })),
    runs,
    lengthM: lengthOf(runs),
    areaM2: sumOf(behind.map(({ floor }) => areaOf(floor.region))),
    antennas: antennasAt(site, barrier),
  };
}

function antennasAt({ antennas }: Site, { outline, z }: Pick<SiteBarrier, 'outline' | 'z'>): string[] {
  const inside = new Floor(regionOf({ outline }), z);
  return antennas
    .map(({ id, position: [x, y, height] }) => ({
      id,
      gapM: distanceBetween(inside.nearest([x, y]), [x, y]),
      heightM: Math.abs(height - z),
    }))
    .filter(({ gapM, heightM }) => gapM <= BESIDE.planM && heightM <= BESIDE.heightM)
    .sort((a, b) => a.gapM - b.gapM || a.heightM - b.heightM)
    .map(({ id }) => id);
}

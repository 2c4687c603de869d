// Where each door, hatch, gate and ladder foot leads, and who gets through those that are unlocked.
import { distanceBetween, distanceTo, regionOf } from '../geometry/region.ts';
import { distanceIn3d, type Vec2, type Vec3 } from '../geometry/vectors.ts';
import { BODY_HEIGHT_M, STEP_M, UNDERFOOT_M } from '../scene/people.ts';
import { FLUSH_M, sceneOf, standsAt } from '../scene/scene.ts';
import type { Entrance } from '../site/schema/controls.ts';
import { ACCESSES, type Access, type Site } from '../site/site.ts';
import { Floor } from './floor.ts';
import { isFloor, type FloorPlace, type Place } from './place.ts';

/** Chosen: an entrance this near a floor, a wall or the foot of a ladder belongs to it. */
const BESIDE_M = 1;
/** Chosen: an entrance this near a barrier's line, and no nearer a wall, is a gate in it. */
const GATE_M = 0.3;

/** An entrance with the places on its two sides, each with the access that the site states. */
export interface Way {
  entrance: Entrance;
  /** Absent where it is reached from outside the model, by anyone. */
  from?: Place;
  to: Place[];
}

export const isLocked = ({ locked, lockProposed }: Entrance): boolean => locked || lockProposed === true;

const gapTo = (floor: Floor, [x, y]: Vec3 | Vec2): number => distanceBetween(floor.nearest([x, y]), [x, y]);

/** The floors at the foot of a position, the nearest first. A door may be given by its sill or by its handle. */
function floorsAt(places: readonly Place[], at: Vec3): FloorPlace[] {
  const near = places
    .filter(isFloor)
    .filter(({ floor: { z } }) => at[2] >= z - UNDERFOOT_M && at[2] < z + BODY_HEIGHT_M)
    .map((place) => ({ place, gapM: gapTo(place.floor, at) }))
    .filter(({ gapM }) => gapM <= BESIDE_M)
    .sort((a, b) => a.gapM - b.gapM);
  return near.filter(({ gapM }) => gapM <= near[0].gapM + GATE_M).map(({ place }) => place);
}

/** `places` are divided by the barriers, and `whole` are the same before that. */
export function waysOf(site: Site, places: readonly Place[], whole: readonly Place[]): Way[] {
  const { entrances = [] } = site;
  const here = entrances.map(({ position }) => floorsAt(places, position));
  return entrances.map((entrance, n) => {
    const { position } = entrance;
    const [nearest] = here[n];
    const climbed = climbedFrom(site, places, position);
    if (climbed.length > 0) return { entrance, from: nearest, to: climbed };

    const isClear = floorsAt(whole, position).every(({ floor }) =>
      floor.sides.every((side) => distanceTo(side, [position[0], position[1]]) > GATE_M),
    );
    if (isClear && here[n].length > 1 && here[n].some(({ within }) => within !== undefined)) {
      const [from, ...to] = here[n].toSorted((a, b) => rankOf(a.access) - rankOf(b.access));
      return { entrance, from, to };
    }

    // At the wall of a building, on the public's side, it is the way to any roof there that has none of its own.
    const above = nearest?.access === 'public' ? roofsBeside(site, places, position) : [];
    const served = new Set<Place>(here.flat());
    return { entrance, to: [...here[n], ...above.filter((roof) => !served.has(roof))] };
  });
}

/** The routes that rise from a position, and the floors that they reach. */
function climbedFrom({ routes = [] }: Site, places: readonly Place[], at: Vec3): Place[] {
  return routes.flatMap(({ id, path }) => {
    const foot = path.reduce((a, b) => (b[2] < a[2] ? b : a));
    const higher = path.filter(([, , z]) => z > foot[2] + STEP_M);
    if (higher.length === 0 || distanceIn3d(foot, at) > BESIDE_M) return [];
    const route = places.filter((place) => place.kind === 'route' && place.id === id);
    return [...new Set([...route, ...higher.flatMap((point) => floorsAt(places, point))])];
  });
}

function roofsBeside(site: Site, places: readonly Place[], at: Vec3): FloorPlace[] {
  return sceneOf(site)
    .structures.near(at, BESIDE_M)
    .filter((structure) => standsAt(structure, at[2]))
    .flatMap((structure) => {
      const footprint = new Floor(regionOf({ outline: structure.outline }), structure.top);
      if (gapTo(footprint, at) > BESIDE_M) return [];
      return places
        .filter(isFloor)
        .filter(({ within, access }) => within === undefined && access === 'occupational')
        .filter(({ floor }) => Math.abs(floor.z - structure.top) <= UNDERFOOT_M)
        .filter(({ floor }) => footprint.has(...floor.nearest([at[0], at[1]])));
    });
}

const rankOf = (access: Access): number => ACCESSES.indexOf(access);

/** The places that unlocked entrances open to more people than the site states, each with its real access. */
export function openedBy(ways: readonly Way[], places: readonly Place[]): Map<Place, Access> {
  const opened = new Map<Place, Access>();
  const accessOf = (place?: Place): Access => (place ? (opened.get(place) ?? place.access) : 'public');
  const open = (place: Place, access: Access): void => {
    if (rankOf(access) >= rankOf(accessOf(place))) return;
    opened.set(place, access);
    for (const roof of followersOf(place, places)) open(roof, access);
    for (const way of unlocked.filter(({ from }) => from === place)) pass(way);
  };
  const pass = ({ from, to }: Way): void => to.forEach((place) => open(place, accessOf(from)));
  const unlocked = ways.filter(({ entrance }) => !isLocked(entrance));
  unlocked.forEach(pass);
  return opened;
}

/** The tops that state no access, and take it from the floor that their structure stands on. */
function followersOf({ floor }: Place, places: readonly Place[]): Place[] {
  if (!floor) return [];
  return places.filter(
    ({ kind, within, structure }) =>
      kind === 'roof' &&
      within === undefined &&
      structure !== undefined &&
      structure.roofAccess === undefined &&
      standsAt(structure, floor.z) &&
      structure.outline.some((corner) => gapTo(floor, corner) <= FLUSH_M),
  );
}

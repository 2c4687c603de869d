// What is over a limit, and which of it a barrier can mend.
import {
  areaOf,
  circleAround,
  distanceBetween,
  offset,
  overlapOf,
  regionOf,
  type Region,
} from '../../geometry/region.ts';
import type { Vec2 } from '../../geometry/vectors.ts';
import { builtFloorOf } from '../../places/built-floor.ts';
import { Prism } from '../../places/extents/prism.ts';
import { Floor } from '../../places/floor.ts';
import { isFloor, onFloor, type FloorPlace, type OpenPlace } from '../../places/place.ts';
import { boundsOfRegion } from '../../places/standing-room.ts';
import { judge, type Criterion } from '../../rules/criterion.ts';
import { STEP_M } from '../../scene/people.ts';
import { sceneOf, standsAt } from '../../scene/scene.ts';
import type { SiteBarrier } from '../../site/schema/controls.ts';
import type { Area, Site } from '../../site/site.ts';
import { regionOver } from '../floors/zones.ts';
import { highestIn } from '../search/highest.ts';
import { overloaded, worstIn, type Survey, type Worst } from '../survey.ts';
import { LANDING_M } from './outline.ts';

/** Chosen: open ground this near an antenna, in plan, is taken to be the site's own. */
const OWN_GROUND_M = 15;
/** Chosen: a balcony is no larger than this, and no further from its wall. */
const BALCONY = { m2: 40, gapM: 0.5 };

/** A part of a floor that must go behind a barrier with this access. */
export interface KeepOut extends Pick<SiteBarrier, 'z' | 'access'> {
  region: Region;
}

/** The worst spot of each place against each limit that it is over. */
export const overloadsOf = (survey: Survey, places: readonly OpenPlace[] = survey.places): Worst[] =>
  survey
    .groups(places)
    .flatMap((group) => overloaded(group).flatMap((place) => worstIn({ ...group, places: [place] }) ?? []));

const isOwnGround = ({ antennas, groundAccess }: Site, floor: Floor): boolean =>
  groundAccess === 'occupational' ||
  antennas.some(({ position: [x, y] }) => distanceBetween(floor.nearest([x, y]), [x, y]) <= OWN_GROUND_M);

/** The floor round each way in that opens into a locked-out zone, as a spot named after it that workers must be able to reach. */
export const landingsOf = ({ layout }: Survey): OpenPlace[] =>
  layout.ways.flatMap(({ entrance: { id, position }, from, to }) => {
    const zone = to
      .filter(isFloor)
      .find(({ within, access }) => !from && within !== undefined && access === 'none');
    const reach: Region = [[circleAround([position[0], position[1]], 1.5 * LANDING_M, 16)]];
    const landing = zone ? overlapOf(reach, zone.floor.region) : [];
    if (!zone || landing.length === 0) return [];
    const spot = { ...zone, id, kind: 'point', within: undefined, access: 'occupational' } as const;
    return onFloor(spot, new Floor(landing, zone.floor.z));
  });

/** Why a barrier is no answer to an overload. Undefined where it is one. */
export function whyNoBarrier(site: Site, { place, at }: Worst): string | undefined {
  if (place.kind === 'inside') return 'A barrier cannot keep people from the rooms of a building.';
  if (place.kind === 'route') return 'People must pass along it, so a barrier would close it.';
  if (place.kind === 'point' && isFloor(place))
    return 'It is a way in, and no one can use it while it is behind a locked barrier.';
  if (place.kind === 'point') return 'It is a named point, which must itself be within the limit.';
  if (place.sensitive) return 'It is a place of sensitive use or long stay, which cannot be fenced off.';
  if (place.access !== 'public') return undefined;
  if (place.kind === 'ground') {
    const isNear = site.antennas.some(
      ({ position: [x, y] }) => distanceBetween([at[0], at[1]], [x, y]) <= OWN_GROUND_M,
    );
    return isNear
      ? undefined
      : `It is public ground more than ${OWN_GROUND_M} m from any antenna. If it is the site's own, draw it as an area.`;
  }
  const area = site.areas.find(({ id }) => place.kind === 'area' && id === (place.within ?? place.id));
  if (area && builtFloorOf(sceneOf(site), area).around.some(({ kind }) => kind === 'building'))
    return 'It is a floor indoors that the public uses, such as a flat.';
  return area && isBalcony(site, area) ? 'It is a balcony, which belongs to the rooms behind it.' : undefined;
}

/** A small area that hangs on a building's wall, with no roof under it and no antenna on it. */
function isBalcony(site: Site, area: Area): boolean {
  const scene = sceneOf(site);
  const region = regionOf(area);
  if (areaOf(region) > BALCONY.m2 || area.z <= scene.groundZ + STEP_M) return false;
  const reach = offset(region, BALCONY.gapM);
  const around = new Floor(reach, area.z);
  if (site.antennas.some(({ position: [x, y] }) => around.has(x, y))) return false;
  const beside = scene.structures
    .meeting(boundsOfRegion(reach))
    .filter((each) => overlapOf(reach, regionOf(each)).length > 0);
  return (
    beside.some(
      (each) => each.kind === 'building' && each.base < area.z - STEP_M && standsAt(each, area.z),
    ) && !beside.some(({ top }) => Math.abs(top - area.z) <= STEP_M)
  );
}

/**
 * The parts of an overloaded floor that are above `share` of what a limit allows, and somewhere over it. What is over a
 * limit for workers too must be locked out.
 */
export function keepOutsOn(survey: Survey, { place, criterion, at }: Worst, share: number): KeepOut[] {
  if (!isFloor(place)) return [];
  const forWorkers = survey.criteria.filter((each) =>
    each.governs({ access: 'occupational', sensitive: false }),
  );
  const isOurs = (floor: Floor): boolean => place.kind !== 'ground' || isOwnGround(survey.site, floor);
  return [...new Set([criterion, ...forWorkers])].flatMap((each) =>
    partsOver(survey, place, each, share, each === criterion ? [at[0], at[1]] : undefined)
      .filter(isOurs)
      .map(({ region, z }): KeepOut => ({
        region,
        z,
        access: forWorkers.includes(each) ? 'none' : 'occupational',
      })),
  );
}

function partsOver(
  survey: Survey,
  place: FloorPlace,
  criterion: Criterion,
  share: number,
  worstAt?: Vec2,
): Floor[] {
  const { z } = place.floor;
  const sampler = survey.samplerFor(place, criterion);
  const overAt = (floor: Floor): Vec2 | undefined => {
    const highest = highestIn([new Prism(floor)], sampler, { clearBelow: criterion.allowedShare });
    return highest && !judge(criterion, highest.level) ? [highest.at[0], highest.at[1]] : undefined;
  };
  const at = worstAt ?? overAt(place.floor);
  if (!at) return [];
  return regionOver(place.floor, sampler, share * criterion.allowedShare, [...at, z])
    .map((part) => new Floor([part], z))
    .filter((part) => distanceBetween(part.nearest(at), at) < 0.01 || overAt(part) !== undefined);
}

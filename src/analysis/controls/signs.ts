// The signs that the rule requires, and whether the site has them.
import { contains } from '../../geometry/polygon.ts';
import { distanceBetween, distanceTo, pointAlong, sidesOf } from '../../geometry/region.ts';
import type { Vec2, Vec3 } from '../../geometry/vectors.ts';
import { standsOn } from '../../places/controls.ts';
import { Floor } from '../../places/floor.ts';
import { keyOf, nameOf, type PlaceName } from '../../places/place.ts';
import { standardOf } from '../../rules/catalogue.ts';
import type { Standard } from '../../rules/standard.ts';
import { ZONE_LEVELS, type ZoneId } from '../../rules/zones.ts';
import { UNDERFOOT_M } from '../../scene/people.ts';
import type { SiteSign } from '../../site/schema/controls.ts';
import type { Site } from '../../site/site.ts';
import type { AreaZone, FloorResult, PlaceResult } from '../assessment.ts';
import type { BarrierFinding, EntranceFinding, MissingSign, RequiredSign } from './findings.ts';
import { lengthOf, pointsAlong, stretchesOf, toCentimetre } from './runs.ts';
import { signFor, signWorded } from './sign-words.ts';

export { signFor, signWorded };

/** Chosen: a sign can be read from this far. 47 CFR 1.1307(b)(4) asks that it be "readable" from the boundary. */
const READABLE_M = 6;
/** Chosen: a sign this near a barrier is on it. */
const ON_BARRIER_M = 1;
/** Chosen: a sign as high as this above a floor is on the next one. */
const STOREY_M = 2.9;
/** Chosen: a boundary is checked this often, or at so many points if it is long. */
const CHECKED = { everyM: 0.5, most: 400 };

export const gravityOf = (zone: ZoneId): number => ZONE_LEVELS.findIndex(({ id }) => id === zone);

/** A sign that must be readable from every point of a boundary. */
export interface SignNeed {
  sign: RequiredSign;
  place: PlaceName;
  z: number;
  /** Any one will do. New signs go on the first. */
  boundaries: Vec2[][];
  /** Where a sign is best put, if not just anywhere on the boundary. */
  posts?: Vec2[];
  /** The barrier that must carry it. */
  barrier?: BarrierFinding;
}

interface Findings {
  places: readonly PlaceResult[];
  floors: readonly FloorResult[];
  barriers: readonly BarrierFinding[];
  entrances: readonly EntranceFinding[];
}

const inPlan = ([x, y]: Vec3): Vec2 => [x, y];

const checkedAlong = (run: Vec2[]): Vec2[] =>
  pointsAlong(run, Math.min(CHECKED.most, Math.max(4, Math.ceil(lengthOf([run]) / CHECKED.everyM))));

/** A floor that the public can reach needs no sign, since none would make it comply. */
export function signNeedsOf(site: Site, { places, floors, barriers, entrances }: Findings): SignNeed[] {
  const standard = standardOf(site.standard);
  const waysInto = (some: readonly PlaceName[]): Vec2[] =>
    entrances
      .filter(({ leadsTo }) => leadsTo.some((to) => some.some((place) => keyOf(place) === keyOf(to))))
      .map(({ position }) => inPlan(position));

  const onBarriers = barriers.flatMap((barrier): SignNeed[] => {
    const { id, sign, runs, z, on, outline } = barrier;
    if (!sign) return [];
    const behind = on.map((floor) => ({ id, kind: floor.kind, within: floor.id }));
    const need = { sign, place: behind[0], z, barrier };
    const atDoors = waysInto(behind).map((way) => ({ ...need, boundaries: [[way]] }));
    if (runs.length === 0)
      return atDoors.length > 0
        ? atDoors
        : [{ ...need, boundaries: [[pointAlong(sidesOf(outline)[0], 0.5)]] }];
    const posts = runs.flatMap(stretchesOf).flatMap((side) => {
      const count = Math.ceil(distanceBetween(...side) / READABLE_M);
      return pointsAlong(side, count + 1 - (count % 2));
    });
    return [...atDoors, { ...need, boundaries: [runs.flatMap(checkedAlong)], posts }];
  });

  const atZones = floors
    .filter(({ access, within }) => access === 'occupational' && within === undefined)
    .flatMap((floor) =>
      floor.zones.flatMap((zone): SignNeed[] => {
        const ways = waysInto([floor]);
        const whole = edgeOf(zone, floor);
        const edge = whole.filter(
          (point) => !barriers.some((barrier) => marks(barrier, zone, floor.z, point)),
        );
        if (edge.length === 0 && whole.length > 0) return [];
        // Only the FCC's categories say that a sign at the way in is not enough.
        const isAtDoor =
          ways.length > 0 && (edge.length === 0 || (zone.id === 'public' && !standard.categories));
        const boundary = edge.length > 0 ? edge : [inPlan(floor.at)];
        return [
          {
            sign: signFor(standard, zone.id),
            place: nameOf(floor),
            z: floor.z,
            boundaries: isAtDoor ? [ways, boundary] : [boundary],
          },
        ];
      }),
    );

  const onRoutes = (site.routes ?? []).flatMap(({ id, path }): SignNeed[] => {
    const route = places.find((place) => place.kind === 'route' && place.id === id);
    if (route?.access !== 'occupational' || !route.stretches?.length) return [];
    const isOver = route.stretches.some(({ tier }) => tier === 'occupational');
    const zone = !isOver
      ? 'public'
      : route.maxOccupationalPercent > 1000
        ? 'occupational-x10'
        : 'occupational';
    const foot = path.reduce((a, b) => (b[2] < a[2] ? b : a));
    return [
      { sign: signFor(standard, zone), place: nameOf(route), z: foot[2], boundaries: [[inPlan(foot)]] },
    ];
  });
  return [...onBarriers, ...atZones, ...onRoutes];
}

/** Where a zone's boundary runs along a barrier with a graver sign, that one sign is enough. */
const marks = (barrier: BarrierFinding, { id }: AreaZone, z: number, point: Vec2): boolean =>
  barrier.sign !== undefined &&
  gravityOf(barrier.sign.zone) >= gravityOf(id) &&
  standsOn(barrier, { z }) &&
  isOn(barrier, point);

const isOn = ({ outline }: BarrierFinding, point: Vec2): boolean =>
  contains(outline, ...point) || sidesOf(outline).some((side) => distanceTo(side, point) <= ON_BARRIER_M);

/** Points on the part of a zone's boundary that can be walked up to. */
function edgeOf({ region }: AreaZone, { floor, z }: FloorResult): Vec2[] {
  const [open, zone] = [new Floor(floor, z), new Floor(region, z)];
  const isBeside = ([x, y]: Vec2): boolean =>
    [-0.05, 0.05].some((dx) =>
      [-0.05, 0.05].some((dy) => open.has(x + dx, y + dy) && !zone.has(x + dx, y + dy)),
    );
  return region.flatMap(([outer]) => checkedAlong([...outer, outer[0]])).filter(isBeside);
}

/** The signs that count towards a need. On a barrier a graver word will do. */
export function signsFor(standard: Standard, need: SignNeed, signs: readonly SiteSign[]): SiteSign[] {
  const { z, barrier, boundaries } = need;
  return signs.filter(({ word, position }) => {
    const zone = signWorded(standard, word)?.zone;
    if (!zone || position[2] < z - UNDERFOOT_M || position[2] >= z + STOREY_M) return false;
    const at = inPlan(position);
    if (!boundaries.flat().some((point) => distanceBetween(point, at) <= READABLE_M)) return false;
    if (!barrier) return zone === need.sign.zone;
    return isOn(barrier, at) && gravityOf(zone) >= gravityOf(need.sign.zone);
  });
}

/** The fewest signs to add, as near as a greedy choice comes. Of equal posts, the one nearest to a way in is taken. */
export function missingSignsOf(
  site: Site,
  needs: readonly SignNeed[],
  signs: readonly SiteSign[],
): MissingSign[] {
  const standard = standardOf(site.standard);
  const posted = [...signs];
  return needs.flatMap((need) => {
    const { sign, place, z, boundaries, posts = boundaries[0] } = need;
    const have = signsFor(standard, need, posted).map(({ position }) => inPlan(position));
    const unread = boundaries.map((points) => have.reduce(unreadFrom, points));
    if (unread.some((points) => points.length === 0)) return [];

    const ways = (site.entrances ?? []).map(({ position }) => inPlan(position));
    const sources =
      ways.length > 0 ? ways : [middleOf(site.antennas.map(({ position }) => inPlan(position)))];
    const walkTo = (post: Vec2): number => Math.min(...sources.map((way) => distanceBetween(way, post)));
    const choices = posts.map((post) => post.map(toCentimetre) as Vec2).sort((a, b) => walkTo(a) - walkTo(b));
    const at: Vec3[] = [];
    for (let left = unread[0]; left.length > 0;) {
      const counts = choices.map((post) => unreadFrom(left, post).length);
      const least = Math.min(...counts);
      const post = least < left.length ? choices[counts.indexOf(least)] : left[0];
      at.push([...post, z]);
      left = unreadFrom(left, post);
    }
    posted.push(...at.map((position) => ({ id: '', position, word: sign.word, proposed: true })));
    return { ...sign, place, at };
  });
}

const unreadFrom = (points: Vec2[], sign: Vec2): Vec2[] =>
  points.filter((point) => distanceBetween(point, sign) > READABLE_M);

const middleOf = (points: Vec2[]): Vec2 =>
  [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length) as Vec2;

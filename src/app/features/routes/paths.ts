// From what is drawn in plan to where the feet go.
import { InputError } from '../../../base/errors.ts';
import type { Vec2, Vec3 } from '../../../geometry/vectors.ts';
import type { Tier } from '../../../rules/standard.ts';
import { STEP_M } from '../../../scene/people.ts';
import { covers, sceneOf } from '../../../scene/scene.ts';
import type { Site, Structure } from '../../../site/site.ts';
import type { Trace } from '../../core/draw/trace.ts';
import type { Operation } from '../../core/edit/arrange.ts';
import { floorAt, nearestOnEdge, reaches } from '../../core/edit/floors.ts';
import { freeId } from '../../core/edit/ids.ts';
import { distanceBetween, rounded, stepFrom } from '../../core/edit/plane.ts';
import { type Item, entriesOf } from '../../core/state/items.ts';
import { ROUTE_NAMES, type RouteForm } from './route-forms.ts';

/** Chosen: a ladder climbs what stands this near the click. */
const CLIMBS_WITHIN_M = 1;
/** Chosen: from a wall to the axis of someone on its ladder. */
const OFF_WALL_M = 0.4;
/** Chosen: the height of a ladder that stands by nothing. */
const LONE_LADDER_M = 3;

function ladderAt(site: Site, at: Vec2): Vec3[] {
  const isSlender = ({ kind }: Structure): boolean => kind === 'mast' || kind === 'tower';
  const isClimbed = (each: Structure): boolean =>
    isSlender(each)
      ? reaches(each, at, CLIMBS_WITHIN_M)
      : each.kind !== 'parapet' && distanceBetween(nearestOnEdge(each, at), at) <= CLIMBS_WITHIN_M;
  const [tallest] = sceneOf(site)
    .structures.near(at, CLIMBS_WITHIN_M)
    .filter(isClimbed)
    .sort((a, b) => b.top - a.top);
  const upright = (foot: Vec2, from: number, to: number): Vec3[] => [
    [...foot, from],
    [...foot, to],
  ];
  if (!tallest) return upright(at, floorAt(site, at), floorAt(site, at) + LONE_LADDER_M);
  if (isSlender(tallest)) return upright(at, tallest.base, tallest.top);
  // Square off the wall: of the spots around its nearest point, the one furthest outside.
  const wall = nearestOnEdge(tallest, at);
  const gapOf = (spot: Vec2): number =>
    covers(tallest, ...spot) ? 0 : distanceBetween(nearestOnEdge(tallest, spot), spot);
  const foot = Array.from({ length: 72 }, (_, i) => stepFrom(wall, 5 * i, OFF_WALL_M)).reduce((best, each) =>
    gapOf(each) > gapOf(best) ? each : best,
  );
  return upright(foot, sceneOf(site).floorUnder([...foot, tallest.top - STEP_M]), tallest.top);
}

/** A stair or a ramp rises evenly from the floor at its first corner to the floor at its last. A walkway is level. */
export function pathOf(site: Site, form: RouteForm, { corners, isClosed }: Trace): Vec3[] {
  if (form === 'ladder') return ladderAt(site, corners[0]);
  if (corners.length < 2) throw new InputError('set at least two corners first');
  const line = isClosed ? [...corners, corners[0]] : corners;
  const from = floorAt(site, line[0]);
  const to = form === 'walkway' ? from : floorAt(site, line.at(-1)!);
  let lengthM = 0;
  const alongM = line.map((corner, i) => (lengthM += i > 0 ? distanceBetween(line[i - 1], corner) : 0));
  return line.map((corner, i) => [...corner, rounded(from + ((to - from) * alongM[i]) / lengthM)]);
}

export const addRoute =
  (form: RouteForm, trace: Trace, access: Tier): Operation<Item> =>
  (draft, site) => {
    const id = freeId(entriesOf(site, 'routes'), ROUTE_NAMES[form]);
    (draft.routes ??= []).push({ id, path: pathOf(site, form, trace), access });
    return { list: 'routes', id };
  };

// What there is to build of a barrier's outline: walls and roof edges close the rest.
import { boundsOf } from '../../geometry/polygon.ts';
import {
  distanceBetween,
  overlapOf,
  pointAlong,
  regionOf,
  sidesOf,
  unionOf,
  type Rectangle,
  type Region,
  type Segment,
} from '../../geometry/region.ts';
import type { Vec2 } from '../../geometry/vectors.ts';
import { builtFloorOf, uncovered } from '../../places/built-floor.ts';
import { GAP_M } from '../../places/controls.ts';
import { Floor } from '../../places/floor.ts';
import { STEP_M } from '../../scene/people.ts';
import { sceneOf } from '../../scene/scene.ts';
import type { Site } from '../../site/site.ts';
import { sumOf } from '../spot.ts';

/** All that can be walked on at one level round some points, as one surface. Neither a step nor the edge of a drawn area stops anyone. */
export function deckAround(site: Site, z: number, points: readonly Vec2[], reachM: number): Floor {
  const scene = sceneOf(site);
  const { min, max } = boundsOf(points);
  const box: Rectangle = { min: [min[0] - reachM, min[1] - reachM], max: [max[0] + reachM, max[1] + reachM] };
  const window: Region = [[[box.min, [box.max[0], box.min[1]], box.max, [box.min[0], box.max[1]]]]];
  const isInStep = (level: number): boolean => Math.abs(level - z) <= STEP_M;
  // With the floor under the antennas, which a place leaves out.
  const parts = [
    ...scene.areas
      .meeting(box)
      .filter((area) => isInStep(area.z))
      .map((area) => builtFloorOf(scene, area).region),
    ...scene.structures
      .meeting(box)
      .filter(({ top }) => isInStep(top))
      .map((structure) => uncovered(scene, regionOf(structure), structure.top)),
    isInStep(scene.groundZ) ? uncovered(scene, window, scene.groundZ) : [],
  ];
  return new Floor(overlapOf(window, unionOf(parts)), z);
}

/** The stretches of an anticlockwise outline that people can walk up to from outside. */
export function runsOf(outline: readonly Vec2[], deck: Floor): Vec2[][] {
  const runs: Vec2[][] = [];
  for (const [from, to] of sidesOf(outline).flatMap((side) => openPartsOf(side, deck))) {
    const last = runs.at(-1);
    if (last?.at(-1) === from) last.push(to);
    else runs.push([from, to]);
  }
  if (runs.length > 1 && runs.at(-1)?.at(-1) === runs[0][0])
    runs[0].unshift(...(runs.pop() ?? []).slice(0, -1));
  return runs;
}

function openPartsOf(side: Segment, deck: Floor): Segment[] {
  const [a, b] = side;
  const lengthM = distanceBetween(a, b);
  const crossings = deck.sides
    .flatMap((edge) => crossingOf(side, edge) ?? [])
    .filter((share) => Math.min(share, 1 - share) * lengthM > 1e-3);
  const shares = [0, ...crossings.sort((p, q) => p - q), 1];
  const pointAt = (n: number): Vec2 =>
    n === 0 ? a : n === shares.length - 1 ? b : pointAlong(side, shares[n]);
  const isOpen = shares.slice(1).map((to, n) => {
    const [x, y] = pointAlong(side, (shares[n] + to) / 2);
    return deck.has(x + (GAP_M * (b[1] - a[1])) / lengthM, y - (GAP_M * (b[0] - a[0])) / lengthM);
  });
  return isOpen
    .flatMap((open, n): Segment[] => {
      if (!open || isOpen[n - 1]) return [];
      const end = isOpen.indexOf(false, n);
      return [[pointAt(n), pointAt(end < 0 ? isOpen.length : end)]];
    })
    .filter((part) => distanceBetween(...part) > GAP_M || (part[0] === a && part[1] === b));
}

/** How far along a side, from 0 to 1, an edge meets it or stops just short of it. */
function crossingOf([a, b]: Segment, [c, d]: Segment): number | undefined {
  const determinant = (b[0] - a[0]) * (d[1] - c[1]) - (b[1] - a[1]) * (d[0] - c[0]);
  if (Math.abs(determinant) < 1e-9) return undefined;
  const share = ((c[0] - a[0]) * (d[1] - c[1]) - (c[1] - a[1]) * (d[0] - c[0])) / determinant;
  const onEdge = ((c[0] - a[0]) * (b[1] - a[1]) - (c[1] - a[1]) * (b[0] - a[0])) / determinant;
  const beyond = GAP_M / distanceBetween(c, d);
  return share > 0 && share < 1 && onEdge >= -beyond && onEdge <= 1 + beyond ? share : undefined;
}

export const toCentimetre = (metres: number): number => Math.round(100 * metres) / 100 + 0;

export const stretchesOf = (run: readonly Vec2[]): Segment[] => sidesOf(run).slice(0, -1);

export const lengthOf = (runs: readonly Vec2[][]): number =>
  sumOf(runs.flatMap(stretchesOf).map((side) => distanceBetween(...side)));

/** Evenly along a run, none on its ends. */
export function pointsAlong(run: readonly Vec2[], count: number): Vec2[] {
  const lengthM = lengthOf([[...run]]);
  const points: Vec2[] = [];
  let passedM = 0;
  for (const side of stretchesOf(run)) {
    const sideM = distanceBetween(...side);
    const dueM = (): number => ((points.length + 0.5) * lengthM) / count - passedM;
    while (dueM() < sideM) points.push(pointAlong(side, dueM() / sideM));
    passedM += sideM;
  }
  return points;
}

/** A barrier's runs on its site. Quick enough for every frame of a drag. */
export const runsOn = (site: Site, { outline, z }: { outline: Vec2[]; z: number }): Vec2[][] =>
  runsOf(regionOf({ outline })[0][0], deckAround(site, z, outline, 1));

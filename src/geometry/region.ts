import clipping from 'polygon-clipping';
import type { Vec2 } from './vectors.ts';
import { signedAreaOf } from './polygon.ts';

/** Polygons in plan, each an anticlockwise ring and then its clockwise holes. No ring repeats its first corner. */
export type Region = Vec2[][][];

export type { Rectangle } from './box-index.ts';

export type Segment = [from: Vec2, to: Vec2];

/** The clipper can lose its way among corners that nearly coincide, and snapping more coarsely parts them. */
const SNAPS_PER_M = [1e6, 1e4, 1e3, 317];

function clipped(operation: 'union' | 'intersection' | 'difference', regions: Region[]): Region {
  // It also needs small numbers, which map coordinates are not.
  const [x0, y0] = regions.flat(2)[0]?.[0].map(Math.round) ?? [0, 0];
  for (const perM of SNAPS_PER_M) {
    const snap = (metres: number): number => Math.round(metres * perM) / perM;
    const [first = [], ...rest] = regions.map((region) =>
      withRings(region, (ring) => ring.map(([x, y]) => [snap(x - x0), snap(y - y0)])),
    );
    try {
      const result = clipping[operation](first, ...rest);
      return withRings(result, (ring) => ring.slice(1).map(([x, y]) => [x + x0, y + y0]));
    } catch (error) {
      if (perM === SNAPS_PER_M.at(-1)) throw error;
    }
  }
  return [];
}

export const withRings = (region: Region, change: (ring: Vec2[]) => Vec2[]): Region =>
  region.map((polygon) => polygon.map(change));

export const unionOf = (regions: Region[]): Region => clipped('union', regions);
export const overlapOf = (a: Region, b: Region): Region => clipped('intersection', [a, b]);
export const without = (region: Region, others: Region[]): Region =>
  clipped('difference', [region, ...others]);

export const areaOf = (region: Region): number =>
  region.flat().reduce((sum, ring) => sum + signedAreaOf(ring), 0);

export const sidesOf = (ring: readonly Vec2[]): Segment[] =>
  ring.map((corner, i) => [corner, ring[(i + 1) % ring.length]]);

export const distanceBetween = (a: Vec2, b: Vec2): number =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

export const pointAlong = ([a, b]: Segment, share: number): Vec2 => [
  a[0] + share * (b[0] - a[0]),
  a[1] + share * (b[1] - a[1]),
];

/** How far along the segment, from 0 to 1, its nearest point to x, y lies. */
export function shareAlong([a, b]: Segment, x: number, y: number): number {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  return Math.min(1, Math.max(0, ((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy) || 0));
}

export const distanceTo = (side: Segment, point: Vec2): number =>
  distanceBetween(point, pointAlong(side, shareAlong(side, point[0], point[1])));

export const circleAround = ([x, y]: Vec2, radiusM: number, corners: number): Vec2[] =>
  Array.from({ length: corners }, (_, i) => {
    const angle = (2 * Math.PI * (i + 0.5)) / corners;
    return [x + radiusM * Math.cos(angle), y + radiusM * Math.sin(angle)];
  });

/** Douglas–Peucker: no corner is left further than `toleranceM` from the ring. */
export function simplified(ring: readonly Vec2[], toleranceM: number): Vec2[] {
  const kept = new Set([0]);
  const spans = [[0, ring.length]];
  for (const [from, to] of spans) {
    const chord: Segment = [ring[from], ring[to % ring.length]];
    let [furthest, most] = [-1, toleranceM];
    for (let i = from + 1; i < to; i++) {
      const distance = distanceTo(chord, ring[i]);
      if (distance > most) [furthest, most] = [i, distance];
    }
    if (furthest < 0) continue;
    kept.add(furthest);
    spans.push([from, furthest], [furthest, to]);
  }
  return kept.size < 3 ? [...ring] : ring.filter((_, i) => kept.has(i));
}

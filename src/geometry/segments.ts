// Straight lines in plan. They are apart from regions so that what needs only these does not load the clipper.
import type { Vec2 } from './vectors.ts';

export type Segment = [from: Vec2, to: Vec2];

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

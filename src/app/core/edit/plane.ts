import { boundsOf } from '../../../geometry/polygon.ts';
import { clamp, degFromRad, radFromDeg, type Vec2, type Vec3 } from '../../../geometry/vectors.ts';

type Point = Readonly<Vec2 | Vec3>;

/** To a tenth of a millimetre, which keeps rounding noise out of saved files. */
export const rounded = (value: number): number => Number(value.toFixed(4)) + 0;

/** The same direction, from 0 up to but not including 360. */
export const compassDeg = (deg: number): number => rounded(((deg % 360) + 360) % 360) % 360;

export const distanceBetween = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

export const bearingDeg = (from: Point, to: Point): number =>
  compassDeg(degFromRad(Math.atan2(to[0] - from[0], to[1] - from[1])));

export const stepFrom = ([x, y]: Point, azimuthDeg: number, metres: number): Vec2 => [
  rounded(x + metres * Math.sin(radFromDeg(azimuthDeg))),
  rounded(y + metres * Math.cos(radFromDeg(azimuthDeg))),
];

/** How far `to` lies from `from` along an azimuth. */
export const reachAlong = (from: Point, to: Point, azimuthDeg: number): number =>
  (to[0] - from[0]) * Math.sin(radFromDeg(azimuthDeg)) + (to[1] - from[1]) * Math.cos(radFromDeg(azimuthDeg));

export const midwayBetween = (a: Point, b: Point): Vec2 => [
  rounded((a[0] + b[0]) / 2),
  rounded((a[1] + b[1]) / 2),
];

export function middleOfOutline(outline: readonly Vec2[]): Vec2 {
  const { min, max } = boundsOf(outline);
  return midwayBetween(min, max);
}

export const sidesOf = (outline: readonly Vec2[]): [Vec2, Vec2][] =>
  outline.map((corner, i) => [corner, outline[(i + 1) % outline.length]]);

export function nearestOnSide([a, b]: [Vec2, Vec2], [x, y]: Point): Vec2 {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const share = clamp(((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return [rounded(a[0] + share * dx), rounded(a[1] + share * dy)];
}

/** `across` runs to the right of `upDeg`, and `up` along it. */
export function rectangleFrom(corner: Vec2, across: number, up: number, upDeg = 0): Vec2[] {
  const second = stepFrom(corner, upDeg + 90, across);
  return [corner, second, stepFrom(second, upDeg, up), stepFrom(corner, upDeg, up)];
}

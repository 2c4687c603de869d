import { InputError } from '../../../base/errors.ts';
import { faultOf } from '../../../geometry/polygon.ts';
import type { Vec2 } from '../../../geometry/vectors.ts';
import { reachAlong, rectangleFrom } from '../edit/plane.ts';

/** What the user has drawn in plan. */
export interface Trace {
  corners: Vec2[];
  /** Only a line can be open. */
  isClosed: boolean;
  /** The azimuth that a rectangle's sides follow. */
  axisDeg: number;
}

/** The rectangle with these opposite corners. */
export const rectangleBetween = (a: Vec2, b: Vec2, axisDeg: number): Vec2[] =>
  rectangleFrom(a, reachAlong(a, b, axisDeg + 90), reachAlong(a, b, axisDeg), axisDeg);

/** Two corners stand for the rectangle between them. */
export function outlineFrom({ corners, axisDeg }: Trace): Vec2[] {
  if (corners.length < 2) throw new InputError('set at least two corners first');
  const outline = corners.length === 2 ? rectangleBetween(corners[0], corners[1], axisDeg) : corners;
  const fault = faultOf(outline);
  if (fault) throw new InputError(fault);
  return outline;
}

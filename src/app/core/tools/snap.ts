import type { Vec2 } from '../../../geometry/vectors.ts';
import type { LengthUnit } from '../../../units/format.ts';
import { METRES_PER_FOOT } from '../../../units/physics.ts';
import { distanceBetween, nearestOnSide, reachAlong, rounded, sidesOf, stepFrom } from '../edit/plane.ts';

export interface Snapping {
  outlines: readonly Vec2[][];
  /** Corners to line up with. Lengths are rounded from the first. */
  anchors: readonly Vec2[];
  /** The azimuth of one of the two axes that corners line up along. */
  axisDeg: number;
  reachM: number;
  gridM: number;
}

export interface Snapped {
  at: Vec2;
  /** On a corner or a side of something. */
  isOnOutline: boolean;
  /** The anchors that it lines up with. */
  guides: Vec2[];
}

export const SNAP_PIXELS = 9;
const GRID_PIXELS = 4;
const GRIDS = { m: [0.01, 0.05, 0.1, 0.5, 1, 5], ft: [0.1, 0.25, 0.5, 1, 5, 10] };

/** The finest round step that can still be hit at this zoom. */
export function gridMFor(metresPerPixel: number, units: LengthUnit): number {
  const steps = GRIDS[units].map((step) => step * (units === 'ft' ? METRES_PER_FOOT : 1));
  return steps.find((step) => step >= GRID_PIXELS * metresPerPixel) ?? steps[steps.length - 1];
}

export const onGrid = (metres: number, gridM: number): number => rounded(Math.round(metres / gridM) * gridM);

/** A corner wins over a side, and a side over lining up and the grid. */
export function snap(point: Vec2, { outlines, anchors, axisDeg, reachM, gridM }: Snapping): Snapped {
  const nearest = (candidates: readonly Vec2[], to: Vec2): Vec2 | undefined =>
    candidates
      .filter((each) => distanceBetween(each, to) <= reachM)
      .sort((a, b) => distanceBetween(a, to) - distanceBetween(b, to))[0];
  const corner = nearest([...anchors, ...outlines.flat()], point);
  if (corner) return { at: [...corner], isOnOutline: true, guides: [] };

  const origin = anchors[0] ?? [0, 0];
  const guides: Vec2[] = [];
  const at = [axisDeg, axisDeg + 90].reduce((from: Vec2, deg) => {
    const guide = anchors.find((anchor) => Math.abs(reachAlong(anchor, point, deg)) <= reachM);
    if (guide) guides.push(guide);
    const metres = guide ? reachAlong(origin, guide, deg) : onGrid(reachAlong(origin, point, deg), gridM);
    return stepFrom(from, deg, metres);
  }, origin);
  const onSide = nearest(
    outlines.flatMap(sidesOf).map((side) => nearestOnSide(side, at)),
    at,
  );
  return { at: onSide ?? at, isOnOutline: onSide !== undefined, guides };
}

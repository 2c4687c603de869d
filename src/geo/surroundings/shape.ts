// Footprints as a site file takes them: to the centimetre, with few enough corners, and never crossing themselves.
import { polygonCentroid, polygonHull } from 'd3-polygon';
import { contains, faultOf, signedAreaOf, withoutRepeats } from '../../geometry/polygon.ts';
import { distanceTo, offset, sidesOf, simplified, unionOf, type Region } from '../../geometry/region.ts';
import type { Vec2 } from '../../geometry/vectors.ts';
import { MOST_CORNERS } from '../../site/schema/fields.ts';

export interface Shape {
  outline: Vec2[];
  holes?: Vec2[][];
}

/** Chosen: a piece or a hole smaller than this, left by joining faces or untangling a ring, is a flaw in the data. */
const SPECK_M2 = 0.5;
/** Faces that share an edge may leave a crack this wide in plan. */
const CRACK_M = 0.01;
const MOST_HOLES = 200;

export const toCentimetre = (metres: number): number => Math.round(metres * 100) / 100 + 0;

const sizeOf = (ring: Vec2[]): number => Math.abs(signedAreaOf(ring));

export const floorAreaOf = ({ outline, holes = [] }: Shape): number =>
  holes.reduce((left, hole) => left - sizeOf(hole), sizeOf(outline));

export const centreOf = ({ outline }: Shape): Vec2 => polygonCentroid(outline);

export const isOver = ({ outline, holes = [] }: Shape, [x, y]: readonly number[]): boolean =>
  contains(outline, x, y) && !holes.some((hole) => contains(hole, x, y));

/** To the nearest point of the outline, and zero inside it. */
export const distanceFrom = (point: Vec2, { outline }: Shape): number =>
  contains(outline, ...point) ? 0 : Math.min(...sidesOf(outline).map((side) => distanceTo(side, point)));

function rounded(ring: Vec2[]): Vec2[] {
  let corners = withoutRepeats(ring.map(([x, y]): Vec2 => [toCentimetre(x), toCentimetre(y)]));
  for (let toleranceM = 0.02; corners.length > MOST_CORNERS; toleranceM *= 2)
    corners = simplified(corners, toleranceM);
  return corners;
}

/** A ring that crosses itself gives way to its hull, and such a hole is filled: both take in more of the building. */
function shapeFrom([outer, ...inner]: Vec2[][]): Shape | undefined {
  let outline = rounded(outer);
  if (faultOf(outline)) outline = polygonHull(outline) ?? [];
  if (faultOf(outline)) return undefined;
  const holes = inner
    .map(rounded)
    .filter((hole) => !faultOf(hole) && sizeOf(hole) >= SPECK_M2)
    .slice(0, MOST_HOLES);
  return holes.length > 0 ? { outline, holes } : { outline };
}

const shapesIn = (region: Region): Shape[] =>
  region.filter(([outer]) => sizeOf(outer) >= SPECK_M2).flatMap((rings) => shapeFrom(rings) ?? []);

/** One shape for a sound polygon, and one for each loop of a tangled one. */
export function shapesFrom(rings: Vec2[][]): Shape[] {
  const outline = rounded(rings[0] ?? []);
  if (outline.length < 3) return [];
  return faultOf(outline) ? shapesIn(unionOf([[rings]])) : [shapeFrom(rings) ?? { outline }];
}

/** The shadow of a solid's faces. */
export function shadowOf(faces: Vec2[][][]): Shape[] {
  const shadow = unionOf([faces.filter(([outer = []]) => sizeOf(outer) > CRACK_M ** 2)]);
  const closed = offset(offset(shadow, CRACK_M), -CRACK_M);
  return shapesIn(closed.map((rings) => rings.map((ring) => simplified(ring, CRACK_M / 2))));
}

export function moved(shape: Shape, to: (corner: Vec2) => Vec2): Shape {
  return shapeFrom([shape.outline, ...(shape.holes ?? [])].map((ring) => ring.map(to))) ?? shape;
}

/** Metres in the site's frame: x east, y north, z up. */
export type Vec3 = [x: number, y: number, z: number];
export type Vec2 = [x: number, y: number];

/** The largest coordinate that a user may give: room for map coordinates such as UTM. */
export const FURTHEST_M = 1e8;

export interface Box {
  min: Vec3;
  max: Vec3;
}

/** Both ends included; a single value has `from === to`. */
export interface Range {
  from: number;
  to: number;
}

export const radFromDeg = (deg: number): number => (deg * Math.PI) / 180;
export const degFromRad = (rad: number): number => (rad * 180) / Math.PI;
export const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));
export const only = (value: number): Range => ({ from: value, to: value });
export const middleOf = (range: Range): number => (range.from + range.to) / 2;

/** The same direction, from −180 up to but not including 180. */
export const signedDeg = (deg: number): number => deg - 360 * Math.floor((deg + 180) / 360);

/** With no points, a box of zeros. */
export function boxAround(points: readonly Vec3[]): Box {
  const end = (pick: typeof Math.min): Vec3 =>
    [0, 1, 2].map((axis) =>
      points.reduce((best, point) => pick(best, point[axis]), points[0]?.[axis] ?? 0),
    ) as Vec3;
  return { min: end(Math.min), max: end(Math.max) };
}

export const distanceIn3d = (a: Vec3, b: Vec3): number =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);

/** Wider on all four sides, and no taller. */
export const grownInPlan = ({ min, max }: Box, byM: number): Box => ({
  min: [min[0] - byM, min[1] - byM, min[2]],
  max: [max[0] + byM, max[1] + byM, max[2]],
});

/** The shortest distance between two boxes: nothing where they meet. */
export const gapBetween = (a: Box, b: Box): number =>
  Math.hypot(...[0, 1, 2].map((axis) => Math.max(0, a.min[axis] - b.max[axis], b.min[axis] - a.max[axis])));

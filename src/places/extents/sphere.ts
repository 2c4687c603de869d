import { distanceIn3d, type Box, type Vec3 } from '../../geometry/vectors.ts';
import type { Cell, Extent } from './extent.ts';

/** Every direction at one distance from a centre. */
export function sphereExtent(centre: Vec3, radiusM: number): Extent {
  const plus = (offset: Vec3): Vec3 => centre.map((v, k) => v + offset[k]) as Vec3;
  const nearest = (point: Vec3): Vec3 => {
    const scale = radiusM / distanceIn3d(point, centre);
    return plus(
      Number.isFinite(scale) ? (point.map((v, k) => (v - centre[k]) * scale) as Vec3) : [radiusM, 0, 0],
    );
  };
  const cellAt = (index: Vec3, sizeM: number): Cell[] => {
    const low = index.map((i) => i * sizeM - radiusM) as Vec3;
    const high = low.map((v) => v + sizeM) as Vec3;
    const nearM = Math.hypot(...low.map((v, k) => Math.max(0, v, -high[k])));
    const farM = Math.hypot(...low.map((v, k) => Math.max(-v, high[k])));
    if (nearM > radiusM || farM < radiusM) return [];
    const eighth = (n: number): Cell[] =>
      cellAt(index.map((i, k) => 2 * i + ((n >> k) & 1)) as Vec3, sizeM / 2);
    return [
      {
        box: { min: plus(low), max: plus(high) },
        sizeM,
        index,
        pointAt: () => nearest(plus(low.map((v) => v + sizeM / 2) as Vec3)),
        split: () => [0, 1, 2, 3, 4, 5, 6, 7].flatMap(eighth),
      },
    ];
  };
  const box: Box = { min: plus([-radiusM, -radiusM, -radiusM]), max: plus([radiusM, radiusM, radiusM]) };
  return {
    box,
    cells: () => cellAt([0, 0, 0], 2 * radiusM),
    nearest,
    around: (at, stepM) =>
      [0, 1, 2].flatMap((axis) => [stepM, -stepM].map((by) => nearest(at.with(axis, at[axis] + by) as Vec3))),
    leastOf: (distanceM, towards) => distanceM(nearest(towards)),
  };
}

// A route as it is drawn. Only its path plays a part in any result.
import { BoxGeometry, BufferGeometry } from 'three';
import { type Vec3, degFromRad, radFromDeg } from '../../../geometry/vectors.ts';
import { bearingDeg, distanceBetween, stepFrom } from '../../core/edit/plane.ts';
import { merged, rod } from '../../core/scene/solids.ts';

/** Chosen: from this slope up a way is a stair, and from the second a ladder. */
const STAIR_DEG = 20;
const LADDER_DEG = 60;
const LADDER_WIDTH_M = 0.45;
const WAY_WIDTH_M = 0.7;
const RUNG_M = 0.3;
const RISER_M = 0.2;
const MOST_TREADS = 400;
const DECK_M = 0.05;
/** A ladder is easier to hit than to see. */
const TARGET_RADIUS_M = 0.3;

const between = (from: Vec3, to: Vec3, share: number): Vec3 =>
  from.map((at, axis) => at + share * (to[axis] - at)) as Vec3;

/** `facingDeg` is the way that someone faces on a stretch that is upright. */
function stretchOf(from: Vec3, to: Vec3, facingDeg: number): BufferGeometry[] {
  const [runM, riseM] = [distanceBetween(from, to), to[2] - from[2]];
  const slopeDeg = degFromRad(Math.atan2(Math.abs(riseM), runM));
  const azimuthDeg = runM > 0 ? bearingDeg(from, to) : facingDeg;
  const treads = (everyM: number): Vec3[] => {
    const count = Math.min(MOST_TREADS, Math.ceil(Math.abs(riseM) / everyM));
    return Array.from({ length: count }, (_, i) => between(from, to, (i + 0.5) / count));
  };
  const beside = (at: Vec3, metres: number): Vec3 => [...stepFrom(at, azimuthDeg + 90, metres), at[2]];
  const rails = (widthM: number): BufferGeometry[] =>
    [-widthM / 2, widthM / 2].map((side) => rod(beside(from, side), beside(to, side), 0.03, 5));
  const deck = ([x, y, z]: Vec3, lengthM: number, tilt = 0): BufferGeometry =>
    new BoxGeometry(WAY_WIDTH_M, lengthM, DECK_M)
      .rotateX(tilt)
      .rotateZ(-radFromDeg(azimuthDeg))
      .translate(x, y, z + DECK_M / 2);
  if (slopeDeg >= LADDER_DEG)
    return [
      ...rails(LADDER_WIDTH_M),
      ...treads(RUNG_M).map((at) =>
        rod(beside(at, -LADDER_WIDTH_M / 2), beside(at, LADDER_WIDTH_M / 2), 0.02, 4),
      ),
    ];
  if (slopeDeg >= STAIR_DEG)
    return [
      ...rails(WAY_WIDTH_M),
      ...treads(RISER_M).map((at, _, all) => deck(at, (0.85 * runM) / all.length)),
    ];
  return [deck(between(from, to, 0.5), Math.hypot(runM, riseM), Math.atan2(riseM, runM))];
}

/** Both are relative to the path's first point. `target` is what a click lands on. */
export function shapesOfRoute(
  path: readonly Vec3[],
  facingDeg: number,
): { shape: BufferGeometry; target: BufferGeometry } {
  const points = path.map((point) => point.map((at, axis) => at - path[0][axis]) as Vec3);
  const stretches = points
    .slice(1)
    .map((to, i) => [points[i], to])
    .filter(([from, to]) => String(from) !== String(to));
  return {
    shape: merged(stretches.flatMap(([from, to]) => stretchOf(from, to, facingDeg))),
    target: merged(stretches.map(([from, to]) => rod(from, to, TARGET_RADIUS_M, 4))),
  };
}

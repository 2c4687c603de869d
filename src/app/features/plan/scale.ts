import type { Vec2 } from '../../../geometry/vectors.ts';
import { compassDeg, distanceBetween, rounded, stepFrom } from '../../core/edit/plane.ts';

/** Places on the picture are in pixels from its top left. */
export interface Scaling {
  sizePx: Vec2;
  ends: [Vec2, Vec2];
  lengthM: number;
  /** Where north points on the picture, clockwise from its top. */
  northDeg: number;
  /** Where the first end lies in the site. Without it, the picture's centre goes to `centre`. */
  firstEndAt?: Vec2;
  centre: Vec2;
}

export function placementOf({ sizePx, ends, lengthM, northDeg, firstEndAt, centre }: Scaling): {
  centre: Vec2;
  width: number;
  rotationDeg: number;
} {
  const metresPerPixel = lengthM / distanceBetween(...ends);
  const rotationDeg = compassDeg(-northDeg);
  const [rightM, downM] = [0, 1].map((axis) => (sizePx[axis] / 2 - ends[0][axis]) * metresPerPixel);
  return {
    centre: firstEndAt
      ? stepFrom(stepFrom(firstEndAt, rotationDeg + 90, rightM), rotationDeg, -downM)
      : centre,
    width: rounded(sizePx[0] * metresPerPixel),
    rotationDeg,
  };
}

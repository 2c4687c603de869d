// Over a roof, a hundred images each add a few per cent at most. Bounding them all takes ten times as long as bounding the
// rest, and their bounds add up to several times the truth. So over small boxes only the strong paths are bounded, and the
// amplitude r that the faint ones add to a body's mean is read at bodies among the boxes:
//
//     r = √mean(all) − √mean(strong)          high = (√high(strong) + margin · highest r)²
import { BODY_HEIGHT_M, roughMeans } from './body.ts';
import { UNLIMITED, type Kernel } from './kernel.ts';
import { boxAround, distanceIn3d, type Box, type Vec3 } from '../geometry/vectors.ts';

/** Tuned: a transmitter or an image is faint where it certainly changes the level by less than this share. */
export const FAINT_IMAGE = 0.1;
/** Chosen: r is read within this distance of the middle of every box, and no box is larger than twice that. */
const READ_WITHIN_M = 1.2;
/** Chosen: between the readings, r is taken to be at most this many times the highest of them. */
const MARGIN = 1.4;

/**
 * Narrows to `depth + 1`, round boxes of feet that lie in the box at `depth`, and drops what is faint beside `level`.
 * Gives what turns an upper bound from there into a close one, or nothing if a box is too large for that.
 */
export function dropFaintImages(
  kernel: Kernel,
  depth: number,
  feet: readonly Box[],
  level: number,
): ((high: number) => number) | undefined {
  const readAt: Vec3[] = [];
  for (const { min, max } of feet) {
    if (max.some((high, axis) => high - min[axis] > 2 * READ_WITHIN_M)) return undefined;
    const middle = min.map((low, axis) => (low + max[axis]) / 2) as Vec3;
    if (readAt.every((at) => distanceIn3d(at, middle) > READ_WITHIN_M)) readAt.push(middle);
  }
  const { min, max } = boxAround(feet.flatMap((box) => [box.min, box.max]));
  // A box's middle may be behind a wall whose front the box reaches.
  const xyz = [...readAt, min, max, [min[0], max[1], max[2]], [max[0], min[1], max[2]]].flat();
  const all = roughMeans(kernel, xyz, depth);

  const bodies: Box = { min, max: [max[0], max[1], max[2] + BODY_HEIGHT_M] };
  kernel.narrow(depth + 1, bodies, [0, UNLIMITED], FAINT_IMAGE * level);
  const dropped = kernel.boxes.frozenHigh(depth + 1, 0) - kernel.boxes.frozenHigh(depth, 0);
  const strongOf = (withDropped: number): number => Math.sqrt(Math.max(0, withDropped - dropped));
  const added = roughMeans(kernel, xyz, depth + 1).map((mean, n) => Math.sqrt(all[n]) - strongOf(mean));
  const most = MARGIN * Math.max(0, ...added);
  return (high) => Math.min(high, (strongOf(high) + most) ** 2);
}

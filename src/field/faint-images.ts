// Over a roof, a hundred images each add a few per cent at most. They cost ten times as much as the rest, and their bounds
// add up to several times the truth. So searches over bodies follow only the strong paths closely, and read what the faint
// ones add at three heights: to the mean as a power density, and otherwise as an amplitude,
//
//     r = √(all) − √(strong)
//
// The first lane is a criterion's mean. With `hasPeak`, the second is its peak.
import { boxAround, distanceIn3d, type Box, type Vec3 } from '../geometry/vectors.ts';
import { BODY_HEIGHT_M, meansOfRough, overBodies, roughSamples } from './body.ts';
import { UNLIMITED, type Kernel, type SampleSums } from './kernel.ts';
import { perLane, type Lane, type Lanes } from './lanes.ts';

/** Tuned: a transmitter or an image is faint where it certainly changes the level by less than this share. That costs a mean under 1%. */
const FAINT = 0.1;
/** Chosen: for bounds, r is read within this distance of the middle of every box, and no box is larger than twice that. */
const READ_WITHIN_M = 1.2;
/** Chosen: between those readings, r is taken to be at most this many times the highest of them. */
const MARGIN = 1.4;

interface Strong {
  /** Its rough samples, which like all its sums include the upper bounds of what was dropped. */
  samples: SampleSums;
  detailM: number;
  amplitudeOf(lane: Lane, sum: number): number;
}

/** Narrows to `depth + 1`, round the bodies with their feet in this box, and drops what is faint beside `level`. */
function strongIn(
  kernel: Kernel,
  depth: number,
  { min, max }: Box,
  level: number,
  hasPeak: boolean,
  xyz: ArrayLike<number>,
): Strong {
  const bodies: Box = { min, max: [max[0], max[1], max[2] + BODY_HEIGHT_M] };
  // The tolerance says whose detail counts. What is frozen is all faint.
  const tolerance = FAINT * level;
  const { detailM } = kernel.narrow(
    depth + 1,
    bodies,
    [tolerance, hasPeak ? tolerance : UNLIMITED],
    tolerance,
  );
  const dropped = perLane(
    (lane) => kernel.boxes.frozenHigh(depth + 1, lane) - kernel.boxes.frozenHigh(depth, lane),
  );
  return {
    samples: roughSamples(kernel, xyz, depth + 1),
    detailM,
    amplitudeOf: (lane, sum) => Math.sqrt(Math.max(0, sum - dropped[lane])),
  };
}

/** r for the second lane's crest, at each rough sample. */
const addedToCrest = (all: SampleSums, strong: Strong): Float32Array =>
  all.crest[1].map((sum, n) => Math.sqrt(sum) - strong.amplitudeOf(1, strong.samples.crest[1][n]));

/** The level of bodies with their feet at x, y, z triples, in the box at `depth`: the mean, or the peak where that is higher. */
export function levelsAmongImages(
  kernel: Kernel,
  depth: number,
  xyz: Float64Array,
  hasPeak: boolean,
): Float32Array {
  const all = roughSamples(kernel, xyz, depth);
  const rough = meansOfRough(all);
  const feet = Array.from(rough, (_, n): Vec3 => [xyz[3 * n], xyz[3 * n + 1], xyz[3 * n + 2]]);
  const least = rough.reduce((a, b) => Math.min(a, b));
  const strong = strongIn(kernel, depth, boxAround(feet), least, hasPeak, xyz);
  const { mean, highest } = overBodies(kernel, xyz, depth + 1, strong.detailM);
  const means = meansOfRough(strong.samples).map((own, n) => Math.max(0, rough[n] + mean[0][n] - own));
  if (!hasPeak) return means;
  const added = addedToCrest(all, strong);
  return means.map((level, n) => {
    const peak = strong.amplitudeOf(1, highest[1][n]) + Math.max(...added.subarray(3 * n, 3 * n + 3));
    return Math.max(level, peak * peak);
  });
}

/** Turns each lane's upper bound into a closer one. */
export type Closer = (high: Lanes<number>) => Lanes<number>;

/**
 * Narrows to `depth + 1`, round boxes of feet that lie in the box at `depth`, and drops what is faint beside `level`. Gives
 * nothing if a box is too large for that. Upper bounds from there then become
 *
 *     high = (√high(strong) + margin · highest r)²
 */
export function dropFaintImages(
  kernel: Kernel,
  depth: number,
  feet: readonly Box[],
  level: number,
  hasPeak: boolean,
): Closer | undefined {
  const readAt: Vec3[] = [];
  for (const { min, max } of feet) {
    if (max.some((high, axis) => high - min[axis] > 2 * READ_WITHIN_M)) return undefined;
    const middle = min.map((low, axis) => (low + max[axis]) / 2) as Vec3;
    if (readAt.every((at) => distanceIn3d(at, middle) > READ_WITHIN_M)) readAt.push(middle);
  }
  const around = boxAround(feet.flatMap((box) => [box.min, box.max]));
  const { min, max } = around;
  // A box's middle may be behind a wall whose front the box reaches.
  const xyz = [...readAt, min, max, [min[0], max[1], max[2]], [max[0], min[1], max[2]]].flat();
  const all = roughSamples(kernel, xyz, depth);
  const strong = strongIn(kernel, depth, around, level, hasPeak, xyz);
  const strongMeans = meansOfRough(strong.samples);
  const added = [
    meansOfRough(all).map((mean, n) => Math.sqrt(mean) - strong.amplitudeOf(0, strongMeans[n])),
    addedToCrest(all, strong),
  ].map((amplitudes) => MARGIN * Math.max(0, ...amplitudes));
  return (high) =>
    perLane((lane) => Math.min(high[lane], (strong.amplitudeOf(lane, high[lane]) + added[lane]) ** 2));
}

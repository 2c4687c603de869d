import { overBodies, roughMeans } from '../../field/body.ts';
import type { Emitter } from '../../field/emitter.ts';
import { dropFaintImages, levelsAmongImages, type Closer } from '../../field/faint-images.ts';
import { Kernel, UNLIMITED } from '../../field/kernel.ts';
import type { Lane, Lanes } from '../../field/lanes.ts';
import { exactReadings, type ExactReading } from '../../field/probe.ts';
import type { Box, Vec3 } from '../../geometry/vectors.ts';
import type { Averaging } from '../../places/place.ts';
import { totalOf } from '../../rules/sources.ts';
import { BODY_HEIGHT_M } from '../../scene/people.ts';
import { walkClusters } from './clusters.ts';
import type { Bounds, Sampler } from './sampler.ts';

/** Tuned: a cluster must hold enough work to pay for its own bounds. */
const CLUSTER = { bodies: 48, points: 512, boxes: 24 };
/** Chosen: emitters below this share of the level at a peak are taken to be even around it. */
const MINOR = 0.005;

/** Tuned: a body is bounded in this many slices, over boxes of feet that are smaller than this. */
const SLICES = 4;
const SLICED_WITHIN_M = 3;

/** Tuned: from this many emitters, it pays to sum the faint ones at three heights of a body only. */
const MANY_EMITTERS = 12;
/** Tuned, as shares of the level: how much the faint emitters may vary over a cluster of bodies, each and in all. */
const FAINT = { each: 0.015, all: 1 };

/** Each keeps its gain tables for the thread's life. */
const kernels: Kernel[] = [];

/** Reads a cluster of x, y, z triples, which the kernel has just narrowed to. */
type Reader = (xyz: Float64Array, depth: number, detailM: number) => Float32Array;

/** The emitters with one of their criteria in the kernel's two lanes: its mean weight, and its peak weight. */
export const meanAndPeakOf = (emitters: readonly Emitter[], lane: Lane): Emitter[] =>
  emitters.map((emitter) => ({
    ...emitter,
    weights: [emitter.weights[lane], emitter.peakWeights[lane]],
    peakWeights: [emitter.peakWeights[lane], 0],
  }));

/**
 * The share of one criterion's limit that some emitters use, where 1 is the limit.
 *
 *     share = max(Σ mean weight · mean of S over the body,  highest over the body of Σ peak weight · S)
 */
export class ExposureSampler implements Sampler {
  /** As `meanAndPeakOf` gives them. */
  readonly emitters: readonly Emitter[];
  readonly averaging: Averaging;
  readonly #kernelIndex: number;
  readonly #hasPeak: boolean;
  #sharpAt?: Vec3[];

  /** Samplers that take turns on one kernel reload it each time, so one of a pair should have another `kernelIndex`. */
  constructor(emitters: readonly Emitter[], averaging: Averaging, kernelIndex = 0) {
    this.emitters = emitters;
    this.averaging = averaging;
    this.#kernelIndex = kernelIndex;
    this.#hasPeak = averaging === 'body' && emitters.some(({ weights }) => weights[1] > 0);
  }

  /** The same criterion and averaging, with these emitters. */
  with(emitters: readonly Emitter[], kernelIndex = this.#kernelIndex): ExposureSampler {
    return new ExposureSampler(emitters, this.averaging, kernelIndex);
  }

  only(keep: (emitter: Emitter) => boolean, kernelIndex?: number): ExposureSampler {
    return this.with(this.emitters.filter(keep), kernelIndex);
  }

  /** With each emitter's power multiplied. */
  scaled(factors: readonly number[]): ExposureSampler {
    return this.with(
      this.emitters.map((emitter, i) => ({ ...emitter, powerW: emitter.powerW * factors[i] })),
    );
  }

  get hasImages(): boolean {
    return this.#kernel.hasImages;
  }

  /** Where the feet are when the middle of what is sampled is at an antenna. */
  get sharpAt(): Vec3[] {
    const belowM = this.averaging === 'body' ? BODY_HEIGHT_M / 2 : this.averaging.heightM;
    return (this.#sharpAt ??= [
      ...new Map(this.emitters.map(({ antenna, position }) => [antenna, position])).values(),
    ].map(([x, y, z]) => [x, y, z - belowM]));
  }

  levels(feet: readonly Vec3[], tolerance = 0): Float32Array {
    const kernel = this.#kernel;
    const boxes = feet.map((at) => this.#sampledFrom({ min: at, max: at }));
    const inClusters = (
      most: number,
      toleranceOf: (members: number[]) => number,
      read: Reader,
    ): Float32Array => {
      const levels = new Float32Array(feet.length);
      let detailM = 0;
      walkClusters(
        boxes,
        most,
        (depth, box, members) => ({ detailM } = this.#narrow(depth, box, toleranceOf(members))),
        (depth, members) => {
          const xyz = new Float64Array(3 * members.length);
          members.forEach((n, k) => xyz.set(boxes[n].min, 3 * k));
          read(xyz, depth, detailM).forEach((level, k) => (levels[members[k]] = level));
        },
      );
      return levels;
    };

    if (this.averaging !== 'body')
      return inClusters(
        CLUSTER.points,
        () => tolerance,
        (xyz, depth) => kernel.sum(xyz, depth)[0],
      );
    if (kernel.hasImages)
      return inClusters(
        CLUSTER.bodies,
        () => tolerance,
        (xyz, depth) => levelsAmongImages(kernel, depth, xyz, this.#hasPeak),
      );
    if (this.#hasPeak || this.emitters.length < MANY_EMITTERS) {
      return inClusters(
        CLUSTER.bodies,
        () => tolerance,
        (xyz, depth, detailM) => {
          const { mean, highest } = overBodies(kernel, xyz, depth, detailM);
          return this.#hasPeak ? mean[0].map((level, k) => Math.max(level, highest[1][k])) : mean[0];
        },
      );
    }
    // Only the strong emitters need every step up the body:
    //     mean(all) = rough mean(all) + mean(strong) − rough mean(strong)
    const rough = inClusters(
      CLUSTER.points / 3,
      () => tolerance,
      (xyz, depth) => roughMeans(kernel, xyz, depth),
    );
    const faintShare = Math.min(FAINT.all, FAINT.each * this.emitters.length);
    const leastOf = (members: number[]): number =>
      members.reduce((least, n) => Math.min(least, rough[n]), Infinity);
    return inClusters(
      CLUSTER.bodies,
      (members) => Math.max(tolerance, faintShare * leastOf(members)),
      (xyz, depth, detailM) => {
        const strong = roughMeans(kernel, xyz, depth);
        return overBodies(kernel, xyz, depth, detailM).mean[0].map((mean, k) => mean - strong[k]);
      },
    ).map((correction, n) => Math.max(0, rough[n] + correction));
  }

  boundsOver(feet: readonly Box[], tolerance = 0, decisive?: number): Bounds[] {
    const boxes = feet.map((box) => this.#sampledFrom(box));
    const bounds: Bounds[] = Array.from({ length: boxes.length });
    const bound = (depth: number, n: number, closer?: Closer): void => {
      const whole = (bounds[n] = this.#narrow(depth, boxes[n], tolerance, closer));
      const { min, max } = feet[n];
      const widthM = Math.max(max[0] - min[0], max[1] - min[1]);
      const isOpen = decisive !== undefined && whole.low < decisive && whole.high > decisive;
      const isWorthIt = widthM > whole.detailM / 2 && Math.max(widthM, max[2] - min[2]) < SLICED_WITHIN_M;
      if (isOpen && isWorthIt && this.averaging === 'body')
        bounds[n] = { ...whole, ...this.#bySlices(depth + 1, feet[n], tolerance, closer) };
    };
    const kernel = this.#kernel;
    const hasFaintImages = kernel.hasImages && this.averaging === 'body';
    if (boxes.length === 1) bound(1, 0);
    else {
      walkClusters(
        boxes,
        CLUSTER.boxes,
        (depth, box) => this.#narrow(depth, box, tolerance),
        (depth, members) => {
          const closer =
            hasFaintImages && decisive
              ? dropFaintImages(
                  kernel,
                  depth,
                  members.map((n) => feet[n]),
                  decisive,
                  this.#hasPeak,
                )
              : undefined;
          for (const n of members) bound(depth + (closer ? 2 : 1), n, closer);
        },
      );
    }
    return bounds;
  }

  /** A body's mean lies between the means of its slices' bounds, which is much tighter where only the head is in a beam. */
  #bySlices(
    depth: number,
    { min, max }: Box,
    tolerance: number,
    closer?: Closer,
  ): Pick<Bounds, 'low' | 'high'> {
    const kernel = this.#kernel;
    const tolerances: Lanes<number> = [tolerance, this.#hasPeak ? tolerance : UNLIMITED];
    let [meanLow, meanHigh, peakLow, peakHigh] = [0, 0, 0, 0];
    for (let n = 0; n < SLICES; n++) {
      const [fromM, toM] = [(n * BODY_HEIGHT_M) / SLICES, ((n + 1) * BODY_HEIGHT_M) / SLICES];
      const slice: Box = { min: [min[0], min[1], min[2] + fromM], max: [max[0], max[1], max[2] + toM] };
      const { low, high } = kernel.narrow(depth, slice, tolerances);
      meanLow += low[0] / SLICES;
      meanHigh += high[0] / SLICES;
      if (this.#hasPeak) [peakLow, peakHigh] = [Math.max(peakLow, low[1]), Math.max(peakHigh, high[1])];
    }
    if (closer) [meanHigh, peakHigh] = closer([meanHigh, peakHigh]);
    return { low: Math.max(meanLow, peakLow), high: Math.max(meanHigh, this.#hasPeak ? peakHigh : 0) };
  }

  exact(feet: readonly Vec3[]): number[] {
    return this.sumsAt(feet).map((sums) => Math.max(...sums.map(totalOf)));
  }

  exactNear(at: Vec3): (feet: readonly Vec3[]) => number[] {
    const shares = governingOf(this.sumsAt([at])[0]);
    const least = MINOR * totalOf(shares);
    const major = this.with(this.emitters.filter((_, i) => shares[i] >= least));
    return (feet) => major.exact(feet);
  }

  /**
   * At each position, the sums that must all be within the limit, as a share for each emitter: the mean, and the peak
   * at each height of the body. In double precision.
   */
  sumsAt(feet: readonly Vec3[]): number[][][] {
    const { emitters } = this;
    const points = feet.map((at) => this.#sampledFrom({ min: at, max: at }).min);
    const weights = emitters.map((each) => each.weights[0]);
    const peakWeights = this.#hasPeak ? emitters.map((each) => each.weights[1]) : [];
    return exactReadings(emitters, points, this.averaging === 'body').map((reading) =>
      sumsOf(reading, weights, peakWeights),
    );
  }

  /** The space that is sampled for feet anywhere in a box. */
  #sampledFrom({ min, max }: Box): Box {
    const { averaging } = this;
    const [lowM, highM] = averaging === 'body' ? [0, BODY_HEIGHT_M] : [averaging.heightM, averaging.heightM];
    return { min: [min[0], min[1], min[2] + lowM], max: [max[0], max[1], max[2] + highM] };
  }

  #narrow(depth: number, box: Box, tolerance: number, closer?: Closer): Bounds {
    const hasPeak = this.#hasPeak;
    const {
      low,
      high: loose,
      detailM,
    } = this.#kernel.narrow(depth, box, [tolerance, hasPeak ? tolerance : UNLIMITED]);
    const high = closer?.(loose) ?? loose;
    if (!hasPeak) return { low: low[0], high: high[0], detailM };
    return { low: Math.max(low[0], low[1]), high: Math.max(high[0], high[1]), detailM };
  }

  get #kernel(): Kernel {
    const kernel = (kernels[this.#kernelIndex] ??= new Kernel());
    return kernel.emitters === this.emitters ? kernel : kernel.load(this.emitters);
  }
}

/** Each emitter's share of the sum for the mean, and of that for the peak at each height, where there is such a limit. */
export function sumsOf(
  { meanWm2, samplesWm2 }: ExactReading,
  weights: number[],
  peakWeights: number[],
): number[][] {
  const heights = peakWeights.some((weight) => weight > 0) ? [...samplesWm2[0].keys()] : [];
  return [
    weights.map((weight, i) => weight * meanWm2[i]),
    ...heights.map((n) => peakWeights.map((weight, i) => weight * samplesWm2[i][n])),
  ];
}

/** Of the sums at a position, the one that is highest once each emitter's power is multiplied by its factor. */
export function governingOf(sums: number[][], factors?: readonly number[]): number[] {
  const totals = sums.map((shares) =>
    totalOf(factors ? shares.map((share, i) => share * factors[i]) : shares),
  );
  return sums[totals.indexOf(Math.max(...totals))];
}

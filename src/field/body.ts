import { BODY_HEIGHT_M } from '../scene/people.ts';
import type { Detail } from './detail.ts';
import type { Emitter } from './emitter.ts';
import type { Kernel, SampleSums } from './kernel.ts';
import { LANES, perLane, type Lanes } from './lanes.ts';

export { BODY_HEIGHT_M };

/** Chosen: a body is sampled every 10 cm, and down to every 1.6 mm where the field needs it. */
const FEWEST_STEPS = 20;
const MOST_STEPS = 1280;
/** Tuned: samples across the finest detail: a mean settles with few, and eight find a peak to within 0.05 dB. */
const SAMPLES = { mean: 3, peak: 8 };
/** Chosen: it sets only the size of a scratch array. */
const POINTS_AT_ONCE = 16_384;

/** Over the 2 m above the feet. */
export interface BodySums {
  mean: Lanes<Float32Array>;
  highest: Lanes<Float32Array>;
}

export const hasPeakLimits = (emitters: readonly Emitter[]): boolean =>
  emitters.some(({ peakWeights }) => peakWeights[0] > 0 || peakWeights[1] > 0);

const samplesFor = (emitters: readonly Emitter[]): number =>
  hasPeakLimits(emitters) ? SAMPLES.peak : SAMPLES.mean;

function stepsFor(detailM: number, samples: number): number {
  const wanted = (samples * BODY_HEIGHT_M) / detailM;
  let steps = FEWEST_STEPS;
  while (steps < wanted && steps < MOST_STEPS) steps *= 2;
  return steps;
}

/** An antenna's position, with the finest detail of any of its transmitters. */
interface FineSource extends Detail {
  x: number;
  y: number;
  z: number;
}

const fineSources = new WeakMap<readonly Emitter[], FineSource[]>();

function fineSourcesOf(emitters: readonly Emitter[], details: readonly Detail[]): FineSource[] {
  const sources: FineSource[] = [];
  emitters.forEach(({ position: [x, y, z] }, i) => {
    const { finestM, lobeRad } = details[i];
    const last = sources.at(-1);
    if (last?.x !== x || last.y !== y || last.z !== z) sources.push({ x, y, z, finestM, lobeRad });
    else [last.finestM, last.lobeRad] = [Math.min(last.finestM, finestM), Math.min(last.lobeRad, lobeRad)];
  });
  return sources;
}

/** The width of the thinnest beam that can cross a body with its feet here. */
function finestAt(sources: readonly FineSource[], x: number, y: number, z: number): number {
  let finest2 = Infinity;
  for (const source of sources) {
    const rise = Math.max(0, z - source.z, source.z - z - BODY_HEIGHT_M);
    const east = x - source.x,
      north = y - source.y;
    const lobe2 = source.lobeRad * source.lobeRad * (east * east + north * north + rise * rise);
    if (lobe2 < finest2) finest2 = Math.min(finest2, Math.max(source.finestM * source.finestM, lobe2));
  }
  return Math.sqrt(finest2);
}

/** Gives the number of steps up a body that resolves the thinnest beam which can cross it. */
export function stepCounter(
  emitters: readonly Emitter[],
  details: readonly Detail[],
): (x: number, y: number, z: number) => number {
  const [samples, sources] = [samplesFor(emitters), fineSourcesOf(emitters, details)];
  return (x, y, z) => stepsFor(finestAt(sources, x, y, z), samples);
}

/** By the trapezoid rule, over the `steps + 1` values from `start`. */
export function meanOver(values: ArrayLike<number>, start: number, steps: number): number {
  let sum = (values[start] + values[start + steps]) / 2;
  for (let i = 1; i < steps; i++) sum += values[start + i];
  return sum / steps;
}

export function highestOver(values: ArrayLike<number>, start: number, steps: number): number {
  let highest = 0;
  for (let i = 0; i <= steps; i++) highest = Math.max(highest, values[start + i]);
  return highest;
}

/** What the verdict on people with their feet at x, y, z triples follows: the mean, or a peak where that is stricter. */
export function governingOverBodies(kernel: Kernel, feet: ArrayLike<number>): Lanes<Float32Array> {
  const { emitters } = kernel;
  const { mean } = overBodies(kernel, feet);
  if (!hasPeakLimits(emitters)) return mean;

  kernel.load(emitters.map((emitter) => ({ ...emitter, weights: emitter.peakWeights })));
  const { highest } = overBodies(kernel, feet);
  kernel.load(emitters);
  return perLane((lane) => mean[lane].map((value, i) => Math.max(value, highest[lane][i])));
}

const scratch = new Float64Array(3 * POINTS_AT_ONCE);

/** Puts one body's samples into the scratch array from `start`, and gives where they end. */
function addBody(start: number, x: number, y: number, z: number, steps: number): number {
  const points = scratch;
  const stepM = BODY_HEIGHT_M / steps;
  for (let i = 0, at = start; i <= steps; i++, at += 3) {
    points[at] = x;
    points[at + 1] = y;
    points[at + 2] = z + i * stepM;
  }
  return start + 3 * (steps + 1);
}

/** Each body gets the steps that it needs, unless the detail of a box around them all says that the fewest will do. */
function stepsOfBodies(kernel: Kernel, feet: ArrayLike<number>, detailM: number): Uint16Array {
  const { emitters } = kernel;
  const steps = new Uint16Array(feet.length / 3);
  const most = stepsFor(detailM, samplesFor(emitters));
  if (most === FEWEST_STEPS) return steps.fill(most);
  if (!fineSources.has(emitters))
    fineSources.set(
      emitters,
      fineSourcesOf(
        emitters,
        emitters.map((emitter) => kernel.tablesFor(emitter)),
      ),
    );
  const samples = samplesFor(emitters);
  const sources = fineSources.get(emitters) as FineSource[];
  return steps.map((_, i) =>
    Math.min(most, stepsFor(finestAt(sources, feet[3 * i], feet[3 * i + 1], feet[3 * i + 2]), samples)),
  );
}

/**
 * Each lane's sum over people with their feet at x, y, z triples. `depth` is as for `Kernel.sum`, and `detailM` is what
 * narrowing to that depth gave.
 */
export function overBodies(kernel: Kernel, feet: ArrayLike<number>, depth = 0, detailM = 0): BodySums {
  const steps = stepsOfBodies(kernel, feet, detailM);
  const mean = perLane(() => new Float32Array(steps.length));
  const highest = perLane(() => new Float32Array(steps.length));
  for (let first = 0, last = 0; first < steps.length; first = last) {
    let filled = 0;
    for (; last < steps.length && filled + 3 * (steps[last] + 1) <= scratch.length; last++) {
      filled = addBody(filled, feet[3 * last], feet[3 * last + 1], feet[3 * last + 2], steps[last]);
    }
    const { crest, overBody } = kernel.sumOnBodies(scratch.subarray(0, filled), depth);
    for (const lane of LANES) {
      for (let body = first, start = 0; body < last; start += steps[body++] + 1) {
        mean[lane][body] = meanOver(overBody[lane], start, steps[body]);
        highest[lane][body] = highestOver(crest[lane], start, steps[body]);
      }
    }
  }
  return { mean, highest };
}

/** Mathematics: the three-point Gauss–Legendre rule, as shares of the body's height, with their weights. */
const GAUSS = { at: [0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)], weights: [5 / 18, 8 / 18, 5 / 18] };

/** Values at three heights of each body, one after another. */
export function roughSamples(kernel: Kernel, feet: ArrayLike<number>, depth = 0): SampleSums {
  const points = new Float64Array(3 * feet.length);
  for (let i = 0, at = 0; i < feet.length; i += 3) {
    for (const share of GAUSS.at) {
      points[at++] = feet[i];
      points[at++] = feet[i + 1];
      points[at++] = feet[i + 2] + share * BODY_HEIGHT_M;
    }
  }
  return kernel.sumOnBodies(points, depth);
}

/** The first lane's mean from those: as good as `overBodies` for sources whose lobes are taller than a body. */
export function meansOfRough({ overBody: [values] }: SampleSums): Float32Array {
  const [low, middle, high] = GAUSS.weights;
  return new Float32Array(values.length / 3).map(
    (_, n) => low * values[3 * n] + middle * values[3 * n + 1] + high * values[3 * n + 2],
  );
}

export const roughMeans = (kernel: Kernel, feet: ArrayLike<number>, depth = 0): Float32Array =>
  meansOfRough(roughSamples(kernel, feet, depth));

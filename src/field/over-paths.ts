// The reference for an emitter that has images or shields. `workers/kernel/assembly/path-sum.ts` is held to it.
//
// Each path brings an amplitude, gain·√S. Phases are unknown, so amplitudes add. Over a body, a branch's own path a and
// its floors' paths f keep only the share c of their fringes; a wall's fringes are upright, and a body spans none.
//
//     crest = (Σ over branches of  a + Σf)²          over a body = (Σ over branches of  √(a² + (Σf)² + 2a·Σc·f))²
import type { Vec3 } from '../geometry/vectors.ts';
import { branchesFrom, imageIn, type Mirror } from '../propagation/paths.ts';
import { fringeOverBody, mayReflectTo, rayBy } from '../propagation/rays.ts';
import { shieldsAgainst, shieldsOver, transmissionThrough, type Shield } from '../propagation/shield.ts';
import type { Detail } from './detail.ts';
import type { Emitter } from './emitter.ts';
import { waveOf } from './wave.ts';

/** W/m² at each height of an upright line. */
export interface Densities {
  /** The point value: the crest of any standing wave. */
  crest: number[];
  /** What counts towards the mean over a body, which spans the fringes that a floor makes. */
  overBody: number[];
  /** By the straight path alone. */
  direct: number[];
}

/**
 * Tuned: an image is further off than its antenna, and has wider lobes. So it is read at only this many heights across its
 * own finest detail, but no further apart than `WIDEST_STEP_M`, and taken as linear between them.
 */
const READINGS_PER_DETAIL = 12;
const WIDEST_STEP_M = 0.101;

/** One path at each height: its amplitude, and for one by a floor, c times that. */
interface Arrivals {
  amplitudes: Float64Array;
  fringes: Float64Array;
}

/** `inFreeSpace` takes a point from the antenna's centre. Heights rise evenly. */
export function overPaths(
  emitter: Emitter,
  { finestM, lobeRad }: Detail,
  inFreeSpace: (x: number, y: number, z: number) => number,
): (x: number, y: number, heights: readonly number[]) => Densities {
  const { position, propagation } = emitter;
  const [x0, y0, z0] = position;
  const wave = waveOf(emitter);
  const branches = branchesFrom(propagation.surfaces, position);
  const against = shieldsAgainst(propagation.shields ?? [], position);
  const deepestM = Math.max(0, ...branches[0].floors.map(({ distanceM }) => distanceM));

  /** How many heights apart an image is read. */
  const strideOf = (x: number, y: number, heights: readonly number[], image: Vec3): number => {
    const steps = heights.length - 1;
    const gapM = Math.max(0, heights[0] - z0 - image[2], z0 + image[2] - heights[steps]);
    const detailM = Math.max(finestM, lobeRad * Math.hypot(x - x0 - image[0], y - y0 - image[1], gapM));
    const most = Math.min(WIDEST_STEP_M, detailM / READINGS_PER_DETAIL) / (heights[1] - heights[0]);
    let stride = 1;
    while (2 * stride <= most && steps % (2 * stride) === 0) stride *= 2;
    return stride;
  };

  /** Nothing where the path reaches none of the heights. */
  const arrivalsBy = (
    x: number,
    y: number,
    heights: readonly number[],
    shields: Shield[],
    wall?: Mirror,
    floor?: Mirror,
  ): Arrivals | undefined => {
    const stride = (wall || floor) && heights.length > 1 ? strideOf(x, y, heights, imageIn(wall, floor)) : 1;
    let arrivals: Arrivals | undefined;
    for (let n = 0; n < heights.length; n += stride) {
      const ray = rayBy(wall, floor, wave, [x - x0, y - y0, heights[n] - z0]);
      if (!ray) continue;
      let amplitude = ray.gain * Math.sqrt(inFreeSpace(ray.to[0], ray.to[1], ray.to[2]));
      if (shields.length > 0) {
        const at = imageIn(wall, floor).map((offset, axis) => position[axis] + offset) as Vec3;
        const source = { at, halfHeightM: wave.halfHeightM, floorZ: floor && z0 - floor.distanceM };
        amplitude *= transmissionThrough(shields, source, [x, y, heights[n]]);
      }
      arrivals ??= {
        amplitudes: new Float64Array(heights.length),
        fringes: new Float64Array(heights.length),
      };
      arrivals.amplitudes[n] = amplitude;
      if (floor) arrivals.fringes[n] = amplitude * fringeOverBody(wave, ray, heights[n] - z0);
    }
    if (arrivals && stride > 1) for (const values of Object.values(arrivals)) fillBetween(values, stride);
    return arrivals;
  };

  return (x, y, heights) => {
    const riseM =
      2 * deepestM + Math.max(Math.abs(heights[0] - z0), Math.abs(heights[heights.length - 1] - z0));
    const shields = shieldsOver(against, x, y);
    const [crest, overBody, direct] = [0, 1, 2].map(() => heights.map(() => 0));
    for (const { wall, floors } of branches) {
      if (wall && !mayReflectTo(wall, wave, x - x0, y - y0, riseM)) continue;
      const own = arrivalsBy(x, y, heights, shields, wall);
      const byFloors = floors.flatMap((floor) => arrivalsBy(x, y, heights, shields, wall, floor) ?? []);
      for (let n = 0; n < heights.length && (own || byFloors.length > 0); n++) {
        const a = own ? own.amplitudes[n] : 0;
        let [f, fringes] = [0, 0];
        for (const each of byFloors) {
          f += each.amplitudes[n];
          fringes += each.fringes[n];
        }
        if (!wall) direct[n] = a;
        crest[n] += a + f;
        overBody[n] += Math.sqrt(a * a + f * f + 2 * a * fringes);
      }
    }
    return { crest: squared(crest), overBody: squared(overBody), direct: squared(direct) };
  };
}

const squared = (amplitudes: number[]): number[] => amplitudes.map((each) => each * each);

/** Straight lines between the values that are `stride` apart. */
function fillBetween(values: Float64Array, stride: number): void {
  for (let from = 0; from + stride < values.length; from += stride) {
    const rise = (values[from + stride] - values[from]) / stride;
    for (let n = 1; n < stride; n++) values[from + n] = values[from] + n * rise;
  }
}

import { densityPerWatt } from '../antenna/evaluate.ts';
import type { FieldModel } from '../antenna/field-model.ts';
import type { Vec3 } from '../geometry/vectors.ts';
import { branchesFrom, imageIn, type Mirror } from '../propagation/paths.ts';
import { needsPaths } from '../propagation/propagation.ts';
import { branchesReaching, fringeOverBody, mayReflectTo, rayBy, type Ray } from '../propagation/rays.ts';
import { shieldsAgainst, shieldsOver, transmissionThrough, type Shield } from '../propagation/shield.ts';
import type { Emitter } from './emitter.ts';
import { modelFor } from './model-store.ts';
import { localFrom, sweepOf } from './pose.ts';
import { waveOf } from './wave.ts';

/** Chosen: a finely sampled body takes the paths that reach it at any of so many heights. No reflection is as thin as their step. */
const SURVEYED_HEIGHTS = 20;

/** W/m² at each height of an upright line. */
export interface Densities {
  /** The point value: the crest of any standing wave. */
  crest: number[];
  /** What counts towards the mean over a body, which spans the fringes that a floor makes. */
  overBody: number[];
  /** By the straight path alone. */
  direct: number[];
}

/** One emitter's field in double precision, with no tables: what the kernel is held to. */
export interface ExactField {
  model: FieldModel;
  densityWm2(point: Vec3): number;
  densitiesAt(x: number, y: number, heights: readonly number[]): Densities;
  /** Whether the point is so close to the antenna that the value is a bound. */
  isBound(point: Vec3): boolean;
}

export function exactFieldOf(emitter: Emitter): ExactField {
  const model = modelFor(emitter);
  const { poses, allowance } = sweepOf(emitter.azimuthDeg, emitter.downtiltDeg, model.beamwidthRad);
  const [x0, y0, z0] = emitter.position;
  const scale = emitter.powerW * emitter.propagation.factor * allowance;
  const inFreeSpace = (x: number, y: number, z: number): number => {
    let most = 0;
    for (const pose of poses) most = Math.max(most, densityPerWatt(model, ...localFrom(pose, x, y, z)));
    return most * scale;
  };
  const directly: ExactField['densitiesAt'] = (x, y, heights) => {
    const direct = heights.map((z) => inFreeSpace(x - x0, y - y0, z - z0));
    return { crest: direct, overBody: direct, direct };
  };
  const densitiesAt = needsPaths(emitter.propagation) ? overPaths(emitter, inFreeSpace) : directly;
  return {
    model,
    densityWm2: ([x, y, z]) => densitiesAt(x, y, [z]).crest[0],
    densitiesAt,
    isBound: ([x, y, z]) => poses.some((pose) => model.isBound(...localFrom(pose, x - x0, y - y0, z - z0))),
  };
}

/**
 * Each path brings an amplitude, gain·√S. Phases are unknown, so amplitudes add. Over a body, a branch's own path a and
 * its floors' paths f keep only the share c of their fringes; a wall's fringes are upright, and a body spans none.
 *
 *     crest = (Σ over branches of  a + Σf)²          over a body = (Σ over branches of  √(a² + (Σf)² + 2a·Σc·f))²
 */
function overPaths(
  emitter: Emitter,
  inFreeSpace: (x: number, y: number, z: number) => number,
): ExactField['densitiesAt'] {
  const { position, propagation } = emitter;
  const [x0, y0, z0] = position;
  const wave = waveOf(emitter);
  const branches = branchesFrom(propagation.surfaces, position);
  const against = shieldsAgainst(propagation.shields ?? [], position);
  const deepestM = Math.max(0, ...branches[0].floors.map(({ distanceM }) => distanceM));

  const amplitudeOf = (
    { to, gain }: Ray,
    point: Vec3,
    shields: Shield[],
    wall?: Mirror,
    floor?: Mirror,
  ): number => {
    const amplitude = gain * Math.sqrt(inFreeSpace(to[0], to[1], to[2]));
    if (shields.length === 0) return amplitude;
    const at = imageIn(wall, floor).map((offset, axis) => position[axis] + offset) as Vec3;
    const source = { at, halfHeightM: wave.halfHeightM, floorZ: floor && z0 - floor.distanceM };
    return amplitude * transmissionThrough(shields, source, point);
  };

  return (x, y, heights) => {
    const riseM =
      2 * deepestM + Math.max(Math.abs(heights[0] - z0), Math.abs(heights[heights.length - 1] - z0));
    const inPlan = branches.filter(({ wall }) => !wall || mayReflectTo(wall, wave, x - x0, y - y0, riseM));
    const stride = Math.floor(heights.length / SURVEYED_HEIGHTS);
    const surveyed = heights.filter((_, n) => n % stride === 0).map((z): Vec3 => [x - x0, y - y0, z - z0]);
    const near = stride > 1 ? branchesReaching(inPlan, wave, surveyed) : inPlan;
    const shields = shieldsOver(against, x, y);
    const densities: Densities = { crest: [], overBody: [], direct: [] };
    for (const z of heights) {
      const point: Vec3 = [x, y, z];
      const offset: Vec3 = [x - x0, y - y0, z - z0];
      let [crest, overBody] = [0, 0];
      for (const { wall, floors } of near) {
        const ray = rayBy(wall, undefined, wave, offset);
        const own = ray ? amplitudeOf(ray, point, shields, wall) : 0;
        let [byFloors, fringes] = [0, 0];
        for (const floor of floors) {
          const reflected = rayBy(wall, floor, wave, offset);
          if (!reflected) continue;
          const amplitude = amplitudeOf(reflected, point, shields, wall, floor);
          byFloors += amplitude;
          fringes += amplitude * fringeOverBody(wave, reflected, offset[2]);
        }
        if (!wall) densities.direct.push(own * own);
        crest += own + byFloors;
        overBody += Math.sqrt(own * own + byFloors * byFloors + 2 * own * fringes);
      }
      densities.crest.push(crest * crest);
      densities.overBody.push(overBody * overBody);
    }
    return densities;
  };
}

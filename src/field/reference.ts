import { densityPerWatt } from '../antenna/evaluate.ts';
import type { FieldModel } from '../antenna/field-model.ts';
import type { Vec3 } from '../geometry/vectors.ts';
import { needsPaths } from '../propagation/propagation.ts';
import { detailOf } from './detail.ts';
import type { Emitter } from './emitter.ts';
import { modelFor } from './model-store.ts';
import { overPaths, type Densities } from './over-paths.ts';
import { localFrom, sweepOf } from './pose.ts';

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
  const densitiesAt = needsPaths(emitter.propagation)
    ? overPaths(emitter, detailOf(model, emitter.radiator), inFreeSpace)
    : directly;
  return {
    model,
    densityWm2: ([x, y, z]) => densitiesAt(x, y, [z]).crest[0],
    densitiesAt,
    isBound: ([x, y, z]) => poses.some((pose) => model.isBound(...localFrom(pose, x - x0, y - y0, z - z0))),
  };
}

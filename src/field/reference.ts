import { densityPerWatt } from '../antenna/evaluate.ts';
import type { FieldModel } from '../antenna/field-model.ts';
import type { Vec3 } from '../geometry/vectors.ts';
import { modelFor, type Emitter } from './emitter.ts';
import { localFrom, sweepOf } from './pose.ts';

/** One emitter's field in double precision, with no tables: what the kernel is held to. */
export interface ExactField {
  model: FieldModel;
  densityWm2(point: Vec3): number;
  /** Whether the point is so close to the antenna that the value is a bound. */
  isBound(point: Vec3): boolean;
}

export function exactFieldOf(emitter: Emitter): ExactField {
  const model = modelFor(emitter);
  const { poses, allowance } = sweepOf(emitter.azimuthDeg, emitter.downtiltDeg, model.beamwidthRad);
  const [x0, y0, z0] = emitter.position;
  const scale = emitter.powerW * emitter.propagation.factor * allowance;
  return {
    model,
    densityWm2([x, y, z]) {
      let most = 0;
      for (const pose of poses) {
        most = Math.max(most, densityPerWatt(model, ...localFrom(pose, x - x0, y - y0, z - z0)));
      }
      return most * scale;
    },
    isBound: ([x, y, z]) => poses.some((pose) => model.isBound(...localFrom(pose, x - x0, y - y0, z - z0))),
  };
}

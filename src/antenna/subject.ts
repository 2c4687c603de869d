import { radFromDeg } from '../geometry/vectors.ts';
import { ratioFromDb, wavelengthMFromMHz } from '../units/physics.ts';
import { farPatternOf, type FarPattern } from './far-pattern.ts';
import type { FieldModel } from './field-model.ts';
import type { Radiator } from './radiator.ts';
import { beamwidthsOf, farFieldOf, isPoint, shapeOf, wavelengthOf, type Shape } from './shape.ts';

/** A radiator with all that every model derives from it. */
export interface Subject extends Shape, FarPattern {
  radiator: Radiator;
  /** In the middle of the band, and at its low end. */
  wavelengthM: number;
  longestWavelengthM: number;
  farFieldM: number;
  narrowestDeg: number;
  /** The gain that `maxPatternLossDb` leaves in every direction. */
  floorGain: number;
}

/** What each model has to supply. */
export type Parts = Pick<FieldModel, 'terms' | 'isBound' | 'method' | 'warnings'>;

/** A dish that has only a gain and a diameter, and so takes the reference pattern. */
export const isBareDish = ({ radiator, kind }: Pick<Subject, 'radiator' | 'kind'>): boolean =>
  kind === 'dish' && radiator.pattern.type === 'gain' && !isPoint(radiator);

export function subjectOf(radiator: Radiator): Subject {
  const shape = shapeOf(radiator);
  const far = farPatternOf(radiator, shape);
  const { maxPatternLossDb } = radiator;
  return {
    ...shape,
    ...far,
    radiator,
    wavelengthM: wavelengthOf(radiator),
    longestWavelengthM: wavelengthMFromMHz(radiator.frequencyMHz.from),
    farFieldM: isPoint(radiator) ? 0 : farFieldOf(radiator, shape),
    narrowestDeg: isBareDish({ radiator, ...shape })
      ? beamwidthsOf({ ...radiator, size: shape.size }).downDeg
      : Math.min(far.horizontal.narrowestDeg, far.vertical.narrowestDeg),
    floorGain: maxPatternLossDb === undefined ? 0 : far.gain * ratioFromDb(-maxPatternLossDb),
  };
}

export function modelFrom({ kind, size, narrowestDeg, farFieldM }: Subject, parts: Parts): FieldModel {
  return { ...parts, kind, size, beamwidthRad: radFromDeg(narrowestDeg), farFieldM };
}

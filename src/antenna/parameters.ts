import { ratioFromDb, wavelengthMFromMHz } from '../units/physics.ts';
import { KINDS } from './kinds/index.ts';
import { farPatternOf, type FarPattern } from './pattern/far-pattern.ts';
import type { Radiator } from './radiator.ts';
import { beamwidthsOf, farFieldOf, isPoint, shapeOf, wavelengthOf, type Shape } from './shape.ts';

/** A radiator with all that every model derives from it. */
export interface AntennaParameters extends Shape, FarPattern {
  radiator: Radiator;
  /** In the middle of the band, and at its low end. */
  wavelengthM: number;
  longestWavelengthM: number;
  /** 2D²/λ. */
  farFieldM: number;
  /** The narrowest half-power beamwidth in either cut. */
  narrowestDeg: number;
  /** The gain that `maxPatternLossDb` leaves in every direction. */
  floorGain: number;
}

/** A dish that has only a gain and a diameter, and so takes the reference pattern. */
export const isBareDish = ({ radiator, kind }: Pick<AntennaParameters, 'radiator' | 'kind'>): boolean =>
  KINDS[kind].aperture === 'circular' && radiator.pattern.type === 'gain' && !isPoint(radiator);

export function parametersOf(radiator: Radiator): AntennaParameters {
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
      ? beamwidthsOf({ ...radiator, size: shape.size }).verticalDeg
      : Math.min(far.horizontal.narrowestDeg, far.vertical.narrowestDeg),
    floorGain: maxPatternLossDb === undefined ? 0 : far.gain * ratioFromDb(-maxPatternLossDb),
  };
}

import { MIN_RANGE_M, type FieldModel } from '../antenna/field-model.ts';
import type { Radiator } from '../antenna/radiator.ts';
import { wavelengthMFromMHz } from '../units/physics.ts';

/** The finest structure in an emitter's field measures max(`finestM`, `lobeRad` × distance). */
export interface Detail {
  lobeRad: number;
  finestM: number;
}

/** Physics: even with no lobes, 1/r² changes over about half the distance. */
const WIDEST_LOBE_RAD = 0.5;

export function detailOf(model: FieldModel, { frequencyMHz }: Radiator): Detail {
  const halfWavelength = wavelengthMFromMHz(frequencyMHz.to) / 2;
  const finest = model.terms.map(({ coordinates }) => {
    // Close to a dish the beam is as wide as the dish, which is beamwidth × 2D²/λ ÷ 2.
    if (coordinates.shape === 'beam') return (model.beamwidthRad * model.farFieldM) / 4;
    return Math.min(halfWavelength, coordinates.focalM);
  });
  return {
    lobeRad: Math.min(model.beamwidthRad, WIDEST_LOBE_RAD),
    finestM: Math.max(MIN_RANGE_M, Math.min(...finest)),
  };
}

import { boundOf, capsuleOf } from './bound.ts';
import { smoothStep } from '../blend.ts';
import type { Profile, ModelParts } from '../field-model.ts';
import { KINDS } from '../kinds/index.ts';
import type { AntennaParameters } from '../parameters.ts';

/**
 * A gain alone, with a size. It holds in every direction: S = G/4πd², where d is the distance from the nearest part of
 * the housing close in, and becomes that from its centre between a third of 2D²/λ and 2D²/λ.
 */
export function gainModel({
  gain,
  kind,
  size,
  farFieldM,
  longestWavelengthM: wavelength,
}: AntennaParameters): ModelParts {
  const axis = KINDS[kind].aperture === 'end-fire' ? 'boresight' : 'vertical';
  const housing = capsuleOf(size, axis);
  const { halfLengthM, radiusM } = housing;
  const bound = boundOf(housing, wavelength, { share: 1 });
  const settledM = Math.max(farFieldM, wavelength + radiusM + halfLengthM);
  // Chosen: d is never less than an eighth of a wavelength.
  const core = radiusM + wavelength / 8;
  const profile = (offAxis: number, along: number): Profile => {
    const fromAxis2 = offAxis ** 2 + Math.max(0, Math.abs(along) - halfLengthM) ** 2;
    const nearest = (fromAxis2 ** 2 + core ** 4) ** 0.25 - radiusM;
    const range = Math.hypot(offAxis, along);
    const handover = smoothStep(range, settledM / 3, settledM);
    const omnidirectional = gain / (4 * Math.PI * (handover * range + (1 - handover) * nearest) ** 2);
    return { directional: 0, omnidirectional: omnidirectional + bound.extra(offAxis, along, 0) };
  };
  return {
    terms: [
      {
        coordinates: {
          ...bound.coordinates(settledM),
          axis,
          rowsPerOctave: 16,
          columns: 128,
          azimuthColumns: 8,
          azimuthVaries: false,
        },
        profile: bound.held(profile),
        around: () => 1,
        floorGain: 0,
      },
    ],
    isBound: (x, y, z) =>
      axis === 'vertical' ? bound.covers(Math.hypot(x, y), z) : bound.covers(Math.hypot(x, z), y),
    method: 'The peak gain in every direction, measured close in from the nearest part of the antenna.',
    warnings: [],
  };
}

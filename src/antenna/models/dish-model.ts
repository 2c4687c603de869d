import { smoothStep } from '../blend.ts';
import { MIN_RANGE_M, type ModelParts, type Profile } from '../field-model.ts';
import type { AntennaParameters } from '../parameters.ts';
import { dishCoordinates, dishPatternOf } from '../pattern/dish-pattern.ts';
import { SAFETY_MARGIN } from '../tuning.ts';
import { dishApertureOf } from './dish-aperture.ts';
import { dishNotes, dishRegionsOf } from './dish-regions.ts';
import { sideLobesOf } from './dish-side-lobes.ts';

/** The higher of two values, with the corner rounded so that a table can follow it: ⁴√(a⁴ + b⁴). */
const roundedMax = (a: number, b: number): number => Math.sqrt(Math.sqrt(a * a * a * a + b * b * b * b));

/**
 * The higher of the aperture's own wave and the pattern, as seen from the centre, the feed and the rim.
 * By 2D²/λ only the pattern from the centre is left.
 */
export function dishModel(antenna: AntennaParameters): ModelParts {
  const { gain, floorGain, longestWavelengthM: wavelengthM } = antenna;
  const regions = dishRegionsOf(antenna);
  const { diameterM, farStartM } = regions;
  const pattern = dishPatternOf(antenna);
  const { peak, wave } = dishApertureOf(antenna, regions);
  const raiseToSideLobes = sideLobesOf(antenna, pattern);
  // Chosen: a dish only a few wavelengths across has 2D²/λ right beside it, so the near field is given more room.
  const settledM = Math.max(antenna.farFieldM, 2 * diameterM + 3 * wavelengthM);

  const profile = (offAxisM: number, aheadM: number): Profile => {
    const rangeM = Math.max(MIN_RANGE_M, Math.sqrt(offAxisM * offAxisM + aheadM * aheadM));
    const formula = gain / (4 * Math.PI * rangeM * rangeM);
    const onAxis = Math.min(peak(rangeM), formula);
    const offRad = Math.atan2(offAxisM, aheadM);
    let lowest = formula * pattern.omnidirectional(offRad);
    let highest = lowest + formula * pattern.directional(offRad);

    const near = 1 - smoothStep(rangeM, Math.min(farStartM, settledM / 2), settledM);
    if (near > 0) {
      const spread = { lowest, highest };
      // No lobe is stronger than the beam, so once that level is reached there is no need to look further.
      const diffracted = lowest < onAxis ? wave(offAxisM, aheadM, onAxis) : onAxis;
      if (diffracted < onAxis) raiseToSideLobes(offAxisM, aheadM, spread);
      lowest += near * (Math.min(onAxis, roundedMax(spread.lowest, diffracted)) - lowest);
      highest += near * (Math.min(onAxis, roundedMax(spread.highest, diffracted)) - highest);
    }
    const omnidirectional = Math.max(lowest, Math.min(onAxis, (formula * floorGain) / gain));
    return {
      directional: SAFETY_MARGIN * Math.max(0, highest - omnidirectional),
      omnidirectional: SAFETY_MARGIN * omnidirectional,
    };
  };

  return {
    ...dishNotes(
      antenna,
      regions,
      'Diffraction by the aperture, with the side lobes spreading from the feed and the rim',
    ),
    terms: [
      { coordinates: dishCoordinates(antenna, settledM), profile, around: pattern.around, floorGain: 0 },
    ],
  };
}

import { clamp, degFromRad } from '../../geometry/vectors.ts';
import { dishCoordinates, dishPatternOf } from '../pattern/dish-pattern.ts';
import { MIN_RANGE_M, type Term, type ModelParts } from '../field-model.ts';
import { isBareDish, type AntennaParameters } from '../parameters.ts';

/** W/m² per watt from a point of this gain. */
export const pointDensity = (gain: number, offAxisM: number, alongM: number): number =>
  gain / (4 * Math.PI * Math.max(MIN_RANGE_M ** 2, offAxisM * offAxisM + alongM * alongM));

/** Numerical: enough steps to follow a cut into its nulls. */
const stepsFor = (beamwidthDeg: number): number =>
  2 ** Math.ceil(Math.log2(clamp(8000 / beamwidthDeg, 4096, 65536)));

/** S = G·H(φ)·V(θ) / 4πr², with the front half of the vertical cut for V. */
export function farFieldTerm({ gain, horizontal, vertical, floorGain }: AntennaParameters): Term {
  return {
    coordinates: {
      shape: 'line',
      axis: 'vertical',
      focalM: 0,
      nearM: 1,
      farM: 1,
      rowsPerOctave: 2,
      columns: stepsFor(vertical.narrowestDeg),
      azimuthColumns: stepsFor(horizontal.narrowestDeg),
      azimuthVaries: false,
    },
    profile: (offAxis, up) => ({
      directional: pointDensity(gain * vertical.read(degFromRad(Math.atan2(-up, offAxis))), offAxis, up),
      omnidirectional: 0,
    }),
    around: (azimuth) => horizontal.read(degFromRad(azimuth)),
    floorGain,
  };
}

function referenceDishTerm(antenna: AntennaParameters): Term {
  const { omnidirectional, around } = dishPatternOf(antenna);
  return {
    coordinates: { ...dishCoordinates(antenna, MIN_RANGE_M), columnsPerOctave: 128 },
    profile: (offAxis, ahead) => ({
      directional: 0,
      omnidirectional: pointDensity(
        antenna.gain * omnidirectional(Math.atan2(offAxis, ahead)),
        offAxis,
        ahead,
      ),
    }),
    around,
    floorGain: antenna.floorGain,
  };
}

export function farFieldModel(antenna: AntennaParameters): ModelParts {
  const bare = isBareDish(antenna);
  return {
    terms: [bare ? referenceDishTerm(antenna) : farFieldTerm(antenna)],
    isBound: () => false,
    method: bare ? 'Far-field formula, with the ITU-R F.699 pattern.' : 'Far-field formula.',
    warnings: [],
  };
}

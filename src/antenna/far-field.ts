import { clamp, degFromRad } from '../geometry/vectors.ts';
import { dishCoordinates, dishPatternOf } from './dish-pattern.ts';
import { MIN_RANGE_M, type Term } from './field-model.ts';
import { isBareDish, type Parts, type Subject } from './subject.ts';

/** W/m² per watt from a point of this gain. */
export const pointDensity = (gain: number, offAxisM: number, alongM: number): number =>
  gain / (4 * Math.PI * Math.max(MIN_RANGE_M ** 2, offAxisM * offAxisM + alongM * alongM));

/** Enough steps to follow a cut into its nulls. */
const stepsFor = (beamwidthDeg: number): number =>
  2 ** Math.ceil(Math.log2(clamp(8000 / beamwidthDeg, 4096, 65536)));

/** Gain minus horizontal loss minus vertical loss (front half), over 4πr². */
export function farFieldTerm({ gain, horizontal, vertical, floorGain }: Subject): Term {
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

function referenceDishTerm(subject: Subject): Term {
  const { omnidirectional, around } = dishPatternOf(subject);
  return {
    coordinates: { ...dishCoordinates(subject, MIN_RANGE_M), columnsPerOctave: 128 },
    profile: (offAxis, ahead) => ({
      directional: 0,
      omnidirectional: pointDensity(
        subject.gain * omnidirectional(Math.atan2(offAxis, ahead)),
        offAxis,
        ahead,
      ),
    }),
    around,
    floorGain: subject.floorGain,
  };
}

export function farFieldParts(subject: Subject): Parts {
  const bare = isBareDish(subject);
  return {
    terms: [bare ? referenceDishTerm(subject) : farFieldTerm(subject)],
    isBound: () => false,
    method: bare ? 'Far-field formula, with the ITU-R F.699 pattern.' : 'Far-field formula.',
    warnings: [],
  };
}

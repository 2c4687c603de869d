import { radFromDeg } from '../../geometry/vectors.ts';
import { boomOf } from '../fit/boom-fit.ts';
import { boundOf, housingOf } from './bound.ts';
import { smoothStep } from '../blend.ts';
import { SAFETY_MARGIN } from '../pattern/envelope.ts';
import type { Profile, ModelParts } from '../field-model.ts';
import { radiated } from './line-source.ts';
import { NearGrid } from './near-grid.ts';
import { sizeWarnings } from '../shape.ts';
import type { AntennaParameters } from '../parameters.ts';
import { revolvedPatternOf, TURNS } from '../pattern/revolved-pattern.ts';

/** Side lobes and nulls form later than the main beam. */
const LOBES_LATER = 1.4;
/** Close in, the field off the elements' tips is never taken as more than 13 dB below that beside them. */
const MOST_SHAPED = 0.95;

/** Elements along the boom close in, handing over to the two cuts turned about boresight. */
export function yagiModel(antenna: AntennaParameters): ModelParts {
  const { gain, size, wavelengthM, longestWavelengthM } = antenna;
  const pattern = revolvedPatternOf(antenna);
  const housing = housingOf(size, 'boresight');
  const bound = boundOf(housing, longestWavelengthM, 1);
  const settledM = Math.max(antenna.farFieldM, longestWavelengthM + housing.halfLengthM);
  const lobesSettledM = LOBES_LATER * settledM;

  const boom = boomOf(antenna);
  const near = new NearGrid(boom, lobesSettledM / wavelengthM, [
    radiated(boom),
    radiated({ ...boom, rest: (deg) => boom.rest(deg) * Math.sin(radFromDeg(deg)) ** 2 }, true),
  ]);
  // Only cuts that differ as a dipole's do say which way the elements lie.
  const [across, along] = [pattern.directional(Math.PI / 2), pattern.omnidirectional(Math.PI / 2)];
  const mostShaped = Math.min(MOST_SHAPED, across / (across + along));
  const nearScale = (SAFETY_MARGIN * gain) / (4 * Math.PI * wavelengthM ** 2);

  const profile = (offAxis: number, ahead: number): Profile => {
    const range = Math.sqrt(offAxis ** 2 + ahead ** 2);
    const off = Math.atan2(offAxis, ahead);
    const directional = pattern.directional(off);
    const omnidirectional = pattern.omnidirectional(off);
    const inBeam = smoothStep(directional + omnidirectional, 0.1, 0.3);
    const settled = smoothStep(range, settledM / 2, settledM);
    const far = settled - (1 - inBeam) * (settled - smoothStep(range, lobesSettledM / 2, lobesSettledM));
    const formula = settled > 0 ? (SAFETY_MARGIN * gain) / (4 * Math.PI * range * range) : 0;
    if (far === 1) return { directional: formula * directional, omnidirectional: formula * omnidirectional };

    const fields = near.at(offAxis / wavelengthM, ahead / wavelengthM);
    const beside = Math.max(fields[0], fields[1]);
    const offTips =
      beside - mostShaped * smoothStep(offAxis, 0.3 * wavelengthM, wavelengthM) * (beside - fields[1]);
    const close = (1 - far) * nearScale;
    const highest = Math.max(
      settled * formula * (directional + omnidirectional),
      far * formula * (directional + omnidirectional) + close * beside,
    );
    const lowest = Math.max(
      settled * formula * omnidirectional,
      far * formula * omnidirectional + close * offTips,
    );
    return { directional: highest - lowest, omnidirectional: lowest + bound.extra(offAxis, ahead, highest) };
  };

  return {
    terms: [
      {
        coordinates: {
          ...bound.coordinates(lobesSettledM),
          axis: 'boresight',
          rowsPerOctave: 16,
          columns: 256,
          azimuthColumns: 4 * TURNS,
          azimuthVaries: false,
        },
        profile: bound.held(profile),
        around: pattern.around,
        floorGain: SAFETY_MARGIN * antenna.floorGain,
      },
    ],
    isBound: (x, y, z) => bound.covers(Math.hypot(x, z), y),
    method: `${boom.arrays[0].re.length} elements along the boom, fitted to the pattern, then the pattern itself far away.`,
    warnings: sizeWarnings(antenna.radiator, antenna),
  };
}

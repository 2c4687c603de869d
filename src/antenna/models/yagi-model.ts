import { radFromDeg } from '../../geometry/vectors.ts';
import { fitBoom } from '../fit/boom-fit.ts';
import { boundOf, capsuleOf } from './bound.ts';
import { smoothStep } from '../blend.ts';
import type { Profile, ModelParts } from '../field-model.ts';
import { arraySource } from './line-source.ts';
import { NearGrid } from './near-grid.ts';
import { sizeWarnings } from '../shape.ts';
import type { AntennaParameters } from '../parameters.ts';
import { mainBeamWeight, revolvedPatternOf, TURNS } from '../pattern/revolved-pattern.ts';
import { SAFETY_MARGIN, YAGI } from '../tuning.ts';

/** Chosen: within this many wavelengths of the boom, about as far as an element reaches, the field is the same all round. */
const ELEMENT_REACH = 0.3;

/**
 * Elements along the boom close in, handing over to the two cuts turned about boresight. The near field is worked out
 * beside the elements and off their tips, and the pattern's own factor round the boom blends the two:
 *
 *   S = (G/4π) · [(1 − h) · |Σ wₙ·e(θₙ)·exp(−jkRₙ)/Rₙ|² + h · F(θ, ψ)/r²]
 *
 * F is the pattern, θ off the axis and ψ round it, and the handover h rises from 0 at half of 2D²/λ to 1, later
 * for the side lobes. An element's pattern e is 1 beside it, and cos θₙ in its own plane.
 */
export function yagiModel(antenna: AntennaParameters): ModelParts {
  const { gain, size, wavelengthM, longestWavelengthM } = antenna;
  const pattern = revolvedPatternOf(antenna);
  const housing = capsuleOf(size, 'boresight');
  const bound = boundOf(housing, longestWavelengthM, { share: 1 });
  const settledM = Math.max(antenna.farFieldM, longestWavelengthM + housing.halfLengthM);
  const lobesSettledM = YAGI.lobesLater * settledM;

  const boom = fitBoom(antenna);
  const near = new NearGrid(boom, lobesSettledM / wavelengthM, [
    arraySource(boom),
    arraySource({ ...boom, residual: (deg) => boom.residual(deg) * Math.sin(radFromDeg(deg)) ** 2 }, true),
  ]);
  // Only cuts that differ as a dipole's do say which way the elements lie.
  const [across, along] = [pattern.directional(Math.PI / 2), pattern.omnidirectional(Math.PI / 2)];
  const directionalShare = Math.min(YAGI.mostDirectional, across / (across + along));
  const nearScale = (SAFETY_MARGIN * gain) / (4 * Math.PI * wavelengthM ** 2);

  const profile = (offAxis: number, ahead: number): Profile => {
    const range = Math.sqrt(offAxis ** 2 + ahead ** 2);
    const off = Math.atan2(offAxis, ahead);
    const directional = pattern.directional(off);
    const omnidirectional = pattern.omnidirectional(off);
    const inBeam = mainBeamWeight(directional + omnidirectional);
    const settled = smoothStep(range, settledM / 2, settledM);
    const handover = settled - (1 - inBeam) * (settled - smoothStep(range, lobesSettledM / 2, lobesSettledM));
    const formula = settled > 0 ? (SAFETY_MARGIN * gain) / (4 * Math.PI * range * range) : 0;
    if (handover === 1)
      return { directional: formula * directional, omnidirectional: formula * omnidirectional };

    const fields = near.at(offAxis / wavelengthM, ahead / wavelengthM);
    const beside = Math.max(fields[0], fields[1]);
    const offTips =
      beside -
      directionalShare * smoothStep(offAxis, ELEMENT_REACH * wavelengthM, wavelengthM) * (beside - fields[1]);
    const close = (1 - handover) * nearScale;
    const highest = Math.max(
      settled * formula * (directional + omnidirectional),
      handover * formula * (directional + omnidirectional) + close * beside,
    );
    const lowest = Math.max(
      settled * formula * omnidirectional,
      handover * formula * omnidirectional + close * offTips,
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

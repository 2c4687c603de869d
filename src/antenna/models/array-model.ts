import { clamp, degFromRad } from '../../geometry/vectors.ts';
import { fitAperture, ROWS, type Aperture } from '../fit/aperture.ts';
import { lengthOf } from '../fit/line-array.ts';
import { azimuthFactorOf } from './azimuth.ts';
import { smoothStep } from '../blend.ts';
import { patternEnvelopeOf, poleShare } from '../pattern/envelope.ts';
import { rearLobeTerms, steeredLobeTerms } from './extra-lobes.ts';
import type { Profile, ModelParts } from '../field-model.ts';
import { arraySource, incoherentSource } from './line-source.ts';
import { NearGrid } from './near-grid.ts';
import { panelBoundOf } from './panel-bound.ts';
import { valueAt } from '../pattern/sampled-cut.ts';
import { lengthFromBeamwidth, sizeWarnings } from '../shape.ts';
import type { AntennaParameters } from '../parameters.ts';
import { AZIMUTH, BOUND, SAFETY_MARGIN } from '../tuning.ts';

/** Chosen: where a height is only an estimate, the fitted array may be this many times as long. */
const ESTIMATE_LEEWAY = 1.3;

/** Chosen: an overhang is undone from this many wavelengths inside the array's end, and smoothly enough for a table. */
const PULL_IN = { from: 0.5, soft2: 0.05 };

export const UNEXPLAINED =
  'no array explains the vertical cut, so a coarser model that errs high is used close in';

/** The vertical aperture. A height that was only estimated does not hold the fit back. */
export function fitRows({ vertical, size, wavelengthM, radiator }: AntennaParameters): Aperture {
  const housing = Math.max(0.5, size.heightM / wavelengthM);
  if (radiator.size.heightM !== undefined) return fitAperture(vertical, housing, ROWS);
  const aperture = fitAperture(vertical, ESTIMATE_LEEWAY * housing, ROWS);
  return { ...aperture, positionTolerance: Math.max(0, housing - aperture.length) / 2 };
}

function methodOf({ basis, best, positionTolerance }: Aperture, wavelengthM: number): string {
  if (basis === 'unexplained')
    return 'The pattern spread along the aperture and doubled, then the pattern itself far away.';
  const { re, spacing } = best!;
  const array =
    re.length === 1
      ? 'One element'
      : `An array of ${re.length} elements ${spacing.toFixed(2)} wavelengths apart`;
  const origin = basis === 'fitted' ? 'fitted to the vertical cut' : 'assumed from the beamwidth and height';
  const placement =
    positionTolerance > 0.5
      ? `, placed up to ${(positionTolerance * wavelengthM).toFixed(2)} m either side of the centre`
      : '';
  return `${array}, ${origin}${placement}, then the pattern itself far away.`;
}

function warningsOf(antenna: AntennaParameters, { basis }: Aperture): string[] {
  const { vertical, size, wavelengthM } = antenna;
  const neededM = lengthFromBeamwidth(vertical.narrowestDeg) * wavelengthM;
  const warnings = sizeWarnings(antenna.radiator, antenna);
  if (neededM > ESTIMATE_LEEWAY * size.heightM + wavelengthM / 2) {
    warnings.push(
      `a vertical beam of ${vertical.narrowestDeg.toFixed(1)}° needs an antenna about ${neededM.toFixed(2)} m tall, not ${size.heightM} m: check the height and the frequency`,
    );
  }
  if (basis === 'unexplained') warnings.push(UNEXPLAINED);
  return warnings;
}

/**
 * Panels, omnis and planar arrays: an equivalent array close in, handing over to the pattern by 2D²/λ.
 *
 *   S = (G/4π) · [(1 − h) · |Σ wₙ·exp(−jkRₙ)/Rₙ|² + h · V(θ)/r²] · H(φ)
 *
 * V and H are the two cuts, and the handover h rises from 0 at a third of 2D²/λ to 1. Part of the sum does not follow
 * H: all of it off the array's ends and on its axis, where azimuth has no meaning, and as much as the cut's rear half
 * asks for.
 */
export function arrayModel(antenna: AntennaParameters): ModelParts {
  const { gain, size, wavelengthM, longestWavelengthM, vertical, horizontal } = antenna;
  const settledM = Math.max(antenna.farFieldM, longestWavelengthM + Math.hypot(size.widthM, size.depthM) / 2);
  const envelope = patternEnvelopeOf(antenna);
  const azimuth = azimuthFactorOf(antenna, envelope, settledM);
  const aperture = fitRows(antenna);
  const bound = panelBoundOf(antenna, azimuth, aperture.length);

  const near = new NearGrid(aperture, settledM / wavelengthM, [
    arraySource(aperture),
    incoherentSource((deg) => valueAt(envelope.omnidirectional, deg), aperture.length),
  ]);
  const isotropic = gain / (4 * Math.PI);
  const nearScale = (SAFETY_MARGIN * isotropic) / wavelengthM ** 2;
  // The profile runs for every node of a table, so it reads nothing from objects whose layout varies between antennas.
  const { omnidirectional: omnidirectionalCut, total: totalCut } = envelope;
  const { extra } = bound;
  const { peak: peakAt, varies: hasWings } = azimuth;
  // A wide array's ends are wide too, and so is the space above and below them where azimuth tells nothing.
  const capRadius = azimuth.varies ? (AZIMUTH.capRadius * size.widthM) / wavelengthM : 0;
  const reach = aperture.length / 2 + aperture.positionTolerance;
  // All arrays slide as far as a short one can, which takes the longest out of its housing. End-on, that is undone.
  const longest = Math.max(0, ...aperture.arrays.map(lengthOf));
  const spare = size.heightM / wavelengthM - longest;
  const overhang = clamp(aperture.positionTolerance - spare / 2, 0, aperture.positionTolerance);
  const pulledIn = (offCap2: number, along: number): number => {
    const past = along - reach + PULL_IN.from;
    return past > 0 ? overhang * poleShare(past / Math.sqrt(past * past + offCap2 + PULL_IN.soft2)) : 0;
  };

  const profile = (offAxisM: number, upM: number): Profile => {
    const range2 = offAxisM * offAxisM + upM * upM;
    const handover = smoothStep(range2, settledM ** 2 / 9, settledM ** 2);
    let directional = 0;
    let omnidirectional = 0;
    if (handover > 0) {
      const downDeg = degFromRad(Math.atan2(-upM, offAxisM));
      omnidirectional = (handover * isotropic * valueAt(omnidirectionalCut, downDeg)) / range2;
      directional = Math.max(
        0,
        (handover * isotropic * valueAt(totalCut, downDeg)) / range2 - omnidirectional,
      );
    }
    if (handover === 1)
      return {
        directional,
        omnidirectional: omnidirectional + extra(offAxisM, upM, directional + omnidirectional),
      };

    // From here on, lengths are in wavelengths.
    const offAxis = offAxisM / wavelengthM;
    const down = -upM / wavelengthM;
    const offCap2 = Math.max(0, offAxis - capRadius) ** 2;
    const fields = near.at(offAxis, down + Math.sign(down) * pulledIn(offCap2, Math.abs(down)));
    const behind = fields[1];
    const ahead = Math.max(fields[0], behind);
    const pastEnd = Math.max(0, Math.abs(down) - reach);
    const toArray2 = offAxis * offAxis + pastEnd * pastEnd + 1e-9;
    const sineFromEnd = pastEnd / Math.sqrt(pastEnd * pastEnd + offCap2 + 1e-9);
    /** The share of the field that follows the horizontal cut. */
    const formed = ((1 - poleShare(sineFromEnd)) * toArray2) / (toArray2 + AZIMUTH.unformed);
    const peak = peakAt(Math.sqrt(toArray2 + 1));
    directional += (1 - handover) * nearScale * formed * (ahead - behind);
    omnidirectional += (1 - handover) * nearScale * (ahead - formed * (ahead - behind)) * peak;

    // A reflector shields its back from the stored field too. In front of a wide housing, its wings supply that part.
    const stored = extra(offAxisM, upM, directional * peak + omnidirectional);
    const inFront = (1 - handover) * formed * (1 - BOUND.leak) * stored;
    return {
      directional: hasWings ? directional : directional + inFront,
      omnidirectional: omnidirectional + stored - inFront,
    };
  };

  // Numerical: enough nodes for the kernel to follow each lobe within 0.1 dB, in the multiples of 8 that it needs.
  const eighths = (steps: number, least: number): number => 8 * Math.ceil(clamp(steps, least, 2048) / 8);
  return {
    terms: [
      {
        coordinates: {
          ...bound.coordinates(settledM),
          axis: 'vertical',
          // At long wavelengths the bound is wide enough for zones to show its edge.
          rowsPerOctave: wavelengthM > 0.25 ? 16 : 8,
          columns: eighths(Math.max(3600 / vertical.narrowestDeg, (40 * size.heightM) / wavelengthM), 256),
          azimuthColumns: azimuth.varies ? eighths(7200 / horizontal.narrowestDeg, 256) : 2048,
          azimuthVaries: azimuth.varies,
        },
        profile: bound.held(profile),
        around: bound.around,
        floorGain: SAFETY_MARGIN * antenna.floorGain,
      },
      ...rearLobeTerms(antenna, envelope),
      ...steeredLobeTerms(antenna, envelope, aperture.length),
    ],
    isBound: bound.isBound,
    method: methodOf(aperture, wavelengthM),
    warnings: warningsOf(antenna, aperture),
  };
}

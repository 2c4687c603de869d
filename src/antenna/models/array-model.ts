import { clamp, degFromRad } from '../../geometry/vectors.ts';
import { apertureOf, ROWS, type Aperture } from '../fit/aperture.ts';
import { azimuthOf } from './azimuth.ts';
import { smoothStep } from '../blend.ts';
import { envelopeOf, SAFETY_MARGIN, poleShare } from '../pattern/envelope.ts';
import { rearLobeTerms, steeredLobeTerms } from './extra-lobes.ts';
import type { Profile, ModelParts } from '../field-model.ts';
import { radiated, spread } from './line-source.ts';
import { NearGrid } from './near-grid.ts';
import { panelBoundOf } from './panel-bound.ts';
import { valueAt } from '../pattern/sampled-cut.ts';
import { lengthFromBeamwidth, sizeWarnings } from '../shape.ts';
import type { AntennaParameters } from '../parameters.ts';

/** The share of the field that is the same at every azimuth a wavelength away, where the horizontal cut has not formed. */
const UNFORMED = 0.02;

export const UNEXPLAINED =
  'no array explains the vertical cut, so a coarser model that errs high is used close in';

/** The vertical aperture. A height that was only estimated does not hold the fit back. */
export function verticalApertureOf({ vertical, size, wavelengthM, radiator }: AntennaParameters): Aperture {
  const housing = Math.max(0.5, size.heightM / wavelengthM);
  if (radiator.size.heightM !== undefined) return apertureOf(vertical, housing, ROWS);
  const aperture = apertureOf(vertical, 1.3 * housing, ROWS);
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
  const play =
    positionTolerance > 0.5
      ? `, placed up to ${(positionTolerance * wavelengthM).toFixed(2)} m either side of the centre`
      : '';
  return `${array}, ${origin}${play}, then the pattern itself far away.`;
}

function warningsOf(antenna: AntennaParameters, { basis }: Aperture): string[] {
  const { vertical, size, wavelengthM } = antenna;
  const neededM = lengthFromBeamwidth(vertical.narrowestDeg) * wavelengthM;
  const warnings = sizeWarnings(antenna.radiator, antenna);
  if (neededM > 1.3 * size.heightM + wavelengthM / 2) {
    warnings.push(
      `a vertical beam of ${vertical.narrowestDeg.toFixed(1)}° needs an antenna about ${neededM.toFixed(2)} m tall, not ${size.heightM} m: check the height and the frequency`,
    );
  }
  if (basis === 'unexplained') warnings.push(UNEXPLAINED);
  return warnings;
}

/** Panels, omnis and planar arrays: an equivalent array close in, handing over to the pattern by 2D²/λ. */
export function arrayModel(antenna: AntennaParameters): ModelParts {
  const { gain, size, wavelengthM, longestWavelengthM, vertical, horizontal } = antenna;
  const settledM = Math.max(antenna.farFieldM, longestWavelengthM + Math.hypot(size.widthM, size.depthM) / 2);
  const envelope = envelopeOf(antenna);
  const azimuth = azimuthOf(antenna, envelope, settledM);
  const aperture = verticalApertureOf(antenna);
  const bound = panelBoundOf(antenna, azimuth, aperture.length);

  const near = new NearGrid(aperture, settledM / wavelengthM, [
    radiated(aperture),
    spread((deg) => valueAt(envelope.omnidirectional, deg), aperture.length),
  ]);
  const isotropic = gain / (4 * Math.PI);
  const nearScale = (SAFETY_MARGIN * isotropic) / wavelengthM ** 2;
  // The profile runs for every node of a table, so it reads nothing from objects whose layout varies between antennas.
  const { omnidirectional: evenRing, total: totalRing } = envelope;
  const { extra } = bound;
  const { peak: peakAt } = azimuth;
  const reach = aperture.length / 2 + aperture.positionTolerance;

  const profile = (offAxis: number, up: number): Profile => {
    const range2 = offAxis * offAxis + up * up;
    const far = smoothStep(range2, settledM ** 2 / 9, settledM ** 2);
    let directional = 0;
    let omnidirectional = 0;
    if (far > 0) {
      const down = degFromRad(Math.atan2(-up, offAxis));
      omnidirectional = (far * isotropic * valueAt(evenRing, down)) / range2;
      directional = Math.max(0, (far * isotropic * valueAt(totalRing, down)) / range2 - omnidirectional);
    }
    if (far === 1)
      return {
        directional,
        omnidirectional: omnidirectional + extra(offAxis, up, directional + omnidirectional),
      };
    const off = offAxis / wavelengthM;
    const along = -up / wavelengthM;
    const fields = near.at(off, along);
    const behind = fields[1];
    const ahead = Math.max(fields[0], behind);
    const past = Math.max(0, Math.abs(along) - reach);
    const distance2 = off * off + past * past + 1e-9;
    const formed =
      (1 - poleShare(past / Math.sqrt(distance2))) * (distance2 / (distance2 + UNFORMED)) * (ahead - behind);
    const peak = peakAt(Math.sqrt(distance2 + 1));
    directional += (1 - far) * nearScale * formed;
    omnidirectional += (1 - far) * nearScale * (ahead - formed) * peak;
    return {
      directional,
      omnidirectional: omnidirectional + extra(offAxis, up, directional * peak + omnidirectional),
    };
  };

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

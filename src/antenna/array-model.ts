import { clamp, degFromRad } from '../base/geometry.ts';
import { ratioFromDb } from '../units/physics.ts';
import { apertureOf, type Aperture } from './aperture.ts';
import { azimuthOf } from './azimuth.ts';
import { boundOf, boundWeight, elementDensity, housingOf } from './bound.ts';
import { envelopeOf, FAR_MARGIN, handover, poleShare } from './envelope.ts';
import type { Profile } from './field-model.ts';
import { gridOf, nearFieldOf, spread } from './near-grid.ts';
import { ringAt } from './ring.ts';
import { lengthFromBeamwidth, sizeWarnings } from './shape.ts';
import { steeredLobeTerms } from './steered-lobes.ts';
import type { Parts, Subject } from './subject.ts';

const NEAR_MARGIN = ratioFromDb(0.15);
/** The share of the field that is the same at every azimuth a wavelength away, where the horizontal cut has not formed. */
const UNFORMED = 0.02;

/** The vertical aperture. A height that was only estimated does not hold the fit back. */
export function verticalApertureOf({ vertical, size, wavelengthM, radiator }: Subject): Aperture {
  const housing = Math.max(0.5, size.heightM / wavelengthM);
  if (radiator.size.heightM !== undefined) return apertureOf(vertical, housing, [0.75, 0.92]);
  const aperture = apertureOf(vertical, 1.3 * housing, [0.75, 0.92]);
  return { ...aperture, slack: Math.max(0, housing - aperture.length) / 2 };
}

function methodOf({ basis, best, slack }: Aperture, wavelengthM: number): string {
  if (basis === 'unexplained')
    return 'The pattern spread along the aperture and doubled, then the pattern itself far away.';
  const { re, spacing } = best!;
  const array =
    re.length === 1
      ? 'One element'
      : `An array of ${re.length} elements ${spacing.toFixed(2)} wavelengths apart`;
  const origin = basis === 'fitted' ? 'fitted to the vertical cut' : 'assumed from the beamwidth and height';
  const play =
    slack > 0.5 ? `, placed up to ${(slack * wavelengthM).toFixed(2)} m either side of the centre` : '';
  return `${array}, ${origin}${play}, then the pattern itself far away.`;
}

function warningsOf(subject: Subject, { basis }: Aperture): string[] {
  const { vertical, size, wavelengthM } = subject;
  const neededM = lengthFromBeamwidth(vertical.narrowestDeg) * wavelengthM;
  const warnings = sizeWarnings(subject.radiator, subject);
  if (neededM > 1.3 * size.heightM + wavelengthM / 2) {
    warnings.push(
      `a vertical beam of ${vertical.narrowestDeg.toFixed(1)}° needs an antenna about ${neededM.toFixed(2)} m tall, not ${size.heightM} m: check the height and the frequency`,
    );
  }
  if (basis === 'unexplained')
    warnings.push('no array explains the vertical cut, so a coarser model that errs high is used close in');
  return warnings;
}

/** Panels, omnis and planar arrays: an equivalent array close in, handing over to the pattern by 2D²/λ. */
export function arrayParts(subject: Subject): Parts {
  const { gain, size, wavelengthM, longestWavelengthM, vertical, horizontal } = subject;
  const whole = housingOf(size, 'vertical');
  const settledM = Math.max(subject.farFieldM, longestWavelengthM + whole.radiusM);
  const envelope = envelopeOf(subject);
  const azimuth = azimuthOf(subject, envelope, settledM);
  const aperture = verticalApertureOf(subject);
  const share = Math.min(1, 1.5 / (aperture.length * azimuth.columns));
  // A circle round a wide, flat housing would reach far in front and behind, so its wings go by azimuth instead.
  const radiusM = azimuth.varies
    ? Math.min(whole.radiusM, size.depthM / 2)
    : Math.min(whole.radiusM, (size.depthM + size.widthM) / 3);
  const bound = boundOf({ ...whole, radiusM }, longestWavelengthM, share);

  const reach = settledM / wavelengthM;
  const nearTotal = nearFieldOf(aperture, reach);
  const evenSpread = spread((deg) => ringAt(envelope.even, deg), aperture.length);
  const nearEven = gridOf({ ...aperture, length: aperture.length }, reach, (off, places, into) =>
    places.forEach((place, i) => (into[i] = evenSpread(off, place))),
  );
  const isotropic = gain / (4 * Math.PI);
  const nearScale = (NEAR_MARGIN * isotropic) / wavelengthM ** 2;

  const profile = (offAxis: number, up: number): Profile => {
    const range2 = offAxis * offAxis + up * up;
    const far = handover(range2, settledM ** 2 / 9, settledM ** 2);
    let shaped = 0;
    let even = 0;
    if (far > 0) {
      const down = degFromRad(Math.atan2(-up, offAxis));
      even = (far * isotropic * ringAt(envelope.even, down)) / range2;
      shaped = Math.max(0, (far * isotropic * ringAt(envelope.total, down)) / range2 - even);
    }
    if (far === 1) return { shaped, even: even + bound.extra(offAxis, up, shaped + even) };
    const [off, along] = [offAxis / wavelengthM, -up / wavelengthM];
    const behind = nearEven(off, along);
    const ahead = Math.max(nearTotal(off, along), behind);
    const past = Math.max(0, Math.abs(along) - aperture.length / 2 - aperture.slack);
    const distance2 = off * off + past * past + 1e-9;
    const formed =
      (1 - poleShare(past / Math.sqrt(distance2))) * (distance2 / (distance2 + UNFORMED)) * (ahead - behind);
    const peak = azimuth.peak(Math.sqrt(distance2 + 1));
    shaped += (1 - far) * nearScale * formed;
    even += (1 - far) * nearScale * (ahead - formed) * peak;
    return { shaped, even: even + bound.extra(offAxis, up, shaped * peak + even) };
  };

  const gapAt = (x: number, y: number, z: number): number =>
    Math.hypot(
      ...[Math.abs(x) - size.widthM / 2, Math.abs(y) - size.depthM / 2, Math.abs(z) - size.heightM / 2].map(
        (gap) => Math.max(0, gap),
      ),
    ) / longestWavelengthM;
  const wings = elementDensity(share, longestWavelengthM / 4);
  const around = (azimuthRad: number, rangeM: number): number => {
    const estimate = azimuth.around(azimuthRad, rangeM);
    if (!azimuth.varies || rangeM > 2 * (whole.radiusM + longestWavelengthM)) return estimate;
    // Beside the housing's ends, a chart's range is greater than the distance from the axis.
    const [x, y] = [Math.sin(azimuthRad), Math.cos(azimuthRad)].map((part) => part * rangeM);
    const level =
      (isotropic * wavelengthM) / (aperture.length * wavelengthM) ** 2 / Math.hypot(rangeM, wavelengthM);
    return (
      estimate + boundWeight(gapAt(0.8 * x, y, 0)) * (azimuth.peak(rangeM / wavelengthM) + wings / level)
    );
  };

  return {
    terms: [
      {
        chart: {
          ...bound.chart(settledM),
          axis: 'vertical',
          rowsPerOctave: 8,
          columns: Math.ceil(
            clamp(Math.max(3600 / vertical.narrowestDeg, (40 * size.heightM) / wavelengthM), 256, 2048),
          ),
          azimuthColumns: 8 * Math.ceil(clamp(1000 / horizontal.narrowestDeg, 64, 512)),
          azimuthVaries: azimuth.varies,
        },
        profile,
        around,
        floorGain: FAR_MARGIN * subject.floorGain,
      },
      ...steeredLobeTerms(subject, envelope.around, aperture.length),
    ],
    isBound: (x, y, z) => gapAt(x, y, z) < 1,
    method: methodOf(aperture, wavelengthM),
    warnings: warningsOf(subject, aperture),
  };
}

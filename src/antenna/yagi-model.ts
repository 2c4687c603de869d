import { radFromDeg } from '../base/geometry.ts';
import { fitBoom } from './boom-fit.ts';
import { boundOf, housingOf } from './bound.ts';
import { MARGIN, handover } from './envelope.ts';
import type { Profile } from './field-model.ts';
import { powerAt } from './line-array.ts';
import { radiated } from './line-source.ts';
import { gridOf } from './near-grid.ts';
import { sizeWarnings } from './shape.ts';
import type { Parts, Subject } from './subject.ts';
import { turnedPatternOf, TURNS } from './turned-pattern.ts';

/** Side lobes and nulls form later than the main beam. */
const LOBES_LATER = 1.4;
/** Close in, the field off the elements' tips is never taken as more than 10 dB below that beside them. */
const MOST_SHAPED = 0.9;

/** Elements along the boom close in, handing over to the two cuts turned about boresight. */
export function yagiParts(subject: Subject): Parts {
  const { gain, horizontal, vertical, size, wavelengthM, longestWavelengthM } = subject;
  const pattern = turnedPatternOf(subject);
  const housing = housingOf(size, 'boresight');
  const bound = boundOf(housing, longestWavelengthM, 1);
  const settledM = Math.max(subject.farFieldM, longestWavelengthM + housing.halfLengthM);
  const lobesSettledM = LOBES_LATER * settledM;

  // The cut across the elements has the boom's own pattern. The other is that times a dipole's, so it is lower.
  const highest = (offDeg: number): number =>
    Math.max(...[horizontal, vertical].flatMap(({ read }) => [read(offDeg), read(-offDeg)]));
  const boom = size.depthM / wavelengthM;
  const array = fitBoom(highest, boom);
  const rest = (deg: number): number =>
    Math.max(0, highest(90 - deg) - powerAt(array, Math.sin(radFromDeg(deg))));
  const near = gridOf({ length: boom, slack: 0 }, lobesSettledM / wavelengthM, [
    radiated({ arrays: [array], rest, length: boom }),
  ]);

  const profile = (offAxis: number, ahead: number): Profile => {
    const range = Math.hypot(offAxis, ahead);
    const off = Math.atan2(offAxis, ahead);
    const [shaped, even] = [pattern.shaped(off), pattern.even(off)];
    const inBeam = handover(shaped + even, 0.1, 0.3);
    const far =
      inBeam * handover(range, settledM / 2, settledM) +
      (1 - inBeam) * handover(range, lobesSettledM / 2, lobesSettledM);
    const scale = far > 0 ? (far * MARGIN * gain) / (4 * Math.PI * range * range) : 0;
    if (far === 1) return { shaped: scale * shaped, even: scale * even };
    const total =
      ((1 - far) * MARGIN * gain * near(offAxis / wavelengthM, ahead / wavelengthM)[0]) /
      (4 * Math.PI * wavelengthM ** 2);
    const formed =
      (shaped / (shaped + even + 1e-12)) *
      MOST_SHAPED *
      handover(offAxis, 0.3 * wavelengthM, wavelengthM) *
      handover(range, housing.halfLengthM, 2 * housing.halfLengthM);
    return {
      shaped: scale * shaped + total * formed,
      even: scale * even + total * (1 - formed) + bound.extra(offAxis, ahead, total),
    };
  };

  return {
    terms: [
      {
        chart: {
          ...bound.chart(lobesSettledM),
          axis: 'boresight',
          rowsPerOctave: 16,
          columns: 256,
          azimuthColumns: 4 * TURNS,
          azimuthVaries: false,
        },
        profile: bound.held(profile),
        around: pattern.around,
        floorGain: MARGIN * subject.floorGain,
      },
    ],
    isBound: (x, y, z) => bound.covers(Math.hypot(x, z), y),
    method: `${array.re.length} elements along the boom, fitted to the pattern, then the pattern itself far away.`,
    warnings: sizeWarnings(subject.radiator, subject),
  };
}

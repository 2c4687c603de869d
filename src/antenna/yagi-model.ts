import { degFromRad } from '../base/geometry.ts';
import { boundOf, housingOf } from './bound.ts';
import { envelopeOf, FAR_MARGIN, handover } from './envelope.ts';
import { farFieldTerm, pointDensity } from './far-field.ts';
import type { Term } from './field-model.ts';
import { gridOf, spread } from './near-grid.ts';
import { ringAt } from './ring.ts';
import { sizeWarnings } from './shape.ts';
import type { Parts, Subject } from './subject.ts';

/** The gain of what the two ends of the boom radiate on their own, before their waves cancel to the sides. */
const END_GAIN = 0.25;
const SP = 1.2;
const FS = 3;
const FE = 2;

/** The pattern from the boom's middle, plus what its length adds close in, which is the same all around the boom. */
export function yagiParts(subject: Subject): Parts {
  const { gain, horizontal, vertical, size, wavelengthM, longestWavelengthM } = subject;
  const envelope = envelopeOf(subject);
  const far = farFieldTerm(subject);
  const pattern: Term = {
    chart: { ...far.chart, columns: 1024, azimuthColumns: 1024 },
    profile(offAxis, up) {
      const down = degFromRad(Math.atan2(-up, offAxis));
      const [scale, even] = [pointDensity(gain, offAxis, up), ringAt(envelope.even, down)];
      return { shaped: scale * Math.max(0, ringAt(envelope.total, down) - even), even: scale * even };
    },
    around: (azimuth) => ringAt(envelope.around, degFromRad(azimuth)),
    floorGain: FAR_MARGIN * subject.floorGain,
  };

  const housing = housingOf(size, 'boresight');
  const bound = boundOf(housing, longestWavelengthM, 1);
  const settledM = Math.max(subject.farFieldM, longestWavelengthM + housing.radiusM + housing.halfLengthM);
  const boom = size.depthM / wavelengthM;
  /** The highest of the cuts, by the angle from broadside to the boom. */
  const highest = (deg: number): number =>
    Math.max(...[horizontal, vertical].flatMap(({ read }) => [read(90 - deg), read(deg - 90)]));
  const alongBoom = spread(highest, boom);
  const asPoint = spread(highest, 1e-3);
  const added = gridOf({ length: boom, slack: 0 }, settledM / wavelengthM, (off, places, into) => {
    places.forEach((place, i) => {
      const ends = 1 / (off * off + (place - boom / 2) ** 2) + 1 / (off * off + (place + boom / 2) ** 2);
      into[i] = END_GAIN * ends + gain * Math.max(0, SP * alongBoom(off, place) - asPoint(off, place));
    });
  });
  const near: Term = {
    chart: {
      ...bound.chart(settledM),
      axis: 'boresight',
      rowsPerOctave: 16,
      columns: 128,
      azimuthColumns: 8,
      azimuthVaries: false,
    },
    profile(offAxis, ahead) {
      const range = Math.hypot(offAxis, ahead);
      const inBeam = handover(highest(degFromRad(Math.atan2(ahead, offAxis))), 0.1, 0.4);
      const fade =
        inBeam * (1 - handover(range, settledM / FS, settledM)) +
        (1 - inBeam) * (1 - handover(range, settledM / 2, FE * settledM));
      const even =
        fade > 0
          ? (fade * added(offAxis / wavelengthM, ahead / wavelengthM)) / (4 * Math.PI * wavelengthM ** 2)
          : 0;
      return { shaped: 0, even: even + bound.extra(offAxis, ahead, even) };
    },
    around: () => 1,
    floorGain: 0,
  };

  return {
    terms: [pattern, near],
    isBound: (x, y, z) => bound.covers(Math.hypot(x, z), y),
    method: 'The pattern, plus its spread along the boom close in.',
    warnings: sizeWarnings(subject.radiator, subject),
  };
}

import { degFromRad, radFromDeg } from '../base/geometry.ts';
import { handover } from './envelope.ts';
import { COLUMNS_BELOW_DEG } from './far-pattern.ts';
import { MIN_RANGE_M, type Term } from './field-model.ts';
import { ringAt, rounded, swept, type Ring } from './ring.ts';
import type { Subject } from './subject.ts';

/** The usual spacing of a planar array's rows, in wavelengths. */
const ROW_SPACING = 0.7;

/**
 * The vertical side lobes of a narrow beam that is steered to one side. They lie on a cone about the array's
 * horizontal axis, so they curve away from the vertical cut, which misses them. None if the beam is not of that kind.
 */
export function steeredLobeTerms(
  { gain, size, horizontal, vertical }: Subject,
  cut: Ring,
  length: number,
): Term[] {
  const [{ peakDeg, widthDeg }] = horizontal.lobes;
  const single = horizontal.lobes.every(
    ({ steerDeg }) => steerDeg.from > peakDeg - widthDeg / 2 && steerDeg.to < peakDeg + widthDeg / 2,
  );
  if (!single || widthDeg >= COLUMNS_BELOW_DEG || Math.abs(peakDeg) < widthDeg / 2 || Math.abs(peakDeg) > 70)
    return [];

  const sine = Math.sin(radFromDeg(Math.abs(peakDeg)));
  const tilt = Math.sin(radFromDeg(vertical.lobes[0].peakDeg));
  const outwards = Math.sign(peakDeg) * (80 - Math.abs(peakDeg));
  const sector = rounded(swept(cut, Math.min(0, outwards), Math.max(0, outwards)), 1);
  const focalM = size.heightM / 2;
  return [
    {
      chart: {
        shape: 'line',
        axis: 'vertical',
        focalM,
        nearM: size.heightM,
        farM: size.heightM,
        rowsPerOctave: 2,
        columns: 512,
        azimuthColumns: 1024,
        azimuthVaries: false,
      },
      profile(offAxis, up) {
        const mean = Math.max(
          MIN_RANGE_M,
          (Math.hypot(offAxis, up - focalM) + Math.hypot(offAxis, up + focalM)) / 2,
        );
        const down = -up / mean;
        const cosine2 = Math.max(0, 1 - down * down);
        const driftDeg = degFromRad(sine * Math.abs(Math.sqrt(1 - tilt * tilt) - Math.sqrt(cosine2)));
        const missed =
          handover(driftDeg / widthDeg, 0.05, 0.3) * handover(length * Math.abs(down - tilt), 0.8, 1.4);
        const lobes =
          1 / (1 + ((length / ROW_SPACING) * Math.sin(Math.PI * ROW_SPACING * (down - tilt))) ** 2);
        // The cone ends where the beam would have to point beyond the side.
        const visible = cosine2 * handover(cosine2, 0.5 * sine * sine, 1.2 * sine * sine);
        return { shaped: (gain * missed * lobes * visible) / (4 * Math.PI * mean * mean), even: 0 };
      },
      around: (azimuth) => ringAt(sector, degFromRad(azimuth)),
      floorGain: 0,
    },
  ];
}

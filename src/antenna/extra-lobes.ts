import { clamp, degFromRad, radFromDeg } from '../base/geometry.ts';
import type { CutReader } from './cut.ts';
import { handover, type Envelope } from './envelope.ts';
import { COLUMNS_BELOW_DEG } from './far-pattern.ts';
import { MIN_RANGE_M, type Term } from './field-model.ts';
import { ringAt, rounded, swept } from './ring.ts';
import type { Subject } from './subject.ts';

/** The usual spacing of a planar array's rows, in wavelengths. */
const ROW_SPACING = 0.7;
/** The side lobes' level over a uniform array's envelope, as the cut and the near field supply the rest. */
const LOBE_SHARE = 0.6;

/** A pattern, by the sine of the angle below the horizon and by azimuth, that opens out from the antenna's whole height. */
function lobeTerm({ gain, size }: Subject, vertical: (sine: number) => number, horizontal: CutReader): Term {
  const focalM = size.heightM / 2;
  return {
    chart: {
      shape: 'line',
      axis: 'vertical',
      focalM,
      nearM: size.heightM,
      farM: size.heightM,
      rowsPerOctave: 2,
      columns: 2048,
      azimuthColumns: 1024,
      azimuthVaries: false,
    },
    profile(offAxis, up) {
      const mean = Math.max(
        MIN_RANGE_M,
        (Math.hypot(offAxis, up - focalM) + Math.hypot(offAxis, up + focalM)) / 2,
      );
      return { shaped: (gain * vertical(clamp(-up / mean, -1, 1))) / (4 * Math.PI * mean * mean), even: 0 };
    },
    around: (azimuth) => horizontal(degFromRad(azimuth)),
    floorGain: 0,
  };
}

/**
 * The vertical side lobes of a narrow beam that is steered to one side. They lie on a cone about the array's
 * horizontal axis, so they curve away from the vertical cut, which misses them. None if the beam is not of that kind.
 */
export function steeredLobeTerms(subject: Subject, { around: cut }: Envelope, length: number): Term[] {
  const { horizontal, vertical } = subject;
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
  const lobes = (down: number): number => {
    const cosine2 = Math.max(0, 1 - down * down);
    const driftDeg = degFromRad(sine * Math.abs(Math.sqrt(1 - tilt * tilt) - Math.sqrt(cosine2)));
    const missed =
      handover(driftDeg / widthDeg, 0.05, 0.3) * handover(length * Math.abs(down - tilt), 0.8, 1.4);
    // The cone ends where the beam would have to point beyond the side.
    const visible = cosine2 * handover(cosine2, 0.5 * sine * sine, 1.2 * sine * sine);
    return (
      (LOBE_SHARE * missed * visible) /
      (1 + ((length / ROW_SPACING) * Math.sin(Math.PI * ROW_SPACING * (down - tilt))) ** 2)
    );
  };
  return [lobeTerm(subject, lobes, (deg) => ringAt(sector, deg))];
}

/** The rear half of the vertical cut, where the envelope could not hold it. */
export function rearLobeTerms(subject: Subject, { rear }: Envelope): Term[] {
  if (!rear) return [];
  const { extra, towardsDeg } = rear;
  const behind = (deg: number): number => Math.cos(radFromDeg(deg - towardsDeg) / 2) ** 4;
  return [lobeTerm(subject, (down) => ringAt(extra, degFromRad(Math.asin(down))), behind)];
}

import { signedDeg } from '../geometry/vectors.ts';
import { ratioFromDb } from '../units/physics.ts';
import type { Cut } from './pattern.ts';

/** Relative power, from 0 to 1, at any angle in degrees. */
export type CutReader = (deg: number) => number;

/** Interpolates in power rather than in dB, which errs high between samples. */
export function readerOf({ anglesDeg, lossDb }: Cut): CutReader {
  const last = anglesDeg.length - 1;
  const angles = Float64Array.from([anglesDeg[last] - 360, ...anglesDeg, anglesDeg[0] + 360]);
  const powers = Float64Array.from([lossDb[last], ...lossDb, lossDb[0]], (db) => ratioFromDb(-db));
  return (deg) => {
    const angle = deg - 360 * Math.floor(deg / 360);
    let low = 0;
    let high = angles.length - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (angles[middle] <= angle) low = middle;
      else high = middle;
    }
    return (
      powers[low] + ((powers[high] - powers[low]) * (angle - angles[low])) / (angles[high] - angles[low])
    );
  };
}

export interface Beam {
  /** From −180 to 180: the middle of the samples that tie for the peak. */
  peakDeg: number;
  /** Between the −3 dB points on either side of the peak; 360 where the cut never falls that far. */
  widthDeg: number;
}

/** The main beam of a cut, looking for its peak no further than `withinDeg` from 0°. */
export function beamOf({ anglesDeg, lossDb }: Cut, withinDeg = 180): Beam {
  const n = anglesDeg.length;
  const lossAt = (i: number): number => lossDb[((i % n) + n) % n];
  const angleAt = (i: number): number => anglesDeg[((i % n) + n) % n] + 360 * Math.floor(i / n);
  const offAxis = (i: number): number => Math.abs(signedDeg(anglesDeg[i]));

  let peak = -1;
  for (let i = 0; i < n; i++) {
    if (offAxis(i) > withinDeg) continue;
    const tiedButNearer = peak >= 0 && lossDb[i] === lossDb[peak] && offAxis(i) < offAxis(peak);
    if (peak < 0 || lossDb[i] < lossDb[peak] || tiedButNearer) peak = i;
  }
  peak = Math.max(peak, 0);

  /** The last sample in a direction whose loss stays within `db` of the peak's. */
  const lastWithin = (db: number, step: number): number => {
    let i = peak;
    while (Math.abs(i - peak) < n && lossAt(i + step) <= lossDb[peak] + db) i += step;
    return i;
  };
  const edge = (step: number): number => {
    const i = lastWithin(3, step);
    const share = (lossDb[peak] + 3 - lossAt(i)) / (lossAt(i + step) - lossAt(i));
    return angleAt(i) + share * (angleAt(i + step) - angleAt(i));
  };

  const flat = lastWithin(0, 1) - peak >= n;
  return {
    peakDeg: flat ? 0 : signedDeg((angleAt(lastWithin(0, -1)) + angleAt(lastWithin(0, 1))) / 2),
    widthDeg: lastWithin(3, 1) - peak >= n ? 360 : edge(1) - edge(-1),
  };
}

/** Chosen, in dB: a stray sample stands this far above both neighbours, and ties if the beam is this close to it. */
const STRAY = { aboveDb: 1.5, tieDb: 0.5 };

/**
 * As `beamOf`, but passing over a stray sample that ties with the real beam, as some vendors' files have. A beam
 * that is truly one sample wide has no such rival, and stays.
 */
export function mainBeamOf(cut: Cut, withinDeg = 180): Beam {
  const { anglesDeg, lossDb } = cut;
  const n = lossDb.length;
  const withoutStrays = lossDb.map((db, i) => {
    const beside = Math.min(lossDb[(i + n - 1) % n], lossDb[(i + 1) % n]);
    return beside > db + STRAY.aboveDb ? beside : db;
  });
  const least = (losses: number[]): number =>
    losses.reduce(
      (low, db, i) => (Math.abs(signedDeg(anglesDeg[i])) <= withinDeg ? Math.min(low, db) : low),
      Infinity,
    );
  return beamOf(
    least(withoutStrays) < least(lossDb) + STRAY.tieDb ? { anglesDeg, lossDb: withoutStrays } : cut,
    withinDeg,
  );
}

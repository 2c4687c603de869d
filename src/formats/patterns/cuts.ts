import { readerOf } from '../../antenna/cut.ts';
import type { Cut } from '../../antenna/pattern.ts';
import { dbFromRatio } from '../../units/physics.ts';
import type { Sample } from './draft.ts';

/** From 0 up to 360, rounded so that −0.1 and 359.9 meet. */
export const wrapped = (deg: number): number => (((Math.round(deg * 1e6) % 360e6) + 360e6) % 360e6) / 1e6;

/** Where an angle comes twice, as −180 and 180 do, the stronger value holds. */
export function cutFrom(samples: Sample[]): Cut {
  const sorted = samples.map(([deg, db]) => [wrapped(deg), db]).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const distinct = sorted.filter(([deg], i) => i === 0 || deg !== sorted[i - 1][0]);
  return { anglesDeg: distinct.map(([deg]) => deg), lossDb: distinct.map(([, db]) => db) };
}

export const samplesOf = ({ anglesDeg, lossDb }: Cut): Sample[] =>
  anglesDeg.map((deg, i) => [deg, lossDb[i]]);

/** The same cut with each sample at another angle. */
export const moved = (cut: Cut, to: (deg: number) => number): Cut =>
  cutFrom(samplesOf(cut).map(([deg, db]) => [to(deg), db]));

export const mirrored = (cut: Cut): Cut => moved(cut, (deg) => -deg);

export const leastOf = (values: number[]): number => values.reduce((a, b) => Math.min(a, b), Infinity);

export const mostOf = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), -Infinity);

export function lossReaderOf(cut: Cut): (deg: number) => number {
  const power = readerOf(cut);
  return (deg) => Math.round(-dbFromRatio(power(deg)) * 1e9) / 1e9 + 0;
}

/** EDX allows steps of 45°; anything wider is a part that the file leaves out. */
const WIDEST_STEP_DEG = 45;

interface Gap {
  /** The sample before it. */
  index: number;
  fromDeg: number;
  widthDeg: number;
}

export function gapsOf({ anglesDeg }: Cut): Gap[] {
  return anglesDeg
    .map((fromDeg, index) => ({
      index,
      fromDeg,
      widthDeg: (anglesDeg[index + 1] ?? anglesDeg[0] + 360) - fromDeg,
    }))
    .filter(({ widthDeg }) => widthDeg > WIDEST_STEP_DEG);
}

export const liesIn = (gaps: Gap[], deg: number): boolean =>
  gaps.some(({ fromDeg, widthDeg }) => wrapped(deg - fromDeg) > 0 && wrapped(deg - fromDeg) < widthDeg);

/** The strongest of several cuts at every angle that one of them covers. */
export function envelopeOf(cuts: Cut[]): Cut {
  const readers = cuts.map((cut) => {
    const [gaps, lossAt] = [gapsOf(cut), lossReaderOf(cut)];
    return (deg: number): number => (liesIn(gaps, deg) ? Infinity : lossAt(deg));
  });
  const angles = new Set(cuts.flatMap(({ anglesDeg }) => anglesDeg));
  return cutFrom([...angles].map((deg) => [deg, leastOf(readers.map((lossAt) => lossAt(deg)))]));
}

export const strongestOf = (tables: Sample[][]): Sample[] => samplesOf(envelopeOf(tables.map(cutFrom)));

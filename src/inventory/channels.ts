import { InputError } from '../base/errors.ts';
import type { Range } from '../geometry/vectors.ts';
import { BANDS } from './bands.ts';

export type Numbering = 'lte' | 'nr' | 'umts' | 'gsm';

const at = (mhz: number): Range => ({ from: Number(mhz.toFixed(3)), to: Number(mhz.toFixed(3)) });

/** The downlink frequency in MHz of a channel number, in each generation's numbering. */
const DOWNLINK: Record<Numbering, (n: number) => Range | undefined> = {
  /** TS 36.101, 5.7.3: F = F_low + 0.1 (N − N_offs). */
  lte: (n) =>
    [...BANDS.values()].flatMap(({ from, to, firstEarfcn = Infinity }) =>
      n >= firstEarfcn && n < firstEarfcn + 10 * (to - from) ? [at(from + 0.1 * (n - firstEarfcn))] : [],
    )[0],
  /** TS 38.104, 5.4.2.1: steps of 5 kHz up to 3 GHz, of 15 kHz up to 24.25 GHz, and of 60 kHz above. */
  nr: (n) => {
    if (n < 80_000 || n > 3_279_165) return undefined;
    if (n < 600_000) return at(0.005 * n);
    return at(n < 2_016_667 ? 3000 + 0.015 * (n - 600_000) : 24_250.08 + 0.06 * (n - 2_016_667));
  },
  /** TS 25.101, 5.4.3: F = N / 5 + offset, for bands I, II, IV, V and VIII. */
  umts: (n) =>
    [
      [10_562, 10_838, 0],
      [9662, 9938, 0],
      [1537, 1738, 1805],
      [4357, 4458, 0],
      [2937, 3088, 340],
    ].flatMap(([first, last, offset]) => (n >= first && n <= last ? [at(n / 5 + offset)] : []))[0],
  /** TS 45.005, 2: steps of 200 kHz. DCS 1800 and PCS 1900 share the numbers from 512 to 810. */
  gsm: (n) => {
    if (n <= 124 || (n >= 955 && n <= 1023)) return at(935 + 0.2 * (n <= 124 ? n : n - 1024));
    if (n >= 128 && n <= 251) return at(869.2 + 0.2 * (n - 128));
    if (n < 512 || n > 885) return undefined;
    return {
      from: at(1805.2 + 0.2 * (n - 512)).from,
      to: at((n <= 810 ? 1930.2 : 1805.2) + 0.2 * (n - 512)).to,
    };
  },
};

const NAMED: [RegExp, Numbering][] = [
  [/earfcn|lte|4g/i, 'lte'],
  [/uarfcn|umts|wcdma|3g/i, 'umts'],
  [/\bnr|5g/i, 'nr'],
  [/gsm|dcs|2g/i, 'gsm'],
];

/** `names` are the column's header and the row's technology. The first that names a numbering holds. */
export function frequencyOfChannel(cell: string, names: string[]): Range {
  const n = /^\d+$/.test(cell) ? Number(cell) : NaN;
  const [named] = names.flatMap((name) => NAMED.filter(([pattern]) => pattern.test(name)));
  // Only NR's numbers run so high.
  const numbering = n >= 100_000 ? 'nr' : named?.[1];
  if (!numbering)
    throw new InputError(
      `"${cell}" may be a GSM, UMTS or LTE channel: name the column EARFCN, UARFCN or GSM ARFCN`,
    );
  const range = Number.isNaN(n) ? undefined : DOWNLINK[numbering](n);
  if (!range)
    throw new InputError(
      `"${cell}" is no downlink channel of a known ${numbering.toUpperCase()} band: give the frequency`,
    );
  return range;
}

import { tidy } from '../units/number.ts';
import { mhzRangeFromText } from '../units/parse.ts';

/** Base stations' transmit ranges: band, from and to in MHz, and LTE's first channel. 3GPP TS 36.101 and TS 38.104. */
export const BANDS = new Map<number, { from: number; to: number; firstEarfcn?: number }>(
  [
    [1, 2110, 2170, 0],
    [2, 1930, 1990, 600],
    [3, 1805, 1880, 1200],
    [4, 2110, 2155, 1950],
    [5, 869, 894, 2400],
    [7, 2620, 2690, 2750],
    [8, 925, 960, 3450],
    [11, 1475.9, 1495.9, 4750],
    [12, 729, 746, 5010],
    [13, 746, 756, 5180],
    [14, 758, 768, 5280],
    [17, 734, 746, 5730],
    [18, 860, 875, 5850],
    [19, 875, 890, 6000],
    [20, 791, 821, 6150],
    [21, 1495.9, 1510.9, 6450],
    [25, 1930, 1995, 8040],
    [26, 859, 894, 8690],
    [28, 758, 803, 9210],
    [29, 717, 728, 9660],
    [30, 2350, 2360, 9770],
    [31, 462.5, 467.5, 9870],
    [32, 1452, 1496, 9920],
    [34, 2010, 2025, 36200],
    [38, 2570, 2620, 37750],
    [39, 1880, 1920, 38250],
    [40, 2300, 2400, 38650],
    [41, 2496, 2690, 39650],
    [42, 3400, 3600, 41590],
    [43, 3600, 3800, 43590],
    [46, 5150, 5925, 46790],
    [48, 3550, 3700, 55240],
    [66, 2110, 2200, 66436],
    [71, 617, 652, 68586],
    [77, 3300, 4200],
    [78, 3300, 3800],
    [257, 26500, 29500],
    [258, 24250, 27500],
    [260, 37000, 40000],
    [261, 27500, 28350],
  ].map(([band, from, to, firstEarfcn]) => [band, { from, to, firstEarfcn }]),
);

/** North American sheets name these bands and give no number. Each stands for the 3GPP band that holds it. */
const BAND_OF_NAME: Record<string, number> = { pcs: 25, aws: 66, wcs: 30, cbr: 48, brs: 41, ebs: 41, dcs: 3 };
const NAME_ALONE = /^(?:pcs|aws(?:-?[13])?|wcs|cbrs|brs|ebs|dcs)$/i;

/** A frequency with its unit, after any that share it. */
const STATED =
  /(?:(?<![a-z\d.,])(?:\d{2,}|\d+[.,]\d+|\d(?=.{0,12}ghz)) ?[-/+&] ?)*\d+(?:[.,]\d+)? ?([kmg]hz)\b/gi;
const BAND_NUMBERS = /\b(?:b|n|bands? ?)\d{1,3}(?: ?[/+&,] ?\d{1,2})*(?![\da-z])/gi;
const CELLULAR = /\b(?:lte|nr|umts|[345]g)(?![a-z])/i;
/** 3GPP's channels are from 1.4 to 100 MHz wide, and none of its bands lies so low. */
const WIDEST_CHANNEL_MHZ = 100;
/** A bare number under this is a sector, a generation or a band's number. */
const LOWEST_NOMINAL_MHZ = 380;

/**
 * The frequency that a band's name stands for: `LTE 1800`, `5G NR 700`, `700/800`, `n78` or `Band 20`. A name of
 * several bands gives the range over them all, since the lowest usually has the strictest limit.
 */
export function frequencyInName(name: string): string | undefined {
  const text = tidy(name).replace(
    NAME_ALONE,
    (each) => `band ${BAND_OF_NAME[each.slice(0, 3).toLowerCase()]}`,
  );
  const bare = text.replace(STATED, ' ');
  const numbers = (bare.match(BAND_NUMBERS) ?? []).flatMap((list) => list.match(/\d+/g) ?? []).map(Number);
  const isCellular = numbers.some((number) => BANDS.has(number)) || CELLULAR.test(text);
  const stated = [...text.matchAll(STATED)]
    .flatMap(([list, unit]) =>
      (list.match(/[\d.,]+/g) ?? []).map((digits) =>
        /g/i.test(unit) && Number(digits) >= LOWEST_NOMINAL_MHZ ? `${digits} MHz` : `${digits} ${unit}`,
      ),
    )
    .map((each) => ({ text: each, mhz: mhzRangeFromText(each).from }))
    .filter(({ mhz }) => !isCellular || mhz > WIDEST_CHANNEL_MHZ);
  const nominal = (bare.match(/(?<![\d.,])\d{3,5}(?![\d.,])/g) ?? [])
    .map(Number)
    .filter((mhz) => mhz >= LOWEST_NOMINAL_MHZ);
  const written = [...stated.map(({ mhz }) => mhz), ...nominal];
  if (written.length === 0 && !numbers.every((number) => BANDS.has(number))) return undefined;

  // Beside a frequency, a band's number mostly repeats it, and counts only if it lies well below.
  const numbered = numbers
    .flatMap((number) => BANDS.get(number) ?? [])
    .flatMap(({ from, to }) => [from, to])
    .filter((mhz) => written.every((each) => mhz < 0.8 * each));
  const all = [...written, ...numbered].map((mhz) => Number(mhz.toPrecision(12)));
  if (all.length === 0) return undefined;
  const [from, to] = [Math.min(...all), Math.max(...all)];
  return from === to ? (stated[0]?.text ?? `${from} MHz`) : `${from}-${to} MHz`;
}

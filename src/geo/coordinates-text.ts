import { InputError } from '../base/errors.ts';
import { tidy } from '../units/number.ts';
import type { Coordinates } from './frame.ts';

const FIGURE = String.raw`\d+(?:[.,]\d+)?`;
/** Degrees, with or without minutes and seconds. */
const ANGLE = String.raw`([+-]?)(${FIGURE}) ?(?:[°o] ?(?:(${FIGURE}) ?['′’] ?(?:(${FIGURE}) ?(?:["”]|['′’]{2}))?)?)?`;
const GAP = '(?: ?[,;/] ?| )';
/** The letters for the sides come after the figures, or before them. */
const FORMS = [
  new RegExp(`^()${ANGLE} ?([NSEW]?)(?:${GAP}|(?<=[NSEW]))()${ANGLE} ?([NSEW]?)$`, 'i'),
  new RegExp(`^([NSEW]) ?${ANGLE}()${GAP}?([NSEW]) ?${ANGLE}()$`, 'i'),
];

function angleFrom([before, sign, degrees, minutes = '0', seconds = '0', after]: string[]): {
  deg: number;
  side: string;
} {
  const [d, m, s] = [degrees, minutes, seconds].map((text) => Number(text.replace(',', '.')));
  const side = (before || after).toUpperCase();
  const size = m < 60 && s <= 60 ? d + m / 60 + s / 3600 : NaN;
  return { deg: sign === '-' || /[SW]/.test(side) ? -size : size, side };
}

/** Reads what maps copy: `46.1996, 6.1422`, `46.1996° N 6.1422° E` or `46°11'58.6"N 6°08'31.9"E`. */
export function coordinatesFromText(typed: string): Coordinates {
  const text = tidy(typed).replace(/^\((.*)\)$/, '$1');
  const match = FORMS.map((form) => form.exec(text)).find(Boolean);
  if (match && !/^[+-]?\d+,\d{3,}$/.test(text)) {
    const angles = [angleFrom(match.slice(1, 7)), angleFrom(match.slice(7))];
    const [north, east] = /[EW]/.test(angles[0].side) ? angles.toReversed() : angles;
    const fits = Math.abs(north.deg) <= 90 && Math.abs(east.deg) <= 180;
    if (fits && !/[EW]/.test(north.side) && !/[NS]/.test(east.side))
      return { latitude: Number(north.deg.toFixed(9)), longitude: Number(east.deg.toFixed(9)) };
  }
  throw new InputError(`"${text}" is not a latitude and a longitude, such as 46.19961, 6.14218`);
}

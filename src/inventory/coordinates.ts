import { InputError } from '../base/errors.ts';
import { tidy } from '../units/number.ts';

const AXES = { latitude: { most: 90, sides: 'NS' }, longitude: { most: 360, sides: 'EW' } };
const PIECE = String.raw`(\d+(?:[.,]\d+)?)`;
const SEXAGESIMAL = new RegExp(
  String.raw`^([+-]?) ?${PIECE}(?:(?: ?(?:[°od:-]|deg) ?| )${PIECE}(?:(?: ?['′’m:-] ?| )${PIECE})?)? ?(?:[°o'′’"”s]*|deg)$`,
);

/** `-5.4164`, `5.4164 W`, `5° 24' 59" W`, `W 5 24.98` or `5:24:59W`, in degrees north or east. */
export function coordinateFrom(cell: string, axis: keyof typeof AXES): number {
  const text = tidy(cell).replace(/[\d.,]+e[+-]?\d+/i, (digits) =>
    Number(digits.replace(',', '.')).toFixed(10),
  );
  const { most, sides } = AXES[axis];
  // In `5d24m59s`, the last letter marks the seconds.
  const marked = text.replace(/(?<=m ?[\d.,]+)s/, '"');
  const [letter = ''] = /^[nsew]|[nsew]$/i.exec(marked) ?? [];
  const [, sign, ...pieces] = SEXAGESIMAL.exec(marked.replace(/^[nsew] ?| ?[nsew]$/i, '')) ?? [];
  const [deg = NaN, minutes = 0, seconds = 0] = pieces
    .filter(Boolean)
    .map((piece) => Number(piece.replace(',', '.')));
  const value = deg + minutes / 60 + seconds / 3600;
  const isSound =
    value <= most && minutes < 60 && seconds <= 60 && (minutes + seconds === 0 || Number.isInteger(deg));
  if (!isSound || !sides.includes(letter.toUpperCase()))
    throw new InputError(
      `"${text}" is not a ${axis}: write degrees as 42.4975, or as 42° 29' 51" ${sides[0]}`,
    );
  const signed = sign === '-' || /[sw]/i.test(letter) ? -value : value;
  return Number((signed > 180 ? signed - 360 : signed).toFixed(10));
}

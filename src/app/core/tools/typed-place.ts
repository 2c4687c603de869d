import { InputError } from '../../../base/errors.ts';
import type { Vec2 } from '../../../geometry/vectors.ts';
import type { LengthUnit } from '../../../units/format.ts';
import { degreesFromText, metresFromText } from '../../../units/parse.ts';
import { rounded } from '../edit/plane.ts';
import { withUnit } from '../ui/typed-text.ts';

export type TypedPlace =
  | { kind: 'point'; at: Vec2; z?: number }
  | { kind: 'rectangle'; across: number; up: number }
  | { kind: 'side'; metres: number; azimuthDeg?: number };

const COMPASS = ['n', 'ne', 'e', 'se', 's', 'sw', 'w', 'nw'];
const WORDS = new Map(Object.entries({ north: 'n', east: 'e', south: 's', west: 'w' }));

/** A bare number is in the user's unit. */
export const metresIn = (text: string, units: LengthUnit): number =>
  rounded(metresFromText(withUnit(text, units)));

/** `3, 4` or `3, 4, 20` is a place, `12 x 8` a rectangle, and `5`, `5 E` or `5 @ 120` a side. */
export function placeFromText(typed: string, units: LengthUnit): TypedPlace {
  const text = typed.trim().toLowerCase();
  const lengths = (parts: string[]): number[] => parts.map((part) => metresIn(part, units));
  const sides = text.split(/[x×*]/);
  if (sides.length === 2) {
    // In "40 x 25 ft" the one unit stands for both.
    const unit = /[a-z'"]+$/.exec(sides[1])?.[0];
    if (unit && /^[-\d.,\s]+$/.test(sides[0])) sides[0] += unit;
    const [across, up] = lengths(sides);
    return { kind: 'rectangle', across, up };
  }
  // A comma between two digits is a decimal mark, unless there is another such mark beside it.
  const isPlainList = /^[^\s;]*(\.[^\s;]*,|,[^\s;]*[-.,])/.test(text);
  const coordinates = text.split(isPlainList ? ',' : /;|,\s|(?<=[a-z]),|(?<=\d)\s+(?=-?\d)/);
  if (coordinates.length > 3) throw new InputError('a place is east, north and, if you wish, height');
  if (coordinates.length > 1) {
    const [x, y, z] = lengths(coordinates);
    return { kind: 'point', at: [x, y], z };
  }
  const [length, azimuth] = text.split(/[@<]/);
  if (azimuth !== undefined)
    return { kind: 'side', metres: metresIn(length, units), azimuthDeg: degreesFromText(azimuth) };
  const word = /(?<=[\d\s])[a-z]+$/.exec(text)?.[0] ?? '';
  const point = COMPASS.indexOf(WORDS.get(word) ?? word);
  if (point < 0) return { kind: 'side', metres: metresIn(text, units) };
  return { kind: 'side', metres: metresIn(text.slice(0, -word.length), units), azimuthDeg: 45 * point };
}

export function pointFromText(typed: string, units: LengthUnit): { at: Vec2; z?: number } {
  const place = placeFromText(typed, units);
  if (place.kind !== 'point') throw new InputError('give east and north with a space between, such as 12, 8');
  return place;
}

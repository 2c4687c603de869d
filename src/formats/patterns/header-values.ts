import { InputError } from '../../base/errors.ts';
import { middleOf, type Range } from '../../geometry/vectors.ts';
import { tidy } from '../../units/number.ts';
import { DIPOLE_DBI } from '../../units/physics.ts';
import { decimalFrom } from './numbers.ts';

/** A header's gain in dBi. With no unit it is read as dBd, the higher of the two readings. */
export function gainFrom(typed: string, warnings: string[]): number | null {
  const text = tidy(typed);
  if (text === '') return null;
  const match =
    /^(?:[([]?(db[id]?)[)\]]?[ :=]*)?([+-]?[\d.,]*\d(?:e[+-]?\d+)?)[ ,;.]*[([]?(db ?[id]?)?/i.exec(text);
  const value = decimalFrom(match?.[2] ?? '');
  if (value === undefined || Math.abs(value) > 90) throw new InputError(`"${text}" is not an antenna's gain`);
  const unit = (match?.[3] ?? match?.[1] ?? '').replace(' ', '').toLowerCase();
  if (unit === 'dbi') return value;
  if (unit !== 'dbd')
    warnings.push(`its gain "${text}" says neither dBi nor dBd, so it is read as dBd, the higher.`);
  return value + DIPOLE_DBI;
}

/** `791`, `1710-1880`, `5.15–5.87 GHz` or `690 MHz, 960 MHz`. */
export function frequencyFrom(typed: string): { frequencyMHz: number | null; bandMHz?: Range } {
  const text = tidy(typed).replace(/(?<=\d)['’ ](?=\d{3}(?!\d))(?<!\d{3}.)/g, '');
  const perUnit = /ghz/i.test(text) ? 1000 : /khz/i.test(text) ? 1e-3 : /(?<![a-z])hz/i.test(text) ? 1e-6 : 1;
  const values = (text.match(/\d+(?:[.,]\d+)?(?:e[+-]?\d+)?/gi) ?? [])
    .map((digits) => (perUnit === 1 ? digits.replace(/^([1-9]\d?),(\d{3})$/, '$1$2') : digits))
    .map((digits) => Number(((decimalFrom(digits) ?? 0) * perUnit).toPrecision(12)))
    .filter((mhz) => mhz > 0 && mhz < 1e7);
  if (values.length === 0) return { frequencyMHz: null };
  const bandMHz = { from: Math.min(...values), to: Math.max(...values) };
  return values.length === 1 ? { frequencyMHz: values[0] } : { frequencyMHz: middleOf(bandMHz), bandMHz };
}

/** The one number in text such as `6 deg electrical`. */
export function tiltFrom(typed: string): number | undefined {
  const numbers = tidy(typed).match(/-?\d+(?:[.,]\d+)?/g) ?? [];
  const deg = numbers.length === 1 ? decimalFrom(numbers[0]) : undefined;
  return deg !== undefined && Math.abs(deg) <= 90 ? deg : undefined;
}

/** Vendors put the tilt in a pattern's name as `_04T` or `_02DT`. */
export function tiltInName(name: string): number | undefined {
  const match = /[_ -](\d{1,2})D?T(?![a-z\d])/i.exec(name.replace(/_-\d+D?T/gi, ''));
  return match && Number(match[1]) <= 30 ? Number(match[1]) : undefined;
}

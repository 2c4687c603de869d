import { InputError } from '../base/errors.ts';
import type { Range } from '../geometry/vectors.ts';
import { factorBetween } from './convert.ts';
import { NUMBER, numberFromText, tidy } from './number.ts';
import { DIPOLE_DBI, ratioFromDb, wm2FromAm, wm2FromVm } from './physics.ts';

/** A quantity as typed. Only lengths, angles and losses may be bare numbers. */
export type Typed = string | number;

/** From a lower-case spelling to the value in the quantity's own unit. */
type Spellings = Map<string, (value: number) => number>;

interface Quantity {
  name: string;
  hint: string;
  spellings: Spellings;
}

const SINGLE = new RegExp(`^(${NUMBER}) ?([^\\d.,+-].*)?$`, 'i');
const PAIR = new RegExp(`^(${NUMBER}) ?([a-z°]*?) ?(?:-|to|\\.\\.) ?(${NUMBER}) ?([a-z°]*)$`, 'i');
const FEET_AND_INCHES = /^(\d+) ?(?:ft|feet|foot|'(?!\d{3}))[ -]?(\d+(?:\.\d+)?) ?(?:in|inch|inches|"|'')?$/i;

/** `scaled` maps mathjs's name for a unit to the ways it is typed; `other` holds what mathjs lacks. */
function quantity(
  name: string,
  hint: string,
  base: string,
  scaled: Record<string, string[]>,
  other: Record<string, (value: number) => number> = {},
): Quantity {
  const spellings: Spellings = new Map(Object.entries(other));
  for (const [unit, aliases] of Object.entries(scaled)) {
    for (const alias of [unit.toLowerCase(), ...aliases]) {
      spellings.set(alias, (value) => (unit === base ? value : value * factorBetween(unit, base)));
    }
  }
  return { name, hint, spellings };
}

const same = (value: number): number => value;

const POWER = quantity(
  'power',
  'W, mW, kW, dBm or dBW',
  'W',
  { W: ['watt', 'watts'], mW: ['milliwatt', 'milliwatts'], uW: ['μw'], kW: ['kilowatt', 'kilowatts'] },
  {
    dbm: (db) => ratioFromDb(db - 30),
    dbw: ratioFromDb,
    dbk: (db) => ratioFromDb(db + 30),
    megawatt: (value) => value * factorBetween('MW', 'W'),
    megawatts: (value) => value * factorBetween('MW', 'W'),
  },
);
/** dBic is over a circularly polarised isotropic source, which gives the same power density as any other. */
const GAIN = quantity('gain', 'dBi or dBd', '', {}, { dbi: same, dbic: same, dbd: (db) => db + DIPOLE_DBI });
const LOSS = quantity('loss', 'dB', '', {}, { db: same, '': same });
const ANGLE = quantity('angle', 'degrees', '', {}, { '': same, '°': same, deg: same, degrees: same });
const FREQUENCY = quantity('frequency', 'kHz, MHz or GHz', 'MHz', { Hz: [], kHz: [], MHz: [], GHz: [] });
const LENGTH = quantity('length', 'm, cm, mm, km, ft or in', 'm', {
  m: ['', 'metre', 'metres', 'meter', 'meters'],
  cm: [],
  mm: [],
  km: [],
  ft: ['feet', 'foot', "'", '′'],
  in: ['inch', 'inches', '"', "''", '′′'],
});
const DURATION = quantity('time', 's, min or h', 'minute', {
  us: ['μs', 'microsecond', 'microseconds'],
  ms: [],
  s: ['sec', 'second', 'seconds'],
  minute: ['min', 'mins', 'minutes'],
  h: ['hour', 'hours'],
});
const DENSITY = quantity(
  'power density or field strength',
  'W/m², mW/cm², µW/cm², mW/m², V/m or A/m',
  'W/m^2',
  { 'W/m^2': ['w/m2'], 'mW/m^2': ['mw/m2'], 'mW/cm^2': ['mw/cm2'], 'uW/cm^2': ['uw/cm2', 'μw/cm2'] },
  { 'v/m': wm2FromVm, 'a/m': wm2FromAm },
);

function convert(of: Quantity, text: string, digits: string, unit: string): number {
  const read = of.spellings.get(unit.toLowerCase());
  if (!read) {
    const fault = unit === '' ? 'has no unit' : `has a unit that is not one of ${of.name}`;
    throw new InputError(`"${text}" ${fault}: use ${of.hint}`);
  }
  const value = read(numberFromText(digits));
  if (!Number.isFinite(value)) throw new InputError(`"${text}" is too large a ${of.name}`);
  return value;
}

function single(of: Quantity, typed: Typed): number {
  const text = tidy(String(typed));
  const match = SINGLE.exec(text);
  if (!match) throw new InputError(`"${text}" is not a valid ${of.name}: give a number in ${of.hint}`);
  return convert(of, text, match[1], match[2] ?? '');
}

function range(of: Quantity, typed: Typed): Range {
  const text = tidy(String(typed));
  const match = PAIR.exec(text);
  const ends = match
    ? [convert(of, text, match[1], match[2] || match[4]), convert(of, text, match[3], match[4])]
    : [single(of, text)];
  return { from: Math.min(...ends), to: Math.max(...ends) };
}

function notNegative(value: number, typed: Typed, advice = ''): number {
  if (value < 0) throw new InputError(`"${typed}" must not be negative${advice}`);
  return value;
}

export function wattsFromText(typed: Typed): number {
  // Peak envelope power is what a transmitter's power means here, since `duty` brings it down to the mean.
  const text = tidy(String(typed)).replace(/ ?\(?p\.?e\.?p\.?\)?$/i, '');
  // Letter case is ignored elsewhere, but here it is worth a factor of a billion.
  if (/[\d\s.]M[Ww]$/.test(text)) {
    throw new InputError(`"${typed}" is ambiguous: write mW for milliwatts, or "megawatts"`);
  }
  return notNegative(single(POWER, text), typed);
}

export function dbiFromText(typed: Typed): number {
  if (/[\d\s.]db\s*$/i.test(String(typed))) {
    throw new InputError(`"${typed}" is ambiguous: is it dBi or dBd? They differ by ${DIPOLE_DBI} dB`);
  }
  const dbi = single(GAIN, typed);
  if (Math.abs(dbi) > 90) throw new InputError(`"${typed}" is beyond any antenna's gain (−90 to 90 dBi)`);
  return dbi;
}

export const lossDbFromText = (typed: Typed): number =>
  notNegative(single(LOSS, typed), typed, ': write a loss as a positive number of dB');

export function mhzRangeFromText(typed: Typed): Range {
  const mhz = range(FREQUENCY, typed);
  if (mhz.from <= 0) throw new InputError(`"${typed}" must be above zero`);
  return mhz;
}

export function metresFromText(typed: Typed): number {
  const both = FEET_AND_INCHES.exec(tidy(String(typed)));
  return both ? single(LENGTH, `${both[1]} ft`) + single(LENGTH, `${both[2]} in`) : single(LENGTH, typed);
}

export const degreesFromText = (typed: Typed): number => single(ANGLE, typed);

/** One angle, or a range such as `2-12` or `-60 to 60`. */
export const degreeRangeFromText = (typed: Typed): Range => range(ANGLE, typed);

export const minutesFromText = (typed: Typed): number => notNegative(single(DURATION, typed), typed);

/** A field strength becomes its plane-wave power density. */
export function wm2FromText(typed: Typed): number {
  if (tidy(String(typed)).startsWith('-')) throw new InputError(`"${typed}" must not be negative`);
  return single(DENSITY, typed);
}

/** A share from 0 to 1, typed as `0.75` or `75%`. */
export function shareFromText(typed: Typed): number {
  const text = tidy(String(typed));
  const share = text.endsWith('%') ? numberFromText(text.slice(0, -1)) / 100 : numberFromText(text);
  if (share < 0 || share > 1) throw new InputError(`"${text}" must be from 0 to 1, or from 0% to 100%`);
  return share;
}

import { distance } from 'fastest-levenshtein';
import { FIELD_IDS, FIELDS, UNITS, type Field } from './fields.ts';

/** What a column's header says. */
export interface Heading {
  field?: Field;
  /** Lower is surer. */
  rank: number;
  unit?: string;
  words: string[];
}

const UNIT_WORDS = new Map([
  ...Object.values(UNITS)
    .flat()
    .map((unit): [string, string] => [unit.toLowerCase(), unit]),
  ...Object.entries({
    watt: 'W',
    watts: 'W',
    feet: 'ft',
    foot: 'ft',
    inch: 'in',
    inches: 'in',
    percent: '%',
    km: 'km',
    yd: 'yd',
    db: 'dB',
  }),
  ...['metre', 'metres', 'meter', 'meters'].map((word): [string, string] => [word, 'm']),
  ...['deg', 'degree', 'degrees', 'degres', 'grad'].map((word): [string, string] => [word, '°']),
]);

/** Words that qualify a header without changing what it holds. */
const FILLER = new Set(
  'antenna ant antenne antena tx transmit transmitter the of de du at to in per max maximum total no nb num number nr true value positive negative down up above ground level roof rooftop agl centre center bottom base lower top tip edge from'.split(
    ' ',
  ),
);
const PER_WHAT = /^(?:port|channel|ch|carrier|trx|radio|path|transmitter|tx)$/;
/** Real words that lie one letter from a known header. */
const NOT_MISSPELT =
  /^(?:weight|mode|modem|country|county|amount|mount|lower|tower|powered|death|sections?|carried|channel|radio|port|transmitted|client.|bandwidth|licen[cs]e)$/;
const RATE = /(?:\/|\bper\b) ?[\d.]* ?(?:[kmg]?hz|m|met(?:re|er)s?|ft|feet|foot|re|p?rb)\b/i;
const PART_OF_POWER = /^(?:rs|crs|epre|pilot|cpich|density|psd|reflected|received?)$/;

const NAMES = FIELD_IDS.flatMap((field) => FIELDS[field].names.map((name, rank) => ({ name, field, rank })));
const BY_NAME = new Map(NAMES.toReversed().map((entry) => [entry.name, entry]));
const [LOOSE, MISSPELT] = [30, 60];

const wordsOf = (text: string): string[] =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[\p{L}\d]+|%/gu) ?? [];

export function headingOf(header: string): Heading {
  const text = header.slice(0, 120);
  const all = wordsOf(text);
  const unitAt = all.findLastIndex(
    (word, i) => UNIT_WORDS.has(word) && i > 0 && (word !== 'in' || i === all.length - 1),
  );
  const words = all.filter((_, i) => i !== unitAt);
  const outside = wordsOf(text.replace(/[([].*/, '')).filter((word) => word !== all[unitAt]);
  const camel = wordsOf(text.replace(/(?<=[a-z]{2})(?=[A-Z])/g, ' ')).filter((word) => word !== all[unitAt]);
  const found = known(words) ??
    known(camel) ??
    withGluedUnit(words) ??
    withGluedUnit(camel) ??
    known(outside) ??
    misspelt(words) ?? { rank: Infinity };
  const unit = UNIT_WORDS.get(all[unitAt]) ?? ('unit' in found ? (found.unit as string) : undefined);
  // "MW" may be megawatts, or milliwatts in capitals: the power reader refuses it.
  const heading = { unit: unit === 'mW' && text.includes('MW') ? 'MW' : unit, words: camel };
  const isOther = 'field' in found && found.field && meansOther(found.field, text, camel);
  return { ...(isOther ? { rank: Infinity } : found), ...heading };
}

/** Headers that look like a field's but hold a part of it, a rate, or a surface's height. Each would read too low. */
function meansOther(field: Field, header: string, words: string[]): boolean {
  const has = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  if (field === 'z')
    return has(/^(?:roof|rooftop|ground)$/) && !has(/^(?:above|over|from|agl|ant.*|rad.*|cent.*)$/);
  if (field === 'loss') return RATE.test(header);
  if (FIELDS[field].quantity !== 'power') return false;
  return RATE.test(header) || has(PART_OF_POWER) || (has(/^rx$/) && !has(/^tx$/));
}

type Match = Pick<Heading, 'field' | 'rank' | 'unit'>;

function known(words: string[]): Match | undefined {
  const exact = BY_NAME.get(words.join(''));
  if (exact) return { field: exact.field, rank: exact.rank };
  const core = words.filter(
    (word, i) => !FILLER.has(word) && !(words[i - 1] === 'per' && PER_WHAT.test(word)),
  );
  const radiated = (['eirp', 'erp'] as const).find((field) => words.includes(field));
  if (radiated) return { field: radiated, rank: LOOSE };
  const text = words.join(' ');
  if (/til+i?t|neigung|inclin/.test(text)) {
    if (/ele[ck]|\b(?:el?|ret)\b/.test(text)) return { field: 'electricalTilt', rank: LOOSE };
    if (/mec|\bm\b/.test(text)) return { field: 'downtilt', rank: LOOSE };
    if (core.length === 1)
      return { field: 'downtilt', rank: words.includes('total') ? MISSPELT + 1 : MISSPELT };
  }
  const loose = BY_NAME.get(core.join(''));

  if (loose && (core.join('').length > 2 || /^(?:[xyz]|az|rc)$/.test(core[0])))
    return { field: loose.field, rank: LOOSE + loose.rank };
  if (/^(?:(?:no|nb|num|number) (?:of )?tx|tx (?:no|number))$/.test(text))
    return { field: 'count', rank: LOOSE };
  return undefined;
}

/** `powerW`, `GAINDBI`: a unit with nothing to set it off. */
function withGluedUnit(words: string[]): Match | undefined {
  const last = words.at(-1) ?? '';
  for (const [spelling, unit] of UNIT_WORDS) {
    const stem = last.endsWith(spelling) ? [...words.slice(0, -1), last.slice(0, -spelling.length)] : [];
    const match = stem.join('').length > 2 ? known(stem) : undefined;
    const quantity = match?.field && FIELDS[match.field].quantity;
    const fits =
      quantity &&
      (UNITS[quantity]?.includes(unit) || unit === { angle: '°', loss: 'dB' }[quantity as string]);
    if (match && fits) return { ...match, unit };
  }
  return undefined;
}

function misspelt(words: string[]): Match | undefined {
  const key = words.filter((word) => !FILLER.has(word)).join('');
  if (key.length < 5 || NOT_MISSPELT.test(key) || /\d/.test(key)) return undefined;
  const near = NAMES.find(
    ({ name }) =>
      name.length >= 5 &&
      name[0] === key[0] &&
      Math.abs(name.length - key.length) <= 2 &&
      distance(name, key) <= (name.length >= 9 ? 2 : 1),
  );
  return near && { field: near.field, rank: MISSPELT };
}

import { distance } from 'fastest-levenshtein';
import { Recent } from '../base/recent.ts';
import { scaleFactorIn } from '../formats/scale-factor.ts';
import { FIELD_IDS, FIELDS, UNITS, type Field } from './fields.ts';
import { inEnglish, says, UNIT_WORDS, wordsOf } from './words.ts';

/** What a column's header says. */
export interface Heading {
  field?: Field;
  /** Lower is surer. */
  rank: number;
  unit?: string;
  /** Planning tools store tenths, under a header such as `Tilt (0.1°)`. */
  inTenths?: boolean;
  /** A unit or a scale that it states and that is not converted, such as `rad` or `x10`. */
  oddUnit?: string;
  /** In English, without the unit. */
  words: string[];
  /** What tells it from its siblings: a polarisation, a port's number, a technology or a band. */
  part?: string;
  /** The band that it is for, as in `ERP 1800`. */
  band?: string;
  /** It has a field's name but holds something else, such as a received power. */
  isOther?: boolean;
}

type Match = Pick<Heading, 'field' | 'rank'>;

const setOf = (words: string): Set<string> => new Set(words.split(' '));

/** Words that qualify a header without changing what it holds. */
const FILLER = setOf(
  'antenna tx transmitter the of at to in l d au per min max total number true value positive negative down up above ground level roof agl centre bottom base lower upper low high start stop end top tip edge from von dl downlink angle range reference existing proposed current new planned final actual nominal rated configured licensed peak into al connector connettore',
);
/** What a power can be for each of. */
const SOURCES = setOf('port channel carrier trx radio rru rrh path branch polarisation pa cell sector rf');
const SOURCE_PLURALS = setOf(
  'antennas ports channels carriers trxs radios rrus rrhs chs branches transmitters trans txs polarisations polarizations',
);
const TECHNOLOGY = /^(?:lte|nr|gsm|umts|wcdma|[2-5]g)$/;
const POLARISATION = /^(?:[+-]45|[abchv]|horizontal|vertical|[lr]hcp|main|div|diversity|mimo)$/;
const BAND =
  /(?<![\d.,])(?:\d{3,5}(?: ?[-/] ?\d{3,5})?(?: ?mhz|(?![\d.,a-z]))|\d+(?:[.,]\d+)? ?ghz)|(?<![a-z])(?:b|n|band ?)\d{1,3}(?![\da-z])/i;
/** Not bands: a year, and the numbers below the lowest cellular band. */
const NOT_BAND = /^(?:20\d\d|[0-3]\d\d)$/;
const TENTHS = /\b0[.,]1 ?(?=°|deg|db|w\b|m\b|\))|\b1\/10\b|\btenths?(?: of)?(?: an?)?\b/i;
const OTHER_ANGLE_UNITS = /^(?:m?rads?|radians?|gons?|gradians?|grades|mils?)$/;
/** Real words that lie one letter from a known header. */
const NOT_MISSPELT =
  /^(?:weight|mode|modem|country|county|amount|mount|lower|tower|powered|death|sections?|carried|channel|radio|port|transmitted|client.|bandwidth|licen[cs]e|attitude|directional|position|sectors)$/;
const RATE = /(?:\/|\bper\b) ?[\d.]* ?(?:[kmg]?hz|m|met(?:re|er)s?|ft|feet|foot|re|p?rb)\b/i;
const PER_STROKE = /(?:\bw|watts?|dbm|power|pwr|rp)\)? ?\/ ?(?:ch|port|carrier|trx|radio|path|branch|pol)/i;
const RECEIVING = 'rx|ul|uplink|receive|received|receiver';
const STRUCTURES =
  'tower|mast|structure|struct|stuct|support|pole|pylon|pylone|torre|parapet|shelter|cabinet';

const NAMES = FIELD_IDS.flatMap((field) => FIELDS[field].names.map((name, rank) => ({ name, field, rank })));
const BY_NAME = new Map(NAMES.toReversed().map((entry) => [entry.name, entry]));
const [LOOSE, MISSPELT] = [30, 60];

const headings = new Recent<string, Heading>(2000);

export const headingOf = (header: string): Heading => headings.get(header, () => read(header.slice(0, 160)));

function read(header: string): Heading {
  const found = BAND.exec(header)?.[0];
  const band = found === undefined || NOT_BAND.test(found) || RATE.test(header) ? undefined : found;
  const text = header.replace(band ?? '', ' ').replace(TENTHS, ' ');
  const { written, unit } = withoutUnit(wordsOf(text));
  // In `W/ch` and `Power/port`, the stroke means "per".
  const words = inEnglish(written).flatMap((word) =>
    SOURCES.has(word) && PER_STROKE.test(text) && !written.includes('per') ? ['per', word] : word,
  );
  const outside = withoutUnit(wordsOf(text.replace(/[([].*/s, ''))).written;
  const match = named(written, unit) ?? named(outside, unit) ?? misspelt(written);
  const field = match?.field && narrowed(match.field, words, unit);
  const isOther = meansOther(field, header, words);
  const part = [band, ...words.filter((word) => isPart(word, field))].filter(Boolean).join(' ');
  return {
    ...(match && !isOther ? { field, rank: match.rank } : { rank: Infinity }),
    // "MW" may be megawatts, or milliwatts in capitals: the power reader refuses it.
    unit: unit === 'mW' && text.includes('MW') ? 'MW' : unit,
    inTenths: TENTHS.test(header),
    oddUnit:
      scaleFactorIn(header.replace(TENTHS, ' ')) ??
      words.find((word) => field && FIELDS[field].quantity === 'angle' && OTHER_ANGLE_UNITS.test(word)),
    words,
    part: part || undefined,
    band,
    isOther,
  };
}

/** The unit is the last word that can be one. In `Tilt M` and `Tilt min`, none is. */
function withoutUnit(words: string[]): { written: string[]; unit?: string } {
  const text = inEnglish(words).join(' ');
  const isUnit = (word: string, i: number): boolean => {
    if (word === 'min' || word === 's') return text.includes('time');
    if (word === 'm') return i > 0 && !/til+i?t/.test(text);
    if (word === 'in') return i > 0 && i === words.length - 1 && !/power/.test(text);
    return UNIT_WORDS.has(word) && (i > 0 || word.length > 2 || (word === 'w' && words.length > 1));
  };
  const at = words.findLastIndex(isUnit);
  return { written: words.filter((_, i) => i !== at), unit: UNIT_WORDS.get(words[at]) };
}

function isPart(word: string, field: Field | undefined): boolean {
  const quantity = field && FIELDS[field].quantity;
  if (quantity === 'text' || quantity === 'flag') return false;
  if (/^[1-9]\d?$/.test(word) || TECHNOLOGY.test(word)) return true;
  if (quantity === 'count') return /^(?:existing|current|proposed|planned|new)$/.test(word);
  return (quantity === 'power' || quantity === 'gain') && POLARISATION.test(word);
}

function named(written: string[], unit: string | undefined): Match | undefined {
  const words = inEnglish(written);
  const exact = BY_NAME.get(written.join('')) ?? BY_NAME.get(words.join(''));
  if (exact) return exact;
  const core = [...new Set(words)].filter(
    (word) =>
      !FILLER.has(word) &&
      !/^\d\d?$/.test(word) &&
      !TECHNOLOGY.test(word) &&
      // In `Sector 1 azimuth`, the noun belongs to the number.
      !(SOURCES.has(word) && words.length > 2 && /^\d/.test(words[words.indexOf(word) + 1] ?? '')),
  );
  const field = byKeyword(words, core, unit);
  if (field) return { field, rank: LOOSE };
  const key = core.join('');
  const loose = key.length > 2 || /^(?:[xyz]|az|rc|cl)$/.test(key) ? BY_NAME.get(key) : undefined;
  if (loose) return { field: loose.field, rank: LOOSE + loose.rank };
  const bare = core.filter((word) => !SOURCES.has(word) && !POLARISATION.test(word));
  const each = BY_NAME.get(bare.join(''));
  const isEach = each && bare.join('').length > 2 && ['power', 'gain', 'frequency'].includes(each.field);
  return isEach ? { field: each.field, rank: LOOSE + each.rank } : undefined;
}

/** The fields that a word or two give away. `core` is the header without its qualifiers. */
function byKeyword(words: string[], core: string[], unit: string | undefined): Field | undefined {
  const has = (any: string): boolean => says({ words }, any);
  const only = (any: string): boolean => core.every((word) => any.split('|').includes(word));
  const text = words.join(' ');
  if (has('unit')) return undefined;
  if (has('eirp')) return 'eirp';
  if (has('erp')) return 'erp';
  if (/til+i?t|neigung|inclin/.test(text)) {
    const [electrical, mechanical] = [
      /ele[ck]|\b(?:el?|ret|etilt)\b/.test(text),
      /mec|\bm(?:tilt)?\b/.test(text),
    ];
    if (electrical && mechanical) return has('total') || core.length === 3 ? 'totalTilt' : undefined;
    if (electrical || mechanical) return electrical ? 'electricalTilt' : 'downtilt';
    if (core.length === 1) return has('total') ? 'totalTilt' : 'downtilt';
  }
  if (has('beamwidth') || /half power|beam width/.test(text) || (has('bw') && has('h|v|horizontal|vertical')))
    return has('v|vertical|elevation|el') ? 'verticalBeamwidth' : 'horizontalBeamwidth';
  if (has('front') && has('back')) return 'frontToBack';
  if (/arfcn/.test(text)) return 'channel';
  if (isCount(words, core)) return 'count';
  if (has('elevation|vertical') && only('elevation|vertical') && (has('angle') || unit === '°'))
    return 'downtilt';
  if (
    has('height|altitude|elevation') &&
    only('height|altitude|elevation|sea|mean|site|building|electrical|radiation|phase')
  )
    return has('height') ? 'z' : 'altitude';
  for (const field of ['latitude', 'longitude'] as const)
    if (
      has(field) &&
      only(`${field}|site|gps|wgs|decimal|dms|minutes|sec|seconds|dir|direction|hemisphere|ns|ew`)
    )
      return field;
  if (has('operator') && only('operator|name')) return 'operator';
  if (has('ground') && has('sea') && only('sea') && !has('above')) return 'groundElevation';
  if (core.length === 0 && has('antenna') && has('number|nr')) return 'id';
  if (core.length === 0 && has('antenna') && has('bottom|top|tip|centre')) return 'z';
  const isPowerUnit = UNITS.power?.includes(unit ?? '') && (has('tx') || !has('level'));
  if (
    isPowerUnit &&
    core.every((word) => SOURCES.has(word) || /^(?:p|ptx|pout|pmax|pep|output|input)$/.test(word))
  )
    return 'power';
  return words.length === 0
    ? ({ MHz: 'frequency', GHz: 'frequency', dBi: 'gain', dBd: 'gain' } as const)[unit as 'MHz']
    : undefined;
}

/** `Carriers`, `Number of ports`, `TRX count` and `MIMO` count. `Port number` and `Channel` name one. */
function isCount(words: string[], core: string[]): boolean {
  const text = words.join(' ');
  if (core.includes('mimo'))
    return core.every((word) => /^(?:mimo|order|mode|config\w*|type|branches|rank)$/.test(word));
  const isAsked = words.includes('count') || /number of|^(?:number|n) |number tr?x|tr?x number/.test(text);
  // "Numéro de l'antenne" is an id.
  const isOfRadios = /tx|transmitter/.test(text) || (words.includes('antenna') && words.includes('count'));
  const nouns = core.filter(
    (word, i) => word !== 'count' && word !== 'n' && !(i > 0 && text.includes(`per ${word}`)),
  );
  if (nouns.includes('sector') || !nouns.every((word) => SOURCES.has(word) || SOURCE_PLURALS.has(word)))
    return false;
  return nouns.some((word) => SOURCE_PLURALS.has(word)) || (isAsked && (nouns.length > 0 || isOfRadios));
}

/** The words round a field's name can make it a neighbouring field. */
function narrowed(field: Field, words: string[], unit: string | undefined): Field {
  const has = (any: string): boolean => says({ words }, any);
  if (field === 'frequency' && !has('min|from') && has('max|upper|high|stop|end|to')) return 'upperFrequency';
  if (field === 'downtilt' && has('total') && !has('mechanical')) return 'totalTilt';
  if (field === 'altitude' && unit === '°') return 'downtilt';
  if (field !== 'z' && field !== 'altitude') return field;
  const isAntennas = has('antenna|centre|agl|rad|from') || /above (?!sea|mean)/.test(words.join(' '));
  if (has('roof|building') && !isAntennas) return 'roofHeight';
  if (has('ground|site') && !isAntennas) return 'groundElevation';
  if (has('sea|wgs')) return 'altitude';
  return has('agl|ground|roof') ? 'z' : field;
}

/** Headers that look like a field's but hold a part of it, a rate, or the receiver's. Each would read too low. */
function meansOther(field: Field | undefined, header: string, words: string[]): boolean {
  const has = (any: string): boolean => says({ words }, any);
  if (has(RECEIVING) && !has('tx|dl')) return true;
  if (has('height|altitude|elevation') && has(STRUCTURES) && !has('antenna|above|on|centre')) return true;
  // Above average terrain, or to the top of the structure.
  if (field === 'z' && (has('haat') || (has('total') && !has('antenna|centre')))) return true;
  if (has('rs|crs|epre|pilot|cpich|ssb|density|psd|reflected|consumption|supply|dc'))
    return field === undefined || FIELDS[field].quantity === 'power';
  return RATE.test(header) && (field === undefined || ['power', 'loss'].includes(FIELDS[field].quantity));
}

function misspelt(words: string[]): Match | undefined {
  const english = inEnglish(words);
  const key = words.filter((_, i) => !FILLER.has(english[i])).join('');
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

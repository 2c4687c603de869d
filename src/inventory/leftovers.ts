// No column that matters goes unused in silence: what cannot be understood stops the import.
import { isFormulaError } from '../formats/spreadsheet/sheet.ts';
import type { Table } from '../formats/table.ts';
import type { Problem } from './choices.ts';
import type { Column } from './columns.ts';
import { COMBINED_FIELDS, FIELDS, type Field } from './fields.ts';
import { countKindOf, isTotal, statedPer, type CountKind } from './meaning.ts';
import { filledCells } from './refine.ts';
import { quoted } from './rivals.ts';
import { says } from './words.ts';

interface Look {
  field: Field;
  /** What to do instead, where the field cannot take the column as it stands. */
  remedy?: string;
  noun: string;
  /** Found in the header's words. */
  stem: RegExp;
  /** Found as the header's unit, or at the end of the cells. */
  unit?: RegExp;
  /** A value that would change nothing. */
  neutral: number;
}

/** A tune-up tolerance or a boost, in dB. */
const ADDITION: Look = {
  field: 'power',
  noun: 'an addition to the power',
  remedy: 'add it to the power',
  stem: /\b(?:tolerance|tune|boost|offset|uplift)\b/,
  neutral: 0,
};

const LOOKS: Look[] = [
  {
    field: 'gain',
    noun: 'a gain',
    stem: /gain|gewinn|directivity|усилен|增益/,
    unit: /^db[id]$/i,
    neutral: 0,
  },
  {
    field: 'power',
    noun: 'a power',
    stem: /power|pwr|leistung|poten[cz]|\bei?rp|\b(?:trp|ptx|pout|pmax|effekt|teho|vykon)\b|watt|мощн|功率|出力/,
    unit: /^(?:[mk]?w|watts?|db[mwk])$/i,
    neutral: 0,
  },
  {
    field: 'downtilt',
    noun: 'an angle from the zenith',
    remedy: 'write it as a downtilt',
    stem: /zenith|theta/,
    neutral: 90,
  },
  { field: 'azimuth', noun: 'an azimuth', stem: /azim|bearing|азимут|方位/, neutral: NaN },
  {
    field: 'electricalTilt',
    noun: 'a tilt',
    stem: /til+i?t|neig|inclin|depression|\b(?:[em]dt|ret|el|pitch|dip)\b|^(?:tx |antenna )*(?:elevation|angle)$|(?:elevation|site|beam|down|look) angle|angle of (?:site|elevation)|(?:beam|boresight|pointing|lobe) elevation|наклон|倾角/,
    unit: /^(?:°|deg)$/i,
    neutral: 0,
  },
  {
    field: 'count',
    noun: 'a count',
    stem: /number of|\b(?:count|mimo|multiplier|carriers|channels|ports|branches|radios|transmitters|antennas|beams|sectors|trxs?|txrx|ntx|ncarriers?|nports?|amplifiers|feeds|inputs)\b|^tx(?: rx| per .*)?$/,
    neutral: 1,
  },
  {
    field: 'z',
    noun: 'a height',
    stem: /height|hohe|\b(?:agl|altitude|haat)\b|centerline|centreline|высот|高度/,
    neutral: 0,
  },
];

const KIND_OF: Partial<Record<Field, Field>> = {
  downtilt: 'electricalTilt',
  totalTilt: 'electricalTilt',
  erp: 'power',
  eirp: 'power',
};

/** What such a column may be about without bearing on any transmitter's field. */
const HARMLESS =
  'id|code|date|serial|limit|noise|sensitivity|threshold|rsrp|rssi|battery|ac|voltage|fuse|temperature|temp|latitude|longitude|tolerance|accuracy|uncertainty|tma|lna|haat|declination';
/** The same, unless a power is stated for it. */
const THINGS =
  'cable|cables|coax|feeder|feeders|lines|jumpers|floor|floors|storeys|photos|users|arrays|subarrays|elements|person|body|clutter|slant';
const NUMERIC = /^[^\p{L}]{0,3}\d|^[xX]\d/u;

/** Chosen: no antenna has more branches or carriers; a larger number names a channel or a record. */
const MOST_USUAL_COUNT = 64;
const MIMO_ORDER = /\b\d+ ?T ?\d+ ?R\b|^(?:[248]|16|32|64) ?[x×] ?(?:[248]|16|32|64)$/i;

/** Whether its cells count something, though its header does not say so. */
function mayCount(column: Column, columns: Column[], table: Table): boolean {
  const cells = filledCells(table, column);
  const powers = columns.filter(({ field }) => field === 'power');
  const isCounted = (kind: CountKind): boolean =>
    columns.some((other) => other.field === 'count' && countKindOf(other) === kind);
  if (cells.some((cell) => MIMO_ORDER.test(cell)))
    return (
      powers.some(
        (power) => !isTotal(power) && !filledCells(table, power).some((cell) => /[x×*;]/i.test(cell)),
      ) &&
      !isCounted('ports') &&
      !says(column, 'size|array|elements|type|model|description')
    );
  const numbers = cells.map(Number);
  if (cells.length === 0 || !numbers.every((n) => Number.isInteger(n) && n <= MOST_USUAL_COUNT)) return false;
  // Rows and ports are numbered from 1, or at least in a rising order.
  if (numbers.includes(1) || (numbers.length > 1 && numbers.every((n, i) => i === 0 || n > numbers[i - 1])))
    return false;
  const kind = countKindOf(column);
  const isStatedPer = columns.some(
    (other) => other.field && FIELDS[other.field].quantity === 'power' && statedPer(other).includes(kind),
  );
  const key = column.words.join(' ');
  if (/^(?:channel|carrier|port|radio|path)$/.test(key)) return isStatedPer && !isCounted(kind);
  return /^(?:n|unit|factor|times)$/.test(key);
}

/** What a column that has no field looks like, by its header, its unit or its cells. */
function lookOf(column: Column, columns: Column[], table: Table): Look | undefined {
  if (column.isOther) return undefined;
  if (mayCount(column, columns, table)) return LOOKS.find(({ field }) => field === 'count');
  const cells = filledCells(table, column).filter((cell) => NUMERIC.test(cell) || isFormulaError(cell));
  const text = column.words.join(' ');
  const isAddition = ADDITION.stem.test(text) && (column.unit === 'dB' || says(column, 'power'));
  if (isAddition && !says(column, 'cell|handover|ho'))
    return cells.some((cell) => parseFloat(cell) > 0) ? ADDITION : undefined;
  if (cells.length === 0 || says(column, HARMLESS)) return undefined;
  const units = [
    column.unit ?? '',
    ...cells.map((cell) => /^[\d\s.,x×*+-]+(\D+)$/.exec(cell.slice(0, 40))?.[1] ?? ''),
  ];
  // A header that was merged over two columns leaves the second bare.
  const before = column.header === '' ? columns[column.index - 1]?.field : undefined;
  const look =
    LOOKS.find(({ stem }) => stem.test(text)) ??
    LOOKS.find(
      ({ field }) => before && COMBINED_FIELDS.includes(before) && field === (KIND_OF[before] ?? before),
    ) ??
    LOOKS.find(({ unit }) => !says(column, 'polarisation') && units.some((each) => unit?.test(each)));
  const isPowered = columns.some(
    (other) => says(other, 'per') && other.words.some((word) => column.words.includes(`${word}s`)),
  );
  if (look?.field !== 'power' && says(column, THINGS) && !isPowered) return undefined;
  const matters = (cell: string): boolean =>
    Number(cell.replace(/°$/, '')) !== look?.neutral && Number(cell) !== 0;
  return look && cells.some(matters) ? look : undefined;
}

export function leftOverProblems(columns: Column[], table: Table): Problem[] {
  const of = (field: Field): Column[] => columns.filter((column) => column.field === field);
  const leftOver = columns.filter(({ field, unitFor, isIgnored }) => !field && !unitFor && !isIgnored);
  return leftOver.flatMap((column): Problem[] => {
    const look = column.spareFor ? undefined : lookOf(column, columns, table);
    if (!look) return [];
    const { field, noun, remedy } = look;
    const message = `column ${column.header ? quoted([column]) : `${column.index + 1}, with no header,`} looks like ${noun}, but is not understood`;
    if (remedy) return [{ cause: 'value', column: column.index, message: `${message}: ${remedy}` }];
    const others = COMBINED_FIELDS.includes(field) ? of(field) : [];
    const isSettled = COMBINED_FIELDS.includes(field) || of(field).length === 0;
    const purpose = `read it as ${field === 'electricalTilt' ? 'an electrical tilt' : noun}${others.length > 0 ? `, together with ${quoted(others)}` : ''}`;
    return [
      {
        cause: 'column',
        field,
        column: column.index,
        message,
        reading: isSettled
          ? { purpose, columns: { [field]: [...others, column].map(({ index }) => index) } }
          : undefined,
      },
    ];
  });
}

// No column that matters goes unused in silence: what cannot be understood stops the import.
import { isFormulaError } from '../formats/spreadsheet/sheet.ts';
import type { Table } from '../formats/table.ts';
import type { Problem } from './choices.ts';
import type { Column } from './columns.ts';
import { COMBINED_FIELDS, type Field } from './fields.ts';
import { filledCells } from './refine.ts';
import { quoted } from './rivals.ts';
import { says } from './words.ts';

interface Look {
  field: Field;
  noun: string;
  /** Found in the header's words. */
  stem: RegExp;
  /** Found as the header's unit, or at the end of the cells. */
  unit?: RegExp;
  /** A value that would change nothing. */
  neutral: number;
}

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
  { field: 'azimuth', noun: 'an azimuth', stem: /azim|bearing|азимут|方位/, neutral: NaN },
  {
    field: 'electricalTilt',
    noun: 'a tilt',
    stem: /til+i?t|neig|inclin|depression|\b(?:[em]dt|ret|el|pitch|dip)\b|^(?:tx |antenna )*elevation$|elevation angle|наклон|倾角/,
    unit: /^(?:°|deg)$/i,
    neutral: 0,
  },
  {
    field: 'count',
    noun: 'a count',
    stem: /number of|\b(?:count|mimo|multiplier|carriers|channels|ports|branches|radios|transmitters|antennas|beams|sectors|trxs?|txrx|ntx|ncarriers?|nports?)\b|^tx(?: rx)?$/,
    neutral: 1,
  },
  {
    field: 'z',
    noun: 'a height',
    stem: /height|hohe|\b(?:agl|altitude|haat)\b|centerline|centreline|высот|高度/,
    neutral: 0,
  },
];

/** What such a column may be about without bearing on any transmitter's field. */
const HARMLESS =
  'id|code|date|serial|limit|noise|sensitivity|threshold|rsrp|rssi|battery|ac|voltage|fuse|temperature|temp|latitude|longitude|tolerance|accuracy|uncertainty|tma|lna|haat|declination';
/** The same, unless a power is stated for it. */
const THINGS =
  'cable|cables|coax|feeder|feeders|lines|jumpers|floor|floors|storeys|photos|users|arrays|subarrays|elements|person|body|clutter|slant';
const NUMERIC = /^[^\p{L}]{0,3}\d|^[xX]\d/u;

/** What a column that has no field looks like, by its header, its unit or its cells. */
function lookOf(column: Column, columns: Column[], table: Table): Look | undefined {
  const cells = filledCells(table, column).filter((cell) => NUMERIC.test(cell) || isFormulaError(cell));
  if (cells.length === 0 || column.isOther || says(column, HARMLESS)) return undefined;
  const units = [
    column.unit ?? '',
    ...cells.map((cell) => /^[\d\s.,x×*+-]+(\D+)$/.exec(cell.slice(0, 40))?.[1] ?? ''),
  ];
  const text = column.words.join(' ');
  const look =
    LOOKS.find(({ stem }) => stem.test(text)) ??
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
    const { field, noun } = look;
    const others = COMBINED_FIELDS.includes(field) ? of(field) : [];
    const isSettled = COMBINED_FIELDS.includes(field) || of(field).length === 0;
    const purpose = `read it as ${field === 'electricalTilt' ? 'an electrical tilt' : noun}${others.length > 0 ? `, together with ${quoted(others)}` : ''}`;
    return [
      {
        cause: 'column',
        field,
        column: column.index,
        message: `column "${column.header || column.index + 1}" looks like ${noun}, but is not understood`,
        reading: isSettled
          ? { purpose, columns: { [field]: [...others, column].map(({ index }) => index) } }
          : undefined,
      },
    ];
  });
}

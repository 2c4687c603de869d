// No column that matters goes unused in silence: what cannot be understood stops the import.
import { isFormulaError } from '../formats/spreadsheet/sheet.ts';
import type { Table } from '../formats/table.ts';
import type { Problem } from './choices.ts';
import type { Column } from './columns.ts';
import { COMBINED_FIELDS, nounOf, POWER_FIELDS, type Field } from './fields.ts';
import { edgeOf, endOf, isAboveRoof, isTotal, statedPer } from './meaning.ts';
import { filledCells, metresIn } from './refine.ts';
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
    stem: /number of|\b(?:count|mimo|multiplier|carriers|channels|ports|branches|radios|transmitters|antennas|beams|trxs?|txrx|ntx|ncarriers?|nports?)\b/,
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
  'id|code|date|serial|limit|noise|sensitivity|threshold|rsrp|rssi|battery|ac|voltage|fuse|cable|cables|coax|feeder|feeders|lines|jumpers|floor|floors|storeys|sectors|photos|users|arrays|subarrays|elements|person|body|clutter|temperature|temp|latitude|longitude|tolerance|accuracy|uncertainty|tma|lna|haat|slant|phase|declination';
/** Chosen: two statements of one height agree within this, and of one azimuth within a degree. */
const SAME_HEIGHT_M = 0.5;
const NUMERIC = /^[^\p{L}]{0,3}\d|^[xX]\d/u;

const quoted = (columns: Column[]): string => columns.map(({ header }) => `"${header}"`).join(' and ');

/** What a column that has no field looks like, by its header, its unit or its cells. */
function lookOf(column: Column, table: Table): Look | undefined {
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
  const matters = (cell: string): boolean =>
    Number(cell.replace(/°$/, '')) !== look?.neutral && Number(cell) !== 0;
  return look && cells.some(matters) ? look : undefined;
}

export function doubtsOf(columns: Column[], table: Table): Problem[] {
  const of = (field: Field): Column[] => columns.filter((column) => column.field === field);
  const leftOver = columns.filter(({ field, unitFor, isIgnored }) => !field && !unitFor && !isIgnored);
  const unknown = leftOver.flatMap((column): Problem[] => {
    const look = column.spareFor ? undefined : lookOf(column, table);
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
  const disagreeing = leftOver.flatMap((column): Problem[] => {
    const { spareFor: field } = column;
    const [used] = field ? of(field) : [];
    if (!field || !used || !disagrees(field, used, column, table)) return [];
    const message = `both ${quoted([used, column])} could be the ${nounOf(field)}, and they differ`;
    return [{ cause: 'column', field, message, column: column.index }];
  });
  return [...unknown, ...disagreeing, ...POWER_FIELDS.flatMap((field) => rivalPowers(field, of(field)))];
}

/** Heights to another edge or from another level are expected to differ. */
function disagrees(field: Field, used: Column, spare: Column, { rows }: Table): boolean {
  if (field !== 'z' && field !== 'azimuth') return false;
  if (field === 'z' && (edgeOf(used) !== edgeOf(spare) || isAboveRoof(used) !== isAboveRoof(spare)))
    return false;
  return rows.some(({ cells }) => {
    const [a, b] = [used, spare].map((column) =>
      field === 'z' ? metresIn(cells[column.index] ?? '', column) : parseFloat(cells[column.index]),
    );
    return Math.abs(a - b) > (field === 'z' ? SAME_HEIGHT_M : 1);
  });
}

/** Two powers that nothing tells apart may add up, or be one power stated twice. */
function rivalPowers(field: Field, columns: Column[]): Problem[] {
  const sense = (column: Column): string =>
    JSON.stringify([column.part, isTotal(column), statedPer(column), endOf(column)]);
  const areRivals = (a: Column, b: Column): boolean =>
    sense(a) === sense(b) && (a.unit === b.unit || !a.unit || !b.unit);
  const rivals = columns.filter((a) => columns.some((b) => a !== b && areRivals(a, b)));
  const problems: Problem[] = [];
  if (rivals.length > 0)
    problems.push({
      cause: 'column',
      field,
      message: `${rivals.length === 2 ? 'both ' : ''}${quoted(rivals)} could be the ${nounOf(field)}`,
      reading: { purpose: 'add them up', columns: { [field]: rivals.map(({ index }) => index) } },
    });
  if (columns.length > 0 && columns.every((column) => says(column, 'min') && !column.isChosen))
    problems.push({
      cause: 'value',
      field,
      message: `${quoted(columns)} is the least ${nounOf(field)}, and the highest is needed`,
    });
  return problems;
}

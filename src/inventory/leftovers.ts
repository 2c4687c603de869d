// No column that matters goes unused in silence: what cannot be understood stops the import.
import { isFormulaError } from '../formats/spreadsheet/sheet.ts';
import type { Table } from '../formats/table.ts';
import { wattsFromText } from '../units/parse.ts';
import { dbFromRatio } from '../units/physics.ts';
import { unlessFaulty } from './attempt.ts';
import { spelt } from './cells.ts';
import type { Problem } from './choices.ts';
import type { Column } from './columns.ts';
import { COMBINED_FIELDS, nounOf, POWER_FIELDS, type Field } from './fields.ts';
import { countKindOf, edgeOf, endOf, isAboveRoof, isTotal, statedPer } from './meaning.ts';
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
/** Chosen: two statements of one height agree within this, and of one azimuth within a degree. */
const SAME_HEIGHT_M = 0.5;
/** Chosen: a power in whole dBm is rounded by this much. */
const SAME_POWER_DB = 0.5;
const NUMERIC = /^[^\p{L}]{0,3}\d|^[xX]\d/u;

const quoted = (columns: Column[]): string => columns.map(({ header }) => `"${header}"`).join(' and ');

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

export function doubtsOf(columns: Column[], table: Table): Problem[] {
  const of = (field: Field): Column[] => columns.filter((column) => column.field === field);
  const leftOver = columns.filter(({ field, unitFor, isIgnored }) => !field && !unitFor && !isIgnored);
  const unknown = leftOver.flatMap((column): Problem[] => {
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
  const disagreeing = leftOver.flatMap((column): Problem[] => {
    const { spareFor: field } = column;
    const [used] = field ? of(field) : [];
    if (!field || !used || !disagrees(field, used, column, table)) return [];
    if (field === 'azimuth' && endOf(used) && endOf(column))
      return [
        {
          cause: 'value',
          field,
          message: `${quoted([used, column])} give a range of azimuths: write a row for each direction that the antenna may take`,
        },
      ];
    const message = `both ${quoted([used, column])} could be the ${nounOf(field)}, and they differ`;
    return [{ cause: 'column', field, message, column: column.index }];
  });
  return [
    ...unknown,
    ...disagreeing,
    ...POWER_FIELDS.flatMap((field) => rivalPowers(field, of(field), table)),
    ...rivalCounts(of('count')),
    ...repeatedCarriers(of('count'), table),
  ];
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
function rivalPowers(field: Field, columns: Column[], { rows }: Table): Problem[] {
  const sense = (column: Column): string =>
    JSON.stringify([
      column.part,
      isTotal(column),
      says(column, 'per') && statedPer(column),
      says(column, 'min'),
      says(column, 'max'),
    ]);
  const dbAt = (cells: string[], { index, unit }: Column): number =>
    dbFromRatio(unlessFaulty(() => wattsFromText(spelt(cells[index] ?? '', unit))) ?? NaN);
  const isConversion = (a: Column, b: Column): boolean =>
    a.unit !== b.unit &&
    (a.words.join() === b.words.join() ||
      rows.every(({ cells }) => Math.abs(dbAt(cells, a) - dbAt(cells, b)) < SAME_POWER_DB));
  const areRivals = (a: Column, b: Column): boolean =>
    sense(a) === sense(b) && !(a.unit && b.unit && isConversion(a, b));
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

/** `Channels` beside `Carriers` may be one count stated twice, or two that multiply. */
function rivalCounts(columns: Column[]): Problem[] {
  const sense = (column: Column): string =>
    JSON.stringify([countKindOf(column), column.part, isTotal(column), says(column, 'antenna|antennas')]);
  const open = columns.filter((column) => countKindOf(column) !== 'ports' && !column.isChosen);
  const rivals = open.filter((a) => open.some((b) => a !== b && sense(a) === sense(b)));
  if (rivals.length === 0) return [];
  const reading = { purpose: 'multiply them', columns: { count: rivals.map(({ index }) => index) } };
  return [
    {
      cause: 'column',
      field: 'count',
      message: `${rivals.length === 2 ? 'both ' : ''}${quoted(rivals)} could be the count`,
      reading,
    },
  ];
}

/** The factor in `2 x 40 W` is mostly the ports. That it equals the carriers proves nothing where it never varies. */
const repeatedCarriers = (columns: Column[], table: Table): Problem[] =>
  columns
    .filter((column) => column.repeatsPower && countKindOf(column) === 'carriers')
    .filter((column) => new Set(filledCells(table, column)).size === 1)
    .map((column) => ({
      cause: 'column',
      field: 'count',
      column: column.index,
      message: `${quoted([column])} may repeat the count in the power cells, or multiply it`,
      reading: { purpose: 'multiply them', columns: { count: [column.index] } },
    }));

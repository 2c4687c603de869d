// Settles the headers that mean different things in different sheets, by their cells and their neighbours.
import { unlessFaulty } from './attempt.ts';
import type { Table } from '../formats/table.ts';
import { metresFromText } from '../units/parse.ts';
import { isEmptyCell, kindFrom, powerFrom, spelt } from './cells.ts';
import type { Column } from './columns.ts';
import { FIELDS, UNITS, type Field } from './fields.ts';
import { headingOf } from './header.ts';
import { HIGHEST_USUAL_M } from './height.ts';
import { countKindOf, endOf, isPlainTilt } from './meaning.ts';
import { inEnglish, says, UNIT_WORDS, wordsOf } from './words.ts';

/** Chosen: no antenna is longer; more is a mast's or a cable's length. */
const LONGEST_ANTENNA_M = 7;
/** Chosen: panels end here, and low masts begin. */
const LONGEST_PANEL_M = 3;
/** Chosen: a column of bare elevations that stays within this may hold angles. */
const STEEPEST_USUAL_DEG = 30;

const DATUMS = new Map(
  Object.entries({ sea: 'sea', agl: 'ground', ground: 'ground', arl: 'roof', roof: 'roof' }),
);

/** A column's cells, without those that say "nothing". */
export const filledCells = ({ rows }: Table, { index }: Column): string[] =>
  rows.map(({ cells }) => cells[index] ?? '').filter((cell) => !isEmptyCell(cell));

export const metresIn = (cell: string, { unit }: Column): number =>
  unlessFaulty(() => metresFromText(spelt(cell, unit))) ?? NaN;

export function refine(columns: Column[], table: Table): void {
  const of = (field: Field): Column[] => columns.filter((column) => column.field === field);
  const isAtMost = (metres: number, column: Column): boolean =>
    filledCells(table, column).every((cell) => !(metresIn(cell, column) > metres));
  applyDatum(columns, table);
  for (const column of columns) {
    const before = columns[column.index - 1];
    // A header that was merged over two columns: `Tilt from`, `to`.
    if (!column.field && before?.field && column.words.length === 1 && endOf(column) === 'upper') {
      const subject = before.header.replace(/\b(?:min\w*|from|von|start|low(?:er)?)\b/i, '');
      Object.assign(column, headingOf(`max ${subject}`));
    }
    // A database's own key, which differs in every row.
    if (column.header === '_id') column.field = undefined;
    if (/^GanhoAntena$/i.test(column.header))
      Object.assign(column, {
        unit: 'dBi',
        remark: `"${column.header}" is read as dBi, as in Anatel's register`,
      });
    if (column.field === 'azimuth' && says(column, 'magnetic|mag'))
      column.remark = `"${column.header}" is read as if from true north: add the magnetic declination to it`;
    const key = column.words.filter((word) => !/^(?:of|d|l)$/.test(word)).join('');
    const cells = filledCells(table, column);
    const all = (pattern: RegExp): boolean => cells.length > 0 && cells.every((cell) => pattern.test(cell));
    const set = (field: Field | undefined, rank = 99): void => void Object.assign(column, { field, rank });
    if (/^(?:antenna)?type(?:antenna)?$/.test(key) || key === 'antennentyp') {
      if (cells.length > 0 && cells.every((cell) => kindFrom(cell))) set('kind');
      else if (key !== 'type') set('model');
    } else if (key === 'antenna' || (key === 'antennas' && !all(/^\d\d?$/))) {
      const isModel =
        of('model').length === 0 &&
        (of('id').some(({ rank }) => rank < 13) || namesModels(table, column, of('azimuth')[0]));
      if (isModel) set('model');
      else set('id', 9.5);
    } else if (/^(?:antenna)?height$/.test(key) && of('length').length === 0) {
      if (of('z').length > 1 && isAtMost(LONGEST_ANTENNA_M, column)) set('length');
      // A height of 2 m beside an altitude of 24 m may be a low mast's, or the panel's own: the user must choose.
      else if (cells.length > 0 && isAtMost(LONGEST_PANEL_M, column))
        for (const altitude of of('altitude'))
          if (isAtMost(HIGHEST_USUAL_M, altitude) && !says(altitude, 'sea'))
            Object.assign(altitude, { field: 'z', rank: 99 });
    } else if (
      /^(?:length|size)$/.test(key) &&
      !(isAtMost(LONGEST_ANTENNA_M, column) && (key === 'length' || all(/^[\d.,]+ ?[a-z']*$/i)))
    ) {
      set(undefined);
    } else if (
      column.field === 'operator' &&
      says(column, 'carrier') &&
      cells.every((cell) => /^\d/.test(cell))
    ) {
      set(undefined);
    } else if (column.field === 'altitude' && says(column, 'elevation') && !column.unit) {
      if (all(/°|deg/i)) set('downtilt');
      else if (of('z').length > 0 && cells.every((cell) => Math.abs(parseFloat(cell)) <= STEEPEST_USUAL_DEG))
        set(undefined);
    } else if (!column.field && all(/^\d+ ?T ?\d+ ?R$/i)) {
      Object.assign(column, { field: 'count', rank: 99, words: ['mimo'] });
    }
  }
  // Beside a mechanical tilt, a plain one is the total or the electrical tilt.
  if (of('downtilt').some((column) => !isPlainTilt(column) && filledCells(table, column).length > 0))
    for (const column of of('downtilt').filter(isPlainTilt)) column.field = 'totalTilt';
}

/** What a cell such as `AGL` or `Roof` says that heights are measured from. */
function datumIn(cell: string): string | undefined {
  const words = inEnglish(wordsOf(cell.slice(0, 40))).filter(
    (word) => !/^(?:m|above|mean|level)$/.test(word),
  );
  return words.length === 1 ? DATUMS.get(words[0]) : undefined;
}

/** The datums in a column that says, row by row, what the heights are measured from. */
export function datumsOf(column: Column, table: Table): string[] {
  const cells = [...new Set(filledCells(table, column))];
  const isTitled =
    says(column, 'height|altitude|elevation|reference|ref') && !says(column, 'mount|structure');
  const isDatum = (cell: string): boolean =>
    datumIn(cell) !== undefined && (isTitled || /^(?:agl|arl|am?sl|msl)$/i.test(cell));
  return cells.every(isDatum) ? [...new Set(cells.flatMap((cell) => datumIn(cell) ?? []))] : [];
}

/** One datum for all rows counts as if it stood in the height's header. Mixed ones stop the import. */
function applyDatum(columns: Column[], table: Table): void {
  for (const column of columns.filter(({ field }) => !field || FIELDS[field].quantity === 'length')) {
    const datums = datumsOf(column, table);
    if (datums.length > 0) column.field = undefined;
    const heights = columns.filter(({ field }) => field === 'z' || field === 'altitude');
    if (datums.length !== 1 || heights.length !== 1) continue;
    const [[height], [datum]] = [heights, datums];
    height.field = datum === 'sea' ? 'altitude' : 'z';
    height.words = [...height.words, 'above', datum];
    height.remark = `"${height.header}" is measured from the ${datum}, as "${column.header}" says`;
  }
}

/** A model name is long, or it recurs at other azimuths; an id does neither. */
function namesModels({ rows }: Table, { index }: Column, azimuth: Column | undefined): boolean {
  const names = new Set(rows.map(({ cells }) => cells[index] ?? ''));
  const aims = new Set(rows.map(({ cells }) => `${cells[index] ?? ''}\n${azimuth && cells[azimuth.index]}`));
  return aims.size > names.size || [...names].every((name) => name === '' || /\d{3}/.test(name));
}

/** Finds the columns that hold another's unit row by row, or that say whether its power is ERP or EIRP. */
export function linkUnits(columns: Column[], table: Table): void {
  for (const column of columns.filter(({ field, isIgnored }) => !field && !isIgnored)) {
    const cells = filledCells(table, column).map((cell) => cell.toLowerCase());
    const units = cells.map((cell) => (/\bei?rp$/.test(cell) ? 'W' : UNIT_WORDS.get(cell)));
    const isTitled = says(column, 'unit');
    // A column of N, S, E and W holds no watts.
    if (cells.length === 0 || !(isTitled || units.every(Boolean))) continue;
    const fits = ({ field }: Column): boolean =>
      units.some((unit) => field && unit && UNITS[FIELDS[field].quantity]?.includes(unit));
    const subject = column.words.filter((word) => !/^(?:unit|type|of)$/.test(word)).join(' ');
    const { field } = headingOf(subject);
    const before = columns.slice(0, column.index).findLast(({ unitFor }) => !unitFor);
    const targets = [
      columns.filter((other) => other !== column && subject !== '' && other.words.join(' ') === subject),
      before && fits(before) && (!field || field === before.field) ? [before] : [],
      columns.filter((other) => field && other.field === field),
      isTitled || cells.some((cell) => /db|rp/.test(cell))
        ? columns.filter((other) => fits(other) && !other.unit && !column.isOther)
        : [],
    ].find(({ length }) => length > 0);
    column.unitFor = targets?.filter((target) => target.field).map(({ index }) => index);
    if (column.unitFor?.length === 0) column.unitFor = undefined;
  }
}

/** In one row, `2 x 40 W` beside 2 carriers may be chance. Only the whole table shows a count to be stated twice. */
export function markRepeatedCounts(columns: Column[], { rows }: Table): void {
  const counts = columns.filter(({ field }) => field === 'count');
  const powers = columns.filter(({ field }) => field && FIELDS[field].quantity === 'power');
  for (const column of counts) {
    const pairs = rows.flatMap(({ cells }) =>
      powers.flatMap(({ index }) => {
        const inCell = unlessFaulty(() => powerFrom(cells[index] ?? '', 'W').count);
        return inCell && cells[column.index] ? [[inCell, parseInt(cells[column.index])]] : [];
      }),
    );
    const isMultiplier = column.isChosen && countKindOf(column) === 'carriers';
    column.repeatsPower =
      !isMultiplier && pairs.length > 0 && pairs.every(([inCell, count]) => inCell === count);
  }
}

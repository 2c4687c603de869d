// Columns that are understood, but cannot be told apart or read as they stand.
import type { Table } from '../formats/table.ts';
import { wattsFromText } from '../units/parse.ts';
import { dbFromRatio } from '../units/physics.ts';
import { unlessFaulty } from './attempt.ts';
import { spelt } from './cells.ts';
import type { Problem } from './choices.ts';
import type { Column } from './columns.ts';
import { FIELDS, nounOf, POWER_FIELDS, type Field } from './fields.ts';
import { countKindOf, edgeOf, endOf, isAboveRoof, isTotal, statedPer } from './meaning.ts';
import { datumsOf, filledCells, metresIn } from './refine.ts';
import { says } from './words.ts';

/** Chosen: two statements of one height agree within this, and of one azimuth within a degree. */
const SAME_HEIGHT_M = 0.5;
/** Chosen: a power in whole dBm is rounded by this much. */
const SAME_POWER_DB = 0.5;

export const quoted = (columns: Column[]): string => columns.map(({ header }) => `"${header}"`).join(' and ');

export function rivalProblems(columns: Column[], table: Table): Problem[] {
  const of = (field: Field): Column[] => columns.filter((column) => column.field === field);
  const disagreeing = columns
    .filter(({ isIgnored }) => !isIgnored)
    .flatMap((column): Problem[] => {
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
    ...disagreeing,
    ...POWER_FIELDS.flatMap((field) => rivalPowers(field, of(field), table)),
    ...rivalCounts(of('count')),
    ...repeatedCarriers(of('count'), table),
    ...columns.flatMap((column) => unreadable(column, table)),
  ];
}

function unreadable(column: Column, table: Table): Problem[] {
  const { field, oddUnit, index, isIgnored } = column;
  const name = `column ${quoted([column])}`;
  if (field && oddUnit && FIELDS[field].quantity !== 'text' && filledCells(table, column).length > 0) {
    const unit = FIELDS[field].quantity === 'angle' ? 'degrees' : 'a plain unit';
    const message = `"${oddUnit}" in ${name} is not converted: write its values in ${unit}`;
    return [{ cause: 'value', field, message }];
  }
  if (field || isIgnored || datumsOf(column, table).length < 2) return [];
  const message = `${name} measures the heights from different levels: give them all above the ground`;
  return [{ cause: 'value', message, column: index }];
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

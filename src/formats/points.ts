import { InputError, within, withinAsync } from '../base/errors.ts';
import { FURTHEST_M, type Vec3 } from '../geometry/vectors.ts';
import { tidy } from '../units/number.ts';
import { metresFromText } from '../units/parse.ts';
import { decimalMarkOf, withPlainDecimals, type DecimalMark } from './decimal-mark.ts';
import { MOST_POINTS } from './limits.ts';
import { isTotalLabel, readTable, type Row, type Table } from './table.ts';

const AXES = ['x', 'y', 'z'];
/** `x`, `X (ft)`, `x [m]`, `x_m`, `x/m` or `x in feet`. */
const HEADING =
  /^#? ?"?([xyz])"?(?: ?[([] ?(?:in )?(.+?) ?[)\]]|(?: in |[ _/,-]+)([mck]?m|ft|feet|in|met(?:re|er)s?))?$/;
/** As spreadsheets write them in any language: `#DIV/0!`, `#NAME?`, `#N/A` or `#NV`. */
const FORMULA_ERROR = /^#(?:[¡¿]?[\p{Lu}\d/_]+[!?]|N\/?[ADV])$/u;
const PLAIN = /^-?\d{1,8}(?:\.\d+)?$/;
const PLAIN_COMMA = /^-?\d{1,8}(?:,\d+)?$/;

const headingOf = (cell: string): RegExpExecArray | null => HEADING.exec(tidy(cell).toLowerCase());
const axesIn = (cells: string[]): number => new Set(cells.flatMap((cell) => headingOf(cell)?.[1] ?? [])).size;

/** The columns x, y and z of a table, in metres. Other columns are ignored. */
export async function readPoints(content: Uint8Array, fileName: string): Promise<Vec3[]> {
  return withinAsync({ file: fileName }, async () =>
    pointsFrom(await readTable(content, { score: axesIn, mostRows: MOST_POINTS })),
  );
}

function pointsFrom({ header, rows }: Table): Vec3[] {
  const columns = AXES.map((axis) => columnOf(axis, header));
  // A row that starts with # is a comment, unless that is the name of a point or a formula that failed.
  const isComment = (cells: string[]): boolean =>
    cells[0].startsWith('#') &&
    !FORMULA_ERROR.test(cells[0]) &&
    !/^[+-]?[.,]?\d/.test(tidy(cells[columns[0].index] ?? ''));
  const data = rows.filter(({ cells }) => !isComment(cells));
  if (data.length === 0) throw new InputError('there are no points under the header');
  const mark = decimalMarkOf(
    data.slice(0, 5000).flatMap(({ cells }) => columns.map(({ index }) => cells[index] ?? '')),
  );
  const points = data.map((row) => columns.map((column) => metresAt(row, column, mark)) as Vec3);
  return endsWithSums(data, points) ? points.slice(0, -1) : points;
}

/** A last row that is labelled as a total, and adds up. */
function endsWithSums(rows: Row[], points: Vec3[]): boolean {
  if (!rows[rows.length - 1].cells.some(isTotalLabel)) return false;
  const last = points[points.length - 1];
  return last.every(
    (metres, axis) => Math.abs(points.reduce((sum, point) => sum + point[axis], 0) - 2 * metres) < 0.01,
  );
}

interface Column {
  axis: string;
  index: number;
  metresPerUnit: number;
}

function columnOf(axis: string, header: string[]): Column {
  const found = header.flatMap((cell, index) => (headingOf(cell)?.[1] === axis ? [index] : []));
  if (found.length > 1) throw new InputError(`there are ${found.length} columns "${axis}"`);
  if (found.length === 0) {
    const shown = header.slice(0, 12).map(tidy).join(', ');
    throw new InputError(`there is no column "${axis}": the header must name x, y and z, but has ${shown}`);
  }
  const [index] = found;
  const [, , bracketed, suffix] = headingOf(header[index]) ?? [];
  const metresPerUnit = within({ at: `column ${axis}` }, () =>
    metresFromText(`1 ${bracketed ?? suffix ?? 'm'}`),
  );
  return { axis, index, metresPerUnit };
}

function metresAt({ number, cells }: Row, { axis, index, metresPerUnit }: Column, mark: DecimalMark): number {
  const cell = cells[index] ?? '';
  if ((mark === ',' ? PLAIN_COMMA : PLAIN).test(cell)) return Number(cell.replace(',', '.')) * metresPerUnit;
  return within({ at: `row ${number}, column ${axis}` }, () => {
    if (cell === '') throw new InputError('is empty');
    const metres = metresFromText(withPlainDecimals(cell, mark)) * (/[\d.,]$/.test(cell) ? metresPerUnit : 1);
    if (Math.abs(metres) > FURTHEST_M)
      throw new InputError(`"${tidy(cell)}" is beyond ${FURTHEST_M / 1000} km`);
    return metres;
  });
}

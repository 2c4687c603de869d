import { withoutFormulaGuard } from '../formats/csv-writer.ts';
import { decimalMarkOf } from '../formats/decimal-mark.ts';
import { columnLetters, isFormulaError, NO_RESULT } from '../formats/spreadsheet/sheet.ts';
import { isTotalLabel, type Row, type Table } from '../formats/table.ts';
import { isEmptyCell, lacksUnit } from './cells.ts';
import type { ImportChoices } from './choices.ts';
import type { Column, Layout } from './columns.ts';
import { Entry, type Cell, type Cells, type Sheet } from './entry.ts';
import { ANTENNA_FIELDS, FIELDS, type Field } from './fields.ts';
import type { Findings } from './findings.ts';
import { says } from './words.ts';

const PLACING: Field[] = ['x', 'y', 'z', 'altitude', 'latitude', 'azimuth'];
const TUNING: Field[] = ['frequency', 'band', 'channel', 'system'];
/** A look-up that finds nothing leaves `#N/A`. In these fields, no value errs high or is asked for. */
const MAY_BE_UNAVAILABLE = new Set<Field>([
  'gain',
  'loss',
  'frontToBack',
  'length',
  'width',
  'depth',
  'diameter',
]);
const FEET = /^(?:ft|feet|in)$/i;

const isNumeric = (field: Field): boolean => !['text', 'flag'].includes(FIELDS[field].quantity);

/** The table's transmitters, with the cells that merging left empty filled in. */
export function entriesOf(
  table: Table,
  { columns, parts }: Layout,
  choices: ImportChoices,
  findings: Findings,
): Entry[] {
  const used = columns.filter(({ field }) => field);
  const unitColumns = columns.filter(({ unitFor }) => unitFor);
  const descriptions = columns.filter(
    (column) =>
      column.field === 'model' ||
      column.field === 'kind' ||
      (!column.isIgnored && says(column, 'type|description')),
  );
  const sheet: Sheet = {
    columns: new Map(
      used.map(({ field }) => [field as Field, used.filter((column) => column.field === field)]),
    ),
    choices,
    findings,
    mark: decimalMarkOf(
      used.flatMap(({ field, index }) =>
        field && isNumeric(field) ? table.rows.map(({ cells }) => cells[index] ?? '') : [],
      ),
    ),
    usesFeet:
      used.some(({ unit }) => FEET.test(unit ?? '')) ||
      unitColumns.some(({ index }) => table.rows.some(({ cells }) => FEET.test(cells[index]))),
  };

  const entries: Entry[] = [];
  const firstOfId = new Map<string, Cells>();
  let above: Cells | undefined;
  for (const row of table.rows) {
    const cells = cellsOf(row, used, unitColumns);
    const isLast = row === table.rows.at(-1) && entries.length > 1;
    if (isRemark(row, cells, sheet, isLast)) {
      findings.note('left out, as a remark and not a transmitter:', row.number, row.cells.find(Boolean));
      continue;
    }
    reportErrors(row, cells, table, findings);
    if (row.hidden)
      findings.note('hidden in the workbook, but counted: delete what does not transmit', row.number);
    const [id, operator] = (['id', 'operator'] as const).map((field) => cells.get(field)?.[0].text);
    const parent =
      id === undefined ? above : firstOfId.get(`${id}\n${operator ?? above?.get('operator')?.[0].text}`);
    if (parent && !PLACING.some((field) => cells.has(field)) && PLACING.some((field) => parent.has(field))) {
      for (const [field, cell] of parent)
        if (ANTENNA_FIELDS.includes(field) && !cells.has(field)) cells.set(field, cell);
      findings.note(
        "the antenna's cells are empty, as under merged cells, so those of its first row hold",
        row.number,
      );
    } else if (id !== undefined) {
      firstOfId.set(`${id}\n${operator}`, cells);
    }
    above = cells;
    const description = [
      ...descriptions.map(({ index }) => row.cells[index]),
      ...(['model', 'kind'] as const).map((field) => cells.get(field)?.[0].text ?? choices.supplied?.[field]),
    ].join(' ');
    for (const each of sideBySide(cells, parts))
      entries.push(new Entry(row.number, each, description, sheet));
  }
  return entries;
}

function cellsOf(row: Row, used: Column[], unitColumns: Column[]): Cells {
  const cells: Cells = new Map();
  for (const column of used) {
    const field = column.field as Field;
    let text = withoutFormulaGuard(row.cells[column.index] ?? '').replaceAll('\u00A0', ' ');
    const isFaulty = isFormulaError(text) && !(text === '#N/A' && MAY_BE_UNAVAILABLE.has(field));
    const mayBeBlank = isNumeric(field) || ['channel', 'latitude', 'longitude'].includes(field);
    if (!isFaulty && (mayBeBlank ? isEmptyCell(text) : text === '')) continue;
    if (column.inTenths) text = text.replace(/\d+(?:\.\d+)?/g, (digits) => String(Number(digits) / 10));
    const beside = unitColumns
      .filter(({ unitFor }) => unitFor?.includes(column.index))
      .map(({ index }) => row.cells[index] ?? '')
      .filter((unit) => !isEmptyCell(unit) && (lacksUnit(text) || /^ei?rp$/i.test(unit)));
    cells.set(field, [...(cells.get(field) ?? []), { text: [text, ...beside].join(' '), column, isFaulty }]);
  }
  return cells;
}

/** A line of text, which may be merged across the table, or a row of totals. */
function isRemark(row: Row, cells: Cells, { columns }: Sheet, isLast: boolean): boolean {
  const written = row.cells.filter(Boolean);
  const [first] = written;
  if (written.every((cell) => cell === first) && !isFormulaError(first))
    if (columns.size > 2 && /\p{L}{3}|^#/u.test(first) && !/^\d/.test(first)) return true;
  const isBare = isLast && !written.some((cell) => cell !== first && /\p{L}/u.test(cell));
  const isTuned = TUNING.some((field) => cells.get(field)?.some(({ text }) => text !== first));
  return isTotalLabel(first) && (isBare || !isTuned);
}

function reportErrors(row: Row, cells: Cells, { turned }: Table, findings: Findings): void {
  for (const [field, list] of cells)
    for (const { text, column, isFaulty } of list) {
      if (!isFaulty || !column) continue;
      const name = turned
        ? columnLetters(row.number - 1) + (column.index + 1)
        : columnLetters(column.index) + row.number;
      const fault = text.startsWith(NO_RESULT)
        ? 'a formula that was saved without its result: open the workbook in Excel or LibreOffice, and save it again'
        : `the error ${text}`;
      findings.problem({
        cause: 'value',
        field,
        message: `cell ${name}, under "${column.header}", holds ${fault}`,
      });
    }
}

/** The transmitters that stand side by side in a row. Each has its own columns, and those that belong to none. */
function sideBySide(cells: Cells, parts: string[]): Cells[] {
  const all = [...cells.values()].flat();
  const isShared = ({ column }: Cell): boolean => !parts.includes(column?.part ?? '');
  const present = parts.filter((part) => all.some(({ column }) => column?.part === part));
  if (present.length === 0) return [cells];
  return present.map((part) => {
    const isOwn = ({ column }: Cell): boolean => column?.part === part;
    const own: Cells = new Map();
    for (const [field, list] of cells) {
      const kept =
        field === 'count' || !list.some(isOwn)
          ? list.filter((cell) => isOwn(cell) || isShared(cell))
          : list.filter(isOwn);
      if (kept.length > 0) own.set(field, kept);
    }
    const column = all.find(isOwn)?.column;
    if (column?.band && !own.get('frequency')?.some(isOwn)) {
      for (const field of ['frequency', 'upperFrequency', 'channel'] as const) own.delete(field);
      own.set('band', [{ text: column.band, column: { ...column, unit: undefined } }]);
    }
    return own;
  });
}

import { isInputError } from '../base/errors.ts';
import { withoutFormulaGuard } from '../formats/csv-writer.ts';
import { decimalMarkOf, withPlainDecimals, type DecimalMark } from '../formats/decimal-mark.ts';
import { isTotalLabel, type Table } from '../formats/table.ts';
import { isEmptyCell, lacksUnit, spelt } from './cells.ts';
import type { ImportChoices } from './choices.ts';
import type { Column } from './columns.ts';
import { ANTENNA_FIELDS, FIELDS, nounOf, type Field } from './fields.ts';
import type { Findings } from './findings.ts';

export interface Sheet {
  columns: Map<Field, Column>;
  choices: ImportChoices;
  findings: Findings;
  mark: DecimalMark;
}

/** One row of an inventory, by field. Faults in its cells go to the findings, and reading goes on. */
export class Entry {
  readonly row: number;
  readonly sheet: Sheet;
  /** The fields whose values the user supplied. */
  readonly supplied = new Set<Field>();
  readonly #cells: Map<Field, string>;

  constructor(row: number, cells: Map<Field, string>, sheet: Sheet) {
    this.row = row;
    this.sheet = sheet;
    this.#cells = cells;
  }

  /** Whether the table itself gives the field. */
  has(field: Field): boolean {
    return this.#cells.has(field);
  }

  text(field: Field): string | undefined {
    const supplied = this.has(field) ? undefined : this.sheet.choices.supplied?.[field]?.trim();
    if (!supplied) return this.#cells.get(field);
    this.supplied.add(field);
    this.note(`the ${nounOf(field)} is taken as ${supplied}, as supplied`);
    return supplied;
  }

  /** Gives `parse` the cell and its column's unit. A fault gives null; an empty cell, undefined. */
  read<T>(field: Field, parse: (cell: string, unit: string | undefined) => T): T | null | undefined {
    const cell = this.text(field);
    if (cell === undefined) return undefined;
    const column = this.has(field) ? this.sheet.columns.get(field) : undefined;
    const { quantity } = FIELDS[field];
    const place = column ? `column "${column.header}"` : `the supplied ${nounOf(field)}`;
    const unit =
      column?.unit === '°' || (quantity === 'gain' && column?.unit === 'dB') ? undefined : column?.unit;
    if (
      column &&
      !unit &&
      (quantity === 'power' || quantity === 'gain') &&
      lacksUnit(cell) &&
      !/[wmid] ?[x×*]/i.test(cell)
    ) {
      const message = `${place} has no unit: is it ${quantity === 'power' ? 'W or dBm' : 'dBi or dBd'}?`;
      this.sheet.findings.problem({ cause: 'unit', field, message }, this.row);
      return null;
    }
    try {
      return parse(column ? withPlainDecimals(cell, this.sheet.mark) : cell, unit);
    } catch (error) {
      if (!isInputError(error)) throw error;
      this.sheet.findings.problem({ cause: 'value', field, message: `${place}: ${error.message}` }, this.row);
      return null;
    }
  }

  /** A quantity as a site file spells it, and its value. */
  quantity<T>(field: Field, parse: (text: string) => T): { text: string; value: T } | null | undefined {
    return this.read(field, (cell, unit) => {
      const text = spelt(cell, unit);
      return { text, value: parse(text) };
    });
  }

  missing(field: Field, message = `the ${nounOf(field)} is missing`): void {
    this.sheet.findings.problem({ cause: 'missing', field, message }, this.row);
  }

  note(message: string): void {
    this.sheet.findings.note(message, this.row);
  }
}

const isNumeric = (field: Field): boolean => !['text', 'flag'].includes(FIELDS[field].quantity);

/** The table's transmitter rows, with the cells that merging left empty filled in. */
export function entriesOf(
  table: Table,
  columns: Column[],
  choices: ImportChoices,
  findings: Findings,
): Entry[] {
  const rows = table.rows.map(({ number, cells }) => {
    const pairs = columns.flatMap(({ field }, i): [Field, string][] => {
      const cell = withoutFormulaGuard(cells[i] ?? '').replaceAll('\u00A0', ' ');
      const isEmpty = field && isNumeric(field) ? isEmptyCell(cell) : cell === '';
      return field && !isEmpty ? [[field, cell]] : [];
    });
    return { number, written: cells.filter(Boolean), cells: new Map(pairs) };
  });
  const sheet: Sheet = {
    columns: new Map(columns.flatMap((column) => (column.field ? [[column.field, column]] : []))),
    choices,
    findings,
    mark: decimalMarkOf(
      rows.flatMap(({ cells }) => [...cells].filter(([field]) => isNumeric(field)).map(([, cell]) => cell)),
    ),
  };

  const entries: Entry[] = [];
  const firstOfId = new Map<string, Map<Field, string>>();
  let above: Map<Field, string> | undefined;
  for (const { number, written, cells } of rows) {
    const isRemark =
      written.length === 1 &&
      sheet.columns.size > 2 &&
      /\p{L}{3}|^#/u.test(written[0]) &&
      !/^\d/.test(written[0]);
    const isBare =
      number === rows[rows.length - 1].number &&
      entries.length > 1 &&
      !written.slice(1).some((cell) => /\p{L}/u.test(cell));
    const isSum =
      isTotalLabel(written[0]) &&
      (isBare || !(cells.has('frequency') || cells.has('band') || cells.has('system')));
    if (isRemark || isSum) {
      findings.note('left out, as a remark and not a transmitter:', number, written[0]);
      continue;
    }
    const id = cells.get('id');
    const placed = (['x', 'y', 'z', 'azimuth'] as const).some((field) => cells.has(field));
    const parent =
      id === undefined ? above : firstOfId.get(`${id}\n${cells.get('operator') ?? above?.get('operator')}`);
    if (parent && !placed && ['x', 'y', 'z', 'azimuth'].some((field) => parent.has(field as Field))) {
      for (const [field, cell] of parent)
        if (ANTENNA_FIELDS.includes(field) && !cells.has(field)) cells.set(field, cell);
      findings.note(
        "the antenna's cells are empty, as under merged cells, so those of its first row hold",
        number,
      );
    } else if (id !== undefined) {
      firstOfId.set(`${id}\n${cells.get('operator')}`, cells);
    }
    above = cells;
    entries.push(new Entry(number, cells, sheet));
  }
  return entries;
}

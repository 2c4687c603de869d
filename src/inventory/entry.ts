import { isInputError } from '../base/errors.ts';
import { withPlainDecimals, type DecimalMark } from '../formats/decimal-mark.ts';
import { lacksUnit, spelt } from './cells.ts';
import type { ImportChoices, Problem } from './choices.ts';
import type { Column } from './columns.ts';
import { FIELDS, nounOf, type Field } from './fields.ts';
import type { Findings } from './findings.ts';

export interface Sheet {
  /** The columns that are read, by field, the surest first. */
  columns: Map<Field, Column[]>;
  choices: ImportChoices;
  findings: Findings;
  mark: DecimalMark;
  usesFeet: boolean;
}

/** A filled cell. One that the user supplied has no column. */
export interface Cell {
  text: string;
  column?: Column;
  /** It holds a formula's error, which is reported already. */
  isFaulty?: boolean;
}

export type Cells = Map<Field, Cell[]>;
type Parser<T> = (cell: string, unit: string | undefined) => T;

/** One transmitter of an inventory, by field. Faults in its cells go to the findings, and reading goes on. */
export class Entry {
  readonly row: number;
  readonly sheet: Sheet;
  /** What the row says of its antenna's model and type. */
  readonly description: string;
  /** The fields whose values the user supplied. */
  readonly supplied = new Set<Field>();
  readonly #cells: Cells;

  constructor(row: number, cells: Cells, description: string, sheet: Sheet) {
    this.row = row;
    this.sheet = sheet;
    this.description = description;
    this.#cells = cells;
  }

  /** Whether the table itself gives the field. */
  has(field: Field): boolean {
    return this.#cells.has(field);
  }

  /** The field's cells in the table, or else the value that the user supplied. */
  cells(field: Field): Cell[] {
    const supplied = this.has(field) ? undefined : this.sheet.choices.supplied?.[field]?.trim();
    if (!supplied) return this.#cells.get(field) ?? [];
    this.supplied.add(field);
    this.note(`the ${nounOf(field)} is taken as ${supplied}, as supplied`);
    return [{ text: supplied }];
  }

  text(field: Field): string | undefined {
    return this.cells(field)[0]?.text;
  }

  /** Gives `parse` the field's first cell and its column's unit. A fault gives null; an empty cell, undefined. */
  read<T>(field: Field, parse: Parser<T>): T | null | undefined {
    const [cell] = this.cells(field);
    return cell && this.parse(field, cell, parse);
  }

  /** Each of the field's cells that can be read. */
  readEach<T>(field: Field, parse: Parser<T>): (Cell & { value: T })[] {
    return this.cells(field).flatMap((cell) => {
      const value = this.parse(field, cell, parse);
      return value === null ? [] : [{ ...cell, value }];
    });
  }

  parse<T>(field: Field, { text, column, isFaulty }: Cell, parse: Parser<T>): T | null {
    if (isFaulty) return null;
    const { quantity } = FIELDS[field];
    const place = column ? `column "${column.header}"` : `the supplied ${nounOf(field)}`;
    const isImplied =
      quantity === 'angle' || column?.unit === '°' || (quantity === 'gain' && column?.unit === 'dB');
    const unit = isImplied && column?.unit !== '%' ? undefined : column?.unit;
    const needsUnit = quantity === 'power' || quantity === 'gain';
    if (column && !unit && needsUnit && lacksUnit(text) && !/[wmid] ?[x×*]/i.test(text)) {
      const message = `${place} has no unit: is it ${quantity === 'power' ? 'W or dBm' : 'dBi or dBd'}?`;
      return this.problem({ cause: 'unit', field, message });
    }
    try {
      return parse(column ? withPlainDecimals(text, this.sheet.mark) : text, unit);
    } catch (error) {
      if (!isInputError(error)) throw error;
      return this.problem({ cause: 'value', field, message: `${place}: ${error.message}` });
    }
  }

  /** A quantity as a site file spells it, and its value. */
  quantity<T>(field: Field, parse: (text: string) => T): Quantity<T> | null | undefined {
    return this.read(field, quantityOf(parse));
  }

  problem(problem: Problem): null {
    this.sheet.findings.problem(problem, this.row);
    return null;
  }

  missing(field: Field, message = `the ${nounOf(field)} is missing`): void {
    this.problem({ cause: 'missing', field, message });
  }

  note(message: string): void {
    this.sheet.findings.note(message, this.row);
  }
}

export interface Quantity<T> {
  text: string;
  value: T;
}

export function quantityOf<T>(parse: (text: string) => T): Parser<Quantity<T>> {
  return (cell, unit) => {
    const text = spelt(cell, unit);
    return { text, value: parse(text) };
  };
}

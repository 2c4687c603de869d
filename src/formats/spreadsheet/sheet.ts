import { InputError } from '../../base/errors.ts';
import { MOST_CELLS } from '../limits.ts';

/** A sheet of a workbook, with each cell as the text that it shows. Rows and columns count from 0. */
export interface Sheet {
  name: string;
  hidden: boolean;
  grid: string[][];
  hiddenRows: Set<number>;
}

export interface Merge {
  row: number;
  column: number;
  lastRow: number;
  lastColumn: number;
}

/** Stands for a formula that was saved without its result. It has the form of a spreadsheet's own errors. */
export const NO_RESULT = '#NO_RESULT!';

/** As spreadsheets write them in any language: `#DIV/0!`, `#NAME?`, `#N/A`, `#NV` or `Err:502`. */
export const isFormulaError = (cell: string): boolean =>
  /^(?:#(?:[¡¿]?[\p{Lu}\d/_]+[!?]|N\/?[ADV])|Err:\d{3})$/u.test(cell);

/** A spreadsheet turns a tilt of 2-12 into a date, which must not pass for a number. */
export const dateText = (isoDate: string | undefined): string => `the date ${isoDate?.slice(0, 10)}`;

/** Without the binary noise of a formula's result. */
export const numberText = (value: number): string => String(Number(value.toPrecision(15)));

/** `A` for column 0, and `AA` for column 26. */
export const columnLetters = (column: number): string =>
  (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

/** Gathers a sheet's cells, which come sparse and in any order. */
export class SheetBuilder {
  readonly hiddenRows = new Set<number>();
  readonly merges: Merge[] = [];
  readonly #rows: string[][] = [];
  readonly #filledColumns = new Set<number>();
  readonly #budget: { cells: number };
  #width = 0;

  /** The sheets of one workbook share the budget. */
  constructor(budget: { cells: number }) {
    this.#budget = budget;
  }

  set(row: number, column: number, text: string): void {
    if (text === '') return;
    this.#width = Math.max(this.#width, column + 1);
    this.#check(this.#width * Math.max(this.#rows.length, row + 1));
    (this.#rows[row] ??= [])[column] = text;
    this.#filledColumns.add(column);
  }

  finish(name: string, hidden: boolean): Sheet {
    for (const merge of this.merges) this.#spread(merge);
    this.#budget.cells += this.#width * this.#rows.length;
    const grid = Array.from(this.#rows, (cells) =>
      cells ? Array.from({ length: this.#width }, (_, column) => cells[column] ?? '') : [],
    );
    return { name, hidden, grid, hiddenRows: this.hiddenRows };
  }

  /** A merged cell holds for all that it spans. A row or column with nothing of its own only makes the cell larger. */
  #spread({ row, column, lastRow, lastColumn }: Merge): void {
    const text = this.#rows[row]?.[column];
    if (text === undefined) return;
    const [height, width] = [Math.min(lastRow + 1, this.#rows.length), Math.min(lastColumn + 1, this.#width)];
    const spanned = Math.max(1, height - row) * Math.max(1, width - column);
    this.#check(spanned);
    this.#budget.cells += spanned;
    for (let r = row; r < height; r++)
      for (let c = column; c < width; c++)
        if (this.#rows[r] && this.#filledColumns.has(c)) this.#rows[r][c] = text;
  }

  /** A sheet becomes a full grid, so one cell in a far corner would take all the memory. */
  #check(cells: number): void {
    if (!(this.#budget.cells + cells <= MOST_CELLS))
      throw new InputError(
        `the workbook spans more than ${MOST_CELLS} cells: clear any stray cells far from the table, or save the sheet as CSV`,
      );
  }
}

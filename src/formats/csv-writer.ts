import Papa from 'papaparse';

/** What a spreadsheet would run as a formula. A leading apostrophe is escaped too, so that reading undoes it. */
const FORMULA = /^'*(?:\s*[=+\-@]|[\t\r])/;
const PLAIN_NUMBER = /^-\d+(?:\.\d+)?(?:e[+-]?\d+)?$/;

/** CSV with Windows line ends. Text that looks like a formula gets an apostrophe in front, and stays text. */
export function csvFrom(rows: readonly (readonly (string | number | undefined)[])[]): string {
  const safe = rows.map((row) =>
    row.map((cell) =>
      typeof cell === 'string' && FORMULA.test(cell) && !PLAIN_NUMBER.test(cell) ? `'${cell}` : (cell ?? ''),
    ),
  );
  // A spreadsheet set to another separator would otherwise start a new cell inside the text.
  const quotes = (cell: unknown): boolean => typeof cell === 'string' && /[;\t|]/.test(cell);
  return `${Papa.unparse(safe, { quotes })}\r\n`;
}

/** Undoes the apostrophe that `csvFrom` puts in front of formula-like text. */
export const withoutFormulaGuard = (cell: string): string =>
  cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;

/** CSV for a file. Excel reads it as UTF-8 only after a byte-order mark. */
export const csvFileFrom = (rows: Parameters<typeof csvFrom>[0]): string => `\uFEFF${csvFrom(rows)}`;

import Papa from 'papaparse';
import { InputError } from '../base/errors.ts';
import { checkFileSize, MOST_CELLS, MOST_COLUMNS, occursMoreThan } from './limits.ts';
import { columnsAsRows, findHeader, HEADER_WITHIN_ROWS, type HeaderRules } from './table-header.ts';
import { decodeText, looksBinary } from './text.ts';
import { isZip } from './zip.ts';

export interface Row {
  /** From 1, as a spreadsheet counts. */
  number: number;
  cells: string[];
  /** The workbook hides it, or filters it out. */
  hidden?: boolean;
}

export interface Table {
  header: string[];
  /** The rows under the header, without the empty ones. */
  rows: Row[];
  /** The file has each record in a column, so a row's number is that of a column. */
  turned?: boolean;
  /** Where a workbook has several sheets: the one that was read, the others, and those that hold such a table too. */
  sheets?: { read: string; others: string[]; hidden: string[]; alike: string[] };
}

export interface TableKind extends HeaderRules {
  mostRows: number;
  sheet?: string;
}

const BLANKS = ' ';
const SEPARATORS = ['\t', ';', ',', '|', BLANKS];
const HEADER_WITHIN_CHARACTERS = 200_000;
/** Groups, their parts, and units. */
const MOST_HEADER_ROWS = 3;

export const isTotalLabel = (cell: string): boolean =>
  /^(?:(?:grand |sub)?totals?|sum|summe|gesamt):?$/i.test(cell);

/** Reads CSV, TSV, pasted cells, XLSX or ODS, and finds the header under any title. */
export async function readTable(content: Uint8Array | string, kind: TableKind): Promise<Table> {
  checkFileSize(content);
  if (typeof content === 'string') return tableFromText(content.replace(/^\uFEFF/, ''), kind);
  if (isZip(content)) return tableFromWorkbook(content, kind);
  if (content[0] === 0xd0 && content[1] === 0xcf && content[2] === 0x11)
    throw new InputError(
      'this is an old or password-protected Excel file (.xls), which is not read: open it in Excel or LibreOffice, and save it as XLSX or CSV',
    );
  return tableFromText(decodeText(content), kind);
}

export function tableFromText(raw: string, kind: TableKind): Table {
  if (looksBinary(raw)) throw new InputError('this is not a table: use CSV, TSV, XLSX or ODS');
  // Web tools often give such a page the name .xls.
  if (/^\s{0,100}<(?:\?xml|!doctype|html|table)/i.test(raw))
    throw new InputError(
      'this is HTML or XML, not a table: open it in Excel or LibreOffice, and save it as XLSX or CSV',
    );
  if (['\n', '\r'].some((end) => occursMoreThan(2 * kind.mostRows + HEADER_WITHIN_ROWS, raw, end)))
    throw new InputError(`the table has more than ${kind.mostRows} rows`);
  const text = raw.replace(/\r\r\n|\r\n?/g, '\n').replace(/^```\w*$/gm, '');
  const head = text.slice(0, HEADER_WITHIN_CHARACTERS);
  const trials = SEPARATORS.map((separator) => {
    const { data } = split(head, separator, HEADER_WITHIN_ROWS);
    const { titles, score } = findHeader(data, kind);
    // Blanks also part the words of a title, so they count only where no real separator does.
    const rank = separator === BLANKS ? Math.min(score, 1.5) : score;
    return { separator, rank, width: separator === BLANKS ? 0 : titles.length };
  });
  const [{ separator }] = trials.sort((a, b) => b.rank - a.rank || b.width - a.width);
  if (occursMoreThan(MOST_CELLS, text, separator))
    throw new InputError(`the table has more than ${MOST_CELLS} cells`);
  const { data, errors } = split(text, separator);
  const unclosed = errors.find(({ code }) => code === 'MissingQuotes');
  if (unclosed)
    throw new InputError('a quotation mark is never closed', { at: `row ${(unclosed.row ?? 0) + 1}` });
  const table = tableFrom(data, kind);
  const wide = table.rows.find(({ cells }) =>
    cells.some((cell, i) => i >= table.header.length && cell !== ''),
  );
  if (wide) {
    const advice = separator === ',' ? ': put quotes around a value that holds a comma' : '';
    throw new InputError(`has more cells than the header's ${table.header.length}${advice}`, {
      at: `row ${wide.number}`,
    });
  }
  return table;
}

function split(text: string, separator: string, mostRows?: number): Papa.ParseResult<string[]> {
  const even = separator === BLANKS ? text.replace(/[ \t]+/g, ' ').replace(/^ | $| (?=[([])/gm, '') : text;
  return Papa.parse<string[]>(even, { delimiter: separator, newline: '\n', preview: mostRows });
}

function tableFrom(cells: string[][], kind: TableKind, hiddenRows?: Set<number>): Table {
  const { index, titles: header, turned } = findHeader(cells, kind);
  if (index < 0) throw new InputError('the file is empty');
  if (header.length > MOST_COLUMNS) throw new InputError(`the table has more than ${MOST_COLUMNS} columns`);
  if (turned && cells.some(({ length }) => length * cells.length > MOST_CELLS))
    throw new InputError(`the table has more than ${MOST_CELLS} cells`);
  const grid = turned ? columnsAsRows(cells) : cells;
  // A long sheet repeats its header on each printed page.
  const repeated = grid
    .slice(Math.max(0, index - MOST_HEADER_ROWS + 1), index + 1)
    .map((line) => line.map((cell) => cell.trim()))
    .filter(
      (line, i, all) => i === all.length - 1 || line.every((cell, column) => header[column]?.includes(cell)),
    );
  const rows: Row[] = [];
  for (let i = index + 1; i < grid.length; i++) {
    const row = grid[i].map((cell) => cell.trim());
    const isHeader = repeated.some(
      (line) => line.length === row.length && line.every((cell, at) => cell === row[at]),
    );
    if (isHeader || row.every((cell) => cell === '')) continue;
    rows.push({ number: i + 1, cells: row, ...(!turned && hiddenRows?.has(i) && { hidden: true }) });
  }
  if (rows.length > kind.mostRows) throw new InputError(`the table has more than ${kind.mostRows} rows`);
  return { header, rows, ...(turned && { turned }) };
}

async function tableFromWorkbook(bytes: Uint8Array, kind: TableKind): Promise<Table> {
  const { sheetsOf } = await import('./workbook.ts');
  const sheets = sheetsOf(bytes)
    .map((sheet) => ({ ...sheet, header: findHeader(sheet.grid, kind) }))
    .filter(({ header }) => header.score >= 0);
  if (sheets.length === 0) throw new InputError('the file is empty');
  const names = sheets.map(({ name }) => name);
  const [chosen] = sheets
    .filter(({ name, hidden }) =>
      kind.sheet === undefined ? !hidden : name.toLowerCase() === kind.sheet.toLowerCase(),
    )
    .sort((a, b) => b.header.score - a.header.score);
  if (!chosen) {
    const fault =
      kind.sheet === undefined ? 'every sheet with cells is hidden' : `there is no sheet "${kind.sheet}"`;
    throw new InputError(`${fault}: it has ${names.join(', ')}`);
  }
  const others = sheets.filter((sheet) => sheet !== chosen);
  const alike = others.filter(({ header, hidden }) => !hidden && kind.isComplete?.(header.titles));
  const namesOf = (list: typeof sheets): string[] => list.map(({ name }) => name);
  return {
    ...tableFrom(chosen.grid, kind, chosen.hiddenRows),
    ...(others.length > 0 && {
      sheets: {
        read: chosen.name,
        others: namesOf(others),
        hidden: namesOf(sheets.filter(({ hidden }) => hidden)),
        alike: namesOf(alike),
      },
    }),
  };
}

import Papa from 'papaparse';
import { InputError } from '../base/errors.ts';
import { checkFileSize, MOST_CELLS, MOST_COLUMNS, occursMoreThan } from './limits.ts';
import { decodeText, looksBinary } from './text.ts';
import { sheetsOf } from './workbook.ts';
import { isZip } from './zip.ts';

export interface Row {
  /** From 1, as a spreadsheet counts. */
  number: number;
  cells: string[];
}

export interface Table {
  header: string[];
  /** The rows under the header, without the empty ones. */
  rows: Row[];
  /** The sheet that was read and those that were not, where a workbook has several. */
  sheets?: { read: string; others: string[] };
}

export interface TableKind {
  /** How much a row looks like the header. The first of the best is taken. */
  score(cells: string[]): number;
  mostRows: number;
  sheet?: string;
}

const UNIT =
  /^(?:|-|[mck]?m|ft|feet|in|met(?:re|er)s?|°|deg(?:rees)?|[mk]?w|watts?|db[mwid]?|[kmg]?hz|%|v\/m)$/i;
const BLANKS = ' ';
const SEPARATORS = ['\t', ';', ',', '|', BLANKS];
const HEADER_WITHIN_ROWS = 100;
const HEADER_WITHIN_CHARACTERS = 200_000;

export const isTotalLabel = (cell: string): boolean =>
  /^(?:(?:grand |sub)?totals?|sum|summe|gesamt):?$/i.test(cell);

/** Reads CSV, TSV, pasted cells or XLSX, and finds the header under any title. */
export async function readTable(content: Uint8Array | string, kind: TableKind): Promise<Table> {
  checkFileSize(content);
  if (typeof content === 'string') return tableFromText(content.replace(/^\uFEFF/, ''), kind);
  if (isZip(content)) return tableFromWorkbook(content, kind);
  if (content[0] === 0xd0 && content[1] === 0xcf && content[2] === 0x11)
    throw new InputError('this is an old or password-protected Excel file: save it as XLSX or CSV');
  return tableFromText(decodeText(content), kind);
}

export function tableFromText(raw: string, kind: TableKind): Table {
  if (looksBinary(raw)) throw new InputError('this is not a table: use CSV, TSV or XLSX');
  if (['\n', '\r'].some((end) => occursMoreThan(2 * kind.mostRows + HEADER_WITHIN_ROWS, raw, end)))
    throw new InputError(`the table has more than ${kind.mostRows} rows`);
  const text = raw.replace(/\r\r\n|\r\n?/g, '\n').replace(/^```\w*$/gm, '');
  const head = text.slice(0, HEADER_WITHIN_CHARACTERS);
  const trials = SEPARATORS.map((separator) => {
    const { data } = split(head, separator, HEADER_WITHIN_ROWS);
    const { index, score } = findHeader(data, kind);
    // Blanks also part the words of a title, so they count only where no real separator does.
    const rank = separator === BLANKS ? Math.min(score, 1.5) : score;
    return { separator, rank, width: separator === BLANKS ? 0 : (data[index]?.length ?? 0) };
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

function findHeader(grid: string[][], kind: TableKind): { index: number; score: number } {
  let best = { index: -1, score: -1 };
  grid.slice(0, HEADER_WITHIN_ROWS).forEach((cells, index) => {
    if (cells.every((cell) => cell.trim() === '')) return;
    const score = kind.score(cells.slice(0, MOST_COLUMNS).map((cell) => cell.trim()));
    if (score > best.score) best = { index, score };
  });
  return best;
}

function tableFrom(grid: string[][], kind: TableKind): Table {
  const { index } = findHeader(grid, kind);
  if (index < 0) throw new InputError('the file is empty');
  const header = grid[index].map((cell) => cell.trim());
  if (header.length > MOST_COLUMNS) throw new InputError(`the table has more than ${MOST_COLUMNS} columns`);
  const rows: Row[] = [];
  for (let i = index + 1; i < grid.length; i++) {
    const cells = grid[i].map((cell) => cell.trim());
    // A long sheet repeats its header on each printed page.
    const isHeader = cells.length === header.length && cells.every((cell, column) => cell === header[column]);
    if (!isHeader && cells.some((cell) => cell !== '')) rows.push({ number: i + 1, cells });
  }
  if (rows.length > kind.mostRows) throw new InputError(`the table has more than ${kind.mostRows} rows`);
  return withUnitsRow({ header, rows });
}

/** Some sheets give the units a row of their own. */
function withUnitsRow({ header, rows }: Table): Table {
  const units = rows[0]?.cells.map((cell) => cell.replace(/^[([]|[)\]]$/g, ''));
  if (!units?.every((unit) => UNIT.test(unit))) return { header, rows };
  const titles = header.map((title, i) => (/^-?$/.test(units[i] ?? '') ? title : `${title} (${units[i]})`));
  return { header: titles, rows: rows.slice(1) };
}

async function tableFromWorkbook(bytes: Uint8Array, kind: TableKind): Promise<Table> {
  const sheets = (await sheetsOf(bytes))
    .map((sheet) => ({ ...sheet, score: findHeader(sheet.grid, kind).score }))
    .filter(({ score }) => score >= 0);
  if (sheets.length === 0) throw new InputError('the file is empty');
  const names = sheets.map(({ name }) => name);
  const [chosen] = sheets
    .filter(({ name }) => kind.sheet === undefined || name.toLowerCase() === kind.sheet.toLowerCase())
    .sort((a, b) => b.score - a.score);
  if (!chosen) throw new InputError(`there is no sheet "${kind.sheet}": it has ${names.join(', ')}`);
  const others = names.filter((name) => name !== chosen.name);
  return {
    ...tableFrom(chosen.grid, kind),
    ...(others.length > 0 && { sheets: { read: chosen.name, others } }),
  };
}

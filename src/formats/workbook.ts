import { InputError } from '../base/errors.ts';
import { MOST_CELLS } from './limits.ts';
import { filesInZip } from './zip.ts';

const CELL = /<(?:\w{1,20}:)?(?:c|row)\s[^<>]{0,200}?\br=["']([A-Z]{0,9})(\d{1,12})["']/g;

/** Every sheet of an XLSX workbook, as text. */
export async function sheetsOf(bytes: Uint8Array): Promise<{ name: string; grid: string[][] }[]> {
  const parts = filesInZip(bytes).filter(({ name }) => /\.xml$/i.test(name));
  const cells = parts.reduce((sum, part) => sum + extentOf(new TextDecoder().decode(part.bytes)), 0);
  if (cells > MOST_CELLS) {
    throw new InputError(
      `the workbook spans more than ${MOST_CELLS} cells: clear any stray cells far from the table, or save the sheet as CSV`,
    );
  }
  const { default: readWorkbook } = await import('read-excel-file/universal');
  const workbook = await readWorkbook(new Uint8Array(bytes).buffer).catch(() => {
    throw new InputError('this is not an XLSX workbook, or it is damaged: save it as XLSX or CSV');
  });
  return workbook.map(({ sheet, data }) => ({ name: sheet, grid: data.map((row) => row.map(textOfCell)) }));
}

/** A sheet is read into a full grid, so one cell in a far corner would take all the memory. */
function extentOf(xml: string): number {
  let [columns, rows] = [1, 0];
  for (const [, letters, row] of xml.matchAll(CELL)) {
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
    rows = Math.max(rows, Number(row));
  }
  return columns * rows;
}

function textOfCell(cell: unknown): string {
  // A spreadsheet turns a tilt of 2-12 into a date, which must not pass for a number.
  if (cell instanceof Date) return `the date ${cell.toJSON()?.slice(0, 10)}`;
  return typeof cell === 'number' ? String(Number(cell.toPrecision(15))) : String(cell ?? '');
}

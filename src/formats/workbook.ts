import { InputError } from '../base/errors.ts';
import { odsSheets } from './spreadsheet/ods.ts';
import type { Sheet } from './spreadsheet/sheet.ts';
import { xlsxSheets } from './spreadsheet/xlsx.ts';
import { filesInZip } from './zip.ts';

/** Spreadsheets that are zips too, by a file that only they hold. */
const NOT_READ = [
  ['xl/workbook.bin', 'a binary Excel workbook (.xlsb)'],
  ['index/document.iwa', 'a Numbers document'],
];

/** Every sheet of an XLSX or ODS workbook, as it shows on the screen. */
export function sheetsOf(bytes: Uint8Array): Sheet[] {
  const parts = new Map(
    filesInZip(bytes).map((part) => [part.name.replaceAll('\\', '/').toLowerCase(), part.bytes]),
  );
  const [, format] = NOT_READ.find(([path]) => parts.has(path)) ?? [];
  if (format) throw new InputError(`this is ${format}, which is not read: save it as XLSX or CSV`);
  const content = parts.get('content.xml');
  return content ? odsSheets(content) : xlsxSheets(parts);
}

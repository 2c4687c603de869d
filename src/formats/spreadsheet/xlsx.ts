import { InputError } from '../../base/errors.ts';
import { builtInFormat, formatterOf } from './number-format.ts';
import { dateText, isFormulaError, NO_RESULT, numberText, SheetBuilder, type Sheet } from './sheet.ts';
import { DAMAGED, isTrue, walkXml, type Attributes } from './xml.ts';

/** The files in a workbook's zip, by their paths in lower case. */
export type Parts = Map<string, Uint8Array>;

/** What the sheets of a workbook share. */
interface Book {
  strings: string[];
  formatters: ((value: number) => string)[];
  /** It was written by a program that leaves its formulas for the spreadsheet to work out. */
  isUncalculated: boolean;
  budget: { cells: number };
}

/** Day 0 of a workbook's dates, in each of its two systems. */
const EPOCH_MS = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };

/** Reads Office Open XML (ECMA-376). */
export function xlsxSheets(parts: Parts): Sheet[] {
  const bookPath = [...parts.keys()].find((path) => /(?:^|\/)workbook\d*\.xml$/.test(path)) ?? '';
  const folder = bookPath.replace(/[^/]*$/, '');
  const partAt = (target = ''): Uint8Array | undefined =>
    parts.get((target.startsWith('/') ? target.slice(1) : folder + target).toLowerCase());
  const links = elementsOf(partAt(`_rels/${bookPath.slice(folder.length)}.rels`)).get('Relationship') ?? [];
  const partOfType = (type: string): Uint8Array | undefined =>
    partAt(links.find(({ Type }) => Type?.endsWith(`/${type}`))?.Target ?? `${type}.xml`);

  const elements = elementsOf(parts.get(bookPath));
  const epochMs = EPOCH_MS[isTrue(elements.get('workbookPr')?.[0].date1904) ? 1904 : 1900];
  const book: Book = {
    strings: sharedStringsOf(partOfType('sharedStrings')),
    formatters: formatCodesOf(partOfType('styles')).map((code) => formatterOf(code, epochMs)),
    isUncalculated: isTrue(elements.get('calcPr')?.[0].fullCalcOnLoad),
    budget: { cells: 0 },
  };
  const sheets = elements.get('sheet');
  if (!sheets) throw new InputError(DAMAGED);
  return sheets.map(({ name = '', state = 'visible', id }) => {
    const part = partAt(links.find(({ Id }) => Id === id)?.Target);
    if (!part) throw new InputError(DAMAGED);
    return cellsOf(part, book).finish(name, state !== 'visible');
  });
}

/** The attributes of a small part's elements, by the elements' names. */
function elementsOf(part: Uint8Array | undefined): Map<string, Attributes[]> {
  const elements = new Map<string, Attributes[]>();
  const open = (name: string, attributes: Attributes): void => {
    if (!elements.has(name)) elements.set(name, []);
    elements.get(name)?.push(attributes);
  };
  if (part) walkXml(part, { open });
  return elements;
}

/** The number format of each cell style. */
function formatCodesOf(part: Uint8Array | undefined): string[] {
  const custom = new Map<string | undefined, string | undefined>();
  const codes: string[] = [];
  let list = '';
  if (part)
    walkXml(part, {
      open(name, { numFmtId, formatCode }) {
        if (name === 'numFmts' || name === 'cellXfs') list = name;
        if (name === 'numFmt' && list === 'numFmts') custom.set(numFmtId, formatCode?.slice(0, 255));
        if (name === 'xf' && list === 'cellXfs')
          codes.push(custom.get(numFmtId) ?? builtInFormat(Number(numFmtId)));
      },
      close(name) {
        if (name === list) list = '';
      },
    });
  return codes;
}

/** Gathers a cell's value, or the runs of its text, without the phonetic guides that Japanese text carries. */
class CellText {
  value = '';
  #inside = false;
  #isPhonetic = false;

  open(name: string): void {
    if (name === 'si' || name === 'c') this.value = '';
    this.#isPhonetic ||= name === 'rPh';
    this.#inside = (name === 't' || name === 'v') && !this.#isPhonetic;
  }

  add(text: string): void {
    if (this.#inside)
      this.value += text.replace(/_x([\dA-F]{4})_/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  }

  close(name: string): void {
    this.#inside = false;
    if (name === 'rPh') this.#isPhonetic = false;
  }
}

function sharedStringsOf(part: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  const text = new CellText();
  if (part)
    walkXml(part, {
      open: (name) => text.open(name),
      text: (value) => text.add(value),
      close(name) {
        text.close(name);
        if (name === 'si') strings.push(text.value);
      },
    });
  return strings;
}

/** `B3` is row 2 and column 1. */
function placeOf(reference: string): { row: number; column: number } {
  const [, letters, digits] = /^\$?([A-Z]{1,9})\$?([1-9]\d{0,11})$/i.exec(reference) ?? [];
  if (!letters) throw new InputError(DAMAGED);
  const column = [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return { row: Number(digits) - 1, column: column - 1 };
}

function cellsOf(part: Uint8Array, book: Book): SheetBuilder {
  const sheet = new SheetBuilder(book.budget);
  const text = new CellText();
  const formulas: { row: number; column: number; value: string }[] = [];
  let [row, column] = [-1, -1];
  let cell: Attributes = {};
  let isFormula = false;
  walkXml(part, {
    open(name, attributes) {
      text.open(name);
      if (name === 'f') isFormula = true;
      else if (name === 'row') {
        [row, column] = [attributes.r ? placeOf(`A${attributes.r}`).row : row + 1, -1];
        if (isTrue(attributes.hidden)) sheet.hiddenRows.add(row);
      } else if (name === 'c') {
        ({ row, column } = attributes.r ? placeOf(attributes.r) : { row, column: column + 1 });
        [cell, isFormula] = [attributes, false];
      } else if (name === 'mergeCell') {
        const [first, last = first] = (attributes.ref ?? '').split(':').map(placeOf);
        sheet.merges.push({ ...first, lastRow: last.row, lastColumn: last.column });
      }
    },
    text: (value) => text.add(value),
    close(name) {
      text.close(name);
      if (name !== 'c') return;
      const hasNoResult = isFormula && text.value === '' && cell.t !== 'str';
      sheet.set(row, column, hasNoResult ? NO_RESULT : shown(text.value, cell, book));
      if (isFormula) formulas.push({ row, column, value: text.value });
    },
  });
  // Some libraries store 0 as the result of every formula.
  if (book.isUncalculated && formulas.every(({ value }) => value === '0'))
    for (const each of formulas) sheet.set(each.row, each.column, NO_RESULT);
  return sheet;
}

function shown(value: string, { t: type = 'n', s: style = '0' }: Attributes, book: Book): string {
  if (type === 'e') return isFormulaError(value) ? value : '#ERROR!';
  if (value === '') return '';
  if (type === 'b') return String(isTrue(value));
  if (type === 'd') return dateText(value);
  if (type === 's') {
    const text = book.strings[Number(value)];
    if (text === undefined) throw new InputError(DAMAGED);
    return text;
  }
  if (type !== 'n' || !Number.isFinite(Number(value))) return value;
  return (book.formatters[Number(style)] ?? numberText)(Number(value));
}

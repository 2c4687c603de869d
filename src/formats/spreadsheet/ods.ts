import { withShownUnit } from './number-format.ts';
import { dateText, isFormulaError, NO_RESULT, SheetBuilder, type Sheet } from './sheet.ts';
import { walkXml, type Attributes } from './xml.ts';

const isCell = (name: string): boolean => name === 'table-cell' || name === 'covered-table-cell';
const timesOf = (attribute: string | undefined): number => Math.max(1, Math.floor(Number(attribute)) || 1);

/** Reads the `content.xml` of an OpenDocument spreadsheet. Equal neighbours are stored once, with a count. */
export function odsSheets(content: Uint8Array): Sheet[] {
  const sheets: Sheet[] = [];
  const budget = { cells: 0 };
  const hiddenStyles = new Set<string | undefined>();
  let sheet = new SheetBuilder(budget);
  let [style, table, line, cell]: Attributes[] = [{}, {}, {}, {}];
  let [row, column] = [0, 0];
  let paragraphs: string[] = [];
  let [inParagraph, inComment] = [false, false];

  const add = (text: string): void => {
    if (inParagraph) paragraphs[paragraphs.length - 1] += text;
  };
  const store = (text: string): void => {
    const [down, across] = [timesOf(line['number-rows-repeated']), timesOf(cell['number-columns-repeated'])];
    const [height, width] = [timesOf(cell['number-rows-spanned']), timesOf(cell['number-columns-spanned'])];
    for (let r = row; text !== '' && r < row + down; r++) {
      if ((line.visibility ?? 'visible') !== 'visible') sheet.hiddenRows.add(r);
      for (let c = column; c < column + across; c++) sheet.set(r, c, text);
    }
    if (height * width > 1)
      sheet.merges.push({ row, column, lastRow: row + height - 1, lastColumn: column + width - 1 });
    column += across;
  };

  walkXml(content, {
    open(name, attributes) {
      if (name === 'style') style = attributes;
      else if (name === 'table-properties' && attributes.display === 'false') hiddenStyles.add(style.name);
      else if (name === 'table') [sheet, table, row] = [new SheetBuilder(budget), attributes, 0];
      else if (name === 'table-row') [line, column] = [attributes, 0];
      else if (isCell(name)) [cell, paragraphs] = [attributes, []];
      else if (name === 'annotation') inComment = true;
      else if (name === 'p' && !inComment) {
        paragraphs.push('');
        inParagraph = true;
      } else if (name === 's' || name === 'tab' || name === 'line-break') add(' ');
    },
    text: add,
    close(name) {
      if (name === 'p') inParagraph = false;
      else if (name === 'annotation') inComment = false;
      else if (isCell(name)) store(name === 'table-cell' ? shown(cell, paragraphs) : '');
      else if (name === 'table-row') row += timesOf(line['number-rows-repeated']);
      else if (name === 'table')
        sheets.push(sheet.finish(table.name ?? '', hiddenStyles.has(table['style-name'])));
    },
  });
  return sheets;
}

/** A cell stores its number in full beside the text that it shows, which has the unit. */
function shown(cell: Attributes, paragraphs: string[]): string {
  const text = paragraphs.join('\n');
  const type = cell['value-type'];
  if (isFormulaError(text)) return text;
  if (type === 'error') return '#ERROR!';
  if (type === 'date' || type === 'time') return dateText(cell['date-value'] ?? text);
  if (type === 'boolean') return cell['boolean-value'] ?? text;
  if (type === 'string' || cell.value === undefined)
    return cell.formula !== undefined && type === undefined && paragraphs.length === 0 ? NO_RESULT : text;
  if (type === 'percentage') return withShownUnit(100 * Number(cell.value), '', '%');
  const [, before = '', after = ''] = /^([^\d-]*)(?:.*\d)?(\D*)$/s.exec(text.slice(0, 100)) ?? [];
  return withShownUnit(Number(cell.value), before, after);
}

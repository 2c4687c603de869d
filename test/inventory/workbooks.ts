import { columnLetters } from '../../src/formats/spreadsheet/sheet.ts';
import { zip } from '../formats/sample.ts';

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

/** Sheets are `{ name, rows, merges, state, hiddenRows }`. A cell is text, a number, `{ value, format }` or `{ xml }`. */
export function workbook(...sheets) {
  const formats = ['General'];
  const cell = (content, at) => {
    if (content === '') return '';
    if (content.xml) return `<c r="${at}"${content.xml}</c>`;
    if (typeof content === 'string')
      return `<c r="${at}" t="inlineStr"><is><t>${escaped(content)}</t></is></c>`;
    const style = content.format ? formats.push(content.format) - 1 : 0;
    return `<c r="${at}" s="${style}"><v>${content.value ?? content}</v></c>`;
  };
  const pages = sheets.map(({ rows, merges = [], hiddenRows = [] }, i) => {
    const data = rows.map(
      (cells, r) =>
        `<row r="${r + 1}" hidden="${Number(hiddenRows.includes(r + 1))}">${cells.map((each, c) => cell(each, columnLetters(c) + (r + 1))).join('')}</row>`,
    );
    const merged = merges.map((ref) => `<mergeCell ref="${ref}"/>`).join('');
    return [`xl/s${i}.xml`, `<worksheet><sheetData>${data.join('')}</sheetData>${merged}</worksheet>`];
  });
  const each = (write) => sheets.map(write).join('');
  const codes = formats.map((code, i) => `<numFmt numFmtId="${200 + i}" formatCode="${escaped(code)}"/>`);
  const styles = formats.map((_, i) => `<xf numFmtId="${200 + i}"/>`);
  return zip({
    'xl/workbook.xml': `<workbook>${each(({ name = 'Site', state = 'visible' }, i) => `<sheet name="${name}" state="${state}" r:id="r${i}"/>`)}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, i) => `<Relationship Id="r${i}" Target="s${i}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs>${styles.join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(pages),
  });
}

/** An OpenDocument spreadsheet. A cell is text, a number, or `{ xml }`. */
export function ods(rows) {
  const cell = (content) => {
    if (content.xml) return content.xml;
    const type = typeof content === 'number' ? `"float" office:value="${content}"` : '"string"';
    return `<table:table-cell office:value-type=${type}><text:p>${escaped(String(content))}</text:p></table:table-cell>`;
  };
  const data = rows.map((cells) => `<table:table-row>${cells.map(cell).join('')}</table:table-row>`);
  return zip({ 'content.xml': `<doc><table:table table:name="Site">${data.join('')}</table:table></doc>` });
}

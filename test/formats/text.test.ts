import { expect, test } from 'vitest';
import { csvFrom, withoutFormulaGuard } from '../../src/formats/csv-writer.ts';
import { decodeText, linesOf } from '../../src/formats/text.ts';
import { ENCODINGS } from './sample.ts';

test.each(Object.entries(ENCODINGS))('text saved with %s reads the same', (_, save) => {
  expect(linesOf(decodeText(save('Höhe;10°\nGenève;2')))).toEqual(['Höhe;10°', 'Genève;2']);
});

test.each([
  ['Windows-1252', [0x35, 0x96, 0x36, 0x20, 0x80], '5–6 €'],
  ['Shift-JIS', [0x28, 0x81, 0x8b, 0x29], '(°)'],
  ['Windows-1251', [0xcc, 0xe5, 0xe3, 0xe0, 0xd4, 0xee, 0xed], 'МегаФон'],
  ['GBK', [0xd6, 0xd0, 0xb9, 0xfa, 0xd2, 0xc6, 0xb6, 0xaf], '中国移动'],
  ['EUC-KR', [0xbe, 0xc8, 0xc5, 0xd7, 0xb3, 0xaa], '안테나'],
  ['UTF-8 with a stray byte', [0xc3, 0xa9, 0xc3, 0xa9, 0x20, 0xeb], 'éé \uFFFD'],
  ['a stray zero byte', [...Buffer.from('one\0 two')], 'one two'],
  ['UTF-32', [0xff, 0xfe, 0, 0, 0x78, 0, 0, 0, 0xb0, 0, 0, 0, 0x31, 0, 0, 0], 'x°1'],
])('%s is recognised', (_, bytes, expected) => {
  expect(decodeText(Uint8Array.from(bytes))).toBe(expected);
});

test('CSV keeps formula-like text as text, and numbers as numbers', () => {
  expect(csvFrom([['=1+1', '@a', '+b', '-c', -2, '-2.5', 'a;=b', undefined]])).toBe(
    `'=1+1,'@a,'+b,'-c,-2,-2.5,"a;=b",\r\n`,
  );
});

test.each(['=SUM(A1)', "'=x", "'quoted'", '-2 to 4'])('the guard on %s comes off again', (cell) => {
  expect(withoutFormulaGuard(csvFrom([[cell]]).trimEnd())).toBe(cell);
});

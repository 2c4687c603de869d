import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { extentOf, likelyUnitOf } from '../../src/app/features/plan/drawing-scale.ts';
import { readDrawing } from '../../src/app/features/plan/drawing.ts';
import { needsShared, shared } from '../support/shared.ts';
import { bytesOf, dxfOf, dxfLine } from './support.ts';

const real = (name) =>
  readDrawing(readFileSync(shared(`neighbourhood/drawings/barcelona-pavilion-${name}.dxf`)));
const linesOf = ({ layers }) => layers.flatMap(({ lines }) => lines);
const layerOf = ({ layers }, name) => layers.find((layer) => layer.name === name);
const near = (...values) => values.map((value) => expect.closeTo(value, 2));

// The expected figures of the two real drawings were worked out with ezdxf.
test("a real roof drawing has its lines and its size, against its header's inches", (context) => {
  needsShared(context);
  const drawing = real('roof');
  expect([linesOf(drawing).length, drawing.layers.length]).toEqual([419, 6]);
  const roof = layerOf(drawing, 'Roof');
  expect(roof.lines).toHaveLength(121);
  expect(extentOf([roof])).toEqual({ min: near(-0.54, 30.56), max: near(46.11, 49.21) });
  expect([drawing.unit, likelyUnitOf(drawing)]).toEqual(['in', 'm']);
});

test('a real floor plan has its lines, circles and arcs', (context) => {
  needsShared(context);
  const drawing = real('plan');
  expect(linesOf(drawing)).toHaveLength(954 + 188 + 69);
  const walls = layerOf(drawing, 'Walls');
  const { min, max } = extentOf([walls]);
  expect([walls.lines.length, max[0] - min[0], max[1] - min[1]]).toEqual(near(60, 50.32, 21.42));
  expect(likelyUnitOf(drawing)).toBe('m');
});

const ROOF = dxfOf([...dxfLine('Roof', 0, 0, 30_000, 0), ...dxfLine('Süd', 0, 0, 0, 20_000)], { unit: 4 });

test.each([
  ['as it is', bytesOf(ROOF)],
  ['from Windows', new Uint8Array(Buffer.from(ROOF.replaceAll('\n', '\r\n'), 'latin1'))],
  ['in UTF-16', new Uint8Array(Buffer.from(`\uFEFF${ROOF}`, 'utf16le'))],
  ['with padded lines', bytesOf(`\n${ROOF.replaceAll('\n', '  \n')}`)],
])('a drawing in millimetres reads the same %s', (_, bytes) => {
  const drawing = readDrawing(bytes);
  expect(drawing.layers.map(({ name }) => name)).toEqual(['Roof', 'Süd']);
  expect(extentOf(drawing.layers)).toEqual({ min: [0, 0], max: [30_000, 20_000] });
  expect(likelyUnitOf(drawing)).toBe('mm');
});

test('a block is drawn where it is inserted, turned and scaled', () => {
  const blocks = [0, 'BLOCK', 2, 'vent', 10, 0, 20, 0, ...dxfLine('0', 0, 0, 1, 0), 0, 'ENDBLK'];
  const insert = [0, 'INSERT', 8, 'Plant', 2, 'vent', 10, 5, 20, 7, 41, 2, 42, 2, 50, 90];
  expect(linesOf(readDrawing(bytesOf(dxfOf(insert, { blocks }))))).toEqual([[near(5, 7), near(5, 9)]]);
});

const ITSELF = [0, 'INSERT', 2, 'loop', 10, 0, 20, 0];

test.each([
  ['AC1027\0\0', /save the drawing as an ASCII DXF/],
  [dxfOf([]), /no lines were found/],
  [ROOF.slice(0, ROOF.indexOf('Süd')), /cut short/],
  [dxfOf(ITSELF, { blocks: [0, 'BLOCK', 2, 'loop', ...ITSELF, 0, 'ENDBLK'] }), /more than 300000 entities/],
])('a drawing that cannot be used is refused with its cause: %#', (text, message) => {
  expect(() => readDrawing(bytesOf(text))).toThrow(message);
});

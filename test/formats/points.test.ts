import { expect, test } from 'vitest';
import { readPoints } from '../../src/formats/points.ts';
import { bytesOf, ENCODINGS, xlsx } from './sample.ts';

const points = (content) => readPoints(bytesOf(content), 'points.csv');
const EXPECTED = [
  [1.5, -2, 20],
  [3.125, 4, 21],
];

test.each([
  ['commas', 'x,y,z\n1.5,-2,20\n3.125,4,21'],
  ['another order and letter case', 'Name;Z;Y;X\na;20;-2;1.5\nb;21;4;3.125\n'],
  ['decimal commas', 'x;y;z\n1,5;-2;20\n3,125;4;21'],
  ['quoted decimal commas', '"x","y","z"\n"1,5","-2","20"\n"3,125","4","21"'],
  ['tabs, a title and empty rows', 'Survey, roof; May\n\nx\ty\tz\n1.5\t−2\t20\n\t\t\n3.125\t4\t21\n\n'],
  ['aligned columns', '  x (m)   y   z\n  1.5    -2  20\n3.125     4  21'],
  ["Excel's separator line", 'sep=|\nx|y|z\n1.5|-2|20\n3.125|4|21'],
  ['units', 'x (cm),y [m],z_mm\n150,-2,20000\n3.125 m,400 cm,21000'],
  ['a row of units', 'x,y,z,name\ncm,m,[m],-\n150,-2,20\n312.5,4,21'],
  ['a total', 'n,x,y,z\na,1.5,-2,20\nb,3.125,4,21\nTotal,4.625,2,41'],
  ['comments', '# roof\nx,y,z\n1.5,-2,20\n# hatch\n3.125,4,21'],
  ['names that start like comments', 'n;x;y;z\n#1;1,5;-2;20\n#2;3,125 m;4;21'],
  ['a workbook', xlsx({ Notes: [['none']], Points: [['Roof'], ['X', 'Y', 'Z'], ...EXPECTED] })],
  ...Object.entries(ENCODINGS).map(([name, save]) => [name, save('é,x,y,z\né,1.5,-2,20\né,3.125,4,21\n')]),
])('points read the same with %s', async (_, content) => {
  expect(await points(content)).toEqual(EXPECTED);
});

test('feet become metres', async () => {
  const [[x, , z]] = await points('X (ft),Y (ft),Z (ft)\n10,0,6 ft 6 in');
  expect(x).toBeCloseTo(3.048, 9);
  expect(z).toBeCloseTo(1.9812, 9);
});

test.each([
  ['', 'points.csv: the file is empty'],
  ['x,y\n1,2', 'there is no column "z"'],
  ['x,y,z,X\n1,2,3,4', 'there are 2 columns "x"'],
  ['x,y,z', 'there are no points'],
  ['x,y,z\n1,2,3\n1,,3', 'row 3, column y: is empty'],
  ['x,y,z\n1,2,high', 'row 2, column z: "high" is not a valid length'],
  ['x,y,z\n1,5,2,3', "row 2: has more cells than the header's 3"],
  ['x;y;z\n1,500;2;3', '"1,500" is ambiguous'],
  ['x;y;z\n1.500;2,5;3', '"1.500" is ambiguous'],
  ['x,y,z\n1e99,2,3', 'is beyond'],
  ['x,y,z\n"1,2,3', 'a quotation mark is never closed'],
])('%j is refused', async (content, message) => {
  await expect(points(content)).rejects.toThrow(message);
});

test.each(['#DIV/0!', '#N/A', '#NAME?', '#WERT!'])(
  'a failed formula, %s, is refused rather than skipped as a comment',
  async (cell) => {
    const content = new TextEncoder().encode(`x,y,z\n1,2,3\n${cell},4,21`);
    await expect(readPoints(content, 'p.csv')).rejects.toThrow('row 3, column x');
  },
);

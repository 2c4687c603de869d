import { expect, test } from 'vitest';
import { imported } from './support.ts';
import { ods, workbook } from './workbooks.ts';

const HEADER = ['Antenna', 'X', 'Y', 'Height (m)', 'Frequency (MHz)', 'EIRP (W)', 'Carriers'];
const row = (id, eirp, carriers) => [id, 0, 0, 27, 1800, eirp, carriers];
const eirpsOf = ({ site }) => site.antennas.map(({ transmitters }) => transmitters[0].eirpW);

test('a merged cell holds for every row that it spans, and a merged remark is left out', async () => {
  const rows = [HEADER, row('A', 500, 4), row('B', 500, ''), ['Checked in May']];
  expect(eirpsOf(await imported(workbook({ rows, merges: ['G2:G3', 'A4:G4'] })))).toEqual([2000, 2000]);
});

test.each([
  [' t="e"><v>#REF!</v>', 'the error #REF!'],
  [' t="e"><v>#N/A</v>', 'the error #N/A'],
  ['><f>2*2</f>', 'a formula that was saved without its result'],
])('a count of %s is refused by its cell', async (xml, fault) => {
  const { problems } = await imported(workbook({ rows: [HEADER, row('A', 500, { xml })] }));
  expect(problems).toEqual([expect.stringContaining(`Cell G2, under "Carriers", holds ${fault}`)]);
});

test('a unit in a number format is obeyed, and a date is no number', async () => {
  const read = (value, format) => imported(workbook({ rows: [HEADER, row('A', { value, format }, 1)] }));
  expect(eirpsOf(await read(60, '0.0 "dBm"'))).toEqual([1000]);
  expect(eirpsOf(await read(2, '0\\ \\k\\W'))).toEqual([2000]);
  expect((await read(45_000, 'd-mmm')).problems).toEqual([expect.stringContaining('the date')]);
});

test('a hidden sheet is read only when it is asked for, and a hidden row counts', async () => {
  const result = await imported(
    workbook(
      { name: 'old', state: 'hidden', rows: [HEADER, row('A', 40, 1)] },
      { name: 'current', rows: [HEADER, row('A', 160, 1), row('B', 10, 1)], hiddenRows: [3] },
      { name: 'other', rows: [HEADER, row('C', 5, 1)] },
    ),
  );
  expect(eirpsOf(result)).toEqual([160, 10]);
  expect(result.notes).toMatch(/not "old" \(hidden\)[^]*antennas on "other" are left out[^]*Row 3: hidden/);
});

test('a header of two rows is joined', async () => {
  const rows = [
    ['Antenna', 'Height (m)', 'Azimuth', 'Tilt', '', 'Frequency (MHz)', 'Power (W)', '', 'Gain (dBi)', 'VBW'],
    ['', '', '', 'Mech', 'Elec', '', '+45', '-45'],
    ['A', 25, 0, 2, 8, 1800, 40, 20, 10, 7],
  ];
  const merged = workbook({ rows, merges: ['A1:A2', 'D1:E1', 'G1:H1'] });
  for (const content of [merged, rows.map((cells) => cells.join(',')).join('\n')]) {
    const { antenna, transmitter } = await imported(content);
    expect([antenna.downtiltDeg.to, transmitter.pattern.electricalTiltDeg.to]).toEqual([2, 8]);
    expect(transmitter.eirpW).toBeCloseTo(600, 9);
  }
});

test('an OpenDocument spreadsheet reads as it shows', async () => {
  const dbm =
    '<table:table-cell office:value-type="float" office:value="60"><text:p>60.0 dBm</text:p></table:table-cell>';
  const spanned =
    '<table:table-cell table:number-rows-spanned="2" office:value-type="float" office:value="4"><text:p>4</text:p></table:table-cell>';
  const rows = [
    HEADER,
    row('A', { xml: dbm }, { xml: spanned }),
    row('B', 500, { xml: '<table:covered-table-cell/>' }),
  ];
  expect(eirpsOf(await imported(ods(rows)))).toEqual([4000, 2000]);
});

test('a header far down the sheet is found', async () => {
  const preamble = Array.from({ length: 150 }, (_, i) => `Note,${i}`);
  expect(eirpsOf(await imported([...preamble, HEADER, row('A', 5, 2)].join('\n')))).toEqual([10]);
});

test('a workbook with a cell in its far corner is refused', async () => {
  const corner = { xml: '/><c r="XFD1048576"><v>1</v>' };
  await expect(imported(workbook({ rows: [[corner]] }))).rejects.toThrow('stray cells');
});

test('an old Excel file is named', async () => {
  await expect(imported(new Uint8Array([0xd0, 0xcf, 0x11, 0xe0]))).rejects.toThrow(
    '(.xls), which is not read',
  );
});

test('a Swiss data sheet has its antennas in columns', async () => {
  const sheet = `Nr. der Antenne;1SC;2SC
Frequenzband [MHz];700-900;1800-2600
Netzbetreiber;Op;Op
Höhe der Antenne über Höhenkote 0 [m];25,5;25,5
ERPn: Sendeleistung [W];300;
Azimut [° von N];30;130
Mechanischer Neigungswinkel [down tilt, ° von der Horizontalen];0;-2
Elektrischer Neigungswinkel (down tilt, in Grad);-10 - -2;-8 - 0
Gesamter Neigungswinkel [down tilt, ° von der Horizontalen];-10 - -2;-10 - -2`;
  expect((await imported(sheet)).problems).toContain('Column C: the power (or ERP or EIRP) is missing');
  expect((await imported(sheet.replace('300;', '300;450'))).file.antennas).toMatchObject([
    { id: '1SC', position: [0, 0, 25.5], transmitters: [{ frequency: '700-900 MHz', erp: '300 W' }] },
    { id: '2SC', azimuthDeg: 130, downtiltDeg: 2, transmitters: [{ erp: '450 W' }] },
  ]);
});

import { expect, test } from 'vitest';
import { headingOf } from '../../src/inventory/header.ts';
import { ENCODINGS, xlsx } from '../formats/sample.ts';
import { imported, rows } from './support.ts';

test.each([
  ['Hight', 'z'],
  ['Antenna Height AGL (ft)', 'z', 'ft'],
  ['Rad Center [ft]', 'z', 'ft'],
  ['Höhe in m', 'z', 'm'],
  ['height_m', 'z', 'm'],
  ['x_m', 'x', 'm'],
  ['MecaTilit', 'downtilt'],
  ['M-Tilt (°)', 'downtilt', '°'],
  ['downtiltDeg', 'downtilt', '°'],
  ['Tilt (electrical)', 'electricalTilt'],
  ['EDT', 'electricalTilt'],
  ['AZIMUT ANTENNE', 'azimuth'],
  ['Fréquence (GHz)', 'frequency', 'GHz'],
  ['frequencyMHz', 'frequency', 'MHz'],
  ['TX Power per Channel (dBm)', 'power', 'dBm'],
  ['powerW', 'power', 'W'],
  ['Power (W ERP)', 'erp', 'W'],
  ['Total EIRP dBW', 'eirp', 'dBW'],
  ['Antenna gain, dBd', 'gain', 'dBd'],
  ['No. of TX', 'count'],
  ['# of Channels', 'count'],
  ['Feeder loss (dB)', 'loss', 'dB'],
  ['H-BW', 'horizontalBeamwidth'],
  ['Weight', undefined],
  ['Bandwidth (MHz)', undefined, 'MHz'],
  ['Tower', undefined],
  ['Roof height', 'roofHeight'],
  ['Rooftop antenna height', 'z'],
  ['Height above ground', 'z'],
  ['RX power (dBm)', undefined, 'dBm'],
  ['Max EIRP density (dBW/4kHz)', undefined, 'dBW'],
  ['Power (W/port)', 'power', 'W'],
  ['Loss per 100m (dB)', undefined, 'dB'],
  ['Ground elevation', 'groundElevation'],
])('the header %s is read as %s', (header, field, unit) => {
  expect(headingOf(header)).toMatchObject({ ...(field ? { field } : { rank: Infinity }), unit });
});

const CELLS = [
  ['Antenna', 'Opérateur', 'X (m)', 'Y (m)', 'Height (m)', 'Azimuth (°)', 'Frequency (MHz)', 'ERP (W)'],
  ['A1', 'Télé', 1.5, -2, 20.25, 120, 947.5, 1125],
  ['A1', 'Télé', 1.5, -2, 20.25, 120, 1800, 300],
  ['A2', 'Télé', 3, -2, 20.125, 240, 1800, 300],
];
const text = (separator, cells = CELLS) => cells.map((row) => row.join(separator)).join('\n');

test.each([
  ['tabs, as pasted', text('\t')],
  ['semicolons and decimal commas', text(';').replaceAll('.', ',')],
  ['Swiss thousands', text(';').replace('1125', "1'125")],
  ['quoted thousands', text(',').replace('1125', '"1,125"')],
  ['a title and empty rows', `Site 12, antennas; May\n,,,\n${text(',').replaceAll('\n', '\n\n,,,,\n')}`],
  ['capitals', text(',').replace(/.*/, (header) => header.toUpperCase())],
  [
    'another order',
    text(
      '|',
      CELLS.map((row) => row.toReversed()),
    ),
  ],
  [
    'a row of units',
    text(',').replace(/.*/, 'Antenna,Operator,X,Y,Height,Azimuth,Frequency,ERP\n,,m,m,m,°,[MHz],W'),
  ],
  ['merged cells', text(',', CELLS.with(2, ['', '', '', '', '', '', 1800, 300]))],
  ['a remark and a total', `${text(',')}\nTotal,,,,,,,1725\nChecked in May`],
  ['a total under every column', `${text(',')}\nTotal,,6,-6,60.625,480,4547.5,1725`],
  ['a workbook', xlsx({ Cover: [['Site 12']], Antennas: [['Antennas'], [], ...CELLS] })],
  ...Object.entries(ENCODINGS).map(([name, save]) => [name, save(text(','))]),
])('an inventory reads the same with %s', async (_, content) => {
  const antenna = { operator: 'Télé' };
  const upper = { frequency: '1800 MHz', erp: '300 W' };
  expect((await imported(content)).file.antennas).toEqual([
    {
      ...antenna,
      id: 'A1',
      position: [1.5, -2, 20.25],
      azimuthDeg: 120,
      transmitters: [{ frequency: '947.5 MHz', erp: '1125 W' }, upper],
    },
    { ...antenna, id: 'A2', position: [3, -2, 20.125], azimuthDeg: 240, transmitters: [upper] },
  ]);
});

test('rows and columns that are left out are named', async () => {
  const { notes } = await imported(`${rows({ Colour: 'grey' })}\nChecked in May`);
  expect(notes).toContain('Row 3: left out, as a remark and not a transmitter: "Checked in May"');
  expect(notes).toContain('Not used: the column "Colour"');
});

test('two columns that could be the power need a choice', async () => {
  const table = rows({ 'TX power': '40 W' });
  expect((await imported(table)).problems).toEqual(['Both "Power" and "TX power" could be the power']);
  expect((await imported(table, { columns: { power: 8 } })).transmitter.powerW).toBe(40);
});

test('"Height" beside a centre line is the length of the antenna', async () => {
  expect((await imported(rows({ Height: 1.4 }))).antenna).toMatchObject({
    position: [1, 2, 20],
    size: { heightM: 1.4 },
  });
});

test('an id that is used at two places gives two antennas', async () => {
  const { site } = await imported(rows({}, { X: 5 }, { ID: 'A (2)' }, { ID: '__proto__' }));
  expect(site.antennas.map(({ id }) => id)).toEqual(['A', 'A (3)', 'A (2)', '__proto__']);
});

test('a table past the limit on rows is refused', async () => {
  await expect(imported(`id,erp\n${'a,1\n'.repeat(50_001)}`)).rejects.toThrow('more than 50000 rows');
});

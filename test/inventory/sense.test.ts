import { expect, test } from 'vitest';
import { coordinateFrom } from '../../src/inventory/coordinates.ts';
import { imported, rows } from './support.ts';

const [noZ, noXy, noFrequency] = [{ Z: undefined }, { X: undefined, Y: undefined }, { Frequency: undefined }];

test.each([
  [{ ...noZ, 'Altitude (m)': 462, 'Antenna ht (m)': 12 }, 12],
  [{ ...noZ, 'Altitude (m)': 462, 'Antenna height (m)': 5 }, 5],
  [{ ...noZ, 'Height (m AMSL)': 462, 'Ground elevation (m)': 450 }, 12],
  [{ ...noZ, 'ALTITUDE ANTENNE': 24 }, 24],
  [{ ...noZ, 'Height above roof (m)': 3, 'Roof height (m)': 20 }, 23],
  [{ ...noZ, 'Height above roof (m)': 3, 'Height AGL (m)': 23 }, 23],
  [{ ...noZ, 'Bottom of antenna (m)': 20, 'Top of antenna (m)': 22 }, 21],
  [{ ...noZ, 'Height AMSL': 462, 'Ground AMSL': 450 }, 12],
  [{ ...noZ, 'Höhe (m ü. M.)': 112, 'Ground elevation': 100 }, 12],
  [{ ...noZ, Height: 112, 'Height datum': 'AMSL', 'Site elevation': 100 }, 12],
  [{ ...noZ, Height: 3, 'Height reference': 'Roof', 'Roof height': 20 }, 23],
  [{ ...noZ, 'Height AGL': 475, 'Ground elevation': 450 }, 475],
  [{ 'Overall height': 60 }, 20],
  [{ X: '1 m', Y: '2 m', Z: 100, 'Height unit': 'ft' }, 30.48],
])('%j is %d m high', async (cells, z) => {
  expect((await imported(rows(cells))).antenna.position[2]).toBe(z);
});

// Worked by hand from TS 36.101 5.7.3, TS 38.104 5.4.2.1, TS 25.101 5.4.3 and TS 45.005 2.
test.each([
  [{ LTE_Band: 3, earfcnDl: 1405 }, 1805, 1880],
  [{ Band: 'PCS' }, 1930, 1995],
  [{ EARFCN: 1405 }, 1825.5, 1825.5],
  [{ EARFCN: 6300 }, 806, 806],
  [{ 'NR-ARFCN': 640_000 }, 3600, 3600],
  [{ ARFCN: 152_600 }, 763, 763],
  [{ UARFCN: 10_700 }, 2140, 2140],
  [{ ARFCN: 62, System: 'GSM' }, 947.4, 947.4],
  [{ 'Freq start (MHz)': 791, 'Freq end (MHz)': 801 }, 791, 801],
])('%j is %d to %d MHz', async (cells, from, to) => {
  expect((await imported(rows({ ...noFrequency, ...cells }))).transmitter.frequencyMHz).toEqual({ from, to });
});

test.each([
  [{ ...noZ, 'Altitude (m)': 462 }, "the ground's elevation is missing"],
  [{ ...noZ, 'Height AMSL (m)': 60 }, "the ground's elevation is missing"],
  [{ ...noZ, 'Altitude (m)': 60, 'Antenna height (m)': 2.5 }, 'could be the height'],
  [{ ...noZ, 'Height (m AOD)': 60 }, "the ground's elevation is missing"],
  [{ ...noZ, 'Altezza (m s.l.m.)': 60 }, "the ground's elevation is missing"],
  [{ ...noZ, Height: 475, 'Ground elevation': 450 }, 'may be above sea level'],
  [{ ...noZ, 'Height (HAAT)': 60 }, 'the height (z) is missing'],
  [{ Azimuth: '0,120,240' }, 'is not one azimuth'],
  [{ Azimuth: undefined, 'Azimuth (gon)': 100 }, 'write its values in degrees'],
  [{ 'Tilt (rad)': 0.14 }, 'write its values in degrees'],
  [{ 'Tilt (M/E)': '2/6' }, 'give each a column'],
  [{ Power: undefined, 'Power (x10 W)': 4 }, '"x10" in column'],
  [{ 'Tune-up tolerance (dB)': 2 }, 'add it to the power'],
  [{ 'Zenith angle': 98 }, 'write it as a downtilt'],
  [{ Config: '4x4' }, 'looks like a count'],
  [{ Frequency: '3.5 MHz', Band: 'n78' }, 'does not fit "n78"'],
  [{ Frequency: 1405, 'LTE band': 3 }, 'does not fit "3"'],
  [{ ...noFrequency, ARFCN: 600 }, 'may be a GSM, UMTS or LTE channel'],
  [{ ...noFrequency, EARFCN: 19_500 }, 'is no downlink channel'],
])('%j stops the import', async (cells, message) => {
  expect((await imported(rows(cells))).problems).toEqual([expect.stringContaining(message)]);
});

test.each([
  [[{ Z: 462 }], 'not an altitude above sea level'],
  [[{ Z: 3, 'Roof height': 20 }], "less than the roof's"],
  [[{ 'Mech tilt': 88 }], 'degrees from the horizon'],
  [[{ Frequency: '3.5 MHz', Gain: '24 dBi' }], 'not in GHz'],
  [[{ HBW: 7, VBW: 65 }], 'not swapped'],
  [[{ Loss: 30 }], 'is unusual'],
  [[{ System: 'LTE 1800' }], 'does not fit "LTE 1800"'],
  [[{}, {}, { X: 5001 }], 'Row 4: far from the other antennas, at a distance of up to 5 km'],
  [[-43.5259, 43.5259].map((Lat) => ({ ...noXy, Lat, Lon: 172.68 })), 'Row 3: far from the other antennas'],
])('%j is questioned', async (records, note) => {
  expect((await imported(rows(...records))).notes).toContain(note);
});

test('heights from different levels stop the import', async () => {
  const { problems } = await imported(rows({ Datum: 'AGL' }, { Z: 120, Datum: 'AMSL' }));
  expect(problems).toEqual([expect.stringContaining('from different levels')]);
});

test.each([
  ['Power dB(W)', 16],
  ['Power [dB(mW)]', 46],
  ['Power (dBmW)', 46],
  ['Power (dBkW)', -14],
])('%s of %d is 39.8 W', async (header, level) => {
  const { transmitter } = await imported(rows({ Power: undefined, [header]: level }));
  expect(transmitter.powerW).toBeCloseTo(39.8, 1);
});

test.each([
  [{ Power: undefined, 'W/ch': 10, Ch: 4 }],
  [{ N: 4 }],
  [{ Radio: '4T4R RRU' }],
  [{ Channels: 2, 'Tx per channel': 2 }],
])('%j may hide a count, and its hint gives four transmitters', async (cells) => {
  const { problems, readings } = await imported(rows(cells));
  expect(problems).toEqual([expect.stringContaining('looks like a count')]);
  expect((await imported(rows(cells), { columns: readings[0].columns })).transmitter.count).toBe(4);
});

test.each(['-12 bis -2', '-12 ÷ -2', '2 à 12'])('a tilt of %s is a range', async (tilt) => {
  const { file } = await imported(rows({ HBW: 65, 'Elec tilt': tilt }));
  expect(file.antennas[0].transmitters[0].pattern.electricalTiltDeg).toBe('2 to 12');
});

test('row numbers, and a channel beside a plain power, are no counts', async () => {
  const { problems } = await imported(rows({ N: 5, Channel: 36 }, { N: 6, Channel: 36 }));
  expect(problems).toEqual([]);
});

test.each(['to', 'Max', ''])('the upper end of a tilt under "%s" is not lost', async (header) => {
  const table = rows({ HBW: 65, 'Elec tilt': 2, [header]: 12 });
  const first = await imported(table);
  const { file } = first.file ? first : await imported(table, { columns: first.readings[0].columns });
  expect(file.antennas[0].transmitters[0].pattern.electricalTiltDeg).toMatch(/^2 to 1[24]$/);
});

test('degrees under x and y are refused, and the hint places them', async () => {
  const table = rows({ X: '-5.416400', Y: '42.497500' }, { X: '-5.416100', Y: '42.497700' });
  const { problems, readings } = await imported(table);
  expect(problems).toEqual([expect.stringContaining('look like degrees')]);
  const [x, y] = (await imported(table, { columns: readings[0].columns })).site.antennas[1].position;
  expect(Math.hypot(x, y)).toBeCloseTo(33.2, 1);
});

test.each([
  `5° 24' 59" W`,
  'W 5 24 59',
  '-5:24:59',
  '5-24-59.0W',
  '5d24m59sW',
  '5°24.98333′W',
  '-5,416389',
  '-5.416389E+00',
  `5º24'59''W`,
])('%s is a longitude', (text) => expect(coordinateFrom(text, 'longitude')).toBeCloseTo(-5.416389, 6));

test.each([`42° 61' N`, '42 29 51 E', '422951', '42.5 30'])('%s is no latitude', (text) => {
  expect(() => coordinateFrom(text, 'latitude')).toThrow('is not a latitude');
});

const MAST = [
  { ...noXy, Lat: `42° 29' 51" N`, Lon: `5° 24' 59" W` },
  { ...noXy, Lat: `42° 29' 52" N`, Lon: `5° 24' 58" W` },
];

test("the first row's latitude and longitude are the site's origin", async () => {
  const { site } = await imported(rows(...MAST));
  expect(site.origin).toEqual({ latitude: 42.4975, longitude: expect.closeTo(-5.416389, 6) });
  expect(site.antennas[1].position).toEqual([expect.closeTo(22.8, 1), expect.closeTo(30.9, 1), 20]);
});

test('degrees, minutes and seconds may have a column each', async () => {
  const latitude = { 'Lat deg': 42, 'Lat min': 29, 'Lat sec': 51, 'Lat dir': 'S' };
  const { site } = await imported(
    rows({ ...noXy, ...latitude, 'Lon deg': 5, 'Lon min': 30, 'Lon dir': 'W' }),
  );
  expect(site.origin).toEqual({ latitude: -42.4975, longitude: -5.5 });
});

test('a site that has an origin places the antennas by it, unless it is far away', async () => {
  const at = (latitude) => imported(rows(...MAST), { origin: { latitude, longitude: -5.416389 } });
  // A degree of latitude is 111.08 km there.
  expect((await at(42.4965)).antenna.position[1]).toBeCloseTo(111.08, 1);
  expect((await at(43.4975)).problems).toEqual([expect.stringContaining('111 km from the origin')]);
});

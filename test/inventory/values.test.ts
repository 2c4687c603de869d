import { expect, test } from 'vitest';
import { imported, rows } from './support.ts';

test.each([
  [{ Power: '4 x 50.1 W' }, 2004],
  [{ Power: '50 W × 2' }, 1000],
  [{ Power: ';;63.1 W;;' }, 631],
  [{ Power: '20;;40 W' }, 600],
  [{ Power: '160 W pY Mean Power' }, 1600],
  [{ Power: '40 dBm', Carriers: 3, 'Cable loss': 10 }, 30],
  [{ Power: '2 x 10 W', Ports: 2 }, 200],
  [{ Power: undefined, 'Total power (W)': 80, Channels: 4 }, 800],
  [{ Channels: 4, 'Total power (W)': 80 }, 800],
  [{ Power: '3.125 W;'.repeat(64) }, 2000],
  [{ Power: '500 W EIRP' }, 500],
  [{ Power: undefined, 'Power (dBm)': '2 x 40' }, 200],
  [{ Channels: 2, 'EIRP (W)': 200 }, 200],
  [{ 'EIRP (W)': 900 }, 900],
  [{ Gain: undefined, 'EIRP (W)': 900 }, 900],
])('%j radiates %d W', async (cells, eirpW) => {
  expect((await imported(rows(cells))).transmitter.eirpW).toBeCloseTo(eirpW, 6);
});

test.each([
  [{ Frequency: '3.5 GHz' }, 3500, 3500, false],
  [{ Frequency: '1930–1990 MHz' }, 1930, 1990, false],
  [{ Frequency: 800 }, 800, 800, true],
  [{ Frequency: undefined, 'Max frequency (MHz)': 960, 'Min frequency (MHz)': 698 }, 698, 960, false],
  [{ Frequency: undefined, System: '5G NR 700' }, 700, 700, true],
  [{ Frequency: undefined, Band: 'n78' }, 3300, 3800, true],
  [{ Frequency: undefined, Band: '700/850' }, 700, 850, true],
  [{ Frequency: undefined, Band: 'B66/B12' }, 729, 2200, true],
  [{ Frequency: undefined, Band: 'Band 2/12' }, 729, 1990, true],

  [{ Frequency: undefined, System: 'AWS 2100 + n71' }, 617, 2100, true],
  [{ Frequency: undefined, System: 'LTE 2.1 GHz / 700 MHz' }, 700, 2100, true],
  [{ Frequency: undefined, System: 'LTE 700 / 2.1 GHz' }, 700, 2100, true],
  [{ Frequency: undefined, System: 'LTE 1800 B3' }, 1800, 1800, true],
  [{ Frequency: undefined, System: 'LTE 1800 20 MHz' }, 1800, 1800, true],
  [{ Frequency: undefined, System: 'Sector 1 - 1800 MHz' }, 1800, 1800, true],
  [{ Frequency: undefined, System: 'B3/1800MHz' }, 1800, 1800, true],
  [{ Frequency: undefined, System: 'n78 100MHz' }, 3300, 3800, true],
  [{ Frequency: undefined, System: 'FM 98,5 MHz' }, 98.5, 98.5, true],
])('%j is %d to %d MHz', async (cells, from, to, assumed) => {
  const { transmitter } = await imported(rows(cells));
  expect(transmitter).toMatchObject({ frequencyMHz: { from, to }, assumed: assumed ? ['frequency'] : [] });
});

test.each([
  [{ Power: 43 }, 'Row 2: column "Power" has no unit: is it W or dBm?'],
  [{ Gain: 15 }, 'Row 2: column "Gain" has no unit: is it dBi or dBd?'],
  [{ Gain: undefined, 'Gain (dB)': 15 }, 'is it dBi or dBd?'],
  [{ Frequency: 3.5 }, 'is it kHz, MHz or GHz?'],
  [{ 'Length (ft)': 6, X: '1 m', Y: '1 m' }, 'Column "Z" has no unit, in a table that uses feet'],
  [{ Power: '1,500 W' }, 'is ambiguous'],
  [{ Power: '1.500 W', Z: '20,5' }, 'is ambiguous'],
  [{ Power: undefined, 'POWER (MW)': 500 }, 'is ambiguous'],
  [{ Power: '' }, 'Row 2: the power (or ERP or EIRP) is missing'],
  [{ Gain: 'n/a' }, 'Row 2: the gain (or a pattern file that fits the model) is missing'],
  [{ Power: undefined, 'Power (dBm)': '46 x 2' }, '"46 x 2" is ambiguous'],
  [{ Power: undefined, 'RS power (dBm)': 15 }, 'the power (or ERP or EIRP) is missing'],
  [{ Frequency: undefined, Band: 'PCS 1,900 MHz' }, 'is ambiguous'],
  [{ TDD: 0 }, 'would silence the transmitter'],
  [{ Frequency: undefined, System: 'B66/B85' }, 'the frequency is missing'],
  [{ Z: '' }, 'the height (z) is missing'],
  [{ X: '' }, 'the position (x) is missing'],
  [{ Azimuth: '', HBW: 65 }, 'the azimuth is missing'],
  [{ Azimuth: 'left' }, 'Row 2: column "Azimuth": "left" is not a valid angle'],
  [{ Gain: '', Pattern: 'a.msi' }, 'the pattern file "a.msi" was not found'],
])('%j has one problem', async (cells, message) => {
  expect((await imported(rows(cells))).problems).toEqual([expect.stringContaining(message)]);
});

test('an empty count, azimuth or tilt is named and marked', async () => {
  const { antenna, transmitter, notes } = await imported(
    rows({ Count: 'n/a', Azimuth: '', 'Mech tilt': '' }),
  );
  expect([...antenna.assumed, ...transmitter.assumed]).toEqual(['azimuthDeg', 'downtiltDeg', 'count']);
  expect(notes).toContain('Row 2: the count is empty, so it is taken as 1');
});

test.each([75, 0.75, '75%'])('a duty of %s under a header in percent is three quarters', async (duty) => {
  expect((await imported(rows({ 'Duty (%)': duty }))).transmitter.duty).toBe(0.75);
});

test('a stated unit settles bare numbers', async () => {
  const { transmitter, antenna } = await imported(rows({ Power: 40, Z: 100 }), {
    units: { power: 'dBm', x: 'm', y: 'm', z: 'ft' },
  });
  expect(transmitter.powerW).toBeCloseTo(10, 9);
  expect(antenna.position).toEqual([1, 2, 30.48]);
});

test('a supplied value fills only the gaps, and stays marked', async () => {
  const { antenna } = await imported(rows({}, { Power: '' }), { supplied: { power: '40 W' } });
  expect(antenna.transmitters.map(({ powerW, assumed }) => [powerW, assumed])).toEqual([
    [10, []],
    [40, ['power']],
  ]);
});

test('with no position, antennas share a mast, and that stays marked', async () => {
  const { antenna, notes } = await imported(rows({ X: undefined, Y: undefined }));
  expect(antenna).toMatchObject({ position: [0, 0, 20], assumed: ['position'] });
  expect(notes).toContain('position (x and y) is missing');
});

test('latitude and longitude become metres', async () => {
  const at = (Lat, Lon) => ({ X: undefined, Y: undefined, Lat, Lon });
  const [x, y] = (await imported(rows(at(45, 7), at(45.001, 7.001)))).site.antennas[1].position;
  // At 45°, a degree is 78.85 km of longitude and 111.13 km of latitude.
  expect(x).toBeCloseTo(78.85, 1);
  expect(y).toBeCloseTo(111.13, 1);
});

test.each([
  [{ Z: undefined, 'Height to bottom (m)': 20, Length: 2 }, {}, 21],
  [{ Length: 2 }, { heightTo: 'top' }, 19],
  [{}, { heightFromM: 30 }, 50],
])('%j with %j has its centre at %d m', async (cells, choices, z) => {
  expect((await imported(rows(cells), choices)).antenna.position[2]).toBe(z);
});

test.each([
  [{ 'Mech tilt': 3, 'Elec tilt': '2-12' }, {}, [3, 3], [2, 12]],
  [{ 'Mech tilt': -3, 'Elec tilt': -6 }, {}, [3, 3], [6, 6]],
  [{ 'Mech tilt': -3, 'Elec tilt': '-12 to -2' }, {}, [3, 3], [2, 12]],
  [{ 'Mech tilt': -3, 'Elec tilt': 6 }, {}, [-3, -3], [6, 6]],
  [{ 'Mech tilt': -3 }, {}, [-3, 3], [0, 0]],
  [{ 'Mech tilt': -3 }, { tiltSign: 'negative-down' }, [3, 3], [0, 0]],
])('the tilts of %j with %j', async (cells, choices, mechanical, electrical) => {
  const { antenna, transmitter } = await imported(rows({ ...cells, VBW: 7 }), choices);
  expect(Object.values(antenna.downtiltDeg)).toEqual(mechanical);
  expect(Object.values(transmitter.pattern.electricalTiltDeg)).toEqual(electrical);
});

test.each([
  [{ Power: '1.500 W' }, 'read as a decimal mark'],
  [{ 'Power reduction (%)': 25 }, 'the share that remains'],
  [{ Z: undefined, 'Height above roof': 3 }, 'measured from the roof'],
  [{ 'Cable loss (dB/100m)': 6 }, 'Not used: the column "Cable loss (dB/100m)"'],
])('%j is noted', async (cells, note) => {
  expect((await imported(rows(cells))).notes).toContain(note);
});

test("the roof's height is not the antenna's", async () => {
  const { antenna } = await imported(rows({ Z: undefined, 'Roof height': 20, 'Antenna height': 23 }));
  expect(antenna.position[2]).toBe(23);
});

test('a length may be in feet and inches', async () => {
  expect((await imported(rows({ Length: `5'6"` }))).antenna.size.heightM).toBeCloseTo(1.6764, 9);
});

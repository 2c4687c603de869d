import { expect, test } from 'vitest';
import { imported, rows } from './support.ts';

// Every row starts from 10 W into 10 dBi, which is 100 W of EIRP.
const without = { Power: undefined };
const eirpOf = ({ site }) =>
  site.antennas.flatMap(({ transmitters }) => transmitters).reduce((sum, { eirpW }) => sum + eirpW, 0);

test.each([
  [{ Ports: 4, Carriers: 2 }, 800],
  [{ 'No. of radios': 2, MIMO: '4T4R', '# Ch': 3 }, 2400],
  [{ Ports: 4, MIMO: '4x4' }, 400],
  [{ 'Radio type': '2T4R' }, 200],
  [{ 'LTE carriers': 2, 'NR carriers': 1 }, 300],
  [{ 'Existing radios': 1, 'Proposed radios': 3 }, 400],
  [{ Ports: 4, Carriers: 2, 'Total transmitters': 8 }, 800],
  [{ tx_number_antennas: 4 }, 400],
  [{ ...without, 'Number of Trans.': 4, 'EIRP Per Transmitter (Watts)': 500 }, 2000],
  [{ ...without, 'Total power per carrier (W)': 40, Ports: 4, Carriers: 2 }, 800],
  [{ ...without, 'Total power (W)': 200, MIMO: '64T64R' }, 2000],
  [{ ...without, 'Power per polarisation (W)': 20 }, 400],
  [{ ...without, 'Power +45 (W)': 20, 'Power -45 (dBm)': 40 }, 300],
  [{ ...without, 'EIRP H (kW)': 1, 'EIRP V (kW)': 1, 'Total EIRP (kW)': 2 }, 2000],
  [{ ...without, 'P1 (W)': 5, 'P2 (W)': 5, 'P3 (W)': 20 }, 300],
  [{ 'Power 2': '5 W' }, 150],
  [{ ...without, 'Min power (W)': 5, 'Max power (W)': 20 }, 200],
  [{ ...without, 'Power (W)': 10, 'Power (dBm)': 43.0103 }, 200],
  [{ ...without, 'Power (0.1 dBm)': 400 }, 100],
  [{ Power: 40, 'Power unit': 'dBm' }, 100],
  [{ ...without, EIRP: 30, Unit: 'dBW', 'RX power': -90, 'RX unit': 'dBm' }, 1000],
  [{ Power: '500 W', 'Power type': 'EIRP' }, 500],
  [{ 'Gain V (dBi)': 13.0103 }, 200],
  [{ 'Power consumption (W)': 900, 'Tower height': 40, 'Number of cables': 6, 'Digital tilt': 0 }, 100],
])('%j radiates %d W', async (cells, eirpW) => {
  const result = await imported(rows(cells));
  expect(result.problems).toEqual([]);
  expect(eirpOf(result)).toBeCloseTo(eirpW, 3);
});

test.each([
  [{ 'Booster power (W)': 30 }, 'a power', 400],
  [{ Nadajnik: '30 W' }, 'a power', 400],
  [{ 'Number of beams': 3 }, 'a count', 300],
  [{ 'Array gain (dBi)': 20 }, 'a gain', 1000],
  [{ 'Power (second pol)': '10 W' }, 'could be the power', 200],
  [{ ...without, 'EIRP low band (W)': 100, 'EIRP high band (W)': 300 }, 'could be the EIRP', 400],
  [{ Power: '2 x 10 W', Carriers: 2 }, 'or multiply it', 400],
  [{ Channels: 2, TRX: 3 }, 'could be the count', 600],
])('%j stops the import as %s, and its hint gives %d W', async (cells, message, eirpW) => {
  const { problems, readings } = await imported(rows(cells));
  expect(problems).toEqual([expect.stringContaining(message)]);
  expect(eirpOf(await imported(rows(cells), { columns: readings[0].columns }))).toBeCloseTo(eirpW, 6);
});

test.each([
  [{ 'Digital tilt': 6 }, 'looks like a tilt'],
  [{ Elevation: -8 }, 'looks like a tilt'],
  [{ 'Effective height': 12 }, 'looks like a height'],
  [{ 'Mounting height': 12 }, 'could be the height (z), and they differ'],
  [{ Azimuth: undefined, 'Azimuth from': 80, 'Azimuth to': 100 }, 'a range of azimuths'],
  [{ ...without, 'Min power (W)': 5 }, 'the highest is needed'],
  [{ Power: '200 W', MIMO: '64T64R' }, 'of each branch or of all'],
  [{ RET: 60 }, 'for tenths'],
])('%j stops the import', async (cells, message) => {
  expect((await imported(rows(cells))).problems).toEqual([expect.stringContaining(message)]);
});

test('a column that the user sets aside stops nothing, and choosing one count keeps the other', async () => {
  expect(eirpOf(await imported(rows({ 'Number of beams': 3 }), { ignored: [8] }))).toBe(100);
  expect(eirpOf(await imported(rows({ Ports: 4, Carriers: 2 }), { columns: { count: 8 } }))).toBe(800);
});

test('a power for each port, with no count, is marked', async () => {
  const { transmitter } = await imported(rows({ ...without, 'Power per port (W)': 40 }));
  expect(transmitter.assumed).toEqual(['count']);
});

test.each([
  [{ 'Min electrical tilt': 2, 'Max electrical tilt': 12 }, [0, 0], [2, 12]],
  [{ 'Tilt from': 1, 'Tilt to': 5, 'RET min': 2, 'RET max': 8 }, [1, 5], [2, 8]],
  [{ 'Tilt M': 2, 'Tilt E': 8 }, [2, 2], [8, 8]],
  [{ 'Mech tilt': 2, 'Total tilt': 10 }, [2, 2], [8, 8]],
  [{ 'Elec tilt': 6, 'Total tilt': 10 }, [4, 4], [6, 6]],
  [{ 'Mech tilt': 2, Tilt: 10 }, [2, 2], [8, 10]],
  [{ 'Mech tilt': 2, 'Elec tilt': 4, 'Total tilt': 10 }, [2, 2], [4, 8]],
  [{ tx_ant_elevation_angle: -8 }, [8, 8], [0, 0]],
  [{ AnguloElevacao: 5 }, [-5, 5], [0, 0]],
  [{ 'RET (0.1°)': 60 }, [0, 0], [6, 6]],
  [{ EDT: '2/6/4' }, [0, 0], [2, 6]],
])('the tilts of %j', async (cells, mechanical, electrical) => {
  const { antenna, transmitter } = await imported(rows({ ...cells, VBW: 7 }));
  expect(Object.values(antenna.downtiltDeg)).toEqual(mechanical);
  expect(Object.values(transmitter.pattern.electricalTiltDeg)).toEqual(electrical);
});

test.each([
  [{ 'EIRP 800 (W)': 100, 'EIRP 1800 MHz (W)': 300, 'EIRP 2600 (W)': '', 'Total EIRP (W)': 400 }],
  [{ 'Frequency 1': '800 MHz', 'Power 1': '10 W', 'Frequency 2': '1800 MHz', 'Power 2': '30 W' }],
  [{ Power: '10 W', '800 MHz carriers': 1, '1800 MHz carriers': 3 }],
])('%j holds two transmitters side by side', async (cells) => {
  const { antenna } = await imported(rows({ ...without, Frequency: undefined, ...cells }));
  expect(
    antenna.transmitters.map(({ frequencyMHz, eirpW }) => [frequencyMHz.from, Math.round(eirpW)]),
  ).toEqual([
    [800, 100],
    [1800, 300],
  ]);
});

test.each([
  [{ Model: 'ACME RV-65 Panel(1sector)', Tilt: 0 }, 10, 0, ['horizontalBeamwidthDeg']],
  [{ Type: 'Panel' }, 10, 10, ['horizontalBeamwidthDeg', 'electricalTiltDeg']],
  [
    { ...without, Gain: undefined, 'EIRP (W)': 100, Type: 'Panel', EDT: 4 },
    14,
    4,
    ['horizontalBeamwidthDeg', 'gain'],
  ],
])('the panel %j gets a sector beam, marked as assumed', async (cells, gainDbi, tiltDeg, assumed) => {
  const { transmitter } = await imported(rows(cells));
  expect(transmitter.eirpW).toBeCloseTo(100, 9);
  expect(transmitter).toMatchObject({
    pattern: { gainDbi, horizontalBeamwidthDeg: 65, electricalTiltDeg: { to: tiltDeg } },
    assumed,
  });
});

test('a panel with no azimuth radiates all round, and its azimuth stays absent', async () => {
  const { file, transmitter } = await imported(rows({ Type: 'Panel', Azimuth: '' }));
  expect(transmitter.pattern.type).toBe('gain');
  expect(file.antennas[0]).not.toHaveProperty('azimuthDeg');
});

test('a block of columns that recurs is a transmitter each time', async () => {
  const { file } = await imported(
    'Height (m),Frequency (MHz),ERP (W),Frequency (MHz),ERP (W)\n20,1800,300,800,100',
  );
  expect(file.antennas[0].transmitters).toEqual([
    { frequency: '1800 MHz', erp: '300 W' },
    { frequency: '800 MHz', erp: '100 W' },
  ]);
});

import { expect, test } from 'vitest';
import { atoll, msi, radioMobile, splatAz, splatEl, tiltedMsi, zip } from '../formats/sample.ts';
import { imported, rows } from './support.ts';

const FILES = {
  ...Object.fromEntries(
    [2, 4, 6].flatMap((tilt) => [900, 1800].map((mhz) => [`acme/${mhz}-${tilt}.msi`, tiltedMsi(tilt, mhz)])),
  ),
  'maker_80012345_0900.msi': msi({ name: '80012345' }),
  'k7000001_0900.msi': msi({ name: 'K7000001' }),
  'rvv.msi': msi({ name: 'RVV-65D-R6_1800' }),
  'table.txt': atoll([
    ['one', 900, 2, 'ZX500'],
    ['two', 900, 6, 'ZX500'],
    ['three', 900, 6, 'ZX600'],
  ]),
  'YG-300.ant': radioMobile(),
  'TV-400.az': splatAz(),
  'TV-400.el': splatEl(),
  'notes.txt': 'Nothing here',
};
const match = (cells) => imported(rows({ Gain: undefined, ...cells }), {}, FILES);

test.each([
  [{ Model: 'Acme  acme-1234 Panel(1sector)', EDT: 4, Frequency: '1840 MHz' }, ['ACME-1234_1800_04T']],
  [{ Model: 'ACME-1234', EDT: '4-6' }, ['ACME-1234_900_04T', 'ACME-1234_900_06T']],
  [{ Model: 'K80012345' }, ['80012345']],
  [{ Model: '800 12345V01' }, ['80012345']],
  [{ Model: '7000001' }, ['K7000001']],
  [{ Model: 'ZX500', EDT: 6 }, ['two']],
  [{ Model: 'TV-400', Gain: '15 dBi' }, ['TV-400']],
  [{ Pattern: 'C:\\Patterns\\RVV.MSI' }, ['RVV-65D-R6_1800']],
])('%j takes %j', async (cells, names) => {
  expect((await match(cells)).transmitter.pattern.beams.map(({ name }) => name)).toEqual(names);
});

test.each(['RRV4-65D-R6 1800', '8001234', 'ACME-123'])(
  '%s is not mistaken for a similar model',
  async (Model) => {
    const { problems, notes } = await match({ Model });
    expect(problems).toEqual([expect.stringContaining('gain')]);
    expect(notes).toContain(`no pattern file fits "${Model}"`);
  },
);

test('a site holds only the files that it uses', async () => {
  expect(Object.keys((await match({ Model: 'TV-400', Gain: '15 dBi' })).file.files)).toEqual([
    'TV-400.az',
    'TV-400.el',
  ]);
});

test('a zip gives up only the file that fits', async () => {
  const { file } = await imported(rows({ Model: 'K80012345' }), {}, { 'all.zip': zip(FILES) });
  expect(Object.keys(file.files)).toEqual(['all.zip/maker_80012345_0900.msi']);
});

test('a tilt that no file has is covered by a range, and marked', async () => {
  const { transmitter } = await match({ Model: 'ACME-1234', EDT: 10 });
  expect(transmitter.pattern.electricalTiltDeg).toEqual({ from: 6, to: 10 });
  expect(transmitter.assumed).toEqual(['electricalTiltDeg']);
});

test("a row's own gain beats a file for another band", async () => {
  const { transmitter } = await match({ Model: '80012345', Frequency: '2600 MHz', Gain: '18 dBi' });
  expect(transmitter.pattern).toEqual({ type: 'gain', gainDbi: 18 });
});

test('a file with no gain needs one', async () => {
  expect((await match({ Model: 'YG-300' })).problems).toEqual([
    'Row 2: the gain is missing, and YG-300.ant holds none',
  ]);
});

import { expect, test } from 'vitest';
import { beamOf } from '../../src/antenna/cut.ts';
import { readPatternFile } from '../../src/formats/patterns/read.ts';
import { withGain } from '../../src/formats/patterns/with-gain.ts';
import { across, down, ENCODINGS, lossAt, msi, read } from './sample.ts';

const clean = read(msi());
const warningsOf = (content) => withGain(read(content), {}, 'gain').warnings.join('\n');

test('a clean file reads with no warning', () => {
  expect(clean).toMatchObject({ name: 'ACME-1234', format: 'msi', frequencyMHz: 900, gainDbi: 15 });
  expect(warningsOf(msi())).toBe('');
});

test.each([
  ...Object.entries(ENCODINGS),
  ['tabs', (text) => text.replaceAll(' ', '\t')],
  ['lower-case keys', (text) => text.replace(/^[A-Z]+/gm, (key) => key.toLowerCase())],
  ['decimal commas', (text) => text.replaceAll('.', ',')],
  ['commas between fields', (text) => text.replaceAll(' ', ',')],
  [
    'semicolons, padding and decimal commas',
    (text) => text.replaceAll(' ', ';').replaceAll('.', ',').replaceAll('\n', ';;\n'),
  ],
  ['empty lines and padded columns', (text) => `\n\n${text.replaceAll('\n', '  \n\n  ')}`],
  ['FILENAME', (text) => text.replace('NAME', 'FILENAME')],
  ['a name with no key', (text) => text.replace('NAME ', '')],
  ['a title', (text) => `Exported patterns\n${text}`],
  ['no blank before the unit', (text) => text.replace('15 dBi', '15dBi')],
  ['a lost line end after the count', (text) => text.replace('HORIZONTAL 360\n', 'HORIZONTAL 360')],
  ['a row for 360°', (text) => text.replace('VERTICAL', `360 ${across(0).toFixed(2)}\nVERTICAL`)],
  ['angles from −180°', (text) => text.replace(/^\d+(?= )/gm, (deg) => (deg >= 180 ? deg - 360 : deg))],
])('a file with %s reads the same', (_, save) => {
  expect(read(save(msi()))).toEqual(clean);
});

test.each([
  ['12.85 dBd', 15],
  ['24,4 dBi', 24.4],
  ['(dBi) 9', 9],
  ['10', 12.15],
])('GAIN %s is %d dBi', (gain, dbi) => {
  expect(read(msi({ gain })).gainDbi).toBeCloseTo(dbi, 9);
});

test('a frequency may be a range in GHz, or missing', () => {
  expect(read(msi({ mhz: '5.1–5.9 GHz' }))).toMatchObject({
    frequencyMHz: 5500,
    bandMHz: { from: 5100, to: 5900 },
  });
  expect(read(msi({ mhz: '' })).frequencyMHz).toBeNull();
});

test('coarse steps are read by their angles', () => {
  const coarse = msi()
    .replace(/^\d*[1-46-9] .*\n/gm, '')
    .replaceAll('AL 360', 'AL 72');
  expect(read(coarse).horizontal.anglesDeg).toHaveLength(72);
  expect(lossAt(read(coarse).horizontal, 60)).toBeCloseTo(3, 6);
});

test('several patterns in one file are all read', () => {
  const { patterns } = readPatternFile(msi() + msi({ name: 'B', mhz: 1800 }), 'both.msi');
  expect(patterns.map(({ frequencyMHz }) => frequencyMHz)).toEqual([900, 1800]);
});

test('cuts that never reach 0 dB are raised to the stated gain', () => {
  const text = msi({ h: (deg) => across(deg) + 15, v: (deg) => down(deg) + 15 });
  expect(read(text).gainDbi).toBe(15);
  expect(lossAt(read(text).horizontal, 20)).toBeCloseTo(0, 9);
  expect(warningsOf(text)).toMatch(/horizontal cut never reaches 0 dB[^]*vertical cut never/);
});

test('negative values are gains, and a small negative loss is rounding', () => {
  expect(read(msi({ h: (deg) => -across(deg) })).horizontal).toEqual(clean.horizontal);
  expect(read(msi({ h: (deg) => (deg === 20 ? -0.1 : across(deg)) }))).toEqual(clean);
});

test('a table that rises above the gain raises it', () => {
  expect(read(msi({ h: (deg) => across(deg) - 2 })).gainDbi).toBeCloseTo(17, 9);
});

test('an omni whose vertical cut is rotated is not pointed at the sky', () => {
  const text = msi({
    gain: '8 dBi',
    h: () => 0,
    v: (deg) => Math.min(30, 12 * (((deg % 180) - 90) / 15) ** 2),
  });
  expect(beamOf(read(text).vertical, 90).peakDeg).toBe(0);
  expect(lossAt(read(text).vertical, 270)).toBeCloseTo(30, 6);
  expect(warningsOf(text)).toContain('rotated by 90°');
});

test('a single beam straight down counts there and at the horizon', () => {
  const { vertical } = read(msi({ v: (deg) => down(deg - 84) }));
  expect([0, 90].map((deg) => lossAt(vertical, deg) < 0.02)).toEqual([true, true]);
});

test('a vertical cut that peaks behind also does so in front', () => {
  expect(lossAt(read(msi({ v: (deg) => down(180 - deg) })).vertical, 6)).toBeCloseTo(0, 9);
});

test.each([
  [{ gain: '13' }, 'read as dBd'],
  [{ gain: '25 dBi' }, 'more than beamwidths'],
  [{ gain: '3 dBi' }, 'results may be too low'],
  [{ more: ['TILT 12'] }, 'its stated tilt is 12°'],
  [{ v: (deg) => down(deg - 40) }, 'unusually far'],
])('%j is warned of', (options, warning) => {
  expect(warningsOf(msi(options))).toContain(warning);
});

test.each([
  [msi().split('\n').slice(0, 500).join('\n'), 'line 365: the vertical cut has 135 of its 360 rows'],
  [msi().split('VERTICAL')[0], 'there is no vertical cut'],
  [msi().split('HORIZONTAL')[0], 'there is no horizontal cut'],
  [msi().replace('\n7 ', '\n7 x'), 'line 12: expected an angle and a loss'],
  [msi({ gain: 'high' }), `line 3: "high" is not an antenna's gain`],
  ['', 'the file is empty'],
  ['Dear customer', 'not a pattern file'],
])('a broken file is refused (%#)', (text, message) => {
  expect(() => read(text, 'a.msi')).toThrow(`a.msi: ${message}`);
});

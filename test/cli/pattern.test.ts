import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { msi, splatAz, splatEl } from '../formats/sample.ts';
import { isofield, isofieldJson, scratch } from '../support/cli.ts';
import { needsShared, shared } from '../support/shared.ts';

test("it gives a pattern's gain, peak and beamwidths", () => {
  const path = scratch({ 'a.csv': msi() })('a.csv');
  expect(isofieldJson('pattern', path)).toEqual({
    patterns: [
      {
        name: 'ACME-1234',
        format: 'msi',
        frequencyMHz: 900,
        gainDbi: 15,
        peakAzimuthDeg: 20,
        peakDownDeg: 6,
        horizontalBeamwidthDeg: expect.closeTo(65, 3),
        verticalBeamwidthDeg: expect.closeTo(13, 3),
      },
    ],
    warnings: [],
  });
  expect(isofield('pattern', path, '--mirror').stdout).toMatch(/ACME-1234 +msi +900 MHz +15.00 dBi +-20.0°/);
});

test('a format with no gain needs --gain, and finds its other half', () => {
  const path = scratch({ 'a.az': splatAz(), 'a.el': splatEl() })('a.az');
  expect(isofield('pattern', path)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('give --gain'),
  });
  expect(isofieldJson('pattern', path, '--gain', '12.85 dBd').patterns).toMatchObject([
    { gainDbi: 15, peakDownDeg: 6 },
  ]);
});

test('a truncated file is bad input, named with its line', () => {
  const { status, stdout, stderr } = isofield(
    'pattern',
    scratch({ 'a.msi': msi().slice(0, 900) })('a.msi'),
    '--json',
  );
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^error: .*a\.msi: line \d+: [^\n]*\n$/);
});

test("vendors' files read as their table of expected values says", (context) => {
  needsShared(context);
  const { data } = Papa.parse(readFileSync(shared('patterns/expected.csv'), 'utf8'), {
    header: true,
    skipEmptyLines: true,
  });
  expect(data.length).toBeGreaterThan(20);
  for (const row of data) {
    const { patterns, warnings } = isofieldJson(
      'pattern',
      shared(`patterns/${row.file}`),
      ...(row.gainDbi ? [] : ['--gain', '15 dBi']),
    );
    for (const [key, within] of Object.entries({
      gainDbi: 0.05,
      peakDownDeg: 1.5,
      horizontalBeamwidthDeg: 2,
    })) {
      if (row[key])
        expect(Math.abs(patterns[0][key] - row[key]), `${row.file} ${key}`).toBeLessThanOrEqual(within);
    }
    if (row.mustWarn) expect(warnings.join(), row.file).toMatch(/never reaches|rotated|absolute gains/);
  }
});

// The Ubiquiti sector's width is that of the same antenna's Radio Mobile file; the Huawei panel is sold as 65°.
test.for([
  ['splat/wnju-dt.az', 'peakDownDeg', 0.5, 0.3],
  ['splat/andrew_DB413-B.el', 'peakDownDeg', 0, 1.5],
  ['csv/ubiquiti_AM-V5G-Ti_5650Haz_60.csv', 'horizontalBeamwidthDeg', 42.2, 0.5],
  ['csv/ubiquiti_AM-V5G-Ti_5650Haz_60.csv', 'peakDownDeg', 2, 0.5],
  ['csv/huawei_AQU4519R1V06_fr.txt', 'horizontalBeamwidthDeg', 65, 4],
])('%s has its %s', ([file, key, value, within], context) => {
  needsShared(context);
  const [pattern] = isofieldJson('pattern', shared(`patterns/${file}`), '--gain', '15 dBi').patterns;
  expect(Math.abs(pattern[key] - value)).toBeLessThanOrEqual(within);
});

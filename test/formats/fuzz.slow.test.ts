import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isInputError } from '../../src/base/errors.ts';
import { readPatternFile } from '../../src/formats/patterns/read.ts';
import { withGain } from '../../src/formats/patterns/with-gain.ts';
import { readPoints } from '../../src/formats/points.ts';
import { checkedSite, planImport } from '../../src/inventory/import.ts';
import { PatternLibrary } from '../../src/inventory/library.ts';
import { readInventory } from '../../src/inventory/read.ts';
import * as sample from './sample.ts';

const SPLINTERS = [
  '',
  '\n',
  ',',
  ';',
  '\t',
  ' ',
  '"',
  '-',
  '.',
  '0',
  '999',
  '1e308',
  '-1e9',
  'NaN',
  'x',
  '\0',
  '*',
  '__proto__',
];
const place = fc.oneof(fc.nat(200), fc.nat(1e6));
const edits = fc.array(
  fc.tuple(place, fc.constantFrom(0, 1, 3, 40, 3000, 1e6), fc.constantFrom(...SPLINTERS)),
  { minLength: 1, maxLength: 4 },
);

/** Damages a file in a few places; `check` must then pass, or throw an input error. */
async function survives(content, check) {
  const property = fc.asyncProperty(edits, async (changes) => {
    let bytes = Buffer.from(sample.bytesOf(content));
    for (const [where, length, splinter] of changes) {
      const at = where % (bytes.length + 1);
      bytes = Buffer.concat([bytes.subarray(0, at), Buffer.from(splinter), bytes.subarray(at + length)]);
    }
    await check(bytes).catch((error) => {
      if (!isInputError(error)) throw error;
      expect(error.message).not.toMatch(/undefined|\[object/);
    });
  });
  return (await fc.check(property, { seed: 5, numRuns: 150 })).errorInstance;
}

test.each([
  ['MSI', sample.msi()],
  ['NSMA', sample.nsma({ extra: [['H', () => 10, 'H/H']] })],
  ['EDX', sample.edx({ kind: 1 })],
  ['Radio Mobile', sample.radioMobile()],
  ['SPLAT! .az', sample.splatAz(10)],
  ['SPLAT! .el', sample.splatEl('2 90')],
  ['Atoll', sample.atoll()],
  [
    'NEC-2',
    sample.nec({ thetas: sample.span(0, 90, 10), phis: sample.span(0, 330, 30), ground: 'FINITE GROUND' }),
  ],
  ['plain', sample.plain()],
  [
    '3D grid',
    `Theta,Phi,Gain (dBi)\n${sample
      .span(0, 330, 30)
      .flatMap((phi) => sample.span(0, 180, 30).map((theta) => [theta, phi, 9 - sample.across(phi)]))
      .join('\n')}`,
  ],
  ['zip', sample.zip({ 'a.msi': sample.msi() })],
])('a damaged %s file gives a sound pattern or a clear error', async (_, content) => {
  const fault = await survives(content, async (bytes) => {
    for (const found of readPatternFile(bytes, 'a').patterns) {
      const { pattern, warnings } = withGain(found, { gainDbi: 0 }, 'gain');
      expect(Number.isFinite(pattern.gainDbi)).toBe(true);
      expect(warnings.join()).not.toMatch(/NaN°|NaN dB|Infinity|undefined/);
      for (const { anglesDeg, lossDb } of [pattern.horizontal, pattern.vertical]) {
        expect(Math.min(...lossDb)).toBeCloseTo(0, 6);
        expect(lossDb.every((db) => db >= 0 && db < 200)).toBe(true);
        expect(anglesDeg.every((deg, i) => deg > (anglesDeg[i - 1] ?? -1) && deg < 360)).toBe(true);
      }
    }
  });
  expect(fault).toBeNull();
});

const POINTS = [
  ['x', 'y', 'z'],
  [1.5, 2, 3],
  [4, 5, 6],
];
const INVENTORY = [
  [
    'ID',
    'Model',
    'X',
    'Y',
    'Height (m)',
    'Azimuth',
    'Tilt',
    'E-tilt',
    'Band',
    'Power (W)',
    'Gain (dBi)',
    'HBW',
  ],
  ['A', 'ACME-1234', 1, 2, 20, 120, 2, '2-8', 'LTE 900', '2 x 40', '', ''],
  ['B', 'Other', 3, 4, 21.5, 240, -1, 4, '3.5 GHz', 200, 24, 65],
];
const both = (rows) => [
  ['CSV', rows.map((cells) => cells.join(';')).join('\n')],
  ['XLSX', sample.xlsx({ Sheet: rows })],
];

test.each(both(POINTS))('damaged points in %s are finite or refused', async (_, content) => {
  const fault = await survives(content, async (bytes) => {
    expect((await readPoints(bytes, 'a')).flat().every(Number.isFinite)).toBe(true);
  });
  expect(fault).toBeNull();
});

test.each(both(INVENTORY))('a damaged inventory in %s gives a site or its problems', async (_, content) => {
  const library = new PatternLibrary([{ name: 'a.msi', bytes: sample.bytesOf(sample.msi()) }]);
  const fault = await survives(content, async (bytes) => {
    const { site, problems } = checkedSite(planImport(await readInventory(bytes, 'a'), library), {});
    expect(site === undefined).toBe(problems.length > 0);
    expect(JSON.stringify(site?.antennas ?? [])).not.toContain('null');
  });
  expect(fault).toBeNull();
});

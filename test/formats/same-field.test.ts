import { expect, test } from 'vitest';
import { emittersFromSite } from '../../src/field/emitter.ts';
import { exactFieldOf } from '../../src/field/reference.ts';
import { embedFiles } from '../../src/site/embed.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import * as sample from './sample.ts';

const gain = '15 dBi';
const CASES = [
  ['MSI', { a: sample.msi() }],
  ['NSMA in relative dB', { a: sample.nsma() }],
  ['NSMA in dBd', { a: sample.nsma({ units: 'DBI/DBD', value: (db) => (12.85 - db).toFixed(2) }) }],
  ['NSMA in field ratios', { a: sample.nsma({ units: 'DBI/LIN', value: (db) => 10 ** (-db / 20) }) }],
  ['Atoll', { a: sample.atoll() }],
  ['EDX in dB', { a: sample.edx() }],
  ['EDX in field ratios', { a: sample.edx({ kind: 1 }) }],
  ['Radio Mobile V3', { a: sample.radioMobile() }, { gain }],
  ['Radio Mobile V2', { a: sample.radioMobile(181) }, { gain }],
  ['SPLAT!', { 'a.az': sample.splatAz(), 'a.el': sample.splatEl() }, { gain }],
  ['SPLAT! by its .el file', { 'a.el': sample.splatEl(), 'a.az': sample.splatAz() }, { gain }],
  ['NEC-2', { a: sample.nec() }],
  ['a plain table', { a: sample.plain() }, { gain }],
  [
    'a table for each cut',
    { 'a_az.csv': sample.oneCut(sample.across), 'a_el.csv': sample.oneCut(sample.down) },
    { gain },
  ],
  ['a zip', { a: sample.zip({ 'readme.txt': 'Patterns', 'b/a.msi': sample.msi() }) }],
  [
    'a zip of a SPLAT! pair',
    { a: sample.zip({ 'a.az': sample.splatAz(), 'a.el': sample.splatEl() }) },
    { gain },
  ],
];

test.each(CASES)('%s gives the field of the pattern that it was written from', async (_, files, extra) => {
  const transmitter = {
    frequency: '900 MHz',
    power: '1 W',
    pattern: { file: Object.keys(files)[0], ...extra },
  };
  const file = await embedFiles(
    {
      version: 1,
      model: 'far-field',
      antennas: [{ id: 'A', position: [0, 0, 0], transmitters: [transmitter] }],
    },
    async (path) => files[path] && sample.bytesOf(files[path]),
  );
  const field = exactFieldOf(emittersFromSite(siteFromFile(file))[0]);
  for (const azimuth of [0, 20, 60, 180, 320]) {
    for (const down of [-8, 0, 6, 15, 60]) {
      const [a, d] = [azimuth, down].map((deg) => (deg * Math.PI) / 180);
      const point = [100 * Math.sin(a) * Math.cos(d), 100 * Math.cos(a) * Math.cos(d), -100 * Math.sin(d)];
      const gainDbi = 10 * Math.log10(field.densityWm2(point) * 4 * Math.PI * 100 ** 2);
      expect(gainDbi, `${azimuth}°, ${down}° down`).toBeCloseTo(
        15 - sample.across(azimuth) - sample.down(down),
        1,
      );
    }
  }
});

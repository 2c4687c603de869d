// Small files that each stand for a way of reading a pattern too low.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { beamOf } from '../../src/antenna/cut.ts';
import { emittersFromSite } from '../../src/field/emitter.ts';
import { exactFieldOf } from '../../src/field/reference.ts';
import { embedFiles } from '../../src/site/embed.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import * as sample from './sample.ts';

const fixture = (path) => readFileSync(new URL(`fixtures/pattern-${path}`, import.meta.url));

async function siteIn(folder, change = {}) {
  const file = JSON.parse(fixture(`${folder}/site.json`).toString());
  Object.assign(file.antennas[0].transmitters[0], change);
  return siteFromFile(
    await embedFiles({ ...file, model: 'far-field' }, async (name) => fixture(`${folder}/${name}`)),
  );
}
const densityAt = (site, point) => exactFieldOf(emittersFromSite(site)[0]).densityWm2(point);

test.each([
  ['no-angle-column', [0, 49.878, -3.488], 0.1595],
  ['3d-table', [0, 38.302, -32.139], 0.0258],
  ['cross-polar-column', [0, 50, 0], 0.1595],
  ['percent-field', [0, 50, 0], 0.01267],
  ['bare-field-ratios', [0, 50, 0], 0.1595],
  ['nsma-band-gain', [0, 100, 10], 0.0632],
])('%s', async (folder, point, wm2) => {
  expect(densityAt(await siteIn(folder), point) / wm2).toBeCloseTo(1, 2);
});

test('ratios that overshoot 1 are weaker behind', async () => {
  expect(densityAt(await siteIn('bare-field-ratios'), [0, -50, 0])).toBeLessThan(0.1595 / 4);
});

test.each([
  ['1750 MHz', 17.5],
  ['2200 MHz', 17.5],
  ['2325 MHz', 18.25],
  ['1800-2500 MHz', 19],
])("NSMA gain follows the transmitter's frequency: %s", async (frequency, dbi) => {
  const density = densityAt(await siteIn('nsma-band-gain', { frequency }), [0, 100, 10]);
  expect(10 * Math.log10((density * 4 * Math.PI * 100 ** 2) / 100)).toBeCloseTo(dbi, 1);
});

test("a comment does not drop a SPLAT! file's first line", () => {
  const companion = { name: 's.el', content: fixture('splat-comment/s.el') };
  const { horizontal, vertical } = sample.read(fixture('splat-comment/s.az'), 's.az', { companion });
  expect(beamOf(horizontal).peakDeg).toBe(120);
  expect(Math.abs(beamOf(vertical, 90).peakDeg - 5)).toBeLessThan(0.6);
});

test('one cut warns that it may miss the beam', () => {
  expect(sample.read(fixture('nec-one-cut/yagi.out')).warnings.join()).toContain('the gain is too low');
});

test("CST's export holds its gain", () => {
  expect(sample.read(fixture('simulator-export/farfield.txt'))).toMatchObject({ format: 'grid', gainDbi: 9 });
});

test('values to spare are not called cut short', () => {
  expect(() => sample.read(fixture('cut-short-message/p.ant'))).toThrow(/362 values.* 360, 540, 541 or 720$/);
});

import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { formatPercent } from '../../src/units/format.ts';
import { pagesOf, textOf } from '../report/pdf.ts';
import { JPEG, png } from '../report/pictures.ts';
import { yard } from '../report/sites.ts';
import { isofield, isofieldJson, scratch } from '../support/cli.ts';

test('report writes a PDF with the figures of assess, under the standard that is asked for', async () => {
  const path = scratch({ 'site.json': yard() });
  const site = [path('site.json'), '--standard', 'sc6'];
  const result = isofieldJson('report', ...site, '--out', path('a.pdf'), '--units', 'ft');
  const pages = await pagesOf(readFileSync(path('a.pdf')));
  expect(result).toMatchObject({ files: [path('a.pdf')], compliant: false });
  expect(pages[0]).toMatchObject({
    width: 612,
    height: 792,
    text: expect.stringContaining(result.inputSha256),
  });
  expect(textOf(pages)).toContain(formatPercent(isofieldJson('assess', ...site).areas[0].maxPublicPercent));
});

test('pictures come from files, and a bad one is named', async () => {
  const path = scratch({
    'site.json': yard(),
    'logo.png': png(40, 20),
    'North face.jpg': JPEG,
    'b.jpg': 'text',
  });
  const flags = [path('site.json'), '--out', path('a.pdf'), '--logo', path('logo.png'), '--photo'];
  const refused = isofield('report', ...flags, path('b.jpg'));
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringMatching(/b\.jpg: only a PNG or JPEG/) });
  expect(readdirSync(path())).not.toContain('a.pdf');
  expect(isofield('report', ...flags, path('North face.jpg')).status).toBe(0);
  expect(textOf(await pagesOf(readFileSync(path('a.pdf'))))).toContain('Photograph 1. North face');
});

test('maps and drawings need no PDF', () => {
  const path = scratch({ 'site.json': yard() });
  expect(isofield('report', path('site.json'), '--csv', path('a.csv'), '--dxf', path('a.dxf')).status).toBe(
    0,
  );
  expect(readFileSync(path('a.csv'), 'utf8')).toMatch(/^\uFEFFarea,x,y,z,publicPercent/);
  expect(readFileSync(path('a.dxf'), 'utf8')).toContain('BARRIER-PUBLIC');
});

test.each([
  [() => [], 'say what to write'],
  [(path) => ['--out', path('site.json')], 'would overwrite the site file'],
  [(path) => ['--csv', path('a'), '--dxf', path('a')], 'would overwrite the file of --csv'],
  [(path) => ['--out', path('a.dxf')], 'drawings --dxf'],
  [(path) => ['--out', path('a.pdf'), '--date', '2025-02-30'], 'must be a date'],
  [(path) => ['--csv', path('missing/a.csv')], 'no such file or folder'],
])('bad flags write nothing, and say why (%#)', (flagsFor, message) => {
  const path = scratch({ 'site.json': yard() });
  const { status, stderr } = isofield('report', path('site.json'), ...flagsFor(path));
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(message) });
  expect(readdirSync(path())).toEqual(['site.json']);
});

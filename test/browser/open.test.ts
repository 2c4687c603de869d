import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { browserForApp, chooseFromFileMenu, dropFiles, siteFileOf, until, zonesOf } from '../support/app.ts';
import { needsShared, shared } from '../support/shared.ts';

const openApp = browserForApp();

const siteWith = (name, ...patterns) => ({
  version: 1,
  name,
  model: 'far-field',
  antennas: patterns.map((pattern, i) => ({
    id: `A${i + 1}`,
    position: [0, 50 * i, 5],
    transmitters: [{ frequency: '2 GHz', power: '10 W', pattern }],
  })),
});
const first = siteWith('First', { gain: '3 dBi' });
const flatCut = Array.from({ length: 360 }, (_, deg) => `${deg} 0`).join('\n');
const msi = (gain) =>
  `NAME flat\nFREQUENCY 2000\nGAIN ${gain}\nHORIZONTAL 360\n${flatCut}\nVERTICAL 360\n${flatCut}\n`;

const opened = (page, name) => until(page, (wanted) => window.isofield.document().site.name === wanted, name);
const gainsOf = (page) =>
  page.evaluate(() =>
    window.isofield.document().site.antennas.map((each) => each.transmitters[0].pattern.gainDbi),
  );

test('a site dropped with its pattern file opens, whatever the folder and the letter case', async () => {
  const page = await openApp({ site: first });
  await dropFiles(page, {
    'site.json': siteWith('Dropped', { file: 'patterns/Flat.msi' }),
    'FLAT.MSI': msi('17 dBi'),
  });
  await opened(page, 'Dropped');
  const { max } = (await zonesOf(page)).public;
  expect(max[0]).toBeCloseTo(Math.sqrt((10 * 10 ** 1.7) / (4 * Math.PI * 10)), 1);
  expect(page.url()).not.toContain('site=');
});

test('missing pattern files are named, and can be added one at a time', async () => {
  const page = await openApp({ site: first });
  await dropFiles(page, { 'site.json': siteWith('Second', { file: 'a.msi' }, { file: 'b.msi' }) });
  const listed = () =>
    page.getByRole('dialog', { name: 'Pattern files needed' }).getByRole('listitem').allTextContents();
  await expect.poll(listed).toEqual(['a.msi', 'b.msi']);
  await dropFiles(page, { 'b.msi': msi('12 dBi') });
  await expect.poll(listed).toEqual(['a.msi']);
  expect(await siteFileOf(page)).toEqual(first);

  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Add pattern files' }).click();
  await (
    await chooser
  ).setFiles({ name: 'a.msi', mimeType: 'text/plain', buffer: Buffer.from(msi('6 dBi')) });
  await opened(page, 'Second');
  expect(await gainsOf(page)).toEqual([6, 12]);
});

test('a broken file gets a message with the file, the field and the cause, and the site stays', async () => {
  const page = await openApp({ site: first });
  const cases = [
    [{ 'cut.json': '{ "version": 1,\n "antennas": [' }, /cut\.json: line 2, column \d+: not valid JSON/],
    [
      { 'gain.json': siteWith('X', { gain: '10 dB' }) },
      /gain\.json: antennas\[0\] \("A1"\)\.transmitters\[0\]\.pattern\.gain: .*dBi or dBd/,
    ],
    [
      { 'typo.json': { ...first, refection: 2 } },
      /typo\.json: unknown key "refection": did you mean "reflection"/,
    ],
    [{ 'new.json': { ...first, version: 2 } }, /new\.json: version: .*newer Isofield/],
    [
      {
        'site.json': siteWith('X', { file: 'bad.msi' }),
        'bad.msi': msi('9 dBi').replace('\n20 0', '\n20 oops'),
      },
      /site\.json: antennas\[0\] \("A1"\)\.transmitters\[0\]\.pattern: bad\.msi: line 25: \w*/,
    ],
    [
      { 'twins.json': siteWith('X', { file: 'a/p.msi' }, { file: 'b/p.msi' }), 'p.msi': msi('9 dBi') },
      /twins\.json: .*"a\/p\.msi" and "b\/p\.msi" share a name/,
    ],
  ];
  for (const [files, message] of cases) {
    await dropFiles(page, files);
    const alert = page.getByRole('alert').filter({ hasText: Object.keys(files)[0] });
    expect(await alert.textContent()).toMatch(message);
    await alert.getByRole('button', { name: 'Dismiss' }).click();
    expect(await siteFileOf(page)).toEqual(first);
  }
});

test('an address that names a site on another origin is refused without a request', async () => {
  const asked = [];
  const other = createServer((request, response) => {
    asked.push(request.url);
    response.end();
  });
  await new Promise((listening) => other.listen(0, '127.0.0.1', listening));
  onTestFinished(() => void other.close());
  const page = await openApp({ path: `?site=//127.0.0.1:${other.address().port}/site.json` });
  await page.getByText("only a file on the app's own server").waitFor();
  await opened(page, 'Three-operator rooftop');
  expect(asked).toEqual([]);
});

test('the VIDA link example has a public zone of 1.26 m', async () => {
  const page = await openApp({ site: first });
  await chooseFromFileMenu(page, 'Examples');
  await page.getByRole('button', { name: 'VIDA 4.9 GHz link' }).click();
  await opened(page, 'VIDA 4.9 GHz link, 26 dBi');
  const { min, max } = (await zonesOf(page)).public;
  for (const axis of [0, 1, 2]) expect((max[axis] - min[axis]) / 2).toBeCloseTo(1.26, 2);
});

test("a busy roof with vendors' patterns opens through the picker, and draws", async (context) => {
  needsShared(context);
  const path = shared('sites/rooftop/site.json');
  const { name, antennas } = JSON.parse(readFileSync(path, 'utf8'));
  const patterns = antennas.flatMap(({ transmitters }) =>
    transmitters.flatMap(({ pattern }) => pattern?.file ?? []),
  );
  const page = await openApp({ site: first });
  const chooser = page.waitForEvent('filechooser');
  await chooseFromFileMenu(page, 'Open…');
  await (await chooser).setFiles([path, ...new Set(patterns.map((file) => resolve(path, '..', file)))]);
  await opened(page, name);
  const zones = await zonesOf(page);
  expect(await page.evaluate(() => window.isofield.document().fileName)).toBe(basename(path));
  expect(await page.evaluate(() => window.isofield.document().emitters.length)).toBe(39);
  await expect
    .poll(() => page.evaluate(() => window.isofield.renderer().triangles))
    .toBeGreaterThan(zones.public.triangles);
});

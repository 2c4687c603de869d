import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, inject, onTestFinished, test } from 'vitest';
import { browserForApp, enter, siteFileOf, until, zonesOf } from '../support/app.ts';
import { scratch } from '../support/cli.ts';

const openApp = browserForApp();
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** A copy of the app in a subfolder of a server that sends nothing but the content type. */
async function host() {
  const root = scratch()();
  cpSync(inject('appDir'), join(root, 'tools/rf'), { recursive: true });
  cpSync('scenes/vida-link.json', join(root, 'tools/rf/link.json'));
  const served = new Map();
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, 'http://host').pathname.replace(/\/$/, '/index.html');
    const content = await readFile(join(root, path)).catch(() => undefined);
    if (!content) return response.writeHead(404).end();
    served.set(path, content);
    response
      .writeHead(200, { 'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream' })
      .end(content);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const stop = () => {
    server.closeAllConnections();
    server.close();
  };
  onTestFinished(stop);
  return {
    url: `http://127.0.0.1:${server.address().port}/tools/rf/`,
    folder: join(root, 'tools/rf'),
    served,
    stop,
  };
}

const isStored = () => navigator.serviceWorker.controller !== null;

test('the first load, from a subfolder, is under 700 kB compressed', async () => {
  const { url, served } = await host();
  const page = await openApp({ url });
  expect((await zonesOf(page)).public.volumeM3).toBeGreaterThan(10);
  const kilobytes = [...served.values()].reduce((sum, content) => sum + gzipSync(content).length, 0) / 1000;
  console.log(`First load: ${kilobytes.toFixed(0)} kB gzipped, in ${served.size} files`);
  expect(kilobytes).toBeLessThan(700);
});

test('every class of Mantine that the app can put on the page has its styles', () => {
  const assets = join(inject('appDir'), 'assets');
  const classesIn = (...paths) =>
    new Set(paths.flatMap((path) => readFileSync(path, 'utf8').match(/\bm_[\da-f]{6,8}\b/g) ?? []));
  const built = (ending) =>
    readdirSync(assets)
      .filter((name) => name.endsWith(ending))
      .map((name) => join(assets, name));
  const [used, shipped] = [classesIn(...built('.js')), classesIn(...built('.css'))];
  const needed = [...classesIn('node_modules/@mantine/core/styles.css')].filter((name) => used.has(name));
  expect(needed.length).toBeGreaterThan(50);
  expect(needed.filter((name) => !shipped.has(name))).toEqual([]);
});

test('after one visit the app reloads, computes and writes a report offline', async () => {
  const { url, stop } = await host();
  const page = await openApp({ url, serviceWorkers: 'allow', path: '?site=link.json' });
  await until(page, isStored);
  stop();
  await page.goto(url);
  await until(page, () => window.isofield?.document().opened > 0);
  expect((await zonesOf(page)).public.volumeM3).toBeGreaterThan(1);
  await page.getByRole('button', { name: 'Report' }).click();
  const download = page.waitForEvent('download', { timeout: 200_000 });
  await page.getByRole('button', { name: 'Create PDF' }).click();
  expect(readFileSync(await (await download).path(), 'latin1')).toMatch(/^%PDF/);
});

test('an update waits, and leaves the work in the open tab alone', async () => {
  const { url, folder } = await host();
  const page = await openApp({ url, serviceWorkers: 'allow', path: '?site=link.json' });
  await until(page, isStored);
  await page.getByRole('tab', { name: 'Antennas' }).click();
  await page.getByRole('combobox', { name: 'Antenna', exact: true }).selectOption({ value: 'VIDA' });
  await enter(page, 'Power', '3 W');
  const edited = await siteFileOf(page);

  writeFileSync(join(folder, 'sw.js'), `${readFileSync(join(folder, 'sw.js'), 'utf8')}\n// the next release`);
  await page.evaluate(async () => void (await (await navigator.serviceWorker.getRegistration()).update()));
  await page.getByText('A new version is ready').waitFor();
  expect(edited.antennas[0].transmitters[0].power).toBe('3 W');
  expect(await siteFileOf(page)).toEqual(edited);
});

import type { AddressInfo } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import type { Browser, Page } from 'playwright-core';
import { launchChromium } from '../scripts/chromium.ts';
import type { handle } from '../src/app/core/shell/handle.ts';
import { loadSiteFile } from '../src/cli/load-site.ts';
import { serveApp } from '../src/cli/serve/server.ts';
import { pointAlong } from '../src/geometry/region.ts';
import type { Vec2 } from '../src/geometry/vectors.ts';
import type { SiteFile } from '../src/site/schema/site-file.ts';
import { ms, times, type Row } from './measure.ts';
import { withNeighbours } from './sites.ts';

interface Watched {
  isofield?: typeof handle;
  firstZonesMs?: number;
  sharpZonesMs?: number;
  longestMs: number;
  previews: Set<number>;
  /** Resolves with the time from the next move of the pointer to the frame that shows its zones. */
  nextPreviewMs(): Promise<number>;
}

/** Runs in the page. With no GPU, drawing would swamp every figure, so draw calls do nothing; uploads still run. */
function watch(): void {
  for (const name of [
    'drawArrays',
    'drawElements',
    'drawArraysInstanced',
    'drawElementsInstanced',
    'clear',
  ]) {
    Object.assign(WebGL2RenderingContext.prototype, { [name]: () => undefined });
  }
  const volume = (): number | undefined => watched.isofield?.zones().zones[0]?.volumeM3;
  const nextFrame = (): Promise<unknown> => new Promise(requestAnimationFrame);
  const nextPreviewMs = async (): Promise<number> => {
    const { timeStamp } = await new Promise<Event>((moved) =>
      addEventListener('pointermove', moved, { once: true, capture: true }),
    );
    const before = volume();
    while (volume() === before) await nextFrame();
    await nextFrame();
    return performance.now() - timeStamp;
  };
  const watched: Watched = Object.assign(window, {
    longestMs: 0,
    previews: new Set<number>(),
    nextPreviewMs,
  });
  let last = performance.now();
  // The longest gap between the ticks of a fast timer is the longest that the thread was held.
  setInterval(() => {
    const now = performance.now();
    watched.longestMs = Math.max(watched.longestMs, now - last);
    last = now;
    const { zones = [], status } = watched.isofield?.zones() ?? {};
    if (zones.length > 0) watched.firstZonesMs ??= now;
    if (zones.length > 0) watched.previews.add(zones[0].volumeM3);
    if (status === 'ready') watched.sharpZonesMs ??= now;
  }, 4);
}

async function untilSharp(page: Page): Promise<void> {
  const status = (): Promise<string | undefined> =>
    page.evaluate(() => (window as unknown as Watched).isofield?.zones().status);
  for (let tries = 0; (await status()) !== 'ready'; tries++) {
    if (tries > 3000) throw new Error('The zones did not arrive.');
    await pause(100);
  }
}

const DRAG_STEPS = 60;
/** Moves that each wait for their own preview. */
const TIMED_STEPS = 15;

const NEIGHBOURS = 300;
/** Each site is dragged this often, in turn. Other work on the machine only ever lengthens a task, so the least counts. */
const DRAGS = 3;

interface Drag {
  firstZonesMs: number;
  sharpZonesMs: number;
  longestMs: number;
  previewsPerSecond: number;
  previewMs: number;
}

/** The median wait from a move of the pointer to the frame with its zones, in a drag that is under way. */
async function previewMsFrom(page: Page, [x, y]: Vec2): Promise<number> {
  await untilSharp(page);
  const waitsMs: number[] = [];
  for (let step = 1; step <= TIMED_STEPS; step++) {
    const wait = await page.evaluateHandle(() => [(window as unknown as Watched).nextPreviewMs()]);
    await page.mouse.move(x - 8 * step, y - 4 * step);
    waitsMs.push(await wait.evaluate(([previewMs]) => previewMs));
  }
  return waitsMs.sort((a, b) => a - b)[TIMED_STEPS >> 1];
}

/** Opens the built app on the site, and drags its first antenna. */
async function dragIn(browser: Browser, file: SiteFile): Promise<Drag> {
  const server = await serveApp('dist/app', 0, JSON.stringify(file));
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
  try {
    await page.addInitScript(watch);
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/?site=site.json`);
    await untilSharp(page);
    await page.getByRole('tab', { name: 'Antennas' }).click();
    const first = await page.evaluate(
      () => (window as unknown as Watched).isofield?.document().site.antennas[0].id,
    );
    await page.getByRole('combobox', { name: 'Antenna', exact: true }).selectOption({ value: first });
    await page.getByRole('button', { name: /^Move/ }).hover();
    const box = await page.getByRole('button', { name: /^Move/ }).boundingBox();
    if (!box) throw new Error('The antenna has no handle to drag.');
    await pause(2000);

    await page.mouse.down();
    await page.evaluate(() => Object.assign(window, { longestMs: 0, previews: new Set() }) && undefined);
    const pointerAt = (step: number): Vec2 => [
      box.x + box.width / 2 + 2 * step,
      box.y + box.height / 2 + step,
    ];
    const start = performance.now();
    for (let step = 1; step <= DRAG_STEPS; step++) {
      await page.mouse.move(...pointerAt(step));
      await pause(16);
    }
    const seconds = (performance.now() - start) / 1000;

    const figures = await page.evaluate((elapsed) => {
      const { firstZonesMs = NaN, sharpZonesMs = NaN, longestMs, previews } = window as unknown as Watched;
      return { firstZonesMs, sharpZonesMs, longestMs, previewsPerSecond: previews.size / elapsed };
    }, seconds);
    return { ...figures, previewMs: await previewMsFrom(page, pointerAt(DRAG_STEPS)) };
  } finally {
    await page.close();
    server.close();
  }
}

/** The same site in a town, each of whose buildings has a courtyard. */
function inTown(file: SiteFile): SiteFile {
  const town = withNeighbours(file, NEIGHBOURS);
  const own = new Set(file.structures);
  const structures = town.structures?.map((structure) => {
    if (own.has(structure)) return structure;
    const corners = structure.outline as Vec2[];
    const hole = corners.map((corner, i) => pointAlong([corner, corners[(i + 2) % corners.length]], 0.3));
    return { ...structure, holes: [hole] };
  });
  return { ...town, structures };
}

export async function benchBrowser(path: string): Promise<Row[]> {
  const file = await loadSiteFile(path);
  const open: SiteFile = { ...file, reflection: 1 };
  const [alone, inOpen, among]: Drag[][] = [[], [], []];
  const browser = await launchChromium();
  try {
    for (let run = 0; run < DRAGS; run++) {
      alone.push(await dragIn(browser, file));
      inOpen.push(await dragIn(browser, open));
      among.push(await dragIn(browser, inTown(open)));
    }
  } finally {
    await browser.close();
  }
  const least = (drags: Drag[], key: keyof Drag): number => Math.min(...drags.map((drag) => drag[key]));
  const previews = Math.max(...alone.map(({ previewsPerSecond }) => previewsPerSecond));
  return [
    [
      'Chromium: first zones, sharp zones',
      `${ms(least(alone, 'firstZonesMs'))}, ${ms(least(alone, 'sharpZonesMs'))}`,
      '',
    ],
    ['Chromium: longest main-thread task in a drag', ms(least(alone, 'longestMs')), ''],
    [
      `  with ${NEIGHBOURS} more buildings against none, in free space`,
      times(least(among, 'longestMs') / least(inOpen, 'longestMs')),
      'at most 1.5×',
    ],
    [
      'Chromium: from a move to its preview; the same in free space',
      `${ms(least(alone, 'previewMs'))}; ${ms(least(inOpen, 'previewMs'))}`,
      '',
    ],
    ['Chromium: previews in a drag', `${previews.toFixed(1)} a second`, ''],
  ];
}

import { afterAll, beforeAll, expect, inject, onTestFinished, vi } from 'vitest';
import { launchChromium } from '../../scripts/chromium.ts';

/**
 * Call once in a test file. It gives `openApp({ path, site, init, ...context })`, which opens the built app in
 * a fresh profile. The test fails on any console error, and on any request to another origin.
 * `site` is a site file to open at the start, and `init` a script to run before the page's own.
 */
export function browserForApp() {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());

  return async function openApp({ path = '', site, init, url = inject('appUrl'), ...options } = {}) {
    const context = await browser.newContext({
      viewport: { width: 1366, height: 768 },
      reducedMotion: 'reduce',
      serviceWorkers: 'block',
      ...options,
    });
    context.setDefaultTimeout(90_000);
    const faults = [];
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on('weberror', (error) => faults.push(String(error.error().stack)));
    context.on('request', (request) => {
      const isLocal =
        /^(data|blob):/.test(request.url()) || request.url().startsWith(new URL(url).origin + '/');
      if (!isLocal) faults.push(`request to ${request.url()}`);
    });
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    if (init) await context.addInitScript(init);
    if (site) await context.route('**/given.json', (route) => route.fulfill({ json: site }));
    const page = await context.newPage();
    await page.goto(url + (site ? '?site=given.json' : '') + path);
    await until(page, () => window.isofield?.document().opened > 0);
    return Object.assign(page, { faults });
  };
}

/** Playwright's own `waitForFunction` needs `eval`, which the app's content policy forbids. */
export const until = (page, isTrue, argument) =>
  vi.waitUntil(() => page.evaluate(isTrue, argument), { timeout: 120_000, interval: 100 });

/** Waits until the zones show the site as it is, and gives their figures by id. */
export async function zonesOf(page) {
  await until(page, () => window.isofield.zones().status !== 'working');
  const { error, zones } = await page.evaluate(() => window.isofield.zones());
  if (error) throw new Error(error);
  return Object.fromEntries(zones.map((zone) => [zone.id, zone]));
}

export const siteFileOf = (page) => page.evaluate(() => window.isofield.document().file);

/** The page coordinates of a point in the site, once the next frame is drawn. */
export const screenOf = (page, point) =>
  page.evaluate(async (at) => {
    await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
    return window.isofield.project(at);
  }, point);

export const clickAt = async (page, point) => page.mouse.click(...(await screenOf(page, point)));

/** Types into the field with this label, and commits it. */
export async function enter(scope, label, text) {
  const field = scope.getByRole('textbox', { name: label, exact: true }).first();
  await field.fill(text);
  await field.press('Enter');
}

export async function chooseFromFileMenu(page, name) {
  await page.getByRole('button', { name: 'File', exact: true }).click();
  await page.getByRole('menuitem', { name }).click();
}

/** Drops files on the window. `files` maps each name to text, bytes, or an object to write as JSON. */
export function dropFiles(page, files) {
  const encoded = Object.entries(files).map(([name, content]) => {
    const raw = typeof content === 'string' || content instanceof Uint8Array;
    return [name, Buffer.from(raw ? content : JSON.stringify(content)).toString('base64')];
  });
  return page.evaluate((entries) => {
    const dataTransfer = new DataTransfer();
    for (const [name, base64] of entries) {
      dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
    }
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, encoded);
}

import { expect, test } from 'vitest';
import { STORED_RECORDS, STORED_SITE } from '../app/stored-forms.ts';
import { browserForApp, chooseFromFileMenu, dropFiles, enter, siteFileOf } from '../support/app.ts';
import { downloadOf, openTab, press, reload, untilOpen, untilSaved } from '../support/editor.ts';

const openApp = browserForApp();

/** None of this needs the scene, which is most of what a page costs here. */
const withoutWebGl = () => (HTMLCanvasElement.prototype.getContext = () => null);
const open = (options) => openApp({ site: STORED_SITE, init: withoutWebGl, ...options });
const nameOf = async (page) => (await siteFileOf(page)).name;

async function renameSite(page, name) {
  await openTab(page, 'Site');
  await enter(page, 'Site name', name);
}

async function otherTab(page, address = new URL('.', page.url()).href) {
  const tab = await page.context().newPage();
  await tab.goto(address);
  await untilOpen(tab);
  return tab;
}

/** Replaces what is stored with `records`, if given, and gives what is there. */
const storage = (page, records) =>
  page.evaluate(async (given) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const sites = (await done(indexedDB.open('isofield')))
      .transaction('sites', 'readwrite')
      .objectStore('sites');
    if (given) sites.clear();
    for (const [key, value] of Object.entries(given ?? {})) sites.put(value, key);
    const [keys, values] = await Promise.all([done(sites.getAllKeys()), done(sites.getAll())]);
    return Object.fromEntries(keys.map((key, i) => [key, values[i]]));
  }, records);

test('work outlives its tab, and two tabs that change one site both keep their version', async () => {
  const first = await open();
  await renameSite(first, 'Shared');
  await untilSaved(first);
  const second = await otherTab(first);
  expect(await nameOf(second)).toBe('Shared');

  await renameSite(second, 'Second');
  await untilSaved(second);
  await renameSite(first, 'First');
  await first.getByText('also changed in another tab').waitFor();
  await untilSaved(first);
  await reload(second);
  expect(await nameOf(second)).toBe('Second');

  await first.close();
  await chooseFromFileMenu(second, 'Recent sites');
  await press(second, 'Open First');
  await expect.poll(() => siteFileOf(second)).toEqual({ ...STORED_SITE, name: 'First' });
  await chooseFromFileMenu(second, 'Recent sites');
  await press(second, 'Remove Second');
  await press(second, 'Remove for good');
  await expect.poll(async () => Object.keys(await storage(second)).length).toBe(2);
});

test('a record of version 1 opens; one from a newer version is refused and kept', async () => {
  const page = await open();
  await untilSaved(page);
  await storage(page, STORED_RECORDS);
  expect(await siteFileOf(await otherTab(page))).toEqual(STORED_SITE);

  const newer = { ...STORED_RECORDS, 'site/k3x': { version: 2, name: 'Later' } };
  await storage(page, newer);
  const tab = await otherTab(page);
  await tab.getByText('from a newer Isofield').waitFor();
  await renameSite(tab, 'Meanwhile');
  await untilSaved(tab);
  expect(await storage(tab)).toMatchObject(newer);

  await dropFiles(page, { 'later.json': newer['site/k3x'] });
  await page.getByText('from a newer Isofield').waitFor();
  expect(await siteFileOf(page)).toEqual(STORED_SITE);
});

test.each([
  ['full', 'IDBObjectStore.prototype.put', 'QuotaExceededError', 'storage is full'],
  ['blocked', 'IDBFactory.prototype.open', 'SecurityError', 'does not let Isofield store'],
])(
  'storage that is %s is announced, the file is offered, and a reload loses nothing',
  async (_, method, error, words) => {
    const page = await open({
      init: `(${withoutWebGl})(); ${method} = () => { throw new DOMException('', '${error}'); };`,
    });
    await renameSite(page, 'Unsaved');
    await page.getByText(words).waitFor();
    const saved = await downloadOf(page, () => press(page.getByRole('alert'), 'Save as file'));
    expect(JSON.parse(saved)).toEqual({ ...STORED_SITE, name: 'Unsaved' });
    await reload(page);
    expect(await nameOf(page)).toBe('Unsaved');
  },
);

test('a link carries the site, and leaves the address once the site is changed', async () => {
  const page = await open();
  await chooseFromFileMenu(page, 'Share as link');
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await storage(page, {});
  const tab = await otherTab(page, link);
  expect(await siteFileOf(tab)).toEqual(STORED_SITE);
  await renameSite(tab, 'Mine');
  await reload(tab);
  expect([await nameOf(tab), new URL(tab.url()).hash]).toEqual(['Mine', '']);

  await (await otherTab(page, link.slice(0, -9))).getByText('cut short or damaged').waitFor();
});

test('opening an example again does not store it over the changed one', async () => {
  const page = await open();
  const openExample = async () => {
    await chooseFromFileMenu(page, 'Examples');
    await page.getByRole('button', { name: 'VIDA 4.9 GHz link' }).click();
    await expect.poll(() => nameOf(page)).toBe('VIDA 4.9 GHz link, 26 dBi');
  };
  await openExample();
  await renameSite(page, 'A slip');
  await press(page, 'Undo');
  await renameSite(page, 'Mine');
  await untilSaved(page);
  await openExample();
  await renameSite(page, 'Another');
  await untilSaved(page);
  const names = Object.values(await storage(page)).map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(['Mine', 'Another']));
});

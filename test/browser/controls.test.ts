import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadSiteFile } from '../../src/cli/load-site.ts';
import { roofWith, seededRoof } from '../controls/support.ts';
import { pagesOf } from '../report/pdf.ts';
import { browserForApp, clickAt, enter, screenOf, siteFileOf } from '../support/app.ts';
import { downloadOf, dragPixels, openTab, press, startDrawing } from '../support/editor.ts';
import { shared } from '../support/shared.ts';

const openApp = browserForApp();

const verdictOn = (page) => () => page.locator('.answer[aria-busy=false] .standing').first().innerText();
const expectVerdict = (page, words) => expect.poll(verdictOn(page), { timeout: 200_000 }).toMatch(words);

async function place(card, text) {
  await card.getByRole('textbox').first().fill(text);
  await card.getByRole('textbox').first().press('Enter');
}

test('a carrier is added to the busy roof, gets its watts, and the measures go into the report', async () => {
  const busy = shared('sites/rooftop/site.json');
  const page = await openApp({ site: existsSync(busy) ? await loadSiteFile(busy) : seededRoof(4) });
  await press(page, 'Add antenna');
  await page.getByLabel('Operator', { exact: true }).fill('Newcomer');
  await page.getByLabel('Proposed, not built yet').check();
  await page.getByRole('button', { name: /^Multi-band panel/ }).click();
  await enter(page, 'East, north', '28, 1');

  await openTab(page, 'Assess');
  await expectVerdict(page, /Not compliant/);
  const proposed = page.getByRole('region', { name: 'What is proposed' });
  await expect
    .poll(() => proposed.innerText(), { timeout: 200_000 })
    .toMatch(/The most that fits is [\d.]+ k?W/);

  await press(page, 'Propose measures');
  await expectVerdict(page, /Complies once/);
  const { barriers } = await siteFileOf(page);
  expect(barriers.length).toBeLessThanOrEqual(6);

  await press(page, 'Report');
  const pages = await pagesOf(await downloadOf(page, () => press(page, 'Create PDF')));
  const text = pages.map((each) => each.text).join(' ');
  expect(text).toMatch(/complies\s+once/i);
  for (const name of ['Newcomer', ...barriers.map(({ id }) => id)]) expect(text).toContain(name);
}, 600_000);

test('the verdict follows a dragged corner, and one undo takes back the drag and another the proposal', async () => {
  const page = await openApp({ site: roofWith([[10, 10, 500]]) });
  await openTab(page, 'Assess');
  await press(page, 'Propose measures');
  await expectVerdict(page, /Complies once/);
  await page.getByRole('button', { name: /^Put up barrier 1/ }).click();
  await page.locator('.plan-marks [data-barrier="barrier 1"] .run').waitFor({ state: 'attached' });

  const [{ outline }] = (await siteFileOf(page)).barriers;
  await page.getByRole('button', { name: /^Corner 1/ }).waitFor();
  await dragPixels(page, await screenOf(page, [...outline[0], 10]), await screenOf(page, [9.6, 9.6, 10]));
  await expectVerdict(page, /Not compliant/);
  await page.getByRole('button', { name: /Barrier 1 is too small/ }).waitFor();

  await page.keyboard.press('Control+z');
  await expectVerdict(page, /Complies once/);
  await press(page, 'Mark as in place');
  await expectVerdict(page, /^Compliant/);
  await page.keyboard.press('Control+z');
  await press(page, 'Undo the proposal');
  expect((await siteFileOf(page)).barriers).toBeUndefined();
});

test('a barrier, a door and a sign are drawn, edited and deleted', async () => {
  const page = await openApp({ site: roofWith([[10, 10, 500]], 'occupational') });
  await place(await startDrawing(page, 'Entrance'), '1, 1');
  await page.getByRole('combobox', { name: 'Lock' }).selectOption('Unlocked');
  await page.getByText('The site does not comply.').waitFor();
  await page.getByRole('button', { name: /Entrance 1 is unlocked/ }).waitFor();

  const card = await startDrawing(page, 'Barrier');
  await place(card, '7, 7');
  await place(card, '6 x 6');
  await page.getByText('To build: 6.00 + 6.00 + 6.00 + 6.00 m = 24.00 m').waitFor();
  await page.getByText('The site complies.').waitFor();
  await place(await startDrawing(page, 'Sign'), '10, 7');
  expect(await siteFileOf(page)).toMatchObject({
    entrances: [{ position: [1, 1, 10], locked: false }],
    barriers: [{ z: 10, access: 'occupational' }],
    signs: [{ position: [10, 7, 10], word: 'NOTICE' }],
  });

  await clickAt(page, [13, 9, 10]);
  await page.getByRole('combobox', { name: 'Who may go behind it' }).waitFor();
  await page.keyboard.press('Delete');
  expect((await siteFileOf(page)).barriers).toEqual([]);
});

test('a remedy is applied with one click', async () => {
  const points = [{ id: '<i>window</i>', position: [11.5, 10, 12.5] }];
  const page = await openApp({ site: roofWith([[10, 10, 500]], 'public', { points }) });
  await openTab(page, 'Assess');
  await press(page, 'Propose measures');
  await page.getByRole('heading', { name: 'A barrier is no answer for <i>window</i>' }).waitFor();
  await press(page, 'Apply the change of power');
  await expectVerdict(page, /Complies once/);
  // 500 W less 2.6 dB, rounded down.
  expect((await siteFileOf(page)).antennas[0].transmitters[0].eirp).toBe('274 W');
});

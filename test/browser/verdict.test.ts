import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ANTENNA_TYPES } from '../../src/app/features/catalogue/types.ts';
import { box } from '../analysis/sites.ts';
import { browserForApp, enter, siteFileOf } from '../support/app.ts';
import { openTab, press } from '../support/editor.ts';

const openApp = browserForApp();

const scene = (name) => JSON.parse(readFileSync(`scenes/${name}.json`, 'utf8'));
const choose = (scope, name) => scope.getByRole('radiogroup').getByText(name, { exact: true }).click();
const answerOn = (page) => () => page.locator('.answer[aria-busy=false]').innerText();
const panelOf = (page) => () => page.getByRole('tabpanel').innerText();
const rowsOf = (page) => page.getByRole('list', { name: 'Places', exact: true }).locator('.place-row');
const probeOf = (page) => page.evaluate(() => window.isofield.view().probe.at);

/** Three of the catalogue's panels on a roof. One fires into a block of flats, in which no one drew a floor. */
const FLATS = {
  version: 1,
  structures: [
    { id: 'Building', outline: box(0, 0, 30, 20), top: 15 },
    { id: 'Flats', outline: box(33, 2, 40, 18), top: 27 },
  ],
  areas: [{ id: 'Roof', outline: box(0, 0, 30, 20), z: 15, access: 'occupational' }],
  antennas: [0, 120, 240].map((azimuthDeg) => ({
    ...ANTENNA_TYPES.find(({ id }) => id === 'panel').entry,
    id: `A${azimuthDeg}`,
    position: [28.5, 10, 19],
    azimuthDeg,
  })),
};

test('flats in a beam fail, with the spot on the facade, until they are closed or their wall has a loss', async () => {
  const page = await openApp({ site: FLATS });
  await openTab(page, 'Assess');
  await expect
    .poll(answerOn(page))
    .toMatch(/Not compliant\s+The inside of Flats reaches \d{3}% of the public limit/);
  expect(await answerOn(page)()).toMatch(/It covers .*inside of 2 buildings[^]*It rests on:.*generic powers/);

  await rowsOf(page).first().click();
  const [x, y, z] = await probeOf(page);
  expect(x).toBeCloseTo(33, 1);
  expect(y).toBeGreaterThan(6);
  expect(y).toBeLessThan(10);
  expect(z).toBeCloseTo(17.7, 0);
  await page.locator('.scene-label', { hasText: /Flats, inside: \d{3}% of the public limit/ }).waitFor();

  await choose(page.getByRole('region', { name: 'Flats, inside' }), 'No one');
  await expect.poll(answerOn(page)).toMatch(/^Compliant[^]*Closed, and so not judged\s+Flats, inside/m);
  expect((await siteFileOf(page)).structures[1].access).toBe('none');
  await press(page, 'Judge Flats, inside again');
  await expect.poll(answerOn(page)).toMatch(/Not compliant/);

  await press(page.getByRole('region', { name: 'Flats, inside' }), 'Edit');
  await page.getByText('Material, losses and courtyards').click();
  await enter(page, 'Wall loss', '10 dB');
  await openTab(page, 'Assess');
  await expect.poll(answerOn(page)).toMatch(/^Compliant[^]*stated losses/m);
  await page.getByRole('button', { name: /^Worst spot/ }).click();
  const listed = parseFloat(
    (await rowsOf(page).filter({ hasText: 'Flats, inside' }).innerText()).match(/[\d.]+%/),
  );
  await openTab(page, 'Exposure');
  await expect.poll(panelOf(page)).toMatch(/lowered by 10 dB through a wall/);
  expect(
    parseFloat(await page.getByLabel('Share of the public limit', { exact: true }).innerText()),
  ).toBeCloseTo(listed, 0);

  await enter(page, 'East', '20');
  await press(page, 'Use surfaces');
  await expect.poll(panelOf(page)).toMatch(/direct rays give [\d.]+ W\/m², and reflections add [\d.]+ W\/m²/);
});

test('the tower’s ladder has a plot and a time allowed, and its work plan brings the climb within the limit', async () => {
  const page = await openApp({ site: scene('tower') });
  await openTab(page, 'Assess');
  await rowsOf(page).filter({ hasText: 'ladder' }).click();
  const details = page.getByRole('region', { name: 'ladder' });
  await details.getByRole('button', { name: 'Level against height' }).waitFor();
  expect(await details.innerText()).toMatch(/m in height: up to \d+% of the occupational limit\. At most/);
  await press(details, 'Plan work here');
  await press(page, 'Apply to the site');
  await choose(page, 'Verdict');
  await expect.poll(answerOn(page)).toMatch(/ladder\s+(9[789]\.\d|100\.0)%\s+Within/);
});

test('a town is ranked and painted in V/m, and a reading in a flat is held to that limit too', async () => {
  const town = scene('town');
  for (const { transmitters } of town.antennas)
    for (const each of transmitters) each.count = 4 * (each.count ?? 1);
  const page = await openApp({ site: town, viewport: { width: 390, height: 800 } });
  await openTab(page, 'Assess');
  await expect.poll(answerOn(page)).toMatch(/Not compliant[^]*V\/m, against the Swiss installation limit/);
  const fields = (await rowsOf(page).allInnerTexts()).map((row) => parseFloat(row.match(/[\d.]+ V\/m/)));
  expect(fields).toEqual(fields.toSorted((a, b) => b - a));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

  await rowsOf(page).first().click();
  await press(page, 'Legend');
  expect(await page.getByRole('region', { name: 'Legend' }).innerText()).toMatch(/Above the Swiss[^]*V\/m/);
  await openTab(page, 'Exposure');
  await expect.poll(panelOf(page)).toMatch(/Above the Swiss installation limit/);
});

import { expect, test } from 'vitest';
import { fileOf, source } from '../analysis/sites.ts';
import { browserForApp, clickAt, enter, siteFileOf } from '../support/app.ts';

const openApp = browserForApp();

const SITE = fileOf(
  [
    source('old', [-5, 0, 3], 150, { operator: '<b>Old</b>' }),
    source('new', [-5, 1, 3], 1000, { operator: 'New', proposed: true }),
  ],
  { points: [{ id: 'window', position: [15, 0, 3] }] },
);

async function openPage(name) {
  const page = await openApp({ site: SITE });
  await page.getByRole('tab', { name: 'Assess' }).click();
  await choose(page, name);
  return page;
}

const choose = (page, name) => page.getByRole('radiogroup').getByText(name, { exact: true }).click();
const answerOn = (page) => () => page.locator('.answer[aria-busy=false]').innerText();

test('the verdict sets existing beside proposed, maps the operators and takes a measurement', async () => {
  const page = await openPage('Verdict');
  await expect
    .poll(answerOn(page))
    .toMatch(/Not compliant[^]*proposed antennas the site complies[^]*Responsible: New, <b>Old<\/b>/);
  await choose(page, 'Operator');
  await expect
    .poll(() => page.getByRole('region', { name: 'Legend' }).innerText())
    .toMatch(/largest share[^]*<b>Old/);
  await enter(page.getByRole('region', { name: 'window' }), 'Measured', '0.1 W/m2');
  await expect.poll(answerOn(page)).toMatch(/Measured\s+Public limit[^\n]*1\.0+%/);
});

test('a work plan, once applied, complies; and after an undo that verdict is never shown as current', async () => {
  const page = await openPage('Work plan');
  await page.getByRole('button', { name: 'Apply to the site' }).click();
  await choose(page, 'Verdict');
  await expect.poll(answerOn(page)).toMatch(/Compliant: the highest level is 99\.\d%/);
  await page.keyboard.press('Control+z');
  expect((await siteFileOf(page)).antennas[1].transmitters[0].eirp).toBe('1000 W');
  expect(await answerOn(page)()).toMatch(/Not compliant/);
});

test('a candidate or a spot on the map moves the antenna, and its headroom can then be set', async () => {
  const page = await openPage('Headroom');
  const position = async () => (await siteFileOf(page)).antennas[1].position;
  await page.getByRole('button', { name: 'Search for mounts' }).click();
  await page.getByRole('list', { name: 'Candidates' }).getByRole('button').first().click();
  expect((await position())[0]).toBeGreaterThan(5);
  await clickAt(page, [2.5, -6.5, 0]);
  await expect.poll(position).toEqual([2.5, -6.5, 3]);

  await page.getByRole('button', { name: 'Set this power' }).click();
  await page.getByText('The site has changed since the search').waitFor();
  await choose(page, 'Verdict');
  await expect.poll(answerOn(page)).toMatch(/Compliant: the highest level is 99\.\d%/);
});

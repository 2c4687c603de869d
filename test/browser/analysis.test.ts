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

const choose = (page, name) => page.getByRole('radiogroup').getByText(name, { exact: true }).click();
const answerOn = (page) => () => page.locator('.answer[aria-busy=false]').innerText();

const COMPLIES = /Compliant\s+The highest level is 99\.\d%/;

async function openAssess() {
  const page = await openApp({ site: SITE });
  await page.getByRole('tab', { name: 'Assess' }).click();
  return page;
}

test('the verdict sets existing beside proposed, and is never shown as current once it is out of date', async () => {
  const page = await openAssess();
  await expect
    .poll(answerOn(page))
    .toMatch(
      /Not compliant[^]*without what is proposed, the site complies[^]*does not fit[^]*shares responsibility/,
    );
  await page.getByRole('button', { name: /^deck/ }).click();
  expect(await answerOn(page)()).toMatch(/Today\s+Proposed[^]*Responsible: New, <b>Old<\/b>/);

  await choose(page, 'Operator');
  await expect
    .poll(() => page.getByRole('region', { name: 'Legend' }).innerText())
    .toMatch(/largest share[^]*<b>Old/);
  await page.getByRole('button', { name: /^window/ }).click();
  await enter(page.getByRole('region', { name: 'window' }), 'Measured', '0.1 W/m2');
  await expect.poll(answerOn(page)).toMatch(/Measured\s+Of the public limit[^\n]*1\.0+%/);

  await choose(page, 'Work plan');
  await page.getByRole('button', { name: 'Apply to the site' }).click();
  await choose(page, 'Verdict');
  await expect.poll(answerOn(page)).toMatch(COMPLIES);
  await page.keyboard.press('Control+z');
  expect((await siteFileOf(page)).antennas[1].transmitters[0].eirp).toBe('1000 W');
  expect(await answerOn(page)()).toMatch(/Not compliant/);
});

test('a candidate gives the watts that it promised, and a spot on the map moves the antenna too', async () => {
  const page = await openAssess();
  await page.getByRole('button', { name: 'Set its power, or find a mount' }).click();
  const position = async () => (await siteFileOf(page)).antennas[1].position;
  await page.getByRole('button', { name: 'Search for mounts' }).click();
  const best = page.getByRole('list', { name: 'Candidates' }).getByRole('button').first();
  await best.click();
  expect((await position())[0]).toBeGreaterThan(5);
  const promised = await best.locator('b').last().innerText();
  expect(promised).toMatch(/^\d+ W EIRP$/);
  await expect.poll(() => page.getByRole('status', { name: 'Headroom' }).innerText()).toBe(promised);

  await clickAt(page, [2.5, -6.5, 0]);
  await expect.poll(position).toEqual([2.5, -6.5, 3]);
  await expect.poll(answerOn(page)).toMatch(/2\.\d\d, -6\.\d\d, 0\.00 m/);
  await page.getByRole('button', { name: 'Set this power' }).click();
  await page.getByText('The site has changed since the search').waitFor();
  await choose(page, 'Verdict');
  await expect.poll(answerOn(page)).toMatch(COMPLIES);
});

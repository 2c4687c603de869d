import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { browserForApp, clickAt, dropFiles, siteFileOf, zonesOf } from '../support/app.ts';

const openApp = browserForApp();

/** Opens a lesson by its link, with the means to play it. */
async function play(id) {
  const { steps } = JSON.parse(readFileSync(`scenes/lessons/${id}.json`, 'utf8'));
  const page = await openApp({ path: `?lesson=${id}` });
  const panel = page.getByRole('region', { name: 'Lesson' });
  let index = 0;
  const shown = (label) =>
    panel.locator(`.readouts label:has(span:text-is("${label}")) output`).textContent();
  return {
    page,
    panel,
    shown,
    amount: (label) => expect.poll(async () => Number.parseFloat(await shown(label))),
    /** Presses a key on a slider, once or more. */
    async slide(name, key, times = 1) {
      for (let i = 0; i < times; i++) await panel.getByRole('slider', { name }).press(key);
    },
    /** Checks that the task is open, does it, and waits until the lesson says so. */
    async task(work) {
      await panel.getByText('Try it.').waitFor();
      await work();
      await panel.getByText('Done.', { exact: true }).waitFor();
    },
    /** Answers wrongly, then rightly, and goes on. */
    async next() {
      await panel.getByText(`Step ${index + 1} of ${steps.length}`).waitFor();
      const { choices } = steps[index].question;
      for (const [isRight, verdict] of [
        [false, 'Not quite.'],
        [true, 'Right.'],
      ]) {
        await panel
          .locator('.quiz button')
          .nth(choices.findIndex(({ correct = false }) => correct === isRight))
          .click();
        await panel.getByText(verdict, { exact: true }).waitFor();
      }
      await expect.poll(() => panel.textContent()).not.toMatch(/[{}…]|NaN|undefined/);
      await panel.locator('footer button').last().click();
      if (++index < steps.length) await panel.getByText(`Step ${index + 1} of`).waitFor();
      else await expect.poll(() => page.url()).not.toContain(id);
    },
  };
}

test('1: gain takes the safe distance from 0.20 m to 1.26 m, and beyond that power must come down', async () => {
  const { page, shown, slide, task, next } = await play('one-antenna');
  await expect.poll(() => shown('Power density')).toBe('7.9 W/m²');
  expect(await shown('Safe distance')).toBe('0.20 m');
  await next();
  await task(() => slide('Antenna gain', 'End'));
  expect(await shown('Safe distance')).toBe('1.26 m');
  expect((await zonesOf(page)).public.max[0]).toBeCloseTo(1.26, 2);
  await next();
  await expect.poll(() => shown('Safe distance')).toBe('1.78 m');
  await task(() => slide('Power', 'ArrowLeft', 5));
  expect(await shown('Safe distance')).toBe('1.26 m');
  await next();
});

test('2: the level is high in front and low behind and below, until the antenna is lowered or tilted', async () => {
  const { shown, amount, slide, task, next } = await play('beams');
  await amount('In front').toBeGreaterThan(100);
  for (const place of ['Behind', 'Below']) expect(Number.parseFloat(await shown(place))).toBeLessThan(100);
  await next();
  for (const [slider, key] of [
    ['Antenna height', 'Home'],
    ['Downtilt', 'End'],
  ]) {
    await amount('Here, of the public limit').toBeLessThan(100);
    await task(() => slide(slider, key));
    await amount('Here, of the public limit').toBeGreaterThan(100);
    await next();
  }
});

test('3: each antenna is under the limit, and their sum is above it', async () => {
  const { page, panel, shown, amount, slide, task, next } = await play('co-location');
  for (const operator of 'ABC') await amount(operator).toBeLessThan(100);
  await expect
    .poll(async () => (await page.locator('.scene-label').allTextContents()).sort())
    .toEqual(['A', 'B', 'C']);
  await next();
  await amount('Together').toBeLessThan(100);
  await task(async () => {
    for (const operator of 'BC')
      await panel.getByRole('switch', { name: `Operator ${operator}` }).press('Space');
  });
  const [a, b, c, total] = await Promise.all(
    [...'ABC', 'Together'].map(async (label) => Number.parseFloat(await shown(label))),
  );
  expect(Math.max(a, b, c)).toBeLessThan(100);
  expect(total).toBeGreaterThan(100);
  expect(Math.abs(total - a - b - c)).toBeLessThan(1);
  await next();
  await task(() => slide('Azimuth of B', 'End'));
  await next();
});

test('4: beside a panel the formula reads too high in the middle and too low at the end, and far away it agrees', async () => {
  const { panel, shown, amount, task, next } = await play('close-up');
  const ratio = () =>
    expect.poll(
      async () =>
        Number.parseFloat(await shown('Far-field formula')) /
        Number.parseFloat(await shown('Near-field model')),
    );
  await ratio().toBeGreaterThan(5);
  await next();
  await amount('At the dot').toBeLessThan(100);
  await task(() => panel.getByText('Auto', { exact: true }).click());
  await amount('At the dot').toBeGreaterThan(400);
  await next();
  await ratio().toBeGreaterThan(0.75);
  await ratio().toBeLessThan(1.1);
  await next();
});

test('5: a place can lie between the two limits, and the stay time is the period over the level', async () => {
  const { page, panel, shown, amount, task, next } = await play('two-limits');
  await panel.getByText('5.8 W/m²').waitFor();
  await panel.getByText('29 W/m²').waitFor();
  await task(() => clickAt(page, [6, 0, 6]));
  await amount('Of the public limit').toBeGreaterThan(100);
  await amount('Of the occupational limit').toBeLessThan(100);
  await next();
  await amount('Of the occupational limit').toBeGreaterThan(100);
  const percent = Number.parseFloat(await shown('Of the occupational limit'));
  expect(percent).toBeLessThan(1000);
  await next();
  await next();
  await amount('Longest stay').toBeCloseTo(600 / percent - 0.05, 0.7);
  await panel.getByText('Done.', { exact: true }).waitFor();
  await page.getByText('Average above the limit').waitFor();
  await next();
});

test('6: the straight way passes the limit, and a detour or less power does not', async () => {
  const { page, panel, amount, slide, task, next } = await play('roof-job');
  await task(async () => {
    await page.getByRole('region', { name: 'Personal monitor' }).waitFor();
    for (let step = 0; step < 24; step++) await page.keyboard.press('ArrowUp');
  });
  await amount('Highest on the way').toBeGreaterThan(100);
  await panel.getByRole('button', { name: 'Reveal the zones' }).click();
  await next();
  await task(async () => {
    for (const [x, y] of [
      [7, 1.2],
      [13, 1.2],
      [16.4, 6],
    ]) {
      await clickAt(page, [x, y, 6]);
      await amount('Still to go').toBeCloseTo(Math.hypot(16.6 - x, 6 - y), 0.6);
    }
  });
  await amount('Highest on the way').toBeLessThan(100);
  await next();
  await amount('Crossing the beam').toBeGreaterThan(100);
  await task(async () => {
    await slide('Power', 'Home');
    await slide('Power', 'ArrowRight', 4);
    await clickAt(page, [16.4, 6, 6]);
  });
  await amount('Highest on the way').toBeGreaterThan(30);
  expect(await panel.getByRole('slider', { name: 'Power' }).getAttribute('aria-valuenow')).toBe('40');
  await next();
}, 900_000);

test('7: a metal wall puts the place behind a panel over the limit, which no fixed factor shows', async () => {
  const { page, panel, amount, slide, task, next } = await play('metal-wall');
  await amount('Behind, of the public limit').toBeLessThan(25);
  await task(() => panel.getByRole('switch', { name: 'Count reflections' }).press('Space'));
  await next();
  await amount('Behind, of the public limit').toBeGreaterThan(100);
  await amount('With a factor of 2.56').toBeLessThan(64);
  await task(() => panel.getByText('Concrete', { exact: true }).click());
  await next();
  await task(() => slide('Azimuth', 'Home'));
  await next();
  await expect
    .poll(() => page.getByRole('heading', { level: 1 }).textContent())
    .toBe('Three-operator rooftop');
});

test('a link opens a step in presentation mode, with large type and no editing', async () => {
  const page = await openApp({ path: '?lesson=beams&step=2&present' });
  await page.getByText('Step 2 of 3').waitFor();
  await expect
    .poll(() => page.locator('.step').evaluate((step) => Number.parseFloat(getComputedStyle(step).fontSize)))
    .toBeGreaterThan(18);
  expect(await page.getByRole('button', { name: 'File', exact: true }).count()).toBe(0);
  await page.keyboard.press('PageDown');
  await expect.poll(() => page.url()).toContain('step=3');
});

test("the manual's lesson plays from a file, a faulty one is explained, and the user's site comes back", async () => {
  const [, json] = /```json\n(.*?)```/s.exec(readFileSync('docs/guide/training.md', 'utf8'));
  const page = await openApp({ site: { version: 1, name: 'Mine', antennas: [] } });
  await page.getByRole('combobox', { name: 'Reflection' }).selectOption('2.56');
  const mine = await siteFileOf(page);

  await dropFiles(page, { 'faulty.json': json.replace('{reach}', '{rech}') });
  await page.getByText('faulty.json: steps[0]: "rech" is not one of').waitFor();
  await dropFiles(page, { 'repeater.json': json });
  // √(50 W × 10^0.6 ÷ 4π·2 W/m²) is 2.814 m.
  await page.getByText('2.82 m').first().waitFor();

  await page.getByRole('button', { name: 'Leave the lesson' }).click();
  expect(await siteFileOf(page)).toEqual(mine);
  await page.getByRole('button', { name: 'Undo' }).click();
  expect((await siteFileOf(page)).reflection).toBeUndefined();
});

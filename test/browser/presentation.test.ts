import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { browserForApp } from '../support/app.ts';

const openApp = browserForApp();

/** The text of whatever in the lesson is cut off, covered, or out of sight until something is scrolled. */
const hiddenIn = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('.step > *, .quiz legend, .quiz button, .quiz p, .lesson footer button')]
      .filter((part) => {
        const { left, right, top, bottom } = part.getBoundingClientRect();
        const isSeen = (y) => part.contains(document.elementFromPoint((left + right) / 2, y));
        return !isSeen(top + 2) || !isSeen(bottom - 2);
      })
      .map((part) => part.textContent),
  );

test.each(readdirSync('scenes/lessons'))(
  'on a projector of 1366 × 768, every step of %s is wholly in view',
  async (name) => {
    const { steps } = JSON.parse(readFileSync(`scenes/lessons/${name}`, 'utf8'));
    const page = await openApp({ path: `?lesson=${name.replace('.json', '')}&present` });
    for (const [index, { question }] of steps.entries()) {
      await page.getByText(`Step ${index + 1} of`).waitFor();
      await expect.poll(() => page.locator('.step').textContent()).not.toContain('…');
      const answers = await page.locator('.quiz button').all();
      expect(answers).toHaveLength(question.choices.length);
      for (const answer of answers) {
        await answer.dispatchEvent('click');
        expect(await hiddenIn(page), `step ${index + 1}`).toEqual([]);
      }
      expect((await page.locator('canvas').boundingBox()).height).toBeGreaterThan(450);
      await page.keyboard.press('PageDown');
    }
  },
);

test('presentation mode keeps Lessons and the walk at hand', async () => {
  const page = await openApp({ site: { version: 1, antennas: [] } });
  await page.getByRole('button', { name: 'Presentation mode' }).click();
  await page.getByRole('button', { name: 'Walk the roof' }).click();
  await page.getByRole('region', { name: 'Personal monitor' }).waitFor();
  await page.getByRole('button', { name: 'Lessons' }).click();
  await page.getByRole('button', { name: /Beams/ }).click();
  await page.getByText('Step 1 of 3').waitFor();
  expect(await page.evaluate(() => window.isofield.view())).toMatchObject({
    isPresenting: true,
    isWalking: false,
    mode: 'lesson',
  });
});

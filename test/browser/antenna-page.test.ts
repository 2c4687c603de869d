import { expect, test } from 'vitest';
import { ANTENNAS, siteWith } from '../support/antennas.ts';
import { browserForApp } from '../support/app.ts';

const openApp = browserForApp();

async function openPage(site) {
  const page = await openApp({ site });
  await page.getByRole('tab', { name: 'Antennas' }).click();
  await page.getByRole('combobox', { name: 'Antenna', exact: true }).selectOption(site.antennas[0].id);
  await page.getByRole('button', { name: 'Pattern and near field' }).click();
  return page.getByRole('dialog');
}

/** The distance in metres and each model's W/m², after a key is pressed on the slider. */
async function readout(dialog, key) {
  await dialog.getByRole('slider', { name: 'Distance' }).press(key);
  const metres = parseFloat((await dialog.getByRole('columnheader', { name: /^At / }).innerText()).slice(3));
  const [auto, farField, oet65] = (await dialog.getByRole('cell', { name: /W\/m²$/ }).allInnerTexts()).map(
    parseFloat,
  );
  return { metres, auto, farField, oet65 };
}

test('a panel shows its cuts, the fitted array, and three models that part close in and meet far away', async () => {
  const dialog = await openPage(siteWith('panel from a file'));
  await dialog.getByRole('figure', { name: 'Vertical cut' }).getByText('fitted array').waitFor();
  expect(
    await dialog.getByRole('figure', { name: 'Horizontal cut' }).locator('.pattern').getAttribute('d'),
  ).toMatch(/^M[-\d.,Le]+$/);
  expect(await dialog.innerText()).toContain('5° below boresight');

  const far = await readout(dialog, 'End');
  const formula = (120 * 10 ** 1.7) / (4 * Math.PI * far.metres ** 2);
  expect(far.farField / formula).toBeCloseTo(1, 1);
  expect(far.oet65).toBe(far.farField);
  expect(far.auto / far.farField).toBeGreaterThan(1);
  expect(far.auto / far.farField).toBeLessThan(1.15);

  const near = await readout(dialog, 'Home');
  expect(near.oet65 / ((180 / 65) * (120 / (Math.PI * 0.1 * 1.4)))).toBeCloseTo(1, 1);
  expect(near.farField).toBeGreaterThan(10 * near.oet65);
  expect(await dialog.innerText()).toContain('this is a bound that errs high');
});

test('each transmitter has its own plots, and a missing size is pointed out', async () => {
  const transmitters = [...ANTENNAS['gain alone'].transmitters, ...ANTENNAS.omni.transmitters];
  const dialog = await openPage(siteWith('gain alone', 'auto', { id: '<b>mast</b>', transmitters }));
  const point = await readout(dialog, 'Home');
  expect(point.auto).toBeCloseTo((5 * 10 ** 0.9) / (4 * Math.PI * 0.01), -1);
  expect(await dialog.innerText()).toContain('Antenna <b>mast</b>');
  expect(await dialog.innerText()).not.toContain('array');

  await dialog.getByRole('combobox', { name: 'Transmitter' }).selectOption({ index: 1 });
  await dialog.getByText('assumed array').waitFor();
  expect(await dialog.innerText()).toContain('its length (size.height) is not given');
});

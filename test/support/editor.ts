import { readFileSync } from 'node:fs';
import { chooseFromFileMenu, screenOf, until } from './app.ts';

export const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();

export const openTab = (page, name) => page.getByRole('tab', { name }).click();

export async function chooseAntenna(page, id) {
  await openTab(page, 'Antennas');
  await page.getByRole('combobox', { name: 'Antenna', exact: true }).selectOption(id);
}

/** Gives the tool's card. */
export async function startDrawing(page, name) {
  await press(page, 'Draw');
  await page.getByRole('menuitem', { name, exact: true }).click();
  const card = page.getByRole('region', { name, exact: true });
  await card.waitFor();
  return card;
}

export async function dragPixels(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}

export const dragBetween = async (page, from, to) =>
  dragPixels(page, await screenOf(page, from), await screenOf(page, to));

export async function namedDownloadOf(page, start) {
  const [download] = await Promise.all([page.waitForEvent('download', { timeout: 200_000 }), start()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export const downloadOf = async (page, start) => (await namedDownloadOf(page, start)).bytes;

export const savedFileOf = (page) => downloadOf(page, () => chooseFromFileMenu(page, 'Save as file'));

export const untilSaved = (page) => page.getByText('Saved in this browser').waitFor();

export const untilOpen = (page) => until(page, () => window.isofield?.document().opened > 0);

export async function reload(page) {
  await page.reload();
  await untilOpen(page);
}

import { expect, test } from 'vitest';
import { box, fileOf, source } from '../analysis/sites.ts';
import {
  browserForApp,
  chooseFromFileMenu,
  clickAt,
  dropFiles,
  enter,
  screenOf,
  siteFileOf,
  zonesOf,
} from '../support/app.ts';
import { chooseAntenna, dragBetween, dragPixels, openTab, press, startDrawing } from '../support/editor.ts';
import { msiOf } from '../support/sites.ts';

const openApp = browserForApp();

const radio = { frequency: '2 GHz', power: '1 W', pattern: { gain: '10 dBi' } };
const SITE = {
  version: 1,
  antennas: [
    { id: 'A1', operator: 'Alpha', position: [4, 6, 12], size: { height: 1 }, transmitters: [radio] },
    source('B1', [16, 6, 12], 10, { operator: 'Beta' }),
  ],
  structures: [{ id: 'block', outline: box(0, 0, 20, 12), top: 10 }],
  areas: [{ id: 'roof', outline: box(0, 0, 20, 12), z: 10 }],
};

const selectionOf = (page) => page.evaluate(() => window.isofield.selection().map(({ id }) => id));
const firstAntenna = async (page) => (await siteFileOf(page)).antennas[0];

async function typeLines(page, ...lines) {
  for (const line of lines) {
    await page.keyboard.type(line);
    await page.keyboard.press('Enter');
  }
}

async function centreOfHandle(page, name) {
  const { x, y, width, height } = await page.getByRole('button', { name, exact: true }).boundingBox();
  return [x + width / 2, y + height / 2];
}

test('outlines, points and measurements can be typed, and a crossing outline is refused', async () => {
  const page = await openApp({ site: SITE });
  const card = await startDrawing(page, 'Occupational area');
  await card.getByRole('textbox').focus();
  await typeLines(page, '1, 1', '6 E', '1, 5', '6 E', '');
  expect(await card.getByRole('alert').innerText()).toMatch(/crosses itself/);
  expect((await siteFileOf(page)).areas).toHaveLength(1);
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Backspace');
  await typeLines(page, '2 N', '4 @ 270', '10 ft N', '2 W', '');
  expect((await siteFileOf(page)).areas[1]).toEqual({
    id: 'Occupational area',
    outline: [
      [1, 1],
      [7, 1],
      [7, 3],
      [3, 3],
      [3, 6.048],
      [1, 6.048],
    ],
    z: 10,
    access: 'occupational',
  });

  await press(page, 'Add named point');
  await enter(page, 'East, north', '4, 10');
  await enter(page, 'Height', '15');
  expect((await siteFileOf(page)).points).toEqual([
    { id: 'Point 1', position: [4, 10, 15], access: 'public' },
  ]);
  await press(page, 'Measure');
  const tape = page.getByRole('region', { name: 'Tape measure' });
  await tape.getByRole('textbox').focus();
  await typeLines(page, 'A1', 'Point 1');
  expect(await tape.innerText()).toContain('5.00 m (4.00 m level, 3.00 m up, azimuth 0°)');
});

test('handles move, turn and tilt in one step each, and Escape drops a drag', async () => {
  const page = await openApp({ site: SITE });
  await page.getByText('Plan', { exact: true }).click();
  await clickAt(page, [4, 6, 12]);
  expect(await selectionOf(page)).toEqual(['A1']);
  const [x, y] = await screenOf(page, [4, 6, 12]);
  await dragPixels(page, await centreOfHandle(page, 'Turn'), [x - 200, y]);
  const tilt = await centreOfHandle(page, 'Tilt');
  await dragPixels(page, tilt, [tilt[0], tilt[1] + 24]);
  await dragBetween(page, [4, 6, 12], [9, 3, 12]);
  const dragged = await firstAntenna(page);
  expect(dragged).toMatchObject({ position: [9, 3, 12], azimuthDeg: 270, downtiltDeg: 6 });

  await page.mouse.down();
  await page.mouse.move(x, y, { steps: 2 });
  await page.keyboard.press('Escape');
  await page.mouse.up();
  expect(await firstAntenna(page)).toEqual(dragged);
  for (let i = 0; i < 3; i++) await page.keyboard.press('Control+z');
  expect(await siteFileOf(page)).toEqual(SITE);
  for (let i = 0; i < 3; i++) await page.keyboard.press('Control+y');
  expect(await firstAntenna(page)).toEqual(dragged);

  await openTab(page, 'Site');
  await page.getByRole('button', { name: /^block/ }).click();
  await dragPixels(page, await centreOfHandle(page, 'Corner 3'), await screenOf(page, [15, 9, 10]));
  const { structures, areas } = await siteFileOf(page);
  expect([structures[0].outline[2], areas[0].outline[2]]).toEqual([
    [15, 9],
    [15, 9],
  ]);
});

test('the table takes any unit, keeps a wrong entry out, and shares the selection', async () => {
  const page = await openApp({ site: SITE });
  await press(page, 'Inventory');
  const table = page.getByRole('table', { name: 'Antennas and transmitters' });
  await enter(table, 'Power of A1, transmitter 1', '43 dBm');
  await enter(table, 'Height of A1', '60 ft');
  expect(await table.locator('.result').allInnerTexts()).toEqual(['200 W', '10 W']);
  expect(await selectionOf(page)).toEqual(['A1']);

  await enter(table, 'Gain of A1, transmitter 1', '12 dB');
  await table.getByText('is it dBi or dBd?').waitFor();
  await enter(table, 'Name of B1', 'A1');
  await table.getByText('"A1" is used twice').waitFor();
  expect((await siteFileOf(page)).antennas).toMatchObject([
    { position: [4, 6, 18.288], transmitters: [{ ...radio, power: '43 dBm' }] },
    { id: 'B1' },
  ]);
  await chooseAntenna(page, 'A1');
  expect(await table.getByLabel('Select A1').isChecked()).toBe(true);
  await page.getByLabel('Given as').selectOption('erp');
  expect(await table.locator('.result').first().innerText()).toBe('200 W');
});

test('a hidden operator still counts, a switched-off one does not, and a dropped pattern finds its antenna', async () => {
  const page = await openApp({ site: SITE });
  const onAir = () => page.evaluate(() => window.isofield.document().emitters.map(({ antenna }) => antenna));
  await openTab(page, 'Antennas');
  await press(page, 'Hide Alpha');
  await page.getByRole('switch', { name: 'Beta transmits' }).press('Space');
  expect(await onAir()).toEqual(['A1']);

  await chooseAntenna(page, 'A1');
  await dropFiles(page, {
    'omni.msi': msiOf(
      '3 dBi',
      () => 0,
      () => 0,
    ),
  });
  await press(page.getByRole('dialog'), '2000 MHz');
  await press(page, 'Make three sectors');
  expect(await onAir()).toEqual(['A1', 'A2', 'A3']);
  expect((await siteFileOf(page)).antennas[3].transmitters[0].pattern).toEqual({ file: 'omni.msi' });
});

test('without WebGL, a site can still be built from the panels', async () => {
  const init = () => (HTMLCanvasElement.prototype.getContext = () => null);
  const page = await openApp({ site: { version: 1, antennas: [] }, init });
  await openTab(page, 'Site');
  await press(page, 'Add…');
  await page.getByRole('menuitem', { name: 'Building' }).click();
  await enter(page, 'Corner, length or size', '20 x 10');
  await openTab(page, 'Antennas');
  await press(page, 'New antenna');
  await page.getByRole('button', { name: /^Yagi/ }).click();
  await press(page, 'Put in the middle');
  expect(await siteFileOf(page)).toMatchObject({
    areas: [{ outline: box(-10, -5, 10, 5), z: 15 }],
    antennas: [{ kind: 'yagi', position: [0, 0, 17.5] }],
  });
});

test('the open catalogue takes a dropped pattern, and one beam on a beamforming antenna is pointed out', async () => {
  const page = await openApp({ site: { ...SITE, antennas: [{ ...SITE.antennas[0], kind: 'beamforming' }] } });
  const flat = () => 0;
  await chooseAntenna(page, 'A1');
  await press(page, 'Add antenna');
  await page.getByText('From your pattern files').waitFor();
  await dropFiles(page, { 'beam.msi': msiOf('20 dBi', flat, flat) });
  await press(page.getByRole('dialog'), '2000 MHz');
  await page.getByText('is not steered').waitFor();
  expect((await firstAntenna(page)).transmitters[0].pattern).toEqual({ file: 'beam.msi' });
});

test('markup in names stays text, and two hundred edits leave no more geometries or workers', async () => {
  const markup = (name) => `<img src=x onerror=alert(1)><i>${name}</i>`;
  const site = fileOf([source(markup('antenna'), [0, 0, 3], 200, { operator: markup('operator') })], {
    name: markup('site'),
    points: [{ id: markup('point'), position: [3, 3, 1] }],
  });
  const page = await openApp({ site, viewport: { width: 900, height: 600 } });
  const expectText = async (scope, name) => {
    await scope.getByText(markup(name)).filter({ visible: true }).first().waitFor();
    expect(await page.locator('i, img[src=x]').count()).toBe(0);
  };
  await expectText(page.locator('h1'), 'site');
  await openTab(page, 'Site');
  await expectText(page.locator('.side'), 'point');
  await openTab(page, 'Antennas');
  await expectText(page.locator('.side'), 'operator');
  await chooseFromFileMenu(page, 'Recent sites');
  await expectText(page.getByRole('dialog'), 'site');
  await page.keyboard.press('Escape');
  await chooseAntenna(page, markup('antenna'));
  await expectText(page.locator('.viewport'), 'antenna');

  const census = async () => {
    await zonesOf(page);
    await page.evaluate(
      () => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))),
    );
    const { geometries, textures } = await page.evaluate(() => window.isofield.renderer());
    return { geometries, textures, workers: page.workers().length };
  };
  // Eleven edits and three undos that end where they began: moves, turns, and a copy that is made and taken back.
  const keys = [
    'ArrowRight',
    'PageUp',
    ']',
    'Control+d',
    'Shift+ArrowUp',
    'Delete',
    'Control+z',
    'Control+z',
    'Control+z',
  ];
  const round = async () => {
    await page.locator('canvas').focus();
    for (const key of keys) await page.keyboard.press(key);
    await page.keyboard.press('Control+a');
    for (const key of ['ArrowLeft', 'PageDown', '[', '.', ',']) await page.keyboard.press(key);
  };
  await round();
  const first = await census();
  for (let i = 0; i < 20; i++) await round();
  expect((await siteFileOf(page)).antennas).toMatchObject([{ position: [0, 0, 3], azimuthDeg: 0 }]);
  await expect.poll(census).toEqual(first);
  expect(first.workers).toBeGreaterThan(0);
});

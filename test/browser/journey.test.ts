import { expect, test } from 'vitest';
import { KINDS } from '../../src/antenna/kinds/index.ts';
import { fileOf } from '../analysis/sites.ts';
import { pagesOf, textOf } from '../report/pdf.ts';
import { browserForApp, chooseFromFileMenu, clickAt, dropFiles, enter, siteFileOf } from '../support/app.ts';
import { isofieldJson, scratch } from '../support/cli.ts';
import {
  chooseAntenna,
  downloadOf,
  dragBetween,
  openTab,
  press,
  reload,
  savedFileOf,
  startDrawing,
  untilSaved,
} from '../support/editor.ts';
import { msiOf } from '../support/sites.ts';

const openApp = browserForApp();

const NOTHING = { version: 1, antennas: [] };
/** At 25 pixels a metre, with the roof's south wall from x = 100 to x = 600. */
const PLAN = `<svg xmlns="http://www.w3.org/2000/svg" width="700" height="500">
  <path fill="none" stroke="black" d="M100 400H600V250H400V100H100Z"/></svg>`;
const PANEL = msiOf(
  '16 dBi',
  (deg) => Math.min(25, 12 * (deg / 65) ** 2),
  (deg) => Math.min(25, 12 * (deg / 8) ** 2),
);

const verdictOn = (page) => () => page.locator('.answer[aria-busy=false]').innerText();
const near = (numbers) => numbers.map((value) => expect.closeTo(value, 0));

async function placeAntenna(page, type, at) {
  await page.getByRole('button', { name: type }).click();
  await page.getByRole('region', { name: type }).waitFor();
  await clickAt(page, at);
}

test(
  'a site built from an empty roof survives a reload, and assess agrees',
  { timeout: 600_000 },
  async () => {
    const page = await openApp({ site: NOTHING });
    await chooseFromFileMenu(page, 'New site');
    await page.getByLabel('Site name').fill('Mill Street');
    await enter(page, 'West to east', '20');
    await enter(page, 'South to north', '12 m');
    await enter(page, 'Roof height', '50 ft');
    await press(page, 'Create the empty roof');
    const roofZ = 15.24;

    await dropFiles(page, { 'plan.svg': PLAN });
    const picture = page.getByAltText('The roof plan');
    await picture.evaluate((image) => image.decode());
    const { width, height } = await picture.boundingBox();
    for (const x of [100, 600]) await picture.click({ position: { x: (width * x) / 700, y: height * 0.8 } });
    await enter(page, 'East, north of A', '0, 0');
    await enter(page, 'Length from A to B', '20 m');
    const { plan } = await siteFileOf(page);
    expect([plan.width, ...plan.centre, plan.z]).toEqual(near([28, 10, 6, roofZ]));

    await page.getByRole('button', { name: /^Building/ }).click();
    await press(page, 'Redraw outline');
    await page.getByRole('region', { name: 'New outline for Building' }).waitFor();
    const outline = [
      [0, 0],
      [20, 0],
      [20, 6],
      [12, 6],
      [12, 12],
      [0, 12],
    ];
    for (const corner of [...outline, outline[0]]) await clickAt(page, [...corner, roofZ]);
    await startDrawing(page, 'Penthouse');
    for (const corner of [
      [2, 5],
      [6, 9],
    ])
      await clickAt(page, [...corner, roofZ]);
    await page.keyboard.press('Enter');
    expect(await siteFileOf(page)).toMatchObject({
      structures: [{ outline }, { kind: 'penthouse', base: roofZ, top: 18.24 }],
      areas: [{ outline, z: roofZ }],
    });

    await press(page, 'Add antenna');
    await page.getByLabel('Three sectors').check();
    await placeAntenna(page, /^Multi-band panel/, [4, 7, 18.24]);
    await chooseAntenna(page, 'A1');
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      press(page.getByRole('region', { name: '1930–1945 MHz' }), 'Load file…'),
    ]);
    await chooser.setFiles({ name: 'panel.msi', mimeType: 'text/plain', buffer: Buffer.from(PANEL) });
    // 2 × 40 W, less 0.5 dB, into 16 dBi.
    await page.getByText('2.84 kW EIRP').waitFor();
    await chooseAntenna(page, 'A2');
    await press(page, 'I have checked these values');
    await enter(page, 'East', '19.5');
    await enter(page, 'North', '-3');
    await enter(page, 'Height', '16.5');

    await openTab(page, 'Assess');
    await expect.poll(verdictOn(page)).toMatch(/roof of Penthouse/);
    await openTab(page, 'Site');
    await page.getByRole('button', { name: /^Penthouse/ }).click();
    await page.getByRole('combobox', { name: 'Who can be on the roof' }).selectOption('none');
    const built = await siteFileOf(page);
    const mounted = expect.closeTo(18.24 + KINDS.panel.example.mountM);
    expect(built.antennas.map(({ transmitters }) => 'assumed' in transmitters[0])).toEqual([
      true,
      false,
      true,
    ]);
    expect(built.antennas.map(({ id, azimuthDeg, position }) => [id, azimuthDeg, position[2]])).toEqual([
      ['A1', 0, mounted],
      ['A2', 120, 16.5],
      ['A3', 240, mounted],
    ]);

    await chooseAntenna(page, 'A2');
    await openTab(page, 'Assess');
    await expect.poll(verdictOn(page)).toMatch(/^Compliant/m);
    await dragBetween(page, [19.5, -3, 16.5], [10, 4, 16.5]);
    await expect.poll(verdictOn(page)).toMatch(/Not compliant/);
    expect((await siteFileOf(page)).antennas[1].position).toEqual(near([10, 4, 16.5]));

    await page.getByRole('list', { name: 'Places' }).getByRole('button', { name: /^Roof/ }).click();
    const levels = await page.getByRole('region', { name: 'Roof', exact: true }).innerText();
    const shown = (row) => Number(new RegExp(`${row}\\s+([\\d.,]+)`).exec(levels)[1].replaceAll(',', ''));
    const path = scratch({ 'saved.json': await savedFileOf(page) });
    const { compliant, areas } = isofieldJson('assess', path('saved.json'));
    expect(compliant).toBe(false);
    expect(shown('Of the public limit')).toBe(Math.ceil(areas[0].maxPublicPercent));
    expect(shown('Of the occupational limit')).toBe(Math.ceil(areas[0].maxOccupationalPercent));
    expect(Math.abs(shown('Floor over the public limit') - areas[0].overPublicM2)).toBeLessThan(1);

    await press(page, 'Undo');
    expect(await siteFileOf(page)).toEqual(built);
    await untilSaved(page);
    await reload(page);
    expect(await siteFileOf(page)).toEqual(built);
    expect(built).toMatchObject({ name: 'Mill Street', plan, files: { 'panel.msi': PANEL } });
    await openTab(page, 'Assess');
    await expect.poll(verdictOn(page)).toMatch(/^Compliant/m);
  },
);

test('an inventory gets a proposed antenna at its best placement, and a report', async () => {
  const page = await openApp({ site: fileOf([], { name: 'Depot' }) });
  await dropFiles(page, {
    'roof.csv': 'Antenna,Operator,X,Y,Z,Frequency,EIRP (W)\nN1,North,-5,0,3,2 GHz,250\n',
  });
  await page.getByRole('dialog').getByText('Add to this site').click();
  await press(page.getByRole('dialog'), 'Import');

  await press(page, 'Add antenna');
  await page.getByLabel('Operator', { exact: true }).fill('West');
  await page.getByLabel('Proposed, not built yet').check();
  await placeAntenna(page, /^Omni/, [-4, 1, 0]);
  const headroomOf = async () =>
    isofieldJson('headroom', scratch({ 's.json': await siteFileOf(page) })('s.json'), '--antenna', 'W1')
      .factor;
  const before = await headroomOf();

  await openTab(page, 'Assess');
  await page.getByRole('radiogroup').getByText('Headroom', { exact: true }).click();
  await press(page, 'Search for mounts');
  await page.getByRole('list', { name: 'Candidates' }).getByRole('button').first().click();
  const [existing, proposed] = (await siteFileOf(page)).antennas;
  expect(existing.position).toEqual([-5, 0, 3]);
  expect(proposed).toMatchObject({ id: 'W1', operator: 'West', proposed: true });
  expect(Math.hypot(proposed.position[0] + 5, proposed.position[1])).toBeGreaterThan(8);
  expect(await headroomOf()).toBeGreaterThan(1.5 * before);

  await press(page, 'Report');
  const text = textOf(await pagesOf(await downloadOf(page, () => press(page, 'Create PDF'))));
  for (const words of ['Depot', 'N1', 'W1', 'West']) expect(text).toContain(words);
});

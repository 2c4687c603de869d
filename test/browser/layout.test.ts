import { expect, test } from 'vitest';
import { box, source } from '../analysis/sites.ts';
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
import { dragBetween, openTab, press, startDrawing } from '../support/editor.ts';

const openApp = browserForApp();

const SITE = {
  version: 1,
  antennas: [source('B1', [16, 6, 15], 100)],
  structures: [{ id: 'block', outline: box(0, 0, 20, 12), top: 12, storeys: 4 }],
  areas: [{ id: 'roof', outline: box(0, 0, 20, 12), z: 12 }],
};

const choose = (page, name, value) => page.getByRole('combobox', { name, exact: true }).selectOption(value);
const selectionOf = (page) => page.evaluate(() => window.isofield.selection());

async function selectInList(page, id) {
  await openTab(page, 'Site');
  await page.locator('.item-list').getByText(id, { exact: true }).click();
}

test('a ladder is drawn by one place, picked in the scene, edited, dragged upright and undone', async () => {
  const page = await openApp({ site: SITE });
  const card = await startDrawing(page, 'Ladder');
  await choose(card, 'Who uses it', 'occupational');
  await enter(card, 'East, north', '5, 0');
  const routes = async () => (await siteFileOf(page)).routes;
  expect(await routes()).toEqual([
    {
      id: 'Ladder',
      access: 'occupational',
      path: [
        [5, -0.4, 0],
        [5, -0.4, 12],
      ],
    },
  ]);

  await page.keyboard.press('Escape');
  await expect.poll(() => selectionOf(page)).toEqual([]);
  // The layer that draws routes is loaded with the first one.
  const picked = () => clickAt(page, [5, -0.4, 8]).then(() => selectionOf(page));
  await expect.poll(picked, { interval: 600 }).toEqual([{ list: 'routes', id: 'Ladder' }]);
  await enter(page, 'Height of point 1', '10 ft');
  await page.getByText('9.0 m long').waitFor();
  await dragBetween(page, [5, -0.4, 12], [9, -2, 12]);
  const [
    {
      path: [foot, head],
    },
  ] = await routes();
  expect(foot).toEqual([head[0], head[1], 3.048]);
  expect(head[0]).toBeCloseTo(9, 0);
  await press(page, 'Undo');
  expect((await routes())[0].path[0]).toEqual([5, -0.4, 3.048]);
});

test('a balcony is repeated up its building in one step', async () => {
  const balcony = { id: 'Balcony 1', outline: box(4, -1.5, 7, 0), z: 3 };
  const page = await openApp({ site: { ...SITE, areas: [balcony] } });
  await selectInList(page, 'Balcony 1');
  await page.getByText('Repeat upwards').click();
  await press(page, 'Repeat');
  expect((await siteFileOf(page)).areas.map(({ z }) => z)).toEqual([3, 6, 9]);
  await press(page, 'Undo');
  expect((await siteFileOf(page)).areas).toEqual([balcony]);
});

test('a building takes a courtyard, its access and its losses, and the site its clearance and ground', async () => {
  const page = await openApp({ site: SITE });
  await selectInList(page, 'block');
  await choose(page, 'Who can be inside', 'occupational');
  await choose(page, 'Who can be on the roof', 'occupational');
  await enter(page, 'Storeys', '3');
  await page.getByText('Material, losses and courtyards').click();
  await choose(page, 'Material, for reflection', 'brick');
  expect((await siteFileOf(page)).structures[0]).not.toHaveProperty('wallLoss');
  await enter(page, 'Roof loss', '15');
  await press(page, 'Regulators’ values for the wall loss');
  await page.getByRole('menuitem', { name: /^Brick, no windows/ }).click();
  await press(page, 'Cut a courtyard');
  for (const line of ['18, 4', '4 x 4']) await enter(page, 'Corner, length or size', line);
  await page.getByText('A hole must lie inside its outline').waitFor();
  await enter(page, 'Corner, length or size', '-4 x 4');
  await enter(page, 'Clearance', '50 cm');
  await choose(page, 'Who can be on the ground', 'none');

  const {
    structures: [block],
    areas: [roof],
    ...site
  } = await siteFileOf(page);
  expect(block).toMatchObject({
    access: 'occupational',
    storeys: '3',
    material: 'brick',
    wallLoss: '5 dB',
    roofLoss: '15 dB',
  });
  expect(block.holes).toEqual([
    [
      [18, 4],
      [14, 4],
      [14, 8],
      [18, 8],
    ],
  ]);
  expect(roof).toMatchObject({ access: 'occupational', holes: block.holes });
  expect(site).toMatchObject({ clearance: 0.5, groundAccess: 'none' });
});

test('a stored site is offered surfaces, and then its zones follow a wall and its material', async () => {
  const wall = { id: 'wall', kind: 'equipment', outline: box(17, 0, 18, 12), base: 12, top: 18 };
  const page = await openApp({ site: { ...SITE, structures: [...SITE.structures, wall] } });
  const volume = async () => (await zonesOf(page)).public.volumeM3;
  const free = await volume();
  await press(page, 'Use surfaces');
  const concrete = await volume();
  await selectInList(page, 'wall');
  await page.getByText('Material, losses and courtyards').click();
  await choose(page, 'Material, for reflection', 'metal');
  const metal = await volume();
  await enter(page, 'West edge', '19');
  expect(concrete).toBeGreaterThan(1.02 * free);
  expect(metal).toBeGreaterThan(1.02 * concrete);
  expect(Math.abs((await volume()) / metal - 1)).toBeGreaterThan(0.02);

  await chooseFromFileMenu(page, 'New site…');
  await press(page, 'Create the empty roof');
  expect(await siteFileOf(page)).toMatchObject({ name: 'Untitled site', reflection: 'surfaces' });
});

test('a browser without WebAssembly SIMD is told so', async () => {
  const page = await openApp({ site: SITE });
  await page.addInitScript(() => (WebAssembly.validate = () => false));
  await page.reload();
  expect(await page.getByRole('alert').textContent()).toContain('it needs WebAssembly SIMD');
});

test('a site that is opened over another is framed with its own zones', async () => {
  const page = await openApp({ site: SITE });
  await zonesOf(page);
  await dropFiles(page, {
    'mast.json': { version: 1, name: 'Mast', antennas: [source('M', [0, 0, 26], 200_000)] },
  });
  await page.getByRole('heading', { name: 'Mast' }).waitFor();
  const { min, max } = (await zonesOf(page)).public;
  for (const z of [min[2], max[2]]) {
    const [, y] = await screenOf(page, [0, 0, z]);
    expect(Math.abs(y - 384)).toBeLessThan(350);
  }
});

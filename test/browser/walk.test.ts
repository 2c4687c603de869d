import { expect, test } from 'vitest';
import { browserForApp, clickAt, enter } from '../support/app.ts';
import { isofieldJson, scratch } from '../support/cli.ts';

const openApp = browserForApp();

const roof = [
  [0, 0],
  [12, 0],
  [12, 8],
  [0, 8],
];
const panel = (id, position, azimuthDeg, power) => ({
  id,
  position,
  azimuthDeg,
  size: { height: 1.4, width: 0.3 },
  transmitters: [
    {
      frequency: '870 MHz',
      power,
      pattern: { gain: '14 dBi', horizontalBeamwidthDeg: 65, verticalBeamwidthDeg: 14 },
    },
  ],
});
const site = {
  version: 1,
  antennas: [panel('Near', [6, 6, 4.4], 180, '100 W'), panel('Far', [11, 2, 5], 270, '10 W')],
  structures: [{ id: 'building', outline: roof, top: 3 }],
  areas: [{ id: 'roof', outline: roof, z: 3, access: 'public' }],
};

/** The walk starts facing the middle of the antennas, which is due east of here. */
async function startWalk(options) {
  const page = await openApp({ site, ...options });
  await enter(page, 'East', '2');
  await enter(page, 'North', '4');
  await page.getByRole('button', { name: 'Walk the roof' }).click();
  const monitor = page.getByRole('region', { name: 'Personal monitor' });
  const figure = (name) => monitor.locator(`dt:has-text("${name}") + dd`).textContent();
  const standsAt = (east, north) =>
    page.getByText(`${east.toFixed(2)} m east and ${north.toFixed(2)} m north`).waitFor();
  await standsAt(2, 4);
  return { page, monitor, figure, standsAt };
}

test('the monitor agrees with probe --body, names the leading source, and alarms above the limit', async () => {
  const path = scratch({ 'site.json': site, 'points.csv': 'x,y,z\n2,4,3\n6,4,3\n' });
  const [start, inBeam] = isofieldJson(
    'probe',
    path('site.json'),
    '--points',
    path('points.csv'),
    '--body',
  ).points;
  const { page, monitor, figure, standsAt } = await startWalk();
  const now = () => monitor.getByLabel('Exposure now').textContent();
  expect(await now()).toBe(`${(Math.ceil(10 * start.publicPercent) / 10).toFixed(1)}%`);
  expect(await monitor.getByRole('alert').count()).toBe(0);

  for (let step = 0; step < 8; step++) await page.keyboard.press('ArrowUp');
  await standsAt(6, 4);
  expect(await now()).toBe(`${Math.ceil(inBeam.publicPercent)}%`);
  expect(await figure('Mostly from')).toBe('Near');
  expect(await monitor.getByRole('alert').textContent()).toContain('Above the limit');

  await page.getByRole('combobox', { name: 'Monitor set to' }).selectOption('occupational');
  expect(await now()).toBe(`${(Math.ceil(10 * inBeam.occupationalPercent) / 10).toFixed(1)}%`);
  expect(await monitor.getByRole('alert').count()).toBe(0);

  await page.getByRole('list', { name: "Each antenna's share of the occupational limit" }).waitFor();

  // Once a whole period has been spent on one spot, the average is the level there.
  await page.getByRole('combobox', { name: 'Clock' }).selectOption('60');
  await expect.poll(() => figure('6 min average')).toBe(await now());
});

test('a beam crossed with the zones hidden is remembered, and revealed with the path', async () => {
  const { page, figure, standsAt } = await startWalk();
  const view = () => page.evaluate(() => window.isofield.view());
  await page.getByRole('button', { name: 'Hide the zones' }).click();
  expect(await view()).toMatchObject({ zones: { public: false }, showsHeatMap: false });

  for (let step = 0; step < 15; step++) await page.keyboard.press('w');
  await standsAt(9.5, 4);
  expect(Number.parseFloat(await figure('Highest'))).toBeGreaterThan(200);
  await page.getByRole('button', { name: 'Reveal the zones and my path' }).click();
  expect(await view()).toMatchObject({ zones: { public: true }, showsHeatMap: true });

  // The roof ends at 12 m.
  for (let step = 0; step < 8; step++) await page.keyboard.press('w');
  await page.getByText(/11\.[78]\d m east/).waitFor();

  await page.getByRole('button', { name: 'Finish' }).click();
  expect(await view()).toMatchObject({ isWalking: false, mode: undefined });
  await clickAt(page, [3, 3, 3]);
  expect((await view()).probe.at[0]).toBeCloseTo(3, 0);
});

test('on a phone, the pad moves the walker', async () => {
  const { page, standsAt } = await startWalk({
    viewport: { width: 390, height: 780 },
    hasTouch: true,
    isMobile: true,
  });
  await page.getByRole('button', { name: 'Walk forward' }).tap();
  await standsAt(2.5, 4);
  await page.getByRole('button', { name: 'Step back' }).tap();
  await standsAt(2, 4);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test('a walk that starts with a tool in hand still goes where one taps', async () => {
  const page = await openApp({ site });
  await page.getByRole('button', { name: 'Measure' }).click();
  await page.getByRole('region', { name: 'Tape measure' }).waitFor();
  await page.getByRole('button', { name: 'Walk the roof' }).click();
  await page.getByText('Above', { exact: true }).click();
  await clickAt(page, [8, 2, 3]);
  const place = page.getByText('The mean over the body');
  await expect.poll(() => place.textContent()).toMatch(/(7\.9|8\.0)\d m east and (1\.9|2\.0)\d m north/);
});

test('the walker stops at the clearance, and the monitor says why', async () => {
  const low = { ...panel('Low', [4, 4, 4], 270, '10 W'), size: { height: 1.4, width: 1, depth: 0.2 } };
  const { page, monitor } = await startWalk({ site: { ...site, clearance: 0.5, antennas: [low] } });
  for (let step = 0; step < 3; step++) await page.keyboard.press('w');
  await monitor.getByText('Kept 0.50 m from Low').waitFor();
  await expect.poll(() => page.getByText('The mean over the body').textContent()).toMatch(/3\.[34]\d m east/);
});

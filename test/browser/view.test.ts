import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  browserForApp,
  chooseFromFileMenu,
  clickAt,
  enter,
  screenOf,
  until,
  zonesOf,
} from '../support/app.ts';

const openApp = browserForApp();

const roof = [
  [-8, -8],
  [8, -8],
  [8, 8],
  [-8, 8],
];
const radio = (id, position, eirp) => ({
  id,
  position,
  transmitters: [{ frequency: '2.4 GHz', eirp, pattern: { gain: '0 dBi' } }],
});
const site = {
  version: 1,
  name: 'Two radios',
  antennas: [radio('West', [-4, 0, 6], '500 W'), radio('East', [4, 0, 6], '100 W')],
  structures: [{ id: 'building', outline: roof, top: 3 }],
  areas: [{ id: 'roof', outline: roof, z: 3 }],
};
const lone = { ...site, antennas: [radio('West', [-4, 0, 6], '500 W')] };

/** Of a point source, against a limit in W/m². */
const sphereM3 = (eirpW, limitWm2) => (4 / 3) * Math.PI * (eirpW / (4 * Math.PI * limitWm2)) ** 1.5;
const percentShown = async (page) =>
  Number.parseFloat(await page.getByLabel('Share of the public limit', { exact: true }).textContent());
const rendererOf = (page) => page.evaluate(() => window.isofield.renderer());
const choose = (page, label) => page.locator('label', { hasText: new RegExp(`^${label}$`) }).click();

test('opens on the rooftop with its three zones nested and drawn', async () => {
  const page = await openApp();
  const zones = await zonesOf(page);
  expect(await page.getByRole('heading', { level: 1 }).textContent()).toBe('Three-operator rooftop');
  expect(zones.public.volumeM3).toBeGreaterThan(zones.occupational.volumeM3);
  expect(zones.occupational.volumeM3).toBeGreaterThan(zones['occupational-x10'].volumeM3);
  expect(zones['occupational-x10'].volumeM3).toBeGreaterThan(0);
  await expect.poll(async () => (await rendererOf(page)).triangles).toBeGreaterThan(zones.public.triangles);
});

test('a zone grows with power, and follows position, standard and the on-air switch', async () => {
  const page = await openApp({ site: lone });
  expect((await zonesOf(page)).public.volumeM3 / sphereM3(500, 10)).toBeCloseTo(1, 1);

  await clickAt(page, [-4, 0, 6]);
  await enter(page, 'EIRP', '2 kW');
  expect((await zonesOf(page)).public.volumeM3 / sphereM3(2000, 10)).toBeCloseTo(1, 1);

  await enter(page, 'North', '10 ft');
  const { min, max } = (await zonesOf(page)).public;
  expect((min[1] + max[1]) / 2).toBeCloseTo(3.048, 1);

  await page.getByRole('tab', { name: 'Exposure' }).click();
  await page.getByRole('combobox', { name: 'Standard' }).selectOption('sc6');
  // Safety Code 6: 0.02619·f^0.6834 W/m².
  expect((await zonesOf(page)).public.volumeM3 / sphereM3(2000, 0.02619 * 2400 ** 0.6834)).toBeCloseTo(1, 1);

  await page.getByRole('tab', { name: 'Antennas' }).click();
  await page.getByRole('switch', { name: 'On air' }).first().press('Space');
  expect((await zonesOf(page)).public.triangles).toBe(0);
});

test('a wrong entry is explained in place and never reaches the site', async () => {
  const page = await openApp({ site });
  await page.getByRole('combobox', { name: 'Reflection' }).selectOption('other');
  await enter(page, 'Factor', '0.5');
  await page.getByText('must be a factor on power density from 1 to 100').waitFor();
  expect(await page.evaluate(() => window.isofield.document().site.reflection)).toBe(1);
});

test('a click gives the exposure of a person there, with each share, in metres or feet', async () => {
  const page = await openApp({ site });
  await zonesOf(page);
  await clickAt(page, [0, -3, 3]);
  const { at, body } = await page.evaluate(() => window.isofield.view().probe);
  expect(body).toBe(true);
  expect(Math.hypot(at[0], at[1] + 3, at[2] - 3)).toBeLessThan(0.1);

  await enter(page, 'East', '0');
  await enter(page, 'North', '-3');
  // The mean of 1/r² from 3 m to 1 m below a source that is 5 m away.
  const percentPerWatt = (100 / 10) * ((Math.atan(3 / 5) - Math.atan(1 / 5)) / (2 * 5 * 4 * Math.PI));
  const roundedUp = (percent) => Math.ceil(10 * percent) / 10;
  await expect.poll(() => percentShown(page)).toBe(roundedUp(600 * percentPerWatt));
  expect(
    await page.getByRole('list', { name: "Each antenna's share" }).getByRole('listitem').allTextContents(),
  ).toEqual([`West ${roundedUp(500 * percentPerWatt)}%`, `East ${roundedUp(100 * percentPerWatt)}%`]);

  await choose(page, 'ft');
  expect(await page.getByRole('textbox', { name: 'North' }).inputValue()).toBe('-9.84 ft');
});

test('a click on the slice gives a point value, and the slice moves by keyboard', async () => {
  const page = await openApp({ site: lone });
  await zonesOf(page);
  await choose(page, 'Level');
  await page.getByRole('slider', { name: 'Slice height' }).press('ArrowRight');
  await expect
    .poll(async () => {
      await clickAt(page, [0, 0, 6.1]);
      return page.evaluate(() => window.isofield.view().probe);
    })
    .toEqual({ at: [expect.closeTo(0, 1), expect.closeTo(0, 1), 6.1], body: false });
  await expect
    .poll(async () => (await percentShown(page)) / ((10 * 500) / (4 * Math.PI * 16)))
    .toBeCloseTo(1, 1);
});

test('plan and elevation are true to scale, and a zone has its own switch', async () => {
  const page = await openApp({ site });
  const zones = await zonesOf(page);
  const offset = async (from, to) => {
    const [a, b] = [await screenOf(page, from), await screenOf(page, to)];
    return [b[0] - a[0], b[1] - a[1]];
  };
  await choose(page, 'Plan');
  const [pxPerM] = await offset([0, 0, 0], [1, 0, 0]);
  expect(await offset([0, 0, 0], [0, 1, 6])).toEqual([expect.closeTo(0, 1), expect.closeTo(-pxPerM, 1)]);
  const bar = page.locator('.scale-bar');
  expect((await bar.boundingBox()).width / Number.parseFloat(await bar.textContent())).toBeCloseTo(pxPerM, 1);

  await choose(page, 'Elevation');
  const [across, down] = await offset([0, 0, 0], [1, 5, 1]);
  expect(down).toBeCloseTo(-across, 1);

  const { triangles } = await rendererOf(page);
  await page.getByRole('switch', { name: 'Above the public limit' }).press('Space');
  await expect.poll(async () => (await rendererOf(page)).triangles).toBe(triangles - zones.public.triangles);
});

test('a site on map coordinates is picked to the centimetre', async () => {
  const [east, north] = [500_000, 5_400_000];
  const outline = roof.map(([x, y]) => [x + east, y + north]);
  const page = await openApp({
    site: { version: 1, antennas: [radio('A', [east, north, 3], '500 W')], areas: [{ id: 'yard', outline }] },
  });
  await zonesOf(page);
  await clickAt(page, [east + 3, north - 3, 0]);
  const { at } = await page.evaluate(() => window.isofield.view().probe);
  expect(Math.hypot(at[0] - east - 3, at[1] - north + 3)).toBeLessThan(0.06);
});

test('a lost context recovers, even when the browser does not give it back', async () => {
  const page = await openApp({ site: lone });
  const zones = await zonesOf(page);
  await page.evaluate(() => {
    window.lostCanvas = document.querySelector('canvas');
    window.lostCanvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext();
  });
  await until(page, () => ![null, window.lostCanvas].includes(document.querySelector('canvas')));
  await expect
    .poll(async () => (await rendererOf(page))?.triangles ?? 0)
    .toBeGreaterThan(zones.public.triangles);
});

test('without WebGL, readings still work', async () => {
  const init = () => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind, ...rest);
    };
  };
  const page = await openApp({ site: lone, init });
  await page.getByText('The 3D view needs WebGL 2').waitFor();
  await choose(page, 'Point');
  await enter(page, 'East', '-2');
  await enter(page, 'North', '0');
  await enter(page, 'Height', '6');
  // 500 W ÷ 4π(2 m)² is 9.947 W/m².
  await expect.poll(() => percentShown(page)).toBe(99.5);
});

test('on a phone, a tap takes a reading and nothing spills sideways', async () => {
  const page = await openApp({ site, viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });
  await zonesOf(page);
  await page.touchscreen.tap(...(await screenOf(page, [0, -3, 3])));
  expect((await page.evaluate(() => window.isofield.view().probe)).at[1]).toBeCloseTo(-3, 0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test('when the workers cannot run, the scene says so instead of looking clear', async () => {
  const init = () => {
    const broken = URL.createObjectURL(
      new Blob(['throw new Error("no engine")'], { type: 'text/javascript' }),
    );
    window.Worker = class extends Worker {
      constructor() {
        super(broken);
      }
    };
  };
  const page = await openApp({ site: lone, init });
  await page.getByText('No zones are drawn, so do not rely on this view').waitFor();
  expect(await page.evaluate(() => window.isofield.zones())).toMatchObject({ status: 'failed', zones: [] });
  expect(await page.getByLabel('Share of the public limit', { exact: true }).count()).toBe(0);
  await chooseFromFileMenu(page, 'Export view as PNG');
  await page.getByText('the picture would look safer than the site is').waitFor();
  page.faults.length = 0;
});

test('without WebGL, a flat plan shows the floor that is over the limit', async () => {
  const site = JSON.parse(readFileSync('scenes/vida-link.json', 'utf8'));
  const page = await openApp({ site, init: () => (HTMLCanvasElement.prototype.getContext = () => null) });
  const width = await page.locator('[data-zone="public"]').evaluate((path) => path.getBBox().width);
  // The mean of 1.584/r² from 1.5 m below the source to 0.5 m above it is 1 at 1.09 m.
  expect(width / 2).toBeCloseTo(1.09, 1);
});

import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { box, collection, dxfLine, dxfOf, feature, ORIGIN, siteAt, structuresOf } from '../geo/support.ts';
import { browserForApp, chooseFromFileMenu, dropFiles, enter, siteFileOf } from '../support/app.ts';
import { downloadOf, openTab, press } from '../support/editor.ts';

const openApp = browserForApp();

// 100 W EIRP gives 4 V/m at 14 m. The flats are 8 m from the mast, and assumed to end 15 m under the antenna.
const SITE = siteAt(ORIGIN, { origin: undefined, standard: 'icnirp-1998', rules: 'ch-nisv' });
const MAP = collection(
  feature('way/1', { building: 'yes' }, box(8, -5, 10)),
  feature('way/2', { building: 'yes' }, box(90, 0, 10)),
);

test('dropped buildings are placed, corrected, slid, imported again and exported', async () => {
  const page = await openApp({ site: SITE });
  const dialog = page.getByRole('dialog');
  await dropFiles(page, { 'cut.geojson': JSON.stringify(MAP).slice(0, 200) });
  await dialog.getByText(/cut\.geojson: line 1/).waitFor();
  await press(dialog, 'Cancel');
  expect(await siteFileOf(page)).toEqual(SITE);

  await dropFiles(page, { 'map.json': MAP });
  await enter(dialog, 'Latitude, longitude', '47° N, 8° E');
  await press(dialog, 'Add the buildings');
  await page.getByText('Buildings: © OpenStreetMap contributors').waitFor();
  await page.getByText('1 of the 2 could change the verdict').waitFor();
  await enter(page, 'Height of way/1', '9 floors');
  await press(page, 'Slide into line');
  await enter(page, 'By east, north', '1.5, -2');

  await dropFiles(page, { 'map.json': MAP });
  await dialog.getByText('your corrections stay').waitFor();
  await press(dialog, 'Add the buildings');
  const { 'way/1': flats, 'way/2': far } = structuresOf(await siteFileOf(page));
  expect([flats.top, flats.storeys, far.assumed]).toEqual([27, 9, ['top']]);
  expect(flats.outline).toContainEqual([9.5, -7]);

  await openTab(page, 'Exposure');
  await enter(page, 'East', '0');
  await enter(page, 'North', '111.17');
  await page.getByText('47.001000° N, 8.000000° E').waitFor();

  const kmz = await downloadOf(page, () => chooseFromFileMenu(page, 'Export for Google Earth'));
  const kml = strFromU8(unzipSync(kmz)['doc.kml']);
  expect(kml).toContain('<coordinates>8,47,30</coordinates>');
  expect(kml).toMatch(/Inside way\/1: [\d.]+ V\/m/);
});

/** Two pages of 720 and 360 points across, each with a line. Readers rebuild the table of objects that it lacks. */
const PDF = `%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R 4 0 R]/Count 2>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 720 500]/Contents 5 0 R>> endobj
4 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 360 500]/Contents 5 0 R>> endobj
5 0 obj <</Length 19>> stream
10 10 m 300 400 l S
endstream endobj
trailer <</Root 1 0 R>>
%%EOF`;

test('a roof plan comes from a DXF at its own scale and place, and from a page of a PDF at a typed scale', async () => {
  const page = await openApp({ site: SITE });
  const dialog = page.getByRole('dialog');
  const dxf = dxfOf(dxfLine('Roof', 10_000, 0, 40_000, 20_000), { unit: 4 });
  await dropFiles(page, { 'roof.dxf': dxf });
  await dialog.getByText('30.00 × 20.00 m').waitFor();
  await dialog.getByLabel("Its coordinates are the site's").check();
  await press(dialog, 'Use this plan');
  // The picture has a margin of 60 pixels in 3000 on each side.
  expect((await siteFileOf(page)).plan).toMatchObject({ centre: [25, 10], width: 31.25 });

  await dropFiles(page, { 'plans.pdf': PDF });
  await dialog.getByLabel('Page', { exact: true }).selectOption('2');
  await dialog.getByLabel('Scale, or the width').fill('1:200');
  await press(dialog, 'Use this plan');
  // 360 points are 127 mm.
  expect((await siteFileOf(page)).plan.width).toBeCloseTo(25.4, 2);
});

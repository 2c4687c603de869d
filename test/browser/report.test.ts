import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pagesOf, textOf } from '../report/pdf.ts';
import { JPEG, png } from '../report/pictures.ts';
import { compound, yard } from '../report/sites.ts';
import { browserForApp, chooseFromFileMenu, siteFileOf, zonesOf } from '../support/app.ts';
import { isofield, scratch } from '../support/cli.ts';
import { namedDownloadOf } from '../support/editor.ts';
import { msiOf } from '../support/sites.ts';

const openApp = browserForApp();

const openForm = (page) => page.getByRole('button', { name: 'Report', exact: true }).click();
const addPictures = async (page, button, files) => {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: button }).click();
  await (
    await chooser
  ).setFiles(
    Object.entries(files).map(([name, buffer]) => ({
      name,
      buffer,
      mimeType: `image/${name.split('.')[1]}`,
    })),
  );
};
const createPdf = (page) =>
  namedDownloadOf(page, () => page.getByRole('button', { name: 'Create PDF' }).click());

test('the app writes the same report, maps and drawing as the command, hash included', async () => {
  const msi = msiOf(
    '8 dBi',
    () => 0,
    (deg) => Math.min(20, 12 * ((90 - Math.abs(90 - Math.abs(deg))) / 20) ** 2),
  );
  const site = compound({
    routes: [
      {
        id: 'ladder',
        path: [
          [3.5, 4, 0],
          [3.5, 4, 4],
        ],
        access: 'public',
      },
    ],
  });
  site.antennas[0].transmitters = [{ frequency: '900 MHz', power: '50 W', pattern: { file: 'omni.msi' } }];
  const page = await openApp({ site: { ...site, files: { 'omni.msi': msi } } });
  await openForm(page);
  await page.getByLabel('Prepared by').fill('Zoë Müller');
  await page.getByLabel('Date').fill('2025-03-31');
  const report = await createPdf(page);
  const csv = await namedDownloadOf(page, () => chooseFromFileMenu(page, 'Export maps as CSV'));
  const dxf = await namedDownloadOf(page, () => chooseFromFileMenu(page, 'Export drawing as DXF'));

  const path = scratch({ 'site.json': { ...site, info: { preparedBy: 'Zoë Müller' } }, 'omni.msi': msi });
  const targets = ['--out', path('a.pdf'), '--csv', path('a.csv'), '--dxf', path('a.dxf')];
  expect(isofield('report', path('site.json'), '--date', '2025-03-31', ...targets).status).toBe(0);
  const pages = await pagesOf(report.bytes);
  expect(report.name).toBe('Yard-report.pdf');
  expect(pages[0].text).toContain('Zoë Müller');
  expect(textOf(pages)).toContain('Work plan');
  expect(pages).toEqual(await pagesOf(readFileSync(path('a.pdf'))));
  expect(String(csv.bytes)).toBe(readFileSync(path('a.csv'), 'utf8'));
  expect(String(dxf.bytes)).toBe(readFileSync(path('a.dxf'), 'utf8'));
});

test('the form keeps what was typed when it is closed, and warns of characters that cannot be printed', async () => {
  const page = await openApp({ site: yard() });
  await openForm(page);
  await page.getByLabel('Address').fill('東京');
  await page.keyboard.press('Escape');
  await expect.poll(async () => (await siteFileOf(page)).info).toEqual({ address: '東京' });
  await openForm(page);
  const { bytes } = await createPdf(page);
  await page.getByText('font lacks some characters').waitFor();
  expect(textOf(await pagesOf(bytes))).toContain('[U+6771][U+4EAC]');
});

test('pictures, texts and the certification are kept in the site, and print as they do from the command', async () => {
  const page = await openApp({ site: yard({ areas: [] }) });
  await openForm(page);
  await page.getByText('Logo and photographs').click();
  await addPictures(page, 'Add a logo', { 'logo.png': png(200, 60) });
  await page.getByAltText('Logo').waitFor();
  await addPictures(page, 'Add photographs', {
    'a.jpeg': JPEG,
    'b.png': Buffer.from('text'),
    'c.png': png(3000, 600),
  });
  await page.getByText('b.png: not a picture').waitFor();
  await page.getByLabel('Caption of photograph 2').fill('<b>Hatch</b>');
  await page.getByRole('button', { name: 'Move photograph 2 up' }).click();
  await page.getByText('Your own sections').click();
  await page.getByRole('button', { name: 'Add a section' }).click();
  await page.getByLabel('Title of section 1').fill('Scope');
  await page.getByLabel('Text of section 1').fill('One link.');
  await page.getByText('Certification', { exact: true }).click();
  await page.getByLabel('Reviewer').fill('R. Viewer');
  await page.getByLabel('Date').fill('2025-03-31');
  const pages = await pagesOf((await createPdf(page)).bytes);
  expect(textOf(pages)).toMatch(/Scope One link\..*Photograph 1\. <b>Hatch<\/b> Photograph 2\..*R\. Viewer/);

  const saved = await siteFileOf(page);
  expect(saved.report.photos.map(({ image }) => image.slice(0, 15))).toEqual(
    Array(2).fill('data:image/jpeg'),
  );
  const path = scratch({ 'site.json': saved });
  expect(isofield('report', path('site.json'), '--date', '2025-03-31', '--out', path('a.pdf')).status).toBe(
    0,
  );
  expect(await pagesOf(readFileSync(path('a.pdf')))).toEqual(pages);
});

test('a report can be cancelled, and made again', async () => {
  const page = await openApp({ site: compound() });
  const downloads = [];
  page.on('download', (download) => downloads.push(download));
  await openForm(page);
  await page.getByRole('button', { name: 'Create PDF' }).click();
  await page.getByRole('progressbar', { name: 'Making the report' }).waitFor();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByRole('progressbar', { name: 'Making the report' }).waitFor({ state: 'hidden' });
  expect(await page.getByText('could not be made').count()).toBe(0);
  await createPdf(page);
  expect(downloads).toHaveLength(1);
});

test('the view is saved as a picture that shows the zones', async () => {
  const page = await openApp({ site: yard() });
  await zonesOf(page);
  const { name, bytes } = await namedDownloadOf(page, () => chooseFromFileMenu(page, 'Export view as PNG'));
  expect(name).toBe('Yard-view.png');
  const blueShare = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    const context = new OffscreenCanvas(90, 90).getContext('2d');
    context.drawImage(image, 0, 0, 90, 90);
    const { data } = context.getImageData(30, 30, 30, 30);
    return data.filter((red, i) => i % 4 === 0 && data[i + 2] > red + 40).length / 900;
  }, bytes.toString('base64'));
  expect(blueShare).toBeGreaterThan(0.005);
});

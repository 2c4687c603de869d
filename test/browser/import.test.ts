import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { across, down, msi, pafxParts, plain, span, xlsx, zip } from '../formats/sample.ts';
import { browserForApp, chooseFromFileMenu, dropFiles, enter, siteFileOf, zonesOf } from '../support/app.ts';

const openApp = browserForApp();
const transmitters = [{ frequency: '900 MHz', eirp: '10 W' }];
const site = { version: 1, name: 'Mast', antennas: [{ id: 'A1', position: [0, 0, 5], transmitters }] };

test('a dropped workbook is mapped, corrected and previewed before the site changes', async () => {
  const page = await openApp({ site });
  const cells = [
    ['Antenna', 'Model', 'X', 'Y', 'Height', 'Azimuth', 'Tilt', 'Frequency (MHz)', 'Level'],
    ['A1', 'ACME-1234', 3, 4, 6, 120, -2, 900, 30],
    ['<b>A2', 'Other', 5, 4, 6, 240, 0, 1800, 30],
  ];
  await dropFiles(page, { 'roof.xlsx': xlsx({ Antennas: cells }), 'acme.txt': msi() });
  const dialog = page.getByRole('dialog');
  const problems = dialog.getByRole('list', { name: 'Problems' });
  const confirm = dialog.getByRole('button', { name: 'Import', exact: true });
  await expect.poll(() => problems.innerText()).toMatch(/All 2 rows: the power[^]*Row 3: the gain/);
  expect(await confirm.isDisabled()).toBe(true);

  await dialog.getByLabel('Read Level as').selectOption('power');
  await expect.poll(() => problems.innerText()).toContain('is it W or dBm?');
  await dialog.getByLabel('Unit of Level').selectOption('dBm');
  await enter(dialog, 'Gain where missing', '8 dBi');
  await dialog.getByLabel('Sign of tilt').selectOption('negative-down');
  await dialog.getByText('Add to this site').click();
  await expect
    .poll(() => dialog.getByRole('table', { name: 'Preview' }).innerText())
    .toMatch(/acme\.txt[^]*<b>A2[^]*8 dBi, every direction \*/);
  expect((await siteFileOf(page)).antennas).toEqual(site.antennas);

  await confirm.click();
  expect((await siteFileOf(page)).antennas).toMatchObject([
    site.antennas[0],
    { id: 'A1 (2)', downtiltDeg: 2, transmitters: [{ power: '30 dBm', pattern: { file: 'acme.txt' } }] },
    { id: '<b>A2', transmitters: [{ pattern: { gain: '8 dBi' }, assumed: ['gain'] }] },
  ]);
});

test('pasted cells make a new site, which exports as CSV; a broken table changes nothing', async () => {
  const page = await openApp({ site });
  await dropFiles(page, { 'broken.csv': 'id,height,erp\n"A,1,2' });
  await page.getByText('broken.csv: row 2: a quotation mark is never closed').waitFor();
  expect((await siteFileOf(page)).antennas).toEqual(site.antennas);

  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'ID\tX\tY\tZ\tFrequency\tERP (W)\n=B1\t1\t2\t3\t1,8 GHz\t20\n');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  expect((await siteFileOf(page)).antennas).toEqual([
    { id: '=B1', position: [1, 2, 3], transmitters: [{ frequency: '1.8 GHz', erp: '20 W' }] },
  ]);

  const download = page.waitForEvent('download');
  await chooseFromFileMenu(page, 'Export inventory (CSV)');
  expect(readFileSync(await (await download).path(), 'utf8')).toContain(
    "\n'=B1,1,2,3,none,0,1.8 GHz,20 W,1,none",
  );
});

test('a column that is not understood stops the import until it is settled, and the site keeps its places', async () => {
  const areas = [
    {
      id: 'Roof',
      z: 3,
      outline: [
        [0, 0],
        [9, 0],
        [9, 9],
      ],
    },
  ];
  const page = await openApp({ site: { ...site, areas } });
  await dropFiles(page, {
    'mast.csv':
      'ID,Type,Lat,Lon,Height (m),Azimuth,Frequency (MHz),Power (W),Number of beams,Gain (dBi)\nB,Panel,46.2,6.1,25,90,1800,40,3,17',
  });
  const dialog = page.getByRole('dialog');
  await dialog.getByText('"Number of beams" looks like a count').waitFor();
  await dialog.getByRole('button', { name: 'Read it as a count' }).click();
  await dialog.getByText('3 × 40 W').waitFor();
  expect(await dialog.getByRole('list', { name: 'Notes' }).innerText()).toContain('generic sector beam');
  await dialog.getByText('Replace antennas').click();
  await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  const file = await siteFileOf(page);
  expect(file).toMatchObject({ areas, origin: { latitude: 46.2, longitude: 6.1 }, antennas: [{ id: 'B' }] });
  expect(file.reflection).toBeUndefined();
});

test('a table, a grid and a .pafx give a new site its beams, under the standard that is chosen', async () => {
  const page = await openApp({ site });
  const { index, pap } = pafxParts();
  const grid = span(0, 180, 2).flatMap((theta) =>
    span(0, 355, 5).map((phi) => [theta, phi, 15 - across(-phi) - down(theta - 90)].join()),
  );
  await dropFiles(page, {
    'mast.csv': [
      'ID,Model,Pattern file,X,Y,Z,Azimuth,Frequency (MHz),Power (W),Gain (dBi)',
      'T,,cuts.csv,0,0,20,0,900,100,15',
      'G,,sphere.csv,0,0,20,120,900,100,',
      'P,ACME-1234,,0,0,20,240,900,100,',
    ].join('\n'),
    'cuts.csv': plain(),
    'sphere.csv': ['Theta,Phi,Gain (dBi)', ...grid].join('\n'),
    'acme.pafx': zip({ 'antenna.paf': index, '900.pap': pap, '1800.pap': pap }),
  });
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Standard').selectOption('icnirp-2020');
  await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  const file = await siteFileOf(page);
  expect(file).toMatchObject({ standard: 'icnirp-2020', reflection: 'surfaces' });
  expect(Object.keys(file.files)).toEqual(['cuts.csv', 'sphere.csv', 'acme.pafx']);
  expect(Object.keys(await zonesOf(page))).toContain('public');
});

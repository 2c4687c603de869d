import { expect, test } from 'vitest';
import { pagesOf, textOf } from '../report/pdf.ts';
import { browserForApp, zonesOf } from '../support/app.ts';
import { downloadOf, press } from '../support/editor.ts';

const openApp = browserForApp();

test('the calculator gives the VIDA filing’s distances, explains a wrong entry, and reports its case as a site', async () => {
  const page = await openApp({ site: { version: 1, antennas: [] } });
  await page.getByRole('button', { name: 'Safe distance' }).click();
  const dialog = page.getByRole('dialog');
  const distance = () => dialog.getByLabel('Safe distance, public').textContent();
  expect(await distance()).toBe('1.26 m');
  await dialog.getByText('4.13 ft').waitFor();
  for (const [gain, metres] of [
    [10, '0.20 m'],
    [16, '0.40 m'],
    [24, '1.00 m'],
    [26, '1.26 m'],
  ]) {
    expect(
      await dialog
        .getByRole('row', { name: new RegExp(`^${gain} dBi`) })
        .getByRole('cell')
        .nth(2)
        .textContent(),
    ).toBe(metres);
  }

  const gain = dialog.getByRole('textbox', { name: 'Antenna gain' });
  await gain.fill('6 dBi');
  expect(await distance()).toBe('0.20 m');
  await gain.fill('29 dBi');
  await dialog.getByText('reduce power by 3 dB').waitFor();
  await gain.fill('10 dB');
  expect(await gain.getAttribute('aria-invalid')).toBe('true');
  await dialog.getByText('No distance yet').waitFor();
  expect(await dialog.getByRole('button', { name: 'Open as a site' }).isDisabled()).toBe(true);

  await gain.fill('26 dBi');
  await dialog.getByRole('button', { name: 'Open as a site' }).click();
  expect((await zonesOf(page)).public.max[0]).toBeCloseTo(1.26, 2);
  await expect.poll(() => page.locator('.side').innerText()).toMatch(/1\.26 m[^]*0\.57 m/);

  await press(page, 'Report');
  const pdf = await downloadOf(page, () => press(page, 'Create PDF'));
  expect(textOf(await pagesOf(pdf))).toMatch(/1\.26\sm[^]*0\.57\sm/);
});

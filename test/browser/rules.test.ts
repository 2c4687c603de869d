import { expect, test } from 'vitest';
import { browserForApp, enter, siteFileOf } from '../support/app.ts';
import { chooseAntenna, openTab, press } from '../support/editor.ts';

const openApp = browserForApp();

const SITE = {
  version: 1,
  reflection: 2.56,
  antennas: [
    {
      id: 'A1',
      operator: 'Alpha',
      position: [0, 0, 12],
      azimuthDeg: 0,
      transmitters: [
        { frequency: '3.6 GHz', erp: '2000 W', powerReduction: 0.2, pattern: { gain: '17 dBi' } },
      ],
    },
  ],
  points: [{ id: 'flat', position: [0, 40, 10], sensitive: true }],
};

async function unfold(page, title) {
  await openTab(page, 'Exposure');
  const section = page.getByRole('region', { name: 'Further rules' });
  await section.locator('summary', { hasText: title }).click();
  return section;
}

const choose = (scope, name, label) =>
  scope.getByRole('combobox', { name, exact: true }).selectOption({ label });

test("a national rule is chosen, and an antenna's settings for it change the installation", async () => {
  const page = await openApp({ site: SITE });
  const section = await unfold(page, 'National rule');
  await choose(section, 'National rule', 'Switzerland (NISV / ORNI)');
  await press(section, 'Use ICNIRP 1998 as the standard');
  await enter(section, 'Cap on pattern loss', '15');
  const installation = section.getByRole('group', { name: 'Mobile installation' });
  // 1.76·√2000, and then 1.76·√400.
  expect(await installation.innerText()).toMatch(/6 V\/m[^]*78\.71 m/);

  await chooseAntenna(page, 'A1');
  await enter(page, 'Sub-arrays, 3.6 GHz', '16');
  await unfold(page, 'National rule');
  expect(await installation.innerText()).toContain('35.20 m');
  expect(await siteFileOf(page)).toMatchObject({
    rules: 'ch-nisv',
    standard: 'icnirp-1998',
    maxPatternLoss: '15 dB',
  });

  await choose(section, 'National rule', 'Italy');
  await chooseAntenna(page, 'A1');
  await enter(page, '24-hour power factor, 3.6 GHz', '0.15');
  expect((await siteFileOf(page)).antennas[0].transmitters[0].dailyPowerFactor).toBe('0.15');

  await openTab(page, 'Site');
  await page.getByRole('button', { name: /^flat/ }).first().click();
  await page.getByRole('checkbox', { name: 'Sensitive use' }).uncheck();
  expect((await siteFileOf(page)).points[0].sensitive).toBe(false);
});

test("a limit of the user's own and a budget are added, edited and removed without a trace", async () => {
  const page = await openApp({ site: SITE });
  const before = await siteFileOf(page);
  const section = await unfold(page, 'Limits of your own');
  await press(section, 'Add a limit');
  await enter(section, 'Name', 'Wallonia');
  await choose(section, 'Sources', 'Each operator');
  await enter(section, 'Frequencies, row 1', '400-2000');
  await section.getByText('has no row for 3.6 GHz').waitFor();
  await press(section, 'Add a row');
  await enter(section, 'Frequencies, row 2', '2-20 GHz');
  await enter(section, 'Limit, row 2', '0');
  await section.getByText('must be above zero').waitFor();
  await enter(section, 'Limit, row 2', '13.7');
  expect((await siteFileOf(page)).extraLimits).toEqual([
    {
      id: 'Wallonia',
      sources: 'each-operator',
      rows: [
        { frequency: '400-2000 MHz', limit: '6 V/m' },
        { frequency: '2-20 GHz', limit: '13.7 V/m' },
      ],
    },
  ]);
  await press(section, 'Remove this limit');

  await unfold(page, 'Uncertainty');
  await press(section, 'Add a budget');
  // The reflection factor covers scattering, and the model its own error: 1.96·√(0.577² + 0.173² + 0.141² + 0.510² + 0.289²).
  expect(await section.getByRole('status').innerText()).toContain('±1.7 dB');
  await enter(section.getByRole('group', { name: 'Transmitter power' }), 'Half-width', '3');
  expect(await section.getByRole('status').innerText()).toContain('±3.6 dB');
  await choose(section, 'Decision rule', 'Shared risk, within an allowance');
  expect(await section.getByRole('status').innerText()).toContain('adds 0.6 dB');
  await press(section, 'Add influence');
  await enter(section.getByRole('group', { name: 'Another influence' }), 'Name', 'Wall loss');
  expect((await siteFileOf(page)).uncertainty.others).toEqual([{ name: 'Wall loss', halfWidth: '1 dB' }]);
  await press(section, 'Remove budget');
  expect(await siteFileOf(page)).toEqual(before);
});

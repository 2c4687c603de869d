import { describe, expect, test } from 'vitest';
import { VERSION } from '../../src/base/version.ts';
import { readSite, report as reportOnSite } from '../../src/library/common.ts';
import { layoutFaults, read, scene } from './read.ts';
import { yard } from './sites.ts';

describe('one radio', () => {
  const calculated = yard({ areas: [] });
  calculated.antennas[0].transmitters = [
    { frequency: '4.95 GHz', power: '0.5 W', pattern: { gain: '26 dBi' } },
  ];

  test.each([
    ['from the calculator', calculated, 2],
    ['in the founding scene', scene('vida-link'), 3],
  ])('%s, a short document gives the filing’s distances and its table', async (_, site, most) => {
    const { pages, hash } = await read(site);
    expect(pages.length).toBeLessThanOrEqual(most);
    expect(layoutFaults(pages)).toEqual([]);
    for (const words of ['1.26 m (4.13 ft)', '0.57 m (1.85 ft)', '1 mW/cm²', hash, `Isofield ${VERSION}`])
      expect(pages[0].text).toContain(words);
    // R = √(0.5 W × gain / 4π·10 W/m²), rounded up and never under 0.2 m.
    for (const row of ['0 0.5 W 0.20 m 0.20 m', '20 50 W 0.64 m 0.29 m', '26 199 W 1.26 m 0.57 m'])
      expect(pages[0].text).toContain(row);
  });

  test('its first page does not hide that the place where it stands fails', async () => {
    const { pages, text } = await read(scene('vida-link'));
    expect(pages[0].text).toContain('the site does not comply');
    expect(text).toMatch(/for occupational use only.*keep bystanders outside/);
  });

  test('the table allows for duty, and an EIRP has none', async () => {
    const site = structuredClone(calculated);
    site.antennas[0].transmitters[0].duty = 0.25;
    expect((await read(site)).text).toContain('26 199 W 0.63 m 0.29 m');
    expect((await read(yard({ areas: [] }))).text).not.toContain('by gain');
  });
});

test('characters that the font lacks are printed by number, with a warning', async () => {
  const { text, warnings } = await read(yard({ name: '東 mast' }));
  expect(text).toContain('[U+6771] mast');
  expect(warnings).toEqual([expect.stringContaining('U+6771')]);
  expect(text).toContain('font lacks some characters');
});

test('the library gives the same bytes, and another hash once the site has been changed', async () => {
  const file = yard({ areas: [] });
  const [site, options] = [await readSite(file), { date: '2025-03-31' }];
  const { pdf, hash } = await read(file);
  expect((await reportOnSite(site, options)).pdf).toEqual(pdf);
  site.antennas[0].position = [0, 0, 5];
  expect((await reportOnSite(site, options)).hash).not.toBe(hash);
  await expect(reportOnSite(site, { paper: 'a3' })).rejects.toThrow('paper: "a3" is not one of a4, letter');
});

import { describe, expect, test } from 'vitest';
import { VERSION } from '../../src/base/version.ts';
import { readSite, report as reportOnSite } from '../../src/library/common.ts';
import { layoutFaults, read, scene } from './read.ts';
import { ACCENTED, compound, MARKUP, pointSource, square, yard } from './sites.ts';

const planIn = (pages) => pages.find(({ text }) => text.includes('Under 5% of the public limit'));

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

describe('the cover', () => {
  const fence = {
    id: 'fence',
    outline: square(1.5, 2.75, 3).map(([x, y]) => [x, Math.min(y, 5.25)]),
    access: 'none',
  };

  test.each([
    ['The site does not comply', []],
    [
      'The site complies once these measures are in place • Put up fence on yard',
      [{ ...fence, proposed: true }],
    ],
    ['The site complies The highest level', [fence]],
  ])('says "%s"', async (words, barriers) => {
    const { pages } = await read(compound({ barriers }));
    expect(pages[0].text).toContain(words);
    expect(layoutFaults(pages)).toEqual([]);
  });

  test('a barrier has a detail with its sides, and its posts from the antenna', async () => {
    const { pages } = await read(compound({ barriers: [fence] }));
    const { text } = pages.find((page) => page.text.includes('Barrier fence, existing'));
    expect(text).toMatch(/(3\.00 2\.50 ){2}|(2\.50 3\.00 ){2}/);
    expect(text).toContain('Length 11.00 m');
    for (const post of ['-1.50 -1.25', '1.50 -1.25', '1.50 1.25', '-1.50 1.25']) expect(text).toContain(post);
    expect(text).toContain('From the centre of antenna A1');
  });

  test.each([
    [
      'no place',
      compound({ areas: [], structures: [], antennas: ['A', 'B'].map((id) => pointSource(id, [0, 0, 9])) }),
    ],
    ['nothing at all', { version: 1, antennas: [] }],
  ])('a site with %s is not called compliant', async (_, site) => {
    const { pages, text } = await read(site);
    expect(pages[0].text).toContain('Not assessed');
    expect(text).not.toMatch(/Compliant|Complies|No barrier/);
    expect(layoutFaults(pages)).toEqual([]);
  });
});

test.each([
  ['fcc', 'm', 612, /1 mW\/cm² 30 min 5 mW\/cm²/],
  ['icnirp-1998', 'm', 595.28, /10 W\/m² 6 min 50 W\/m²/],
  ['icnirp-1998', 'ft', 612, /10 W\/m²/],
])(
  'under %s in %s, the paper and the densities are the usual ones, and a plan is to scale',
  async (standard, units, width, limits) => {
    const { pages, text } = await read(compound({ standard }), { units });
    expect(pages[0].width).toBe(width);
    expect(text).toMatch(limits);
    const plan = planIn(pages);
    const ticks = plan.pieces.filter(
      ({ text: each, height }) => /^\d+$/.test(each) && Math.abs(height - 6.5) < 0.01,
    );
    const [first, second] = ticks.filter(({ y }) => y === ticks[0].y);
    const paperM = ((second.x + second.width / 2 - first.x - first.width / 2) / 72) * 0.0254;
    const [, stated] = /1:(\d+)\)? at full size/.exec(plan.text);
    expect(((second.text - first.text) * (units === 'm' ? 1 : 0.3048)) / paperM / stated).toBeCloseTo(1, 2);
  },
);

test('names stay as typed, in the drawings too, and the standard sets the signs', async () => {
  const site = compound({ name: ACCENTED.normalize('NFD'), standard: 'arpansa' });
  site.antennas[0].id = '<b>É&amp;</b>';
  site.areas[0].id = MARKUP;
  const { pages, text, warnings } = await read(site);
  expect(pages[0].text).toContain(ACCENTED);
  expect(planIn(pages).text).toContain('<b>É&amp;</b>');
  expect(planIn(pages).text).toContain(MARKUP);
  expect(text).toMatch(/NO (PUBLIC )?ACCESS/);
  expect(text).not.toMatch(/NOTICE|47 CFR/);
  expect(warnings).toEqual([]);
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

import { expect, test } from 'vitest';
import { read } from './read.ts';
import { ACCENTED, compound, MARKUP } from './sites.ts';

const planIn = (pages) => pages.find(({ text }) => text.includes('Under 5% of the public limit'));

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

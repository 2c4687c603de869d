import { describe, expect, test } from 'vitest';
import { assess } from '../../src/analysis/assess/assess.ts';
import { headroom } from '../../src/analysis/headroom/headroom.ts';
import { workplan } from '../../src/analysis/workplan/workplan.ts';
import { loadSiteFile } from '../../src/cli/load-site.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { needsShared, shared } from '../support/shared.ts';
import {
  box,
  deck,
  fileOf,
  meanWm2,
  randomFile,
  source,
  withFactors,
  withPlan,
  worstPercent,
} from './sites.ts';

const assessed = (file) => assess(siteFromFile(file), { maps: false });

function expectAtTheLimit(percent) {
  expect(percent).toBeGreaterThan(99);
  expect(percent).toBeLessThanOrEqual(100);
}

function expectHeadroomLands(file, antenna) {
  const { factor } = headroom(siteFromFile(file), antenna);
  expectAtTheLimit(worstPercent(assessed(withFactors(file, (id) => (id === antenna ? factor : 1)))));
}

async function expectPlanLands(file, access) {
  const plan = await workplan(siteFromFile(file), 'roof', access);
  const [roof] = assessed(withPlan(file, plan)).areas;
  expectAtTheLimit(roof.highest[access].percent[access]);
  expect(plan.afterPercent).toBeCloseTo(roof.highest[access].percent[access], 0);
}

const CASES = [
  [4, 'fcc', 'auto'],
  [16, 'sc6', 'auto'],
  [13, 'eu', 'auto'],
  [22, 'icnirp-2020', 'far-field'],
  [31, 'fcc', 'oet65'],
];

/** Along the line between two sources 3 m up, where every peak of their sum lies. */
const LINE = Array.from({ length: 401 }, (_, i) => i / 100);

describe('headroom', () => {
  test("it is the least of the room left over the antenna's own level, which is under neither antenna", () => {
    const result = headroom(
      siteFromFile(fileOf([source('old', [0, 0, 3], 280), source('new', [1.5, 0, 3], 20)])),
      'new',
    );
    const factors = LINE.map((x) => (10 - meanWm2(280, x, 3)) / meanWm2(20, Math.abs(1.5 - x), 3));
    const least = Math.min(...factors);
    expect(result.factor / least).toBeGreaterThan(0.98);
    expect(result.factor / least).toBeLessThanOrEqual(1);
    expect(result.limit.at[0]).toBeCloseTo(LINE[factors.indexOf(least)], 1);
    expect(result).toMatchObject({ limitedBy: 'deck', overWithoutIt: false });
  });

  test('a named point can be what limits it', () => {
    const points = [{ id: 'window', position: [1, 0, 9], attenuation: '10 dB' }];
    const result = headroom(siteFromFile(fileOf([source('a', [0, 0, 9], 100)], { points })), 'a');
    expect(result.limitedBy).toBe('window');
    expect(result.factor / (4 * Math.PI)).toBeCloseTo(1, 2);
  });

  test('there is none when the site is over the limit without it', () => {
    const result = headroom(
      siteFromFile(fileOf([source('old', [0, 0, 3], 1000), source('new', [9, 9, 9], 1)])),
      'new',
    );
    expect(result).toMatchObject({ factor: 0, overWithoutIt: true, limitedBy: 'deck' });
    expect(result.warnings[0]).toMatch(/over the limit without antenna new/);
  });

  test('an antenna that is switched off is answered for as if on', () => {
    const result = headroom(siteFromFile(fileOf([source('a', [0, 0, 3], 100, { enabled: false })])), 'a');
    expect(result.factor).toBeCloseTo(10 / meanWm2(100, 0, 3), 1);
  });

  test('questions with no answer are refused', () => {
    expect(() => headroom(siteFromFile(fileOf([source('a', [0, 0, 3], 0)])), 'a')).toThrow(/sends no power/);
    expect(() => headroom(siteFromFile(fileOf([source('a', [0, 0, 3], 1)], { areas: [] })), 'a')).toThrow(
      /no areas/,
    );
  });

  test.each(CASES)(
    'applied on random site %d under %s with the %s model, it lands at the limit',
    (seed, standard, model) => {
      const file = randomFile(seed, { standard, model, lowestM: 3 });
      const othersPercent = worstPercent(assessed(withFactors(file, (id) => Number(id !== 'a0'))));
      expectHeadroomLands(
        withFactors(file, (id) => (id === 'a0' ? 1 : (66 + seed) / othersPercent)),
        'a0',
      );
    },
  );
});

describe('work plans', () => {
  test('at one spot, the transmitters that do most harm for each watt go first', async () => {
    const antennas = [
      source('near', [0, 0, 3], 200),
      source('middle', [0, 0, 5], 2000),
      source('far', [0, 0, 12], 5000),
    ];
    const site = siteFromFile(
      fileOf(antennas, { areas: [deck({ outline: box(-0.01, -0.01, 0.01, 0.01) })] }),
    );
    const { reductions } = await workplan(site, 'deck');
    expect(reductions).toMatchObject([
      { antenna: 'near', transmitter: 0, factor: 0 },
      { antenna: 'middle', factor: expect.closeTo((10 - meanWm2(5000, 0, 12)) / meanWm2(2000, 0, 5), 2) },
    ]);
  });

  test('over a whole deck, it keeps as many watts as the best of all pairs of powers', async () => {
    const site = siteFromFile(fileOf([source('a', [0, 0, 3], 600), source('b', [4, 0, 3.5], 900)]));
    const keptW = Array.from({ length: 601 }, (_, aW) => {
      const bW = Math.min(900, ...LINE.map((x) => (10 - meanWm2(aW, x, 3)) / meanWm2(1, 4 - x, 3.5)));
      return bW < 0 ? 0 : aW + bW;
    });
    const { lostW, totalW } = await workplan(site, 'deck');
    expect((totalW - lostW) / Math.max(...keptW)).toBeGreaterThan(0.99);
    expect((totalW - lostW) / Math.max(...keptW)).toBeLessThanOrEqual(1);
  });

  test('nothing is turned down for a limit that is met', async () => {
    const site = siteFromFile(fileOf([source('a', [0, 0, 3], 1000)]));
    expect((await workplan(site, 'deck', 'occupational')).reductions).toEqual([]);
    expect((await workplan(site, 'deck')).reductions).toHaveLength(1);
  });

  test.each(CASES)(
    'applied on random site %d under %s with the %s model, it lands at the limit',
    (seed, standard, model) => expectPlanLands(randomFile(seed, { standard, model }), 'public'),
  );
});

test('on a busy rooftop, a work plan and then headroom both land at the limit', async (context) => {
  needsShared(context);
  const file = await loadSiteFile(shared('sites/rooftop/site.json'));
  await expectPlanLands(file, 'occupational');
  expectHeadroomLands({ ...file, areas: file.areas.filter(({ access }) => access === 'public') }, 'A2');
});

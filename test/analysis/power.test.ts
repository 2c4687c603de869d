import { describe, expect, test } from 'vitest';
import { headroom } from '../../src/analysis/headroom/headroom.ts';
import { workplan } from '../../src/analysis/workplan/workplan.ts';
import { loadSiteFile } from '../../src/cli/load-site.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { expectHeadroomLands, expectPlanLands, withRoomFor } from './landing.ts';
import { box, deck, fileOf, meanWm2, randomTown, source, withFactors } from './sites.ts';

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

  test('a neighbour that nobody drew a floor in can be what limits it', () => {
    const structures = [{ id: 'flats', outline: box(12, -5, 20, 5), top: 40 }];
    const result = headroom(siteFromFile(fileOf([source('a', [9, 0, 30], 100)], { structures })), 'a');
    expect(result).toMatchObject({ limitedBy: 'flats', limit: { kind: 'inside' } });
    expect(result.factor / (10 / meanWm2(100, 3, 1))).toBeCloseTo(1, 2);
    expect(result.fivePercentFactor).toBe(result.factor);
  });

  test('where others are over the limit, it may still add 5% of it', () => {
    const points = [{ id: 'window', position: [0, 0, 50] }];
    const antennas = [source('old', [1, 0, 50], 1000), source('new', [0, 10, 50], 100)];
    const result = headroom(siteFromFile(fileOf(antennas, { points })), 'new');
    expect(result).toMatchObject({ factor: 0, fivePercent: { limitedBy: 'window' } });
    // 5% of 10 W/m², 10 m away.
    expect(result.fivePercent.transmitters[0].toW / (0.5 * 4 * Math.PI * 100)).toBeCloseTo(0.997, 2);
  });

  test('nor may it tip another place over', () => {
    const points = [
      { id: 'over', position: [0, 0, 50] },
      { id: 'nearly', position: [0, 200, 50] },
    ];
    const antennas = [
      source('old', [1, 0, 50], 1000),
      source('other', [1, 200, 50], 9.9 * 4 * Math.PI),
      source('new', [0, 100, 50], 100),
    ];
    const { fivePercent } = headroom(siteFromFile(fileOf(antennas, { points })), 'new');
    const roomWm2 = 0.1 - 1000 / (4 * Math.PI * 40_001);
    expect(fivePercent.limitedBy).toBe('nearly');
    expect(fivePercent.transmitters[0].toW / (roomWm2 * 4 * Math.PI * 1e4)).toBeCloseTo(0.995, 2);
  });

  test('applied in a random town, it lands at the limit', () => {
    expectHeadroomLands(withRoomFor(randomTown(4, { lowestM: 3 }), 'a0', 70), 'a0');
  });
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

  test('a limit beside the standard holds too, unless an access is asked for', async () => {
    const points = [{ id: 'bedroom', position: [10, 0, 30], sensitive: true }];
    const site = siteFromFile(fileOf([source('a', [0, 0, 30], 1000)], { points, rules: 'ch-nisv' }));
    const { reductions } = await workplan(site, 'bedroom');
    // E = 7 √ERP ÷ d, against 6 V/m.
    expect(reductions[0].toW / (1.64 * (60 / 7) ** 2)).toBeCloseTo(1, 1);
    expect((await workplan(site, 'bedroom', 'public')).reductions).toEqual([]);
  });

  test.each(['roof', 'ladder', 'block'])('applied to the %s of a random town, it lands at the limit', (id) =>
    expectPlanLands(
      withFactors(randomTown(4), () => 5),
      id,
      'public',
    ),
  );

  test("it brings the climb of the example tower within the workers' limit", async () =>
    expectPlanLands(await loadSiteFile('scenes/tower.json'), 'ladder', 'occupational'));
});

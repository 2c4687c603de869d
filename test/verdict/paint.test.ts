import { expect, test } from 'vitest';
import { behindWallAt } from '../../src/app/features/exposure/behind-wall.ts';
import { paint } from '../../src/app/features/exposure/paint/paint.ts';
import { allowedShareOf } from '../../src/rules/uncertainty.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { box, deck, fileOf, meanWm2, source } from '../analysis/sites.ts';
import { seeded } from '../support/sites.ts';

/** The band that is painted at a point of a plane across `axis`: 0 where there is no paint. */
function bandAt({ origin, positions, values }, point, axis) {
  const [u, v] = [0, 1, 2].filter((each) => each !== axis);
  const at = (vertex, along) => origin[along] + positions[3 * vertex + along] - point[along];
  for (let first = 0; first < values.length; first += 3) {
    if ([0, 1, 2].some((k) => Math.abs(at(first + k, axis)) > 1e-3)) continue;
    const weights = [0, 1, 2].map((k) => {
      const [a, b] = [first + ((k + 1) % 3), first + ((k + 2) % 3)];
      return at(a, u) * at(b, v) - at(b, u) * at(a, v);
    });
    const total = weights[0] + weights[1] + weights[2];
    if (weights.every((weight) => weight / total >= 0))
      return Math.floor(weights.reduce((sum, weight, k) => sum + weight * values[first + k], 0) / total);
  }
  return 0;
}

/** Under FCC rules at 2 GHz: 5%, 20%, 50% and all of 10 W/m², then 50 and 500 W/m². */
const FCC_WM2 = [0.5, 2, 5, 10, 50, 500];

/** Within 6% of a band's edge, either side will do. */
function expectBand(band, level, thresholds = FCC_WM2) {
  const bandOf = (value) => thresholds.filter((threshold) => value > threshold).length;
  expect([bandOf(level / 1.06), bandOf(level * 1.06)]).toContain(band);
}

function* randomPairs(count) {
  const random = seeded(7);
  for (let n = 0; n < count; n++) yield [random(), random()];
}

const flats = (more = {}) => ({ id: 'flats', outline: box(4, -8, 11, 8), top: 27, ...more });
const beside = (building, more = {}) =>
  siteFromFile(fileOf([source('mast', [0, 0, 19], 4000)], { areas: [], structures: [building], ...more }));

test('an area, a bare roof and the open ground each show a person standing there', () => {
  const shed = { id: 'shed', outline: box(3, -3, 9, 3), top: 3 };
  const painted = paint(
    siteFromFile(
      fileOf([source('mast', [0, 0, 6], 4000)], {
        areas: [deck({ outline: box(-9, -9, 2, 9) })],
        structures: [shed],
      }),
    ),
  );
  for (const [s, t] of randomPairs(150)) {
    const [x, y] = [40 * s - 20, 24 * t - 12];
    const z = x > 3 && x < 9 && Math.abs(y) < 3 ? 3 : 0;
    expectBand(bandAt(painted, [x, y, z], 2), meanWm2(4000, Math.hypot(x, y), 6 - z));
  }
});

test('no paint lies within the clearance of a housing, and it starts right outside', () => {
  const painted = paint(siteFromFile(fileOf([source('low', [1, 1, 1], 100)], { clearance: '0.5 m' })));
  expect(bandAt(painted, [1.45, 1.01, 0], 2)).toBe(0);
  expectBand(bandAt(painted, [1.56, 1.01, 0], 2), meanWm2(100, 0.56, 1));
});

test('a wall shows the person just inside it whose middle is at that height', () => {
  const painted = paint(beside(flats()));
  for (const [s, t] of randomPairs(100)) {
    const [y, z] = [16 * s - 8, 27 * t];
    const feetZ = Math.max(0, Math.min(25, z - 1));
    expectBand(bandAt(painted, [4, y, z], 0), meanWm2(4000, Math.hypot(4, y), 19 - feetZ));
  }
});

test('with storeys, a wall shows the person on each floor, and a click there finds that person', () => {
  const site = beside(flats({ storeys: 9 }));
  const painted = paint(site);
  for (const [s, t] of randomPairs(100)) {
    const [y, z] = [16 * s - 8, 27 * t];
    const feetZ = 3 * Math.floor(z / 3);
    expectBand(bandAt(painted, [4, y, z], 0), meanWm2(4000, Math.hypot(4, y), 19 - feetZ));
    expect(behindWallAt(site, [4, y, z]).feet).toEqual([4.005, expect.closeTo(y, 1), feetZ]);
  }
});

test('a closed building has no paint on its walls', () => {
  expect(bandAt(paint(beside(flats())), [4, 0.1, 19.1], 0)).toBe(4);
  expect(bandAt(paint(beside(flats({ access: 'none' }))), [4, 0.1, 19.1], 0)).toBe(0);
});

test('the Swiss limit is painted in V/m by its own formula, on walls and top storeys but not on the ground', () => {
  const site = beside(flats({ outline: box(30, -40, 60, 40) }), {
    standard: 'icnirp-1998',
    rules: 'ch-nisv',
  });
  const painted = paint(site, { criterionId: 'ch-nisv' });
  // E = 7·√ERP / d, against 6 V/m for a site above 1800 MHz.
  const fieldVm = (x, y, z) => (7 * Math.sqrt(4000 / 1.64)) / Math.hypot(x, y, z - 19);
  const thresholds = [1.2, 2.4, 3.6, 4.8, 6, 12];
  for (const [s, t] of randomPairs(50)) {
    const [y, z, x] = [80 * s - 40, 2 + 24 * t, 30 + 30 * t];
    expectBand(bandAt(painted, [60, y, z], 0), fieldVm(60, y, z), thresholds);
    expectBand(bandAt(painted, [x, y, 27], 2), fieldVm(x, y, 26.5), thresholds);
  }
  expect(bandAt(painted, [5, 5, 0], 2)).toBe(0);
});

test('a wall that states a loss is painted with it', () => {
  const painted = paint(beside(flats({ wallLoss: '10 dB' })));
  for (const [s, t] of randomPairs(50)) {
    const [y, z] = [16 * s - 8, 14 + 10 * t];
    expectBand(bandAt(painted, [4, y, z], 0), meanWm2(400, Math.hypot(4, y), 19 - (z - 1)));
  }
});

test('with an uncertainty budget, the paint turns where the verdict does', () => {
  const site = beside(flats(), {
    uncertainty: { rule: 'upper-95', others: [{ name: 'Guess', halfWidth: '3 dB' }] },
  });
  const allowed = allowedShareOf(site);
  expect(allowed).toBeLessThan(0.6);
  const painted = paint(site);
  for (const [s, t] of randomPairs(50)) {
    const [y, z] = [16 * s - 8, 14 + 10 * t];
    expectBand(bandAt(painted, [4, y, z], 0), meanWm2(4000, Math.hypot(4, y), 19 - (z - 1)) / allowed);
  }
});

test('the coat that lies over another limit’s has all that is over the public limit', () => {
  const painted = paint(beside(flats()), { overOnly: true });
  const spots = [...randomPairs(50)]
    .map(([s, t]) => [4, 16 * s - 8, 14 + 10 * t])
    .map((at) => ({ at, wm2: meanWm2(4000, Math.hypot(4, at[1]), 20 - at[2]) }))
    .filter(({ wm2 }) => Math.abs(wm2 - 10) > 0.6);
  expect(spots.map(({ at }) => bandAt(painted, at, 0) >= 4)).toEqual(spots.map(({ wm2 }) => wm2 > 10));
});

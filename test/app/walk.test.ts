import fc from 'fast-check';
import { expect, test } from 'vitest';
import { takeStep } from '../../src/app/core/walk/steps.ts';
import { averageOf } from '../../src/app/core/walk/time-average.ts';
import { siteFromFile } from '../../src/site/resolve.ts';

test('the running average holds only the last period, with no exposure before the walk', () => {
  const samples = [
    { seconds: 0, percent: 200 },
    { seconds: 120, percent: 50 },
  ];
  expect(averageOf(samples, 90, 360)).toBeCloseTo(50);
  expect(averageOf(samples, 360, 360)).toBeCloseTo(100);
  expect(averageOf(samples, 420, 360)).toBeCloseTo(75);
  expect(averageOf(samples, 1000, 360)).toBeCloseTo(50);
});

test('no walk leaves the roof or enters a penthouse', () => {
  const square = (low, high) => [
    [low, low],
    [high, low],
    [high, high],
    [low, high],
  ];
  const site = siteFromFile({
    version: 1,
    antennas: [],
    structures: [
      { id: 'building', outline: square(0, 6), top: 10 },
      { id: 'penthouse', outline: square(2, 4), base: 10, top: 13 },
    ],
  });
  const walks = fc.array(fc.integer({ min: 0, max: 359 }), { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(walks, (headings) => {
      let at = [1, 1, 10];
      for (const heading of headings) {
        for (let i = 0; i < 40; i++) {
          at = takeStep(site, at, heading, 0.1).to ?? at;
          const fromCentre = Math.max(Math.abs(at[0] - 3), Math.abs(at[1] - 3));
          expect([fromCentre >= 1, fromCentre <= 3, at[2]]).toEqual([true, true, 10]);
        }
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});

test.each([
  [undefined, 0.2],
  ['0.5 m', 0.5],
])('with a clearance of %s, a walk keeps %f m from a panel', (clearance, metres) => {
  const panel = (id, z) => ({
    id,
    kind: 'panel',
    position: [0, id === 'low' ? 0 : 3, z],
    size: { height: 1, width: 0.4, depth: 0.2 },
    transmitters: [{ frequency: '2 GHz', power: '1 W', pattern: { gain: '15 dBi' } }],
  });
  const site = siteFromFile({ version: 1, clearance, antennas: [panel('low', 1.5), panel('high', 2.6)] });
  const gapOf = ([x, y]) => Math.hypot(Math.max(0, Math.abs(x) - 0.2), Math.max(0, Math.abs(y) - 0.1));
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 359 }), (heading) => {
      let at = [-1.5 * Math.sin((heading * Math.PI) / 180), -1.5 * Math.cos((heading * Math.PI) / 180), 0];
      let [nearest, heldOffBy] = [Infinity, undefined];
      for (let i = 0; i < 30; i++) {
        const step = takeStep(site, at, heading, 0.05);
        at = step.to ?? at;
        heldOffBy ??= step.heldOffBy;
        nearest = Math.min(nearest, gapOf(at));
      }
      expect(heldOffBy).toBe('low');
      expect(nearest).toBeGreaterThanOrEqual(metres);
      expect(nearest).toBeLessThan(metres + 0.06);
    }),
    { seed: 2, numRuns: 12 },
  );
  expect(takeStep(site, [0, 2.9, 0], 0, 0.1)).toEqual({ to: [0, 3, 0] });
});

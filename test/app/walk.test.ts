import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stepFrom } from '../../src/app/core/walk/steps.ts';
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
          at = stepFrom(site, at, heading, 0.1) ?? at;
          const fromCentre = Math.max(Math.abs(at[0] - 3), Math.abs(at[1] - 3));
          expect([fromCentre >= 1, fromCentre <= 3, at[2]]).toEqual([true, true, 10]);
        }
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});

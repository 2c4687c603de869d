import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  areaOf,
  offset,
  overlapOf,
  regionOf,
  unionOf,
  without,
  withoutSlivers,
} from '../../src/geometry/region.ts';
import { box } from '../analysis/sites.ts';

const centimetres = (most) => fc.integer({ min: 1, max: most }).map((cm) => cm / 100);
const rectangle = fc.tuple(centimetres(900), centimetres(900), centimetres(900), centimetres(900));
const sharedM = (from, size, otherFrom, otherSize) =>
  Math.max(0, Math.min(from + size, otherFrom + otherSize) - Math.max(from, otherFrom));

test('rectangles overlap, join and subtract as arithmetic says, in either winding and in map coordinates', () => {
  const frames = fc.constantFrom([0, 0], [2_600_000, 1_200_000]);
  fc.assert(
    fc.property(rectangle, rectangle, frames, (a, b, [east, north]) => {
      const outlineOf = ([x, y, width, depth]) =>
        box(east + x, north + y, east + x + width, north + y + depth);
      const [first, second] = [outlineOf(a), outlineOf(b).reverse()].map((outline) => regionOf({ outline }));
      const bothM2 = sharedM(a[0], a[2], b[0], b[2]) * sharedM(a[1], a[3], b[1], b[3]);
      expect(areaOf(overlapOf(first, second))).toBeCloseTo(bothM2, 2);
      expect(areaOf(without(first, [second]))).toBeCloseTo(a[2] * a[3] - bothM2, 2);
      expect(areaOf(unionOf([first, second]))).toBeCloseTo(a[2] * a[3] + b[2] * b[3] - bothM2, 2);
    }),
    { seed: 7, numRuns: 100 },
  );
});

test('an offset grows the outline and shrinks its courtyard, until that closes', () => {
  const block = regionOf({ outline: box(0, 0, 10, 10), holes: [box(4, 4, 6, 6)] });
  expect([-0.5, 0.5, 2, -3].map((byM) => areaOf(offset(block, byM)))).toEqual(
    [81 - 9, 121 - 1, 196, 0].map((m2) => expect.closeTo(m2, 3)),
  );
});

test('a sliver goes, and what it hangs on stays', () => {
  const region = unionOf([box(0, 0, 4, 4), box(4, 0, 9, 0.05)].map((outline) => regionOf({ outline })));
  expect(areaOf(withoutSlivers(region, 0.1))).toBeCloseTo(16, 2);
});

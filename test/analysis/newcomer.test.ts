import { expect, test } from 'vitest';
import { assess } from '../../src/analysis/assess/assess.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { fileOf, meanWm2, source } from './sites.ts';

const newcomerOf = (oldW, position, newW) =>
  assess(
    siteFromFile(fileOf([source('old', [0, 0, 3], oldW), source('new', position, newW, { proposed: true })])),
    { maps: false },
  ).newcomer;

test.each([
  [15, false],
  [25, true],
])('%d W added where others are over the limit: shares responsibility %s', (watts, sharesResponsibility) => {
  const newcomer = newcomerOf(1000, [0, 0, 3], watts);
  expect(newcomer).toMatchObject({ antennas: ['new'], sharesResponsibility, putsOver: [] });
  expect(newcomer.whereOver.percent).toBeCloseTo(10 * meanWm2(watts, 0, 3), 1);
});

test('what it adds away from the overload does not make it responsible', () => {
  const newcomer = newcomerOf(500, [9, 9, 3], 200);
  expect(newcomer.adds.percent).toBeCloseTo(10 * meanWm2(200, 0, 3), 0);
  expect(newcomer.sharesResponsibility).toBe(false);
});

test('it is told when it is the one that puts a place over', () => {
  expect(newcomerOf(370, [0, 0, 3], 15).putsOver).toEqual([{ id: 'deck', kind: 'area' }]);
});

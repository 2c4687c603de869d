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

test("the 5% counts its operator's existing antennas too", () => {
  const antennas = [
    source('big', [0, 0, 3], 1000, { operator: 'Big' }),
    source('old', [0, 0, 3], 15, { operator: 'Us' }),
    source('new', [0, 0, 3], 12, { operator: 'Us', proposed: true }),
  ];
  expect(assess(siteFromFile(fileOf(antennas)), { maps: false }).newcomer).toMatchObject({
    whereOver: { percent: expect.closeTo(10 * meanWm2(12, 0, 3), 1) },
    operatorPercentWhereOver: expect.closeTo(10 * meanWm2(27, 0, 3), 1),
    sharesResponsibility: true,
  });
});

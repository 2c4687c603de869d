import { expect, test } from 'vitest';
import { extraCriteriaOf } from '../../src/rules/criteria.ts';
import { ruleWarningsOf } from '../../src/rules/warnings.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { eirpFor, fieldVmAt } from './support.ts';

const antenna = (operator, vm, frequency = '900 MHz') => ({
  id: `${operator}${vm}`,
  operator,
  position: [0, 0, 0],
  transmitters: [{ frequency, eirp: eirpFor(vm) }],
});
const rows = [{ frequency: '400-2000 MHz', limit: '6 V/m' }];
const siteWith = (limit, antennas = [antenna('A', 3), antenna('B', 4)]) =>
  siteFromFile({ version: 1, antennas, extraLimits: [{ id: 'Town', rows, ...limit }] });
const fieldsOf = (site) =>
  Object.fromEntries(
    extraCriteriaOf(site).map((each) => [each.id, Number(fieldVmAt(site, each, [0, 100, 0]).toFixed(3))]),
  );

test('a limit holds for all sources together, or for each operator alone', () => {
  expect(fieldsOf(siteWith({}))).toEqual({ Town: 5 });
  expect(fieldsOf(siteWith({ sources: 'each-operator' }))).toEqual({ 'Town: A': 3, 'Town: B': 4 });
  expect(extraCriteriaOf(siteWith({}))[0].limitVm).toBe(6);
});

test('an antenna with no operator counts for each, with a warning', () => {
  const site = siteWith({ sources: 'each-operator' }, [antenna('A', 5), antenna('B', 9), antenna('', 12)]);
  expect(fieldsOf(site)).toEqual({ 'Town: A': 13, 'Town: B': 15 });
  expect(ruleWarningsOf(site).join()).toContain('no operator is named');
  expect(fieldsOf(siteWith({ sources: 'each-operator' }, [antenna('', 12)]))).toEqual({ Town: 12 });
});

test.each([
  ['sensitive', [true, false, false]],
  [undefined, [true, true, false]],
  ['all', [true, true, true]],
])('places: %s', (places, expected) => {
  const [{ governs }] = extraCriteriaOf(siteWith({ places }));
  const uses = [
    ['public', true],
    ['public', false],
    ['occupational', false],
  ];
  expect(uses.map(([access, sensitive]) => governs({ access, sensitive }))).toEqual(expected);
});

test("a limit that rises with frequency is stated at the site's lowest band", () => {
  const site = siteWith({ rows: [{ frequency: '400-2000 MHz', limit: '6 V/m', exponent: 1 }] });
  expect(extraCriteriaOf(site)[0].limitVm).toBeCloseTo(6 * Math.sqrt(900 / 400));
});

test('the level is the highest on a body, unless a height is given', () => {
  const [free, fixed] = [{}, { height: '150 cm' }].map((limit) => {
    const site = siteWith(limit);
    const [{ method, weightsOf }] = extraCriteriaOf(site);
    return { method, ...weightsOf(site.antennas[0], site.antennas[0].transmitters[0]) };
  });
  expect(free).toEqual({ mean: expect.closeTo(376.73 / 36), peak: expect.closeTo(376.73 / 36) });
  expect(fixed).toMatchObject({ method: { heightM: 1.5 }, peak: 0 });
});

test('a band that the table does not cover is named', () => {
  const site = siteWith({}, [antenna('A', 3), antenna('B', 4, '3.6 GHz')]);
  expect(fieldsOf(site)).toEqual({ Town: 3 });
  expect(ruleWarningsOf(site)).toEqual([expect.stringMatching(/B4: .*no row for 3.6 GHz/)]);
});

test.each([
  [{ id: 'public' }, 'built-in limit'],
  [{ id: 'ch-nisv-2' }, 'built-in limit'],
  [{ rows: [] }, 'at least one row'],
  [{ rows: [{ frequency: '1 GHz', limit: 6 }] }, 'extraLimits[0] ("Town").rows[0].limit'],
  [{ places: 'sensitiv' }, 'sensitive'],
])('%j is refused', (limit, message) => {
  expect(() => siteWith(limit)).toThrow(message);
});

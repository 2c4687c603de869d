import fc from 'fast-check';
import { expect, test } from 'vitest';
import { criteriaOf } from '../../src/rules/criteria.ts';
import { judge } from '../../src/rules/criterion.ts';
import { DECISION_RULE_IDS, uncertaintyOf } from '../../src/rules/uncertainty.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { oneAntenna } from '../support/sites.ts';

const siteWith = (uncertainty, rest = {}) =>
  siteFromFile(
    oneAntenna({ frequency: '900 MHz', erp: '100 W' }, {}, { model: 'far-field', uncertainty, ...rest }),
  );
const budgetOf = (...given) => uncertaintyOf(siteWith(...given));
const rowOf = (influence, ...given) => budgetOf(...given).rows.find((row) => row.influence === influence);

test('with no budget, exactly the limit complies', () => {
  const site = siteWith(undefined, { rules: 'it' });
  expect(uncertaintyOf(site)).toBeUndefined();
  expect(criteriaOf(site).map(({ allowedShare }) => allowedShare)).toEqual([1, 1, 1, 1]);
});

test('the proposed budget is ±2.58 dB, and its upper bound is 1.65 times the level', () => {
  const budget = budgetOf({});
  expect(budget.rows.map(({ standardDb }) => standardDb.toFixed(3)).join(' ')).toBe(
    '0.577 0.173 0.141 0.510 0.289 0.510 0.866',
  );
  expect(budget).toMatchObject({
    rule: 'upper-95',
    expandedDb: expect.closeTo(2.58),
    marginDb: expect.closeTo(2.17),
  });
  expect(budget.sentence).toMatch(/±2.6 dB.*at most 60.6%.*proposed values/);
  for (const criterion of criteriaOf(siteWith({}, { rules: 'it' })))
    expect([0.6, 0.61].map((share) => judge(criterion, share))).toEqual([true, false]);
});

test.each([
  [{ rule: 'best-estimate' }, 0],
  [{ rule: 'shared-risk' }, 0],
  [{ rule: 'shared-risk', allowance: '1 dB' }, 1.58],
])('%j adds %d dB', (uncertainty, marginDb) => {
  expect(budgetOf(uncertainty).marginDb).toBeCloseTo(marginDb);
});

test("the user's rows replace the proposals, and add to them", () => {
  const influences = Object.fromEntries(
    ['loss', 'mismatch', 'gain', 'position', 'model', 'scattering'].map((id) => [id, { halfWidth: 0 }]),
  );
  const budget = budgetOf({
    influences: { ...influences, power: { halfWidth: '3 dB', distribution: 'normal' } },
    others: [{ name: 'Wall loss', halfWidth: '4 dB', distribution: 'Normal' }],
  });
  expect(budget.expandedDb).toBeCloseTo(5);
  expect(budget.sentence).not.toContain('proposed');
});

test('what the calculation adds everywhere is not counted again', () => {
  expect(rowOf('scattering', {}, { reflection: 2.56 })).toMatchObject({ coveredDb: 1.5, standardDb: 0 });
  expect(rowOf('scattering', {}, { reflection: 'surfaces' }).standardDb).toBe(0);
  expect(rowOf('scattering', {}, { reflection: 10 ** 0.1 }).standardDb).toBeCloseTo(0.5 / Math.sqrt(3));
  const points = [{ id: 'p', position: [9, 0, 0], reflection: 1 }];
  expect(rowOf('scattering', {}, { reflection: 2.56, points }).coveredDb).toBe(0);
  expect(rowOf('model', {}, { model: 'auto' }).standardDb).toBe(0);
  expect(
    rowOf('model', { influences: { model: { halfWidth: 2.96 } } }, { model: 'auto' }).standardDb,
  ).toBeCloseTo(1);
});

test('the Swiss method is prescribed, and takes no addition', () => {
  const shares = criteriaOf(siteWith({}, { rules: 'ch-nisv' })).map(({ allowedShare }) => allowedShare);
  expect(shares).toEqual([expect.closeTo(0.607), expect.closeTo(0.607), 1]);
});

test('no budget lets more than the limit comply, and a wider row never lets more', () => {
  const db = fc.double({ min: 0, max: 10, noNaN: true }).map((value) => value.toFixed(2));
  fc.assert(
    fc.property(fc.constantFrom(...DECISION_RULE_IDS), db, db, (rule, first, more) => {
      const [narrow, wide] = [first, Number(first) + Number(more)].map(
        (halfWidth) =>
          budgetOf({ rule, influences: { scattering: { halfWidth } } }, { reflection: 1.5 }).allowedPercent,
      );
      expect(narrow).toBeLessThanOrEqual(100);
      expect(wide).toBeLessThanOrEqual(narrow);
    }),
    { seed: 16, numRuns: 40 },
  );
});

test.each([
  [{ rule: 'lower-95' }, 'is not one of upper-95'],
  [{ influences: { powr: {} } }, 'power'],
  [{ influences: { power: { halfWidth: '30 dB' } } }, 'at most 20 dB'],
  [{ others: [{ name: 'x' }] }, 'uncertainty.others[0].halfWidth'],
])('%j is refused', (uncertainty, message) => {
  expect(() => siteWith(uncertainty)).toThrow(message);
});

// The accuracy that the README and docs/theory/validation.md state. `sets.slow.test.ts` has the rest of that page.
import { expect, test } from 'vitest';
import { DESIGNS, UNSEEN_DESIGNS } from '../../scripts/fullwave/designs.ts';
import { DISH_DESIGNS } from '../../scripts/fullwave/dish-designs.ts';
import { IEC_PANEL } from '../../scripts/fullwave/published.ts';
import { onBoresight, quantileOf, scoreOf } from '../../scripts/fullwave/score.ts';
import { errorsOver, inSet, missesOf, named } from './gate.ts';

test('every design has its fixture, and a third of the dishes are set aside', () => {
  const designs = [...DESIGNS, ...UNSEEN_DESIGNS, ...DISH_DESIGNS];
  expect(designs.filter(({ name }) => named(name).length !== 1)).toEqual([]);
  expect(inSet('dishes, set aside')).toHaveLength(DISH_DESIGNS.length / 3);
});

// Each ceiling is the last value that rounds to the stated figure.
test.each([
  ['set aside', 0.0035, 1.15],
  ['unseen', 0.0035, 1.25],
  ['dishes, set aside', 0.0035, 4.95],
])('over the antennas that are "%s", auto is as accurate as the README says', (name, under, medianDb) => {
  const { points, bodies } = errorsOver(inSet(name));
  expect(missesOf(points, { under, medianDb })).toEqual([]);
  expect(missesOf(bodies, { under: 0.001, medianDb: medianDb + 0.1 })).toEqual([]);
});

test.each([
  ['dipole-146', 3],
  ['omni-460', 3],
  ['panel-850', 3],
  ['yagi-900', 6],
])('auto errs high, and not by much, around %s and for people close to it', (name, closeMedianDb) => {
  const { points, bodies, closeBodies } = errorsOver(named(name));
  expect(missesOf(points, { under: 0.003, medianDb: 1.1, p95Db: 4.5 })).toEqual([]);
  expect(missesOf(bodies, { under: 0, medianDb: 1.2, p95Db: 4.5 })).toEqual([]);
  expect(missesOf(closeBodies, { under: 0, medianDb: closeMedianDb })).toEqual([]);
});

test.each([
  ['patch-1800-slant', 1.5],
  ['patch-3500-steered', 3],
  ['dish-5800', 6],
])('auto errs high, and not by much, around %s, which was solved by FDTD', (name, medianDb) => {
  const { points, bodies } = errorsOver(named(name));
  expect(missesOf(points, { under: 0.003, medianDb })).toEqual([]);
  expect(missesOf(bodies, { under: 0, medianDb })).toEqual([]);
});

// These figures came with the reference cases, from a separate program, so they check the scoring too.
test.for([
  ['omni-460', 0.79, -9.6],
  ['panel-850', 0.8, -9.4],
  ['panel-1900', 0.75, -13],
])('the far-field formula reads far too low around %s', ([name, under, medianDb]) => {
  const { points } = errorsOver(named(name), (radiator) => ({ ...radiator, model: 'far-field' }));
  expect(Math.abs(scoreOf(points).under - under)).toBeLessThan(0.01);
  expect(Math.abs(scoreOf(points).medianDb - medianDb)).toBeLessThan(0.15);
});

test('the IEC 62232 panel, from its datasheet, is never 1 dB low and has a median within 2.5 dB', () => {
  const errorsDb = onBoresight(IEC_PANEL, 'auto', IEC_PANEL.distancesM).map(
    (wm2, i) => 10 * Math.log10(wm2 / IEC_PANEL.wm2[i]),
  );
  expect(Math.min(...errorsDb)).toBeGreaterThan(-1);
  expect(quantileOf(errorsDb, 0.5)).toBeLessThanOrEqual(2.5);
});

// Every fixture, held to the figures in docs/theory/validation.md.
import { describe, expect, test } from 'vitest';
import { asDatasheet, withoutSize } from '../../scripts/fullwave/score.ts';
import { cases, errorsOver, inSet, missesOf } from './gate.ts';

const ARRAYS = ['reference', 'tuning', 'set aside', 'unseen'].flatMap(inSet);
const DISHES = ['dishes, tuning', 'dishes, set aside'].flatMap(inSet);

test.for(cases)('no antenna stands out from its set: $name', (each) => {
  const { points } = errorsOver([each]);
  const medianDb = each.radiator.kind === 'dish' ? 6 : 3;
  expect(missesOf(points, { under: 0.02, lowestDb: -5, medianDb })).toEqual([]);
});

test.each([
  ['tuning', 0.001, 1.15],
  ['dishes, tuning', 0.0025, 4.3],
])('auto errs high, and not by much, over the %s set', (name, under, medianDb) => {
  const { points, bodies } = errorsOver(inSet(name));
  expect(missesOf(points, { under, medianDb })).toEqual([]);
  expect(missesOf(bodies, { under: 0, medianDb: medianDb + 0.5 })).toEqual([]);
});

describe('within a wavelength of a housing', () => {
  const errors = errorsOver(ARRAYS);
  test.each([
    ['close', 0.001, 6.1],
    ['closeBodies', 0, 2.7],
    ['below', 0.001, 9.6],
    ['belowBodies', 0, 6.8],
  ])('the bound errs high, and believably: %s', (sample, under, medianDb) => {
    expect(missesOf(errors[sample], { under, medianDb, lowestDb: -2 })).toEqual([]);
  });
});

test.each([
  ['arrays from datasheet values', ARRAYS, asDatasheet, 0.013, 2.5],
  ['arrays with no size', ARRAYS, withoutSize, 0.009, 1.3],
  ['dishes from datasheet values', DISHES, asDatasheet, 0.001, 7.8],
  ['dishes with no size', DISHES, withoutSize, 0.003, 4.6],
])('with less to go on, auto still errs high: %s', (_, some, change, under, medianDb) => {
  const { points, bodies } = errorsOver(some, change);
  expect(missesOf(points, { under, medianDb })).toEqual([]);
  expect(missesOf(bodies, { under, medianDb: medianDb + 0.3 })).toEqual([]);
});

import { expect, test } from 'vitest';
import { loadCases } from '../../scripts/fullwave/cases.ts';
import { DESIGNS } from '../../scripts/fullwave/designs.ts';
import { IEC_PANEL } from '../../scripts/fullwave/published.ts';
import {
  asDatasheet,
  errorsOf,
  onBoresight,
  pooled,
  quantileOf,
  scoreOf,
} from '../../scripts/fullwave/score.ts';

const cases = await loadCases();
const inSet = (name) => cases.filter(({ set }) => set === name);
const errorsOver = (some, change = (radiator) => radiator) =>
  pooled(some.map((each) => errorsOf(each, change(each.radiator))));

/** The figures that miss their targets. */
function missesOf(errorsDb, targets) {
  const score = scoreOf(errorsDb);
  return Object.keys(targets).flatMap((name) =>
    score[name] <= targets[name] ? [] : [`${name} ${score[name]}`],
  );
}

test('every design has its fixture, and a third are held out', () => {
  expect([inSet('reference'), inSet('tuning'), inSet('set aside')].map(({ length }) => length)).toEqual([
    5,
    (2 * DESIGNS.length) / 3,
    DESIGNS.length / 3,
  ]);
});

test.for(inSet('reference'))('auto errs high, and not by much, around $name', (each) => {
  const { points, bodies } = errorsOver([each]);
  expect(missesOf(points, { under: 0.02, medianDb: 1.5, p95Db: 6 })).toEqual([]);
  expect(missesOf(bodies, { under: 0.005, medianDb: 1.5, p95Db: 6 })).toEqual([]);
});

test.each(['tuning', 'set aside'])('auto errs high, and not by much, over the %s set', (name) => {
  const { points, bodies, close } = errorsOver(inSet(name));
  expect(missesOf(points, { under: 0.03, medianDb: 2 })).toEqual([]);
  expect(missesOf(bodies, { under: 0.01, medianDb: 2 })).toEqual([]);
  expect(missesOf(close, { under: 0.01 })).toEqual([]);
});

test('datasheet values alone still err high', () => {
  const { points, bodies } = errorsOver(['reference', 'tuning', 'set aside'].flatMap(inSet), asDatasheet);
  expect(missesOf(points, { under: 0.03, medianDb: 2.5 })).toEqual([]);
  expect(missesOf(bodies, { under: 0.01, medianDb: 2.5 })).toEqual([]);
});

// These figures came with the reference cases, from a separate program, so they check the scoring too.
test.for([
  ['omni-460', 0.79, -9.6],
  ['panel-850', 0.8, -9.4],
  ['panel-1900', 0.75, -13],
])('the far-field formula reads far too low around %s', ([name, under, medianDb]) => {
  const { points } = errorsOver(
    cases.filter((each) => each.name === name),
    (radiator) => ({ ...radiator, model: 'far-field' }),
  );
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

// What the lessons say, and what their questions take for right, held against the engine.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LESSONS } from '../../src/app/features/lessons/catalogue.ts';
import { lessonFrom, siteOfStep } from '../../src/app/features/lessons/lesson.ts';
import { measure } from '../../src/app/features/lessons/measure.ts';
import { probe } from '../../src/field/probe.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { STORED_LESSON } from './stored-forms.ts';

const lessonOf = (id) => lessonFrom(JSON.parse(readFileSync(`scenes/lessons/${id}.json`, 'utf8')), id);

/** All of a lesson's values at a step, counted from 1, with its controls set by their labels. */
async function valuesAt(lesson, number, settings = {}, feet = undefined) {
  const step = lesson.steps[number - 1];
  const changes = Object.entries(settings).map(([label, value]) => ({
    ...step.controls.find((control) => control.label === label),
    value,
  }));
  const situation = {
    site: siteFromFile(siteOfStep(lesson, { set: [...step.set, ...changes] })),
    here: { at: feet ?? step.feet ?? step.point, body: step.point === undefined },
    probe: async (...request) => probe(...request),
  };
  const values = {};
  for (const [name, value] of lesson.values) values[name] = await measure(value, situation);
  const isDone = step.try?.until.every(
    ({ value, atLeast, atMost }) => values[value] >= atLeast && values[value] <= atMost,
  );
  return { ...values, isDone };
}

/** Checks that a step's task is open at first, and done with these settings. Gives the values of both. */
async function solve(lesson, number, settings, feet) {
  const [before, after] = [await valuesAt(lesson, number), await valuesAt(lesson, number, settings, feet)];
  expect([before.isDone, after.isDone], `step ${number}`).toEqual([false, true]);
  return [before, after];
}

test('the list of lessons has every lesson file, under its own title', () => {
  expect(LESSONS.map(({ id }) => `${id}.json`).sort()).toEqual(readdirSync('scenes/lessons').sort());
  for (const { id, title } of LESSONS) expect(lessonOf(id).title).toBe(title);
});

test('one antenna: 0.20 m at 9 dBi, 1.26 m at 26 dBi, and the same at 29 dBi with half the power', async () => {
  const lesson = lessonOf('one-antenna');
  // 0.5 W × 10^0.9 ÷ 4π(0.2 m)², against 10 W/m².
  expect(await valuesAt(lesson, 1)).toMatchObject({ density: expect.closeTo(7.9, 1), reach: 0.2 });
  const [, { reach }] = await solve(lesson, 2, { 'Antenna gain': 26 });
  expect(reach).toBeCloseTo(1.259, 2);
  const [, halved] = await solve(lesson, 3, { Power: 0.25 });
  expect(halved.reach).toBeCloseTo(1.257, 2);
});

test('beams: only the front is over the limit, until the antenna is lowered or tilted', async () => {
  const lesson = lessonOf('beams');
  const { front, behind, below } = await valuesAt(lesson, 1);
  expect(front).toBeGreaterThan(100);
  expect(Math.max(behind, below)).toBeLessThan(100);
  await solve(lesson, 2, { 'Antenna height above the street': 7 });
  await solve(lesson, 3, { Downtilt: 30 });
});

test('co-location: each passes alone, they fail together, and either control mends it', async () => {
  const lesson = lessonOf('co-location');
  const [, { a, b, c, total }] = await solve(lesson, 2, {
    'Operator B on air': true,
    'Operator C on air': true,
  });
  expect(Math.max(a, b, c)).toBeLessThan(100);
  expect(Math.min(a, b, c)).toBeGreaterThan(5);
  expect(total).toBeCloseTo(a + b + c, 3);
  await solve(lesson, 3, { 'Power of A': 0 });
  await solve(lesson, 3, { 'Azimuth of B': 276 });
});

test('close up: the formula is too high in the middle, too low at the end, and right far away', async () => {
  const [before, values] = await solve(lessonOf('close-up'), 2, { Model: 'auto' });
  expect(before.here).toBeLessThan(100);
  expect(values.middleFar / values.middleNear).toBeGreaterThan(5);
  expect(values.awayFar / values.awayNear).toBeGreaterThan(0.75);
  expect(values.awayFar / values.awayNear).toBeLessThan(1.1);
});

test('two limits: a place lies between them, and the worker has passed CAUTION but not WARNING', async () => {
  const lesson = lessonOf('two-limits');
  await solve(lesson, 1, {}, [6, 0, 6]);
  const { close, stay, publicReach, workerReach } = await valuesAt(lesson, 2);
  expect(close).toBeGreaterThan(100);
  expect(close).toBeLessThan(1000);
  expect(stay).toBeCloseTo(600 / close, 3);
  expect(publicReach).toBeGreaterThan(workerReach);
});

test('a job on the roof: the beam is over the limit, but not the way behind it, nor the beam at 40 W', async () => {
  const lesson = lessonOf('roof-job');
  lesson.values.set('here', { measure: 'percent', tier: 'public' });
  expect((await valuesAt(lesson, 2)).crossing).toBeGreaterThan(100);
  for (const x of [7, 9, 10, 11, 13])
    expect((await valuesAt(lesson, 2, {}, [x, 1.2, 6])).here).toBeLessThan(100);
  expect((await valuesAt(lesson, 3, { Power: 40 })).crossing).toBeLessThan(100);
});

test('a metal wall: it puts the place behind over the limit, which no fixed factor shows', async () => {
  const lesson = lessonOf('metal-wall');
  const [{ here, free }] = await solve(lesson, 1, { 'Count reflections': true });
  expect(here).toBe(free);
  expect(4 * free).toBeLessThan(100);
  const withWall = (material) => solve(lesson, 2, { "The wall's material": material });
  for (const material of ['concrete', 'brick', 'wood']) {
    const [, values] = await withWall(material);
    expect(values.here).toBeGreaterThan(values.factor);
  }
  await solve(lesson, 3, { Azimuth: 0 });
});

test('a lesson file of version 1 opens whole', async () => {
  const lesson = lessonFrom(STORED_LESSON, 'stored.json');
  expect(lesson.steps).toMatchObject(STORED_LESSON.steps);
  expect(lesson.site).toMatchObject(STORED_LESSON.site);
  // √(20 W × 10^0.6 ÷ 4π·2 W/m²)
  expect((await valuesAt(lesson, 1)).reach).toBeCloseTo(1.78, 2);
});

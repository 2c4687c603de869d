import { expect, test } from 'vitest';
import { scoreOf } from '../../scripts/fullwave/score.ts';
import { errorsAmongSurfaces, loadSurfaceCases } from '../../scripts/surfaces/cases.ts';
import { isHeldOut, SCENES } from '../../scripts/surfaces/scenes.ts';
import { needsShared, shared } from '../support/shared.ts';

const cases = (await loadSurfaceCases()).map((each) => ({
  ...SCENES.find(({ name }) => name === each.name),
  ...errorsAmongSurfaces(each),
}));

function expectWithin(errorsDb, mostUnder, mostMedianDb, name) {
  const { under, medianDb } = scoreOf(errorsDb);
  expect(under, name).toBeLessThanOrEqual(mostUnder);
  expect(medianDb, name).toBeLessThanOrEqual(mostMedianDb);
}

const pooled = (some, kind) => some.flatMap((each) => each[kind]);

test('every scene has its fixture, and a third are held out', () => {
  expect(cases.map(({ name }) => name).sort()).toEqual(SCENES.map(({ name }) => name).sort());
  expect(3 * SCENES.filter(({ name }) => isHeldOut(name)).length).toBe(SCENES.length);
});

test.for(cases.filter(({ screen }) => !screen))('nothing reads more than 1 dB low in $name', (each) => {
  expectWithin(each.points, 0, 4.5);
  expectWithin(each.bodies, 0, each.floor ? 2.6 : 4.2);
});

test('over endless floors, the median is no more than 3.5 dB high at points, and 2.2 dB on bodies', () => {
  const floors = cases.filter(({ floor, screen }) => floor && !screen);
  expectWithin(pooled(floors, 'points'), 0, 3.5);
  expectWithin(pooled(floors, 'bodies'), 0, 2.2);
});

test("round a small metal wall, its edges' diffraction leaves a few places low, and none by much", () => {
  const screens = cases.filter(({ screen }) => screen);
  expectWithin(pooled(screens, 'points'), 0.025, 5.6);
  expectWithin(pooled(screens, 'bodies'), 0.03, 4.5);
  expect(Math.min(...pooled(screens, 'points'))).toBeGreaterThan(-3.5);
});

test('of the scenes that were held out, at most 1% of places read low', () => {
  const heldOut = cases.filter(({ name }) => isHeldOut(name));
  expectWithin(pooled(heldOut, 'points'), 0.01, 4.5);
  expectWithin(pooled(heldOut, 'bodies'), 0.01, 3);
});

test("each of another generator's six roofs meets its targets", async (context) => {
  needsShared(context);
  const roofs = await loadSurfaceCases(shared('fullwave-roof'));
  expect(roofs).toHaveLength(6);
  for (const each of roofs) {
    const { points, bodies } = errorsAmongSurfaces(each);
    const hasWall = each.name.endsWith('wall');
    expectWithin(points, 0.01, hasWall ? 4.5 : 3.5, each.name);
    expectWithin(bodies, 0.01, hasWall ? 3 : 2.2, each.name);
  }
});

import { expect, test } from 'vitest';
import { boundsOf, contains } from '../../src/geometry/polygon.ts';
import { box, source } from '../analysis/sites.ts';
import { assessed, mitigated, radiusM, roofWith } from './support.ts';

const halfWidthOf = ({ outline }) => (boundsOf(outline).max[0] - boundsOf(outline).min[0]) / 2;

test('one source gets one square barrier, a hand’s breadth outside its circle, and a second run adds nothing', () => {
  const { barriers, signs, standing, file } = mitigated(roofWith([[10, 10, 500]]));
  expect(barriers).toMatchObject([{ access: 'occupational', z: 10, proposed: true, outline: { length: 4 } }]);
  expect(halfWidthOf(barriers[0]) - radiusM(500, 10)).toBeGreaterThan(0.15);
  expect(halfWidthOf(barriers[0]) - radiusM(500, 10)).toBeLessThan(0.35);
  expect(signs).toMatchObject([{ word: 'NOTICE', proposed: true }]);
  expect(assessed(file)).toMatchObject({
    standing,
    existing: { compliant: false },
    controls: { callouts: [] },
  });
  expect(standing).toBe('complies-with-measures');
  expect(mitigated(file).file).toEqual(file);
});

test('a site that needs nothing is left as it is', () => {
  const file = roofWith([[10, 10, 10]]);
  expect(mitigated(file)).toMatchObject({ standing: 'complies', unresolved: [] });
  expect(mitigated(file).file).toEqual(file);
  expect(mitigated({ ...file, areas: [] }).standing).toBe('not-assessed');
});

test('zones that nest become one locked barrier, with the sign for the highest level', () => {
  const { barriers, signs } = mitigated(roofWith([[10, 10, 1500]]));
  expect(barriers).toMatchObject([{ access: 'none' }]);
  expect(halfWidthOf(barriers[0])).toBeGreaterThan(radiusM(1500, 10));
  expect(new Set(signs.map(({ word }) => word))).toEqual(new Set(['CAUTION']));
});

test('zones that crowd share a barrier, and distant ones do not', () => {
  const countFor = (apartM) =>
    mitigated(
      roofWith([
        [4, 10, 300],
        [4 + apartM, 10, 300],
      ]),
    ).barriers.length;
  expect([3.2, 12].map(countFor)).toEqual([1, 2]);
});

test('a public roof that needs many barriers is told that a lock would do', () => {
  const sources = [4, 16].flatMap((x) => [4, 16].map((y) => [x, y, 200]));
  expect(mitigated(roofWith(sources)).notes).toEqual([
    expect.stringMatching(/only trained workers could reach roof.*4 barriers/),
  ]);
});

test('in a corner, the roof’s edges are two of the four sides', () => {
  const [{ runs, lengthM }] = assessed(mitigated(roofWith([[1.8, 1.8, 500]])).file).controls.barriers;
  expect(runs).toMatchObject([{ length: 3 }]);
  expect(lengthM).toBeLessThan(2 * (1.8 + radiusM(500, 10) + 0.35));
});

test('a door beside the zone stays outside the barrier', () => {
  const at = 10 + 0.95 * radiusM(1500, 10);
  const { barriers, file } = mitigated(
    roofWith([[10, 10, 1500]], 'public', { entrances: [{ id: 'hatch', position: [at, at, 10] }] }),
  );
  expect(barriers.map(({ outline }) => contains(outline, at, at))).toEqual([false]);
  expect(assessed(file)).toMatchObject({ compliant: true, controls: { callouts: [] } });
});

test('a door inside the public zone is locked, and workers can still use it', () => {
  const { barriers, locks, file } = mitigated(
    roofWith([[10, 10, 1500]], 'public', { entrances: [{ id: 'hatch', position: [12.5, 10, 10] }] }),
  );
  expect([barriers.map(({ access }) => access), locks]).toEqual([['occupational', 'none'], ['hatch']]);
  expect(assessed(file)).toMatchObject({ compliant: true, controls: { callouts: [] } });
});

test('an unlocked door gets a lock in place of a barrier', () => {
  const { barriers, locks, file } = mitigated(
    roofWith([[10, 10, 500]], 'occupational', { entrances: [{ id: 'door', position: [1, 1, 10] }] }),
  );
  expect([barriers, locks]).toEqual([[], ['door']]);
  expect(assessed(file)).toMatchObject({
    standing: 'complies-with-measures',
    existing: { compliant: false },
  });
});

test('a proposed barrier that is too small is drawn afresh, and one that is built is kept', () => {
  const small = { id: 'fence', outline: box(9.5, 9.5, 10.5, 10.5), z: 10 };
  const idsAfter = (proposed) =>
    mitigated(roofWith([[10, 10, 500]], 'public', { barriers: [{ ...small, proposed }] })).file.barriers.map(
      ({ id }) => id,
    );
  expect([idsAfter(true), idsAfter(false)]).toEqual([['barrier 1'], ['fence', 'barrier 1']]);
});

test('a roof that no one drew, and the ground at the foot of a mast, get barriers too', () => {
  const { barriers, notes, compliant } = mitigated({
    version: 1,
    antennas: [source('up', [10, 10, 12.5], 500), source('low', [40, 10, 2.5], 500)],
    structures: [{ id: 'block', outline: box(0, 0, 20, 20), base: 0, top: 10 }],
  });
  expect([barriers.map(({ z }) => z), compliant]).toEqual([[10, 0], true]);
  expect(notes).toEqual([expect.stringMatching(/ground under barrier 2/)]);
});

test('the barrier follows a stricter limit, and the uncertainty budget', () => {
  const extraLimits = [
    { id: 'Landlord', places: 'public', height: '1.5 m', rows: [{ frequency: '1-3 GHz', limit: '2 W/m2' }] },
  ];
  const [strict] = mitigated(roofWith([[10, 10, 500]], 'public', { extraLimits })).barriers;
  // 500 W / 4πr² is 2 W/m² at 4.46 m, which is 4.35 m across from a source 1 m higher.
  expect(halfWidthOf(strict) - 4.35).toBeGreaterThan(0.1);
  expect(halfWidthOf(strict) - 4.35).toBeLessThan(0.4);

  const { barriers, file } = mitigated(
    roofWith([[10, 10, 500]], 'public', { uncertainty: { rule: 'upper-95' } }),
  );
  expect(halfWidthOf(barriers[0])).toBeGreaterThan(radiusM(500, 10) + 0.35);
  expect(assessed(file)).toMatchObject({ compliant: true, controls: { callouts: [] } });
});

// Each kind of place against the integral of EIRP / 4πr² over a body. The public limit is 10 W/m², so 1 W/m² is 10%.
import { describe, expect, test } from 'vitest';
import { assess } from '../../src/analysis/assess/assess.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { box, deck, meanWm2, source } from '../analysis/sites.ts';

const assessed = (antenna, more) =>
  assess(siteFromFile({ version: 1, antennas: [antenna], ...more }), { maps: false });
const placeIn = ({ places }, kind, id) =>
  places.find((each) => each.kind === kind && (!id || each.id === id));
const near = (values) => values.map((value) => expect.closeTo(value, 1));

function expectLevel(place, wm2, at) {
  expect(place.maxPublicPercent / (10 * wm2)).toBeCloseTo(1, 2);
  expect(place.maxOccupationalPercent / (2 * wm2)).toBeCloseTo(1, 2);
  if (at) expect(place.at).toEqual(near(at));
}

describe('the inside of a building', () => {
  const antenna = source('a', [0, 1, 14], 3000);
  const flats = (more) =>
    assessed(antenna, { structures: [{ id: 'flats', outline: box(4, -5, 12, 5), top: 27, ...more }] });

  test('is worst at the wall, with the body centred on the antenna', () => {
    const result = flats();
    expectLevel(placeIn(result, 'inside'), meanWm2(3000, 4, 1), [4, 1, 13]);
    expect(result).toMatchObject({ compliant: false, verdict: 'not-compliant', fcc: { category: 2 } });
    expect(result.warnings.join()).toMatch(/the inside of flats.*"access" on the structure to "none"/);
  });

  test('with storeys, feet are only on them', () => {
    const inside = placeIn(flats({ storeys: 9 }), 'inside');
    expectLevel(inside, meanWm2(3000, 4, 2), [4, 1, 12]);
    expect(inside.storey).toBe(5);
  });

  test('heads stay under the roof', () => {
    expectLevel(placeIn(flats({ top: 10 }), 'inside'), meanWm2(3000, 4, 6), [4, 1, 8]);
  });

  test('its access chooses the limit, and a closed one is not judged', () => {
    expect(flats({ access: 'occupational' }).compliant).toBe(true);
    const closed = flats({ access: 'none' });
    expect(placeIn(closed, 'inside')).toBeUndefined();
    expect(closed.basis.map(({ text }) => text).join()).toMatch(/not judged: the inside of flats/);
  });

  test('only a building has one, unless its access is given', () => {
    expect(placeIn(flats({ kind: 'equipment' }), 'inside')).toBeUndefined();
    expect(placeIn(flats({ kind: 'equipment', access: 'public' }), 'inside').compliant).toBe(false);
  });

  test('a courtyard is no part of it, and is open ground', () => {
    const result = flats({ outline: box(-20, -20, 20, 20), holes: [box(-6, -9, 9, 9)] });
    expectLevel(placeIn(result, 'inside'), meanWm2(3000, 6, 1), [-6, 1, 13]);
    expectLevel(placeIn(result, 'ground'), meanWm2(3000, 0, 14), [0, 1, 0]);
  });

  test('with surfaces, it does not get what its own facade throws back', () => {
    const structures = [{ id: 'flats', outline: box(4, -5, 12, 5), base: -900, top: 27, material: 'metal' }];
    const inside = placeIn(assessed(antenna, { structures, reflection: 'surfaces' }), 'inside');
    expectLevel(inside, meanWm2(3000, 4.05, 1));
  });

  test('a stated loss lowers it, by the face that the path crosses', () => {
    expectLevel(placeIn(flats({ wallLoss: '10 dB' }), 'inside'), meanWm2(300, 4, 1));
    expectLevel(placeIn(flats({ roofLoss: '10 dB' }), 'inside'), meanWm2(3000, 4, 1));
    const under = flats({ outline: box(-9, -9, 9, 9), top: 10, roofLoss: '20 dB' });
    expectLevel(placeIn(under, 'inside'), meanWm2(30, 0, 6));
  });
});

describe('a roof', () => {
  const antenna = source('a', [2, 3, 24], 1000);
  const building = { id: 'b', outline: box(-10, -10, 10, 10), top: 20 };

  test('that no area covers is public', () => {
    const roof = placeIn(assessed(antenna, { structures: [building] }), 'roof');
    expectLevel(roof, meanWm2(1000, 0, 4), [2, 3, 20]);
    expect(roof.access).toBe('public');
  });

  test('is judged in the part that an area leaves, and in a hole of that area', () => {
    const withArea = (more) =>
      placeIn(assessed(antenna, { structures: [building], areas: [deck({ z: 20, ...more })] }), 'roof');
    expect(withArea()).toBeUndefined();
    expectLevel(withArea({ outline: box(-1, -10, 10, 10) }), meanWm2(1000, 3, 4), [-1, 3, 20]);
    expectLevel(withArea({ holes: [box(4, 0, 8, 6)] }), meanWm2(1000, 2, 4), [4, 3, 20]);
  });

  test.each([
    ['penthouse', 21.5, undefined, 'occupational'],
    ['penthouse', 21.5, 'public', 'public'],
    ['penthouse', 21.5, 'none', undefined],
    ['equipment', 20.5, undefined, 'occupational'],
    ['equipment', 20.6, undefined, undefined],
  ])('of a %s up to %d m with roofAccess %s, on a workers’ roof, is %s', (kind, top, roofAccess, access) => {
    const structures = [building, { id: 's', kind, outline: box(0, 0, 4, 6), base: 20, top, roofAccess }];
    const roof = placeIn(
      assessed(antenna, { structures, areas: [deck({ z: 20, access: 'occupational' })] }),
      'roof',
      's',
    );
    expect(roof?.access).toBe(access);
    if (roof) expectLevel(roof, meanWm2(1000, 0, 24 - top), [2, 3, top]);
  });
});

describe('the open ground', () => {
  const points = [{ id: 'far', position: [900, 0, 1] }];

  test('is judged where no area covers it', () => {
    const antenna = source('a', [0, 7, 5], 9000);
    expectLevel(placeIn(assessed(antenna, { points }), 'ground'), meanWm2(9000, 0, 5), [0, 7, 0]);
    const fenced = assessed(antenna, { areas: [deck({ access: 'occupational' })] });
    expectLevel(placeIn(fenced, 'ground'), meanWm2(9000, 3, 5), [0, 10, 0]);
    expect(fenced.compliant).toBe(false);
  });

  test('follows the site’s access for it', () => {
    const verdictWith = (groundAccess) =>
      assessed(source('a', [0, 0, 5], 9000), { points, groundAccess }).compliant;
    expect(['public', 'occupational', 'none'].map(verdictWith)).toEqual([false, true, true]);
  });

  test('reaches as far as a limit can be exceeded', () => {
    const areas = [deck({ outline: box(-800, -800, 800, 900), access: 'occupational' })];
    const ground = placeIn(assessed(source('a', [0, 0, 10], 1e8), { areas }), 'ground');
    expectLevel(ground, meanWm2(1e8, 800, 10));
    expect(ground.compliant).toBe(false);
  });
});

describe('a ladder', () => {
  const tower = { id: 'tower', kind: 'tower', outline: box(-1, -1, 1, 1), top: 30 };
  const routes = [
    {
      id: 'ladder',
      access: 'occupational',
      path: [
        [0, 0, 0],
        [0, 0, 28],
      ],
    },
  ];
  const antenna = source('a', [1, 0, 20], 1600);
  const result = assessed(antenna, { structures: [tower], routes });
  const ladder = placeIn(result, 'route');

  test('has the level at every height', () => {
    expectLevel(ladder, meanWm2(1600, 1, 1), [0, 0, 19]);
    expect(ladder.profile.at(-1).alongM).toBe(28);
    for (const { alongM, occupationalPercent } of ladder.profile)
      expect(occupationalPercent / (2 * meanWm2(1600, 1, 20 - alongM))).toBeCloseTo(1, 1);
  });

  test('has the stretch over the limit, and at twice the limit allows half the period', () => {
    const { fromZ, toZ, stay } = ladder.stretches.find(({ tier }) => tier === 'occupational');
    for (const [z, inwardM] of [
      [fromZ, 0.15],
      [toZ, -0.15],
    ]) {
      expect(meanWm2(1600, 1, 20 - z)).toBeLessThan(50);
      expect(meanWm2(1600, 1, 20 - z - inwardM)).toBeGreaterThan(50);
    }
    expect(stay.minutes).toBeCloseTo(3, 1);
  });

  test('is asked for where a tower has none', () => {
    expect(result.warnings.join()).not.toMatch('is not assessed');
    expect(assessed(antenna, { structures: [tower] }).warnings.join()).toMatch(
      'The climb of tower is not assessed',
    );
  });
});

describe('the clearance', () => {
  const areas = [deck({ outline: box(-5, -5, 5, 5) })];

  test.each([
    [undefined, 0.2],
    ['50 cm', 0.5],
  ])('%s keeps a body %d m from a point source', (clearance, metres) => {
    const result = assessed(source('a', [0, 0, 1], 10), { areas, clearance });
    const area = placeIn(result, 'area');
    expectLevel(area, meanWm2(10, metres, 1));
    expect(result.warnings.join()).toMatch(`keep ${metres} m from every antenna's housing`);
  });

  test('is measured from the housing', () => {
    const antenna = source('a', [0, 0, 1], 10, {
      kind: 'panel',
      azimuthDeg: 0,
      size: { height: 1, width: 0.6, depth: 0.2 },
    });
    const [area] = assessed(antenna, { areas }).areas;
    expect(100 - area.floorM2).toBeCloseTo(0.6 * 0.2 + 2 * 0.8 * 0.2 + Math.PI * 0.04, 2);
  });

  test.each([0, 2])('holds for a source %d m up, which would touch the feet or the head', (heightM) => {
    expectLevel(
      placeIn(assessed(source('a', [0, 0, heightM], 10), { areas }), 'area'),
      meanWm2(10, 0.2, heightM),
    );
  });

  test('does not keep people from under a housing that is over their heads', () => {
    const result = assessed(source('a', [0, 0, 2.1], 10), { areas });
    expectLevel(placeIn(result, 'area'), meanWm2(10, 0, 2.1), [0, 0, 0]);
    expect(result.warnings.join()).not.toMatch('housing');
  });
});

test('among many buildings, each figure is the maximum or is marked as a bound above it', () => {
  const structures = Array.from({ length: 40 }, (_, n) => ({
    id: `b${n}`,
    outline: box(10 + 15 * n, -4, 20 + 15 * n, 4),
    top: 30,
  }));
  const insides = assessed(source('a', [0, 0, 15], 20_000), { structures }).places.filter(
    ({ kind }) => kind === 'inside',
  );
  expect(insides.filter(({ compliant }) => !compliant).map(({ id }) => id)).toEqual(['b0']);
  expect(insides.some(({ isUpperBound }) => isUpperBound)).toBe(true);
  for (const inside of insides) {
    const wm2 = meanWm2(20_000, 10 + 15 * inside.id.slice(1), 1);
    if (inside.isUpperBound) expect(inside.maxPublicPercent).toBeGreaterThan(10 * wm2);
    else expectLevel(inside, wm2);
  }
});

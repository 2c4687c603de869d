import { describe, expect, test } from 'vitest';
import { box } from '../analysis/sites.ts';
import { assessed, radiusM, roofWith } from './support.ts';

// 1000 W keeps a body over the public limit of 10 W/m² within 2.4 m, and peaks at 64 W/m². 500 W stays under the workers' 50.
const around = (halfM, more) => ({
  id: 'fence',
  outline: box(10 - halfM, 10 - halfM, 10 + halfM, 10 + halfM),
  z: 10,
  ...more,
});
const notice = (position, more) => ({ id: 'notice', position, word: 'Notice', ...more });
const door = (more) => ({ id: 'door', position: [1, 1, 10], ...more });
const kindsOf = ({ controls }) => controls.callouts.map(({ kind, subject }) => `${kind} ${subject}`);
const accessOf = ({ places }, id) => places.find((place) => place.id === id)?.access;

describe('barriers', () => {
  const reachM = radiusM(500, 10);
  const fenced = (barrier, more) =>
    assessed(roofWith([[10, 10, 500]], 'public', { barriers: [barrier], ...more }));

  test('the verdict tells a barrier in place from one that is proposed, and from one that is too small', () => {
    const signs = [notice([10, 10 - reachM, 10])];
    expect(fenced(around(reachM + 0.05), { signs })).toMatchObject({
      standing: 'complies',
      controls: { callouts: [], measures: [] },
    });
    expect(fenced(around(reachM + 0.05, { proposed: true }), { signs })).toMatchObject({
      standing: 'complies-with-measures',
      compliant: true,
      existing: { compliant: false },
    });
    const small = fenced(around(reachM - 0.05), { signs });
    expect(small.standing).toBe('does-not-comply');
    expect(kindsOf(small)).toEqual(['barrier-too-small fence']);
  });

  test('only what crosses the floor is to be built', () => {
    const [barrier] = fenced({ id: 'fence', outline: box(7, 6, 22, 20), z: 10 }).controls.barriers;
    expect(barrier.runs).toEqual([
      [
        [7, 20],
        [7, 6],
        [20, 6],
      ],
    ]);
    expect(barrier).toMatchObject({
      lengthM: 27,
      antennas: ['a1'],
      on: [{ id: 'roof' }],
      sign: { word: 'NOTICE' },
    });
    expect(barrier.areaM2).toBeCloseTo(13 * 14);
  });

  test('the edge of a low deck is only a step, so all four sides are to be built', () => {
    const structures = [{ id: 'deck', kind: 'equipment', outline: box(7, 7, 13, 13), base: 10, top: 10.45 }];
    expect(fenced(around(3, { z: 10.45 }), { structures }).controls.barriers[0].lengthM).toBe(24);
  });

  test('one that stops a few centimetres short of an edge meets it, and one that leaves room to stand does not', () => {
    const toEdge = (gapM) =>
      assessed(
        roofWith([[0.5, 10, 500]], 'public', {
          barriers: [{ id: 'fence', outline: box(gapM, 7, 4, 13), z: 10 }],
        }),
      );
    expect([0.03, 0.2].map((gapM) => toEdge(gapM).compliant)).toEqual([true, false]);
  });

  test('one at the wrong height changes nothing, and says where the floor is', () => {
    const structures = [{ id: 'block', outline: box(0, 0, 20, 20), base: 0, top: 10, access: 'none' }];
    const result = fenced(around(3, { z: 0 }), { structures });
    expect(result.compliant).toBe(false);
    expect(result.warnings.join()).toMatch(/fence closes off no floor.*floor there is at 10.00 m/);
  });

  test('an unlocked gate or a hatch behind it undoes it', () => {
    const withEntrance = (position, locked) =>
      fenced(around(3), { entrances: [{ id: 'gate', position, locked }] });
    expect(withEntrance([7, 10, 10], true).compliant).toBe(true);
    for (const position of [
      [7, 10, 10],
      [9, 9, 10],
    ]) {
      const result = withEntrance(position, false);
      expect([result.compliant, accessOf(result, 'fence')]).toEqual([false, 'public']);
      expect(kindsOf(result)).toContain('unlocked-entrance gate');
    }
  });
});

describe('entrances', () => {
  const signs = [notice([10, 9, 10])];
  const roof = (more) => assessed(roofWith([[10, 10, 500]], 'occupational', { signs, ...more }));

  test('an unlocked door makes a workers’ roof public, until a lock is proposed or fitted', () => {
    const open = roof({ entrances: [door()] });
    expect([open.standing, accessOf(open, 'roof')]).toEqual(['does-not-comply', 'public']);
    expect(open.warnings.join()).toMatch(/door is unlocked, so anyone can reach roof/);
    expect(roof({ entrances: [door({ lockProposed: true })] })).toMatchObject({
      standing: 'complies-with-measures',
      existing: { compliant: false },
      controls: { callouts: [], measures: [expect.stringMatching(/^Lock door/)] },
    });
    expect(roof({ entrances: [door({ locked: true })] }).standing).toBe('complies');
    expect(roof().standing).toBe('complies');
  });

  test('an unlocked ladder gives its top the access of its foot, and no more', () => {
    const site = (access) =>
      roof({
        areas: [
          { id: 'roof', outline: box(0, 0, 20, 20), z: 10, access: 'occupational' },
          { id: 'lower', outline: box(-10, 0, 0, 20), z: 6, access },
        ],
        routes: [
          {
            id: 'ladder',
            path: [
              [-0.4, 5, 6],
              [-0.4, 5, 10],
            ],
            access: 'occupational',
          },
        ],
        entrances: [{ id: 'foot', position: [-0.4, 5, 6] }],
      });
    const accesses = (result) => ['lower', 'ladder', 'roof'].map((id) => accessOf(result, id));
    expect(accesses(site('occupational'))).toEqual(['occupational', 'occupational', 'occupational']);
    expect(accesses(site('public'))).toEqual(['public', 'public', 'public']);
  });

  test('a way in from the street counts only for a roof that has none of its own', () => {
    const structures = [{ id: 'block', outline: box(0, 0, 20, 20), base: 0, top: 10, access: 'none' }];
    const street = { id: 'street', position: [-0.3, 5, 0] };
    expect(accessOf(roof({ structures, entrances: [street] }), 'roof')).toBe('public');
    expect(accessOf(roof({ structures, entrances: [street, door({ locked: true })] }), 'roof')).toBe(
      'occupational',
    );
  });

  test('an unlocked hatch opens a roof that is marked as closed', () => {
    const structures = [
      { id: 'block', outline: box(0, 0, 20, 20), base: 0, top: 10, access: 'none', roofAccess: 'none' },
    ];
    expect(
      [true, false].map((locked) => roof({ areas: [], structures, entrances: [door({ locked })] }).compliant),
    ).toEqual([true, false]);
  });

  test('one that is on no floor, or that opens into a locked-out zone, is called out', () => {
    expect(kindsOf(roof({ entrances: [door({ position: [1, 1, 15] })] }))).toEqual(['misplaced door']);
    const entrances = [door({ position: [9, 9, 10], locked: true })];
    expect(kindsOf(roof({ barriers: [around(3, { access: 'none' })], entrances }))).toEqual([
      'blocked-entrance door',
    ]);
  });
});

describe('signs', () => {
  const roof = (signs, more) =>
    assessed(
      roofWith([[10, 10, 500]], 'occupational', { entrances: [door({ locked: true })], signs, ...more }),
    );

  test('a missing sign is called out, and one that is only proposed makes the verdict wait for it', () => {
    const bare = roof([]);
    expect(bare).toMatchObject({
      compliant: true,
      controls: { missingSigns: [{ word: 'NOTICE', place: { id: 'roof' } }] },
    });
    expect(bare.warnings.join()).toMatch(/signs are missing on roof: 1 NOTICE sign/);
    expect(roof([notice([10, 9, 10], { proposed: true })])).toMatchObject({
      standing: 'complies-with-measures',
      controls: { callouts: [] },
    });
  });

  test('a sign with another word, out of sight or on another storey does not count', () => {
    for (const sign of [
      notice([10, 9, 10], { word: 'INFORMATION' }),
      notice([19, 19, 10]),
      notice([10, 9, 0]),
    ])
      expect(kindsOf(roof([sign]))).toEqual(['missing-sign roof']);
  });

  test('a sign at the door is enough under ICNIRP, and not under FCC rules', () => {
    expect(kindsOf(roof([notice([1, 1, 11.5])]))).toEqual(['missing-sign roof']);
    expect(
      kindsOf(roof([notice([1, 1, 11.5], { word: 'No public access' })], { standard: 'icnirp-1998' })),
    ).toEqual([]);
  });
});

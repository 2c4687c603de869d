import { expect, test } from 'vitest';
import {
  duplicate,
  move,
  repeatUpwards,
  reshape,
  setTop,
  withLoads,
} from '../../src/app/core/edit/arrange.ts';
import { floorAt } from '../../src/app/core/edit/floors.ts';
import { geometryOfPrisms, structureOfFace } from '../../src/app/core/scene/prisms.ts';
import { changed } from '../../src/app/core/state/drafts.ts';
import { landmarksOf } from '../../src/app/core/state/landmarks.ts';
import { storeysAbove } from '../../src/app/features/layout/storeys.ts';
import { pathOf } from '../../src/app/features/routes/paths.ts';
import { boxAround } from '../../src/geometry/vectors.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { box, source } from '../analysis/sites.ts';

const FILE = {
  version: 1,
  antennas: [source('A', [2, 2, 14], 10)],
  structures: [
    { id: 'block', outline: box(0, 0, 20, 10), holes: [box(14, 4, 18, 8)], top: 12, storeys: 4 },
    { id: 'stair', kind: 'penthouse', outline: box(8, 3, 12, 7), base: 12, top: 15 },
    { id: 'tower', kind: 'tower', outline: box(-10, 0, -7, 3), top: 30 },
    { id: 'far', outline: box(200, 0, 220, 10), top: 9 },
  ],
  areas: [
    { id: 'roof', outline: box(0, 0, 20, 10), holes: [box(14, 4, 18, 8)], z: 12 },
    { id: 'Balcony 1', outline: box(4, -1.5, 7, 0), z: 3 },
  ],
  routes: [
    {
      id: 'way',
      path: [
        [1, 1, 12],
        [7, 1, 12],
      ],
    },
  ],
  signs: [{ id: 'sign', position: [3, 3, 13], word: 'NOTICE' }],
};
const SITE = siteFromFile(FILE);
const BLOCK = { list: 'structures', id: 'block' };
const after = (operation) => changed(FILE, (draft) => operation(draft, SITE));
const pathThrough = (form, ...corners) => pathOf(SITE, form, { corners, isClosed: false, axisDeg: 0 });

test('an edit shares all that it leaves alone, and never alters the file that it started from', () => {
  const before = structuredClone(FILE);
  const next = after(move([{ list: 'antennas', id: 'A' }], [1, 0, 0]));
  expect(next.structures).toBe(FILE.structures);
  expect(next.antennas[0].transmitters).toBe(FILE.antennas[0].transmitters);
  after(duplicate(withLoads(SITE, [BLOCK]), [1, 1, 1]));
  expect(FILE).toEqual(before);
});

test('a building takes along its courtyard and the routes and signs on its roof', () => {
  const { structures, areas, routes, signs } = after(move(withLoads(SITE, [BLOCK]), [1, 2, 0]));
  expect([structures[0].holes, areas[0].holes]).toEqual([[box(15, 6, 19, 10)], [box(15, 6, 19, 10)]]);
  expect([routes[0].path[0], signs[0].position]).toEqual([
    [2, 3, 12],
    [4, 5, 13],
  ]);
  expect(structures[3]).toBe(FILE.structures[3]);
});

test("a courtyard is cut from the roof's area too, has the ground for its floor, and must lie inside", () => {
  const { outline } = SITE.structures[0];
  expect(after(reshape('structures', 0, outline, [box(1, 5, 3, 7)])).areas[0].holes).toEqual([
    box(1, 5, 3, 7),
  ]);
  expect(after(reshape('structures', 0, outline, [])).areas[0]).not.toHaveProperty('holes');
  expect([floorAt(SITE, [16, 6]), floorAt(SITE, [14, 6])]).toEqual([0, 12]);
  expect(() => after(reshape('structures', 0, outline, [box(18, 5, 22, 7)]))).toThrow('must lie inside');
});

test('a balcony is repeated on each storey of its building', () => {
  const item = { list: 'areas', id: 'Balcony 1' };
  const { count, storeyM } = storeysAbove(SITE, item);
  const copies = after(repeatUpwards(item, count, storeyM)).areas.slice(2);
  expect(copies.map(({ id, z }) => [id, z])).toEqual([
    ['Balcony 2', 6],
    ['Balcony 3', 9],
  ]);
});

test('a ladder stands off the wall that it climbs, or inside its tower', () => {
  expect(pathThrough('ladder', [20, 5])).toEqual([
    [20.4, 5, 0],
    [20.4, 5, 12],
  ]);
  expect(pathThrough('ladder', [10, 3.3])).toEqual([
    [10, 2.6, 12],
    [10, 2.6, 15],
  ]);
  expect(pathThrough('ladder', [-8, 1])).toEqual([
    [-8, 1, 0],
    [-8, 1, 30],
  ]);
});

test('a stair rises evenly between two floors, and a walkway stays level', () => {
  expect(pathThrough('stair', [4, 1], [4, 5], [9, 5]).map(([, , z]) => z)).toEqual([12, 13.3333, 15]);
  expect(pathThrough('walkway', [13, 6], [16, 6], [19, 6]).map(([, , z]) => z)).toEqual([12, 12, 12]);
});

test('the first view holds the installation and its neighbours, and not the next street', () => {
  const { min, max } = boxAround(landmarksOf(SITE));
  expect([min[0], max[0]]).toEqual([-10, 20]);
});

test.each([[1], [-1]])(
  'structures are drawn as closed solids that face outwards, whichever way they wind',
  (way) => {
    const wound = (ring) => (way > 0 ? ring : ring.toReversed());
    const structures = SITE.structures.slice(0, 2).map((each) => ({ ...each, outline: wound(each.outline) }));
    const { array } = geometryOfPrisms(structures, 'faces', [0, 0, 0]).attributes.position;
    let volume = 0;
    for (let i = 0; i < array.length; i += 9) {
      const [ax, ay, az, bx, by, bz, cx, cy, cz] = array.subarray(i, i + 9);
      volume += (ax * (by * cz - bz * cy) + ay * (bz * cx - bx * cz) + az * (bx * cy - by * cx)) / 6;
    }
    expect(volume).toBeCloseTo((200 - 16) * 12 + 16 * 3, 3);
    const last = array.length / 9 - 1;
    expect([last - 12, last - 11].map((face) => structureOfFace(structures, face).id)).toEqual([
      'block',
      'stair',
    ]);
  },
);

test('correcting an assumed height leaves the antennas where they are', () => {
  const file = { ...FILE, structures: [{ ...FILE.structures[0], assumed: ['top'] }] };
  const next = changed(file, (draft) => setTop(0, 10)(draft, siteFromFile(file)));
  expect([next.structures[0].top, next.structures[0].assumed, next.areas[0].z]).toEqual([10, undefined, 10]);
  expect(next.antennas).toBe(FILE.antennas);
});

import { expect, test } from 'vitest';
import { addDrawing } from '../../src/app/core/draw/shapes.ts';
import { addRoofArea } from '../../src/app/core/edit/roof-areas.ts';
import { bareRoofsOf } from '../../src/site/roofs.ts';
import { placementOf } from '../../src/app/features/plan/scale.ts';
import { snap } from '../../src/app/core/tools/snap.ts';
import { placeFromText } from '../../src/app/core/tools/typed-place.ts';
import { contains, signedAreaOf } from '../../src/geometry/polygon.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { box } from '../analysis/sites.ts';

function drawn(drawing) {
  const structures = [
    { id: 'block', outline: box(0, 0, 20, 10), top: 12 },
    { id: 'stair', kind: 'penthouse', outline: box(8, 3, 12, 7), base: 12, top: 15 },
  ];
  const file = { version: 1, antennas: [], structures };
  addDrawing({ isClosed: true, heightM: 1, roofAccess: 'public', axisDeg: 0, ...drawing })(
    file,
    siteFromFile(file),
  );
  return siteFromFile(file);
}

test.each([
  ['3, 4', { at: [3, 4] }],
  ['3 -4 20', { at: [3, -4], z: 20 }],
  ['3.5,4', { at: [3.5, 4] }],
  ['3,5; 4,5', { at: [3.5, 4.5] }],
  ['10 ft, 2 m', { at: [3.048, 2] }],
  ['12 x 8', { across: 12, up: 8 }],
  ['10×20 ft', { across: 3.048, up: 6.096 }],
  ['2,5', { metres: 2.5 }],
  ['6 ft 6 in', { metres: 1.9812 }],
  [`6' 6"`, { metres: 1.9812 }],
  ['5 m SW', { metres: 5, azimuthDeg: 225 }],
  ['5e', { metres: 5, azimuthDeg: 90 }],
  ['5 @ 120', { metres: 5, azimuthDeg: 120 }],
])('"%s" is read as a place, a size or a side', (text, place) => {
  expect(placeFromText(text, 'm')).toMatchObject(place);
});

test('a corner wins over a side, and a side over lining up and the grid', () => {
  const snapping = {
    outlines: [box(0, 0, 10.03, 10)],
    anchors: [[2.02, 2]],
    axisDeg: 0,
    reachM: 0.3,
    gridM: 0.5,
  };
  expect(snap([9.9, 9.8], snapping).at).toEqual([10.03, 10]);
  expect(snap([9.9, 2.1], snapping).at).toEqual([10.03, 2]);
  expect(snap([2.2, 6.1], snapping).at).toEqual([2.02, 6]);
  expect(snap([5.1, 5.1], snapping).at).toEqual([5.02, 5]);
});

test('an area lies on the roof, though it overhangs the wall and takes in a penthouse', () => {
  expect(drawn({ kind: 'public', corners: box(-0.3, -0.3, 20.3, 10.3) }).areas[0].z).toBe(12);
  expect(
    drawn({
      kind: 'public',
      corners: [
        [9, 4],
        [11, 6],
      ],
    }).areas[0].z,
  ).toBe(15);
});

test.each([[box(0, 0, 20, 10)], [box(0, 0, 20, 10).reverse()]])(
  'a parapet stands on the roof, whichever way it is drawn',
  (corners) => {
    const ring = drawn({ kind: 'parapet', corners }).structures[2];
    expect(Math.abs(signedAreaOf(ring.outline))).toBeCloseTo(200 - 19.4 * 9.4, 2);
    expect([contains(ring.outline, 5, 0.1), contains(ring.outline, 5, 5), ring.base]).toEqual([
      true,
      false,
      12,
    ]);
    const wall = drawn({ kind: 'parapet', corners: corners.slice(0, 2), isClosed: false }).structures[2];
    expect([wall.base, wall.top]).toEqual([12, 13]);
  },
);

test('a plan whose north points right is turned so that its top faces west', () => {
  const ends = [
    [0, 100],
    [200, 100],
  ];
  expect(
    placementOf({ sizePx: [400, 100], ends, lengthM: 20, northDeg: 90, firstEndAt: [0, 0], centre: [9, 9] }),
  ).toEqual({ centre: [-5, 20], width: 40, rotationDeg: 270 });
});

test('a roof with no area is found, and gets one as strict as the floor around it', () => {
  const file = {
    version: 1,
    antennas: [],
    structures: [
      { id: 'block', outline: box(0, 0, 20, 10), top: 12 },
      { id: 'next door', outline: box(20, 0, 30, 10), top: 12 },
      { id: 'stair', kind: 'penthouse', outline: box(8, 3, 12, 7), base: 12, top: 15 },
      { id: 'lift', kind: 'penthouse', outline: box(1, 1, 7, 7), base: 12, top: 16 },
      { id: 'chiller', kind: 'equipment', outline: box(14, 3, 16, 5), base: 12, top: 13 },
    ],
    areas: [
      { id: 'roof', outline: box(0, 0, 20, 10), z: 12, access: 'occupational' },
      { id: 'hatch', outline: box(1, 1, 1.1, 1.1), z: 16 },
    ],
  };
  const bare = bareRoofsOf(siteFromFile(file));
  expect(bare.map(({ id }) => id)).toEqual(['next door', 'stair']);
  for (const roof of bare) addRoofArea(roof)(file, siteFromFile(file));
  expect(file.areas.slice(2)).toEqual([
    { id: 'next door roof', outline: box(20, 0, 30, 10), z: 12, access: 'public' },
    { id: 'stair roof', outline: box(8, 3, 12, 7), z: 15, access: 'occupational' },
  ]);
  expect(bareRoofsOf(siteFromFile(file))).toEqual([]);
});

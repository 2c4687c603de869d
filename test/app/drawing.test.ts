import { expect, test } from 'vitest';
import { addDrawing } from '../../src/app/core/draw/shapes.ts';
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

test("only a site's first building comes with an area, and the next keeps its access itself", () => {
  const next = drawn({
    kind: 'building',
    corners: box(30, 0, 40, 10),
    heightM: 20,
    roofAccess: 'occupational',
  });
  expect([next.areas, next.structures[2].roofAccess]).toEqual([[], 'occupational']);
});

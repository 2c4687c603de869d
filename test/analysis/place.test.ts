import { expect, test } from 'vitest';
import { headroom } from '../../src/analysis/headroom/headroom.ts';
import { place } from '../../src/analysis/placement/place.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { box, deck, fileOf, source } from './sites.ts';

test('it goes to the corner furthest from a window, and keeps its height and aim', () => {
  const file = fileOf([source('a', [0, 0, 30], 100, { azimuthDeg: 77, downtiltDeg: 3 })], {
    areas: [deck({ outline: box(0, 0, 8, 6) })],
    points: [{ id: 'window', position: [-1, -1, 30] }],
  });
  const { candidates, map } = place(siteFromFile(file), 'a', 'deck');
  const position = [expect.closeTo(8, 1), expect.closeTo(6, 1), 30];
  expect(candidates[0]).toMatchObject({ position, azimuthDeg: 77, downtiltDeg: 3, limitedBy: 'window' });
  const exact = ([x, y]) => (10 * 4 * Math.PI * ((x + 1) ** 2 + (y + 1) ** 2)) / 100;
  expect(candidates[0].factor / exact([8, 6])).toBeCloseTo(1, 1);
  for (const cell of map.cells) expect(cell.factor / exact(cell.position)).toBeCloseTo(1, 1);
});

test('on a site that is already over, no mount has headroom, and the best keeps away from the trouble', () => {
  const file = fileOf([source('old', [-9, -9, 3], 600), source('new', [-8, -8, 3], 100)]);
  const { candidates, overWithoutIt } = place(siteFromFile(file), 'new', 'deck');
  expect(overWithoutIt).toBe(true);
  expect(candidates.map(({ factor }) => factor)).toEqual([0, 0, 0, 0, 0]);
  expect(Math.hypot(candidates[0].position[0] + 9, candidates[0].position[1] + 9)).toBeGreaterThan(20);

  for (const { position, fivePercentFactor } of candidates) {
    const moved = { ...file, antennas: [file.antennas[0], { ...file.antennas[1], position }] };
    expect(headroom(siteFromFile(moved), 'new').fivePercentFactor / fivePercentFactor).toBeCloseTo(1, 3);
    const others = candidates.filter((each) => each.position !== position);
    expect(
      Math.min(...others.map(({ position: [x, y] }) => Math.hypot(x - position[0], y - position[1]))),
    ).toBeGreaterThan(2);
  }
});

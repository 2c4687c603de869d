import { expect, test } from 'vitest';
import { CUBE_CASES } from '../../src/field/zones/cube-cases.ts';
import { faultyEdges } from '../support/mesh.ts';
import { seeded } from '../support/sites.ts';

test('any pattern of inside points, however ambiguous, gives a closed surface', () => {
  const SIZE = 22;
  const random = seeded(6);
  const pointOf = (x, y, z) => x + SIZE * (y + SIZE * z);
  const coordinates = Array.from({ length: SIZE ** 3 }, (_, i) => [
    i % SIZE,
    Math.floor(i / SIZE) % SIZE,
    Math.floor(i / SIZE ** 2),
  ]);
  const inside = coordinates.map(
    (point) => point.every((each) => each > 0 && each < SIZE - 1) && random() < 0.5,
  );
  const seen = new Set();
  const indices = coordinates
    .filter((point) => point.every((each) => each < SIZE - 1))
    .flatMap(([x, y, z]) => {
      const corners = Array.from({ length: 8 }, (_, c) =>
        pointOf(x + (c & 1), y + ((c >> 1) & 1), z + (c >> 2)),
      );
      const which = corners.reduce((bits, corner, c) => bits | (inside[corner] ? 1 << c : 0), 0);
      seen.add(which);
      return Array.from(CUBE_CASES[which], (edge) => 3 * corners[Math.floor(edge / 3)] + (edge % 3));
    });
  expect(seen.size).toBe(256);
  expect(faultyEdges({ positions: { length: 9 * SIZE ** 3 }, indices })).toBe(0);
});

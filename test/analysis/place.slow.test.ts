import { expect, test } from 'vitest';
import { assess } from '../../src/analysis/assess/assess.ts';
import { headroom } from '../../src/analysis/headroom/headroom.ts';
import { place } from '../../src/analysis/placement/place.ts';
import { contains } from '../../src/geometry/polygon.ts';
import { loadSiteFile } from '../../src/cli/load-site.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { ANTENNAS } from '../support/antennas.ts';
import { needsShared, shared } from '../support/shared.ts';
import { randomFile, withFactors, worstPercent } from './sites.ts';

function factorOn(file, id, { position, azimuthDeg, downtiltDeg }) {
  const antennas = file.antennas.map((each) =>
    each.id === id ? { ...each, position, azimuthDeg, downtiltDeg } : each,
  );
  return headroom(siteFromFile({ ...file, antennas }), id).factor;
}

const isOpen = ({ areas: [area], structures }, x, y) =>
  contains(area.outline, x, y) &&
  !structures.some(({ outline, top }) => top > area.z && contains(outline, x, y));

function expectBeatsGrid(file, id, { candidates }, xs, ys, aims) {
  const grid = xs.flatMap((x) => ys.filter((y) => isOpen(file, x, y)).map((y) => [x, y]));
  const factors = grid.flatMap((at) =>
    aims.map(([z, azimuthDeg, downtiltDeg]) =>
      factorOn(file, id, { position: [...at, z], azimuthDeg, downtiltDeg }),
    ),
  );
  const [best] = candidates;
  expect(best.factor).toBeGreaterThan(0.995 * Math.max(...factors));
  expect(factorOn(file, id, best) / best.factor).toBeCloseTo(1, 3);
  expect(candidates.map(({ factor }) => factor)).toEqual(
    candidates.map(({ factor }) => factor).sort((a, b) => b - a),
  );
  expect(candidates.every(({ position: [x, y] }) => isOpen(file, x, y))).toBe(true);
}

test.each([3])('on random site %d it does as well as a coarse exhaustive search', (seed) => {
  const given = randomFile(seed, { lowestM: 3 });
  const file = withFactors(given, () => 1);
  const percent = worstPercent(assess(siteFromFile(given), { maps: false }));
  file.antennas = [
    ...withFactors(given, () => 70 / percent).antennas,
    { id: 'new', position: [20, 4, 24], ...ANTENNAS['panel from a file'] },
  ];
  const bounds = {
    heightM: { from: 3, to: 4 },
    azimuthDeg: { from: 330, to: 60 },
    downtiltDeg: { from: 0, to: 4 },
  };
  const result = place(siteFromFile(file), 'new', 'roof', { ...bounds, count: 3 });
  const aims = [
    [24, 330, 0],
    [24, 15, 4],
    [24, 60, 0],
    [23, 330, 4],
  ];
  expectBeatsGrid(file, 'new', result, [0.1, 11, 23], [0.1, 7, 15.9], aims);
  for (const { position, azimuthDeg, downtiltDeg } of result.candidates) {
    expect(position[2] >= 23 && position[2] <= 24).toBe(true);
    expect(azimuthDeg >= 330 || azimuthDeg <= 60).toBe(true);
    expect(downtiltDeg >= 0 && downtiltDeg <= 4).toBe(true);
  }
});

test('and on a busy rooftop', async (context) => {
  needsShared(context);
  const file = await loadSiteFile(shared('sites/rooftop/site.json'));
  // Operator C's antennas are at head height, which leaves no headroom for anyone.
  file.antennas = file.antennas.filter(({ operator }) => operator !== 'Operator C');
  const result = place(siteFromFile(file), 'A2', 'roof', { count: 2 });
  expectBeatsGrid(file, 'A2', result, [1, 20, 39], [1, 23], [[23.2, 60, 1]]);
});

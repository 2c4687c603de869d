import fc from 'fast-check';
import { expect, test } from 'vitest';
import { siteFromEdit } from '../../src/site/edited.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { box, randomFile, source } from '../analysis/sites.ts';

const change = (list, n, fields) => (file) => ({
  ...file,
  [list]: file[list].with(n, { ...file[list][n], ...fields }),
});
const add = (list, entry) => (file) => ({ ...file, [list]: [entry, ...(file[list] ?? [])] });

const EDITS = [
  change('antennas', 0, { position: ['3 ft', 2, 25] }),
  change('antennas', 1, { enabled: false }),
  change('antennas', 1, { id: 'a0' }),
  change('antennas', 0, { azimuthDeg: 'sideways' }),
  change('structures', 0, { top: 24, wallLoss: '6 dB' }),
  change('structures', 0, { top: -1 }),
  change('areas', 0, { access: 'public' }),
  add('antennas', source('more', [1, 1, 30], 5, { enabled: false })),
  add('barriers', { id: 'fence', outline: box(0, 0, 2, 2), z: 20 }),
  (file) => ({ ...file, points: [] }),
  (file) => ({ ...file, reflection: 4 }),
  (file) => ({ ...file, name: 'Renamed', clearance: '1 ft', model: 'far-field' }),
  (file) => ({ ...file, clearance: undefined }),
  (file) => ({ ...file, clearance: -1 }),
  (file) => ({ ...file, rules: 'ch-nisv', points: [] }),
];

const outcome = (read) => {
  try {
    return { site: read() };
  } catch (error) {
    return { error: error.message };
  }
};

test('any run of edits gives the site, or the error, that reading the whole file gives', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...EDITS), { maxLength: 5 }), (edits) => {
      let last = { file: randomFile(3), site: undefined };
      last.site = siteFromFile(last.file);
      for (const edit of edits) {
        const file = edit(last.file);
        const found = outcome(() => siteFromEdit(file, last));
        expect(found).toEqual(outcome(() => siteFromFile(file)));
        if (found.site) last = { file, site: found.site };
      }
    }),
    { seed: 12, numRuns: 60 },
  );
});

test('moving an antenna leaves the structures and the other antennas as they were', () => {
  const file = randomFile(3);
  const site = siteFromFile(file);
  const moved = siteFromEdit(EDITS[0](file), { file, site });
  expect(moved.structures).toBe(site.structures);
  expect(moved.antennas[1]).toBe(site.antennas[1]);
  expect(moved.antennas[0].position[0]).toBeCloseTo(0.9144);
});

test('a change of a setting reads no entry again', () => {
  const file = randomFile(3);
  const site = siteFromFile(file);
  const edited = siteFromEdit({ ...file, clearance: '50 cm' }, { file, site });
  expect(edited.clearanceM).toBe(0.5);
  expect(edited.structures).toBe(site.structures);
  expect(edited.antennas).toBe(site.antennas);
});

import { expect, test } from 'vitest';
import { addAntenna } from '../../src/app/features/catalogue/add-antenna.ts';
import { embedPatterns } from '../../src/app/core/edit/pattern-files.ts';
import { ANTENNA_TYPES } from '../../src/app/features/catalogue/types.ts';
import { duplicate, move, setTop, tilt } from '../../src/app/core/edit/arrange.ts';
import { freeId } from '../../src/app/core/edit/ids.ts';
import { restate } from '../../src/app/features/inspector/restate.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { box, source } from '../analysis/sites.ts';
import { msiOf } from '../support/sites.ts';

const A1 = [{ list: 'antennas', id: 'A1' }];

function after(operation) {
  const file = {
    version: 1,
    antennas: [source('A1', [2, 2, '40 ft'], 10, { downtiltDeg: '2-8' }), source('far', [50, 2, 12], 10)],
    structures: [{ id: 'block', outline: box(0, 0, 20, 10), top: 10 }],
    areas: [{ id: 'roof', outline: box(0, 0, 20, 10), z: 10 }],
  };
  operation(file, siteFromFile(file));
  return file;
}

test('a free id continues its series', () => {
  const taken = ['A1', 'A2', 'Mast 09', 'A1-5G', 7].map((id) => ({ id }));
  expect(['A1', 'Mast 09', 'A1-5G', '7', 'B1'].map((id) => freeId(taken, id))).toEqual([
    'A3',
    'Mast 10',
    'A1-5G 2',
    '8',
    'B1',
  ]);
});

test('moving and copying leave the rest as it was typed', () => {
  expect(after(move(A1, [0.1, 0, 0])).antennas[0].position).toEqual([2.1, 2, '40 ft']);
  const { antennas } = after(duplicate(A1, [1, -1, 0]));
  expect([antennas[0].position, antennas[2].position, antennas[2].id]).toEqual([
    [2, 2, '40 ft'],
    [3, 1, '40 ft'],
    'A2',
  ]);
  expect(after(tilt(A1, -3)).antennas[0].downtiltDeg).toBe('-1 to 5');
});

test('what stands on a roof rises with it, and nothing else does', () => {
  const { antennas, areas } = after(setTop(0, 15));
  expect([areas[0].z, antennas[0].position[2], antennas[1].position[2]]).toEqual([15, 17.192, 12]);
});

test.each(ANTENNA_TYPES)('three sectors of $title make a valid site', (type) => {
  const order = { type, operator: 'Operator C', isProposed: false, hasSectors: true, files: {} };
  const added = siteFromFile(after(addAntenna(order, [5, 5, 13]))).antennas.slice(2);
  expect(added.map(({ id, azimuthDeg }) => `${id} ${azimuthDeg}`)).toEqual(['C1 0', 'C2 120', 'C3 240']);
  for (const { position } of added) expect(Math.hypot(position[0] - 5, position[1] - 5)).toBeCloseTo(0.6, 3);
});

test('a pattern file never replaces a different one of the same name', () => {
  const [low, high] = ['3 dBi', '9 dBi'].map((gain) =>
    msiOf(
      gain,
      () => 0,
      () => 0,
    ),
  );
  const picked = (text) => [{ name: 'a.msi', bytes: Buffer.from(text) }];
  expect(embedPatterns(picked(low), { 'a.msi': low })).toEqual({ 'a.msi': low });
  expect(embedPatterns(picked(high), { 'a.msi': low })).toEqual({ '2/a.msi': high });
  expect(() => embedPatterns(picked('Dear Sir'))).toThrow('a.msi: not a pattern file');
});

test('a power that is stated another way is the same power, and as much of an assumption', () => {
  const restated = (assumed) => {
    const entry = { frequency: '1 GHz', power: '40 W', loss: '3 dB', pattern: { gain: '13 dBi' }, assumed };
    const file = { version: 1, antennas: [{ id: 'A', position: [0, 0, 0], transmitters: [entry] }] };
    restate(entry, 'eirp', siteFromFile(file).antennas[0].transmitters[0]);
    return entry;
  };
  expect(restated(['power', 'gain'])).toEqual({
    frequency: '1 GHz',
    eirp: '400 W',
    pattern: { gain: '13 dBi' },
    assumed: ['gain', 'eirp'],
  });
  expect(restated(['loss']).assumed).toEqual(['eirp']);
  expect(restated([]).assumed).toBeUndefined();
});

import { expect, test } from 'vitest';
import { withRemedy } from '../../src/analysis/controls/apply.ts';
import { box, source } from '../analysis/sites.ts';
import { assessed, mitigated, roofWith } from './support.ts';

const panel = (more) => ({
  id: 'panel',
  kind: 'panel',
  position: [0, 0, 14],
  azimuthDeg: 90,
  downtiltDeg: '2-3',
  size: { height: 1.3 },
  transmitters: [
    {
      frequency: '2 GHz',
      power: '300 W',
      pattern: { gain: '17 dBi', horizontalBeamwidthDeg: 65, verticalBeamwidthDeg: 8 },
    },
  ],
  ...more,
});
const flats = { id: 'flats', outline: box(7, -1, 17, 4), base: 0, top: 15, roofAccess: 'none' };

test('a named point gets the cut and the rise that the inverse square gives', () => {
  // 2000 W / 4π(3 m)² is 17.68 W/m²: 2.52 dB over 99% of the limit, which it meets at 4.01 m.
  const file = {
    version: 1,
    antennas: [source('a', [0, 0, 23], 2000)],
    points: [{ id: 'window', position: [0, 0, 20] }],
  };
  const { barriers, standing, unresolved } = mitigated(file);
  expect([barriers, standing]).toEqual([[], 'does-not-comply']);
  expect(unresolved[0].places).toMatchObject([
    { place: { id: 'window' }, reason: expect.stringMatching(/named point/) },
  ]);
  expect(unresolved[0].remedies.map(({ text }) => text)).toEqual([
    expect.stringMatching(/^Cut the power of a by 2.6 dB/),
    'Raise a by 1.1 m.',
  ]);
});

test('each remedy for a neighbour’s flat works when applied, and a lesser one does not', () => {
  const file = { version: 1, antennas: [panel()], structures: [flats] };
  const { barriers, unresolved } = mitigated(file);
  expect(barriers).toEqual([]);
  const [{ places, remedies }] = unresolved;
  expect(places).toMatchObject([{ place: { id: 'flats', kind: 'inside' } }]);
  expect(remedies.map(({ kind }) => kind)).toEqual(expect.arrayContaining(['power', 'azimuth', 'height']));
  for (const remedy of remedies) {
    const after = assessed(withRemedy(file, remedy));
    expect(after.compliant, remedy.text).toBe(true);
    expect(after.places[0].worst.percent / remedy.after.percent).toBeCloseTo(1, 1);
    const lesser =
      remedy.kind === 'power'
        ? { ...remedy, changes: remedy.changes.map((each) => ({ ...each, toW: 1.06 * each.toW })) }
        : { ...remedy, by: 0.6 * remedy.by };
    expect(assessed(withRemedy(file, lesser)).compliant, remedy.text).toBe(false);
  }
});

test('no turn is offered that only moves the beam onto another neighbour', () => {
  const turnOf = (structures) =>
    mitigated({ version: 1, antennas: [panel()], structures }).unresolved[0].remedies.find(
      ({ kind }) => kind === 'azimuth',
    );
  expect(turnOf([flats]).by).toBeGreaterThan(0);
  const school = { ...flats, id: 'school', outline: box(3, -12, 6, -5) };
  expect(turnOf([flats, school]).by).toBeLessThan(0);
});

test.each([
  [
    'a ladder',
    {
      routes: [
        {
          id: 'it',
          path: [
            [3, 0, 0],
            [3, 0, 20],
          ],
          access: 'occupational',
        },
      ],
    },
    /pass along/,
  ],
  [
    'a flat drawn as an area',
    { structures: [{ ...flats, access: 'none' }], areas: [{ id: 'it', outline: flats.outline, z: 12.5 }] },
    /indoors/,
  ],
  [
    'a balcony',
    {
      structures: [{ ...flats, access: 'none' }],
      areas: [{ id: 'it', outline: box(5.5, -1, 7, 2), z: 12.5 }],
    },
    /balcony/,
  ],
])('%s gets a remedy and no barrier', (_, more, reason) => {
  const file = { version: 1, antennas: [panel()], ...more };
  const { barriers, unresolved } = mitigated(file);
  expect(barriers).toEqual([]);
  expect(unresolved).toMatchObject([
    { places: [{ place: { id: 'it' }, reason: expect.stringMatching(reason) }] },
  ]);
  expect(assessed(withRemedy(file, unresolved[0].remedies[0])).compliant).toBe(true);
});

test('a door inside the workers’ zone is locked out, with a remedy that would keep it usable', () => {
  const file = roofWith([[10, 10, 3000]], 'occupational', {
    entrances: [{ id: 'door', position: [11, 10, 10], locked: true }],
  });
  const { compliant, notes, unresolved } = mitigated(file);
  expect([compliant, notes]).toEqual([true, [expect.stringMatching(/door opens into the zone/)]]);
  expect(unresolved).toMatchObject([
    { places: [{ place: { id: 'door' }, reason: expect.stringMatching(/way in/) }] },
  ]);
  for (const remedy of unresolved[0].remedies)
    expect(mitigated(withRemedy(file, remedy))).toMatchObject({ compliant: true, notes: [], unresolved: [] });
});

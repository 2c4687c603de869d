import { expect, test } from 'vitest';
import { coordinatesFromXy } from '../../src/geo/frame.ts';
import { withAdjustment, withOrigin, withoutSurroundings } from '../../src/geo/surroundings/edit.ts';
import { doubtsAboutSurroundings, notesOnAntennas, summaryOf } from '../../src/geo/surroundings/summary.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { box, collection, feature, imported, ORIGIN, siteAt, structuresOf } from './support.ts';

const street = (prefix = 'way/', dx = 0) =>
  collection(
    feature(`${prefix}1`, {}, box(dx - 10, -10, 20)),
    feature(`${prefix}2`, {}, box(dx + 30, 0, 20)),
    feature(`${prefix}3`, { height: 12 }, box(dx + 60, 0, 20)),
    feature(`${prefix}4`, { building: 'garage' }, box(dx, 40, 6)),
  );
const edited = (file, change) => {
  const copy = structuredClone(file);
  change(Object.fromEntries(copy.structures.map((each) => [each.id, each])), copy);
  return copy;
};
const doubtsOf = (file) => doubtsAboutSurroundings(siteFromFile(file)).map(({ message }) => message);

test("heights are assumed by use, and the host's roof lies just under its antennas", async () => {
  const file = await imported(street());
  expect(
    Object.values(structuresOf(file)).map(({ top, assumed, sensitive }) => [top, assumed, sensitive]),
  ).toEqual([
    [27.5, ['top'], undefined],
    [15, ['top'], undefined],
    [12, undefined, undefined],
    [4, ['top'], false],
  ]);
  expect(summaryOf(siteFromFile(file))).toMatchObject({ buildings: 4, assumedHeights: 3, host: 'way/1' });
  expect(structuresOf(withAdjustment(file, { assumedHeight: 22 }))['way/2'].top).toBe(22);
});

test('the assumed height follows the taller of the known buildings, and a part follows its building', async () => {
  const known = [10, 12, 14, 16, 18, 20.5, 24, 60].map((height, i) =>
    feature(`k${i}`, { height }, box(20 * i, 50, 15)),
  );
  const part = feature('part', { 'building:part': 'yes' }, box(141, 51, 3));
  const byId = structuresOf(await imported(collection(...known, part, feature('bare', {}, box(30, 0, 10)))));
  expect([byId.bare.top, byId.part.top]).toEqual([21, 60]);
});

test('a drawn roof area gives the host its height, and a mast from the ground does not', async () => {
  const areas = [{ id: 'roof', outline: box(-9, -9, 18), z: 24 }];
  expect(structuresOf(await imported(street(), siteAt(ORIGIN, { areas })))['way/1'].top).toBe(24);
  const structures = [{ id: 'mast', kind: 'tower', outline: box(-1, -1, 2), top: 32 }];
  expect(structuresOf(await imported(street(), siteAt(ORIGIN, { structures })))['way/1'].top).toBe(15);
});

test('antennas that end up inside a building are pointed out', async () => {
  const file = await imported(collection(feature('tall', { height: 40 }, box(-10, -10, 20))));
  expect(notesOnAntennas(siteFromFile(file))).toEqual([expect.stringContaining('Antennas are inside tall')]);
});

test('importing the same file again changes nothing, and removing it restores the site', async () => {
  const site = siteAt(ORIGIN, {
    structures: [{ id: 'way/2', kind: 'mast', outline: box(0, 0, 1), base: '27 m', top: 31 }],
  });
  const file = await imported(street(), site);
  expect(Object.keys(structuresOf(file))).toEqual(['way/2', 'way/1', 'way/2 #2', 'way/3', 'way/4']);
  expect(await imported(street(), file)).toEqual(file);
  expect(withoutSurroundings(file)).toEqual(site);
});

test.each([
  ['the same ids', 'way/', 0],
  ['other ids, from a map that differs by 2 m', 'other ', 2],
])('a second import with %s keeps every correction', async (_, prefix, dx) => {
  const first = edited(
    await imported(street(), siteAt(), {}, { shift: [1, 0], host: 'way/1' }),
    (by, copy) => {
      Object.assign(by['way/1'], { roofLoss: '15 dB', roofAccess: 'occupational' });
      by['way/2'].top = '23 m';
      by['way/3'].outline = box(61, 0, 22);
      copy.structures.pop();
    },
  );
  const second = await imported(street(prefix, dx), first);
  const [host, raised, redrawn, ...others] = Object.values(structuresOf(second));
  expect(others).toEqual([]);
  expect(host).toMatchObject({
    id: `${prefix}1`,
    roofLossDb: 15,
    roofAccess: 'occupational',
    assumed: ['top'],
  });
  expect(host.outline).toEqual(box(dx - 9, -10, 20));
  expect([raised.top, raised.assumed]).toEqual([23, undefined]);
  expect(redrawn.outline).toEqual(box(61, 0, 22));
  expect(second.surroundings.host).toBe(`${prefix}1`);
  expect(doubtsOf(second)).toEqual([expect.stringContaining(`deleted are not assessed: ${prefix}4`)]);
  expect(await imported(street(prefix, dx), second)).toEqual(second);
});

test('a confirmed height stays, and a corrected building outlives a file that lacks it', async () => {
  const file = edited(await imported(street()), (by) => delete by['way/2'].assumed);
  expect(structuresOf(withAdjustment(file, { assumedHeight: 30 }))['way/2'].top).toBe(15);
  expect(Object.keys(structuresOf(await imported(street(), file, { radiusM: 20 })))).toEqual([
    'way/1',
    'way/2',
  ]);
});

test('sliding there and back is exact, and the buildings follow a change of origin', async () => {
  const file = await imported(street());
  const slid = withAdjustment(file, { shift: [30.13, -2] });
  expect(structuresOf(slid)['way/1']).toMatchObject({
    top: 15,
    outline: expect.arrayContaining([[20.13, -12]]),
  });
  expect(withAdjustment(slid, { shift: undefined })).toEqual(file);

  const origin = coordinatesFromXy(ORIGIN, [5, 0]);
  expect(structuresOf(withOrigin(file, origin))['way/3'].outline).toEqual(box(55, 0, 20));
  expect(doubtsOf({ ...file, origin })).toEqual([expect.stringContaining('The origin has moved by 5 m')]);
});

test("the site's own building stands for its twin, but not for a tower on it", async () => {
  const site = siteAt(ORIGIN, { structures: [{ id: 'own', outline: box(-9, -10, 20), base: -5, top: 25 }] });
  const content = collection(...street().features, feature('tower', { height: 60 }, box(3, 3, 5)));
  const file = await imported(content, site);
  expect(summaryOf(siteFromFile(file))).toMatchObject({ setAside: ['way/1'], host: 'way/1', buildings: 4 });
  expect(structuresOf(file).tower).toMatchObject({ base: -5, top: 55 });
  expect(doubtsOf(file)).toEqual([]);

  const apart = withAdjustment(file, { shift: [-14, 0] });
  expect(structuresOf(apart)['way/1'].outline).toEqual(box(-24, -10, 20));
  expect(doubtsOf(withAdjustment(apart, { host: 'way/1' }))).toEqual([
    expect.stringContaining('covers only 25% of it'),
  ]);
  expect(() => withAdjustment(file, { host: 'nowhere' })).toThrow(
    'no imported building has the id "nowhere"',
  );
});

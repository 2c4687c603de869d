import { strFromU8 } from 'fflate';
import { expect, test } from 'vitest';
import { assess, loadSite, mapFile, readSite, surroundings } from '../../src/library/node.ts';
import { box, collection, feature, ORIGIN, siteAt } from './support.ts';

const MAP = collection(feature('flats', { height: 20 }, box(20, 0, 10)), feature('far', {}, box(200, 0, 10)));

test('a program adds buildings to a site, and writes its map', async () => {
  const given = siteAt(ORIGIN, { origin: undefined, rules: 'ch-nisv' });
  const { file, ...summary } = await surroundings(given, MAP, {
    origin: ORIGIN,
    radiusM: 100,
    shift: [1, 0],
  });
  expect(summary).toMatchObject({ buildings: 1, assumedHeights: 0 });
  expect(given.structures).toBeUndefined();
  const site = await readSite(file);
  expect(site.structures).toMatchObject([
    { id: 'flats', top: 20, outline: expect.arrayContaining([[21, 0]]) },
  ]);

  const { features } = JSON.parse(strFromU8(await mapFile(site, 'geojson', { workers: 1 })));
  const layer = (name) => features.filter(({ properties }) => properties.layer === name);
  expect(layer('antenna')[0].geometry.coordinates).toEqual([8, 47, 30]);
  expect(layer('finding').map(({ properties }) => properties.place)).toContain('flats');
  // By the Swiss formula, 100 W EIRP is 61 W ERP, which gives 4 V/m at 7 × √61 / 4 = 13.7 m.
  const { topM } = layer('zone').find(({ properties }) => properties.name.includes('Swiss')).properties;
  expect(topM - 30).toBeGreaterThan(13.6);
  expect(topM - 30).toBeLessThan(14.2);
});

test.each([
  [{}, /no "origin".*lie around 47\.0/],
  [{ origin: { latitude: 100, longitude: 8 } }, /latitude.*from -90 to 90/],
])('it needs a sound origin: %j', (options, message) =>
  expect(surroundings(siteAt(ORIGIN, { origin: undefined }), MAP, options)).rejects.toThrow(message),
);

test('the town example complies, with no doubt about its model and some heights to look up', async () => {
  const { verdict, checks, criteria, heightsThatMatter } = assess(await loadSite('scenes/town.json'), {
    maps: false,
  });
  expect([verdict, checks]).toEqual(['compliant', []]);
  expect(criteria).toMatchObject([{ limitVm: 5 }]);
  expect(heightsThatMatter.length).toBeGreaterThan(0);
});

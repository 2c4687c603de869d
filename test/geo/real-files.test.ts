// The expected figures were worked out with GDAL, PROJ and Shapely: see ../shared/neighbourhood/README.md.
import { readFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { middleOfFile } from '../../src/geo/surroundings/find.ts';
import { summaryOf } from '../../src/geo/surroundings/summary.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { needsShared, shared } from '../support/shared.ts';
import { areaOf, distanceTo, imported, siteAt, structuresOf } from './support.ts';

beforeEach(needsShared);

const read = (name) => readFileSync(shared(`neighbourhood/${name.includes('/') ? '' : 'buildings/'}${name}`));
const at = (longitude, latitude) => ({ latitude, longitude });
const GENEVA = at(6.14218356, 46.19961424);
const STATION = at(6.14432884, 46.21074101);
const HELSINKI = at(24.941, 60.169);
const CHARLESTON = at(-79.9331, 32.7763);

/** With no origin given, the site is put in the middle of the file, with its datum at z = 0. */
async function load(name, origin, search = {}) {
  const site = siteAt(origin ?? (await middleOfFile(read(name), name, search)), { antennas: [] });
  const file = await imported(
    read(name),
    site,
    { radiusM: 20_000, ...search },
    origin ? {} : { elevation: 0 },
  );
  const byId = structuresOf(file);
  const all = Object.values(byId);
  return {
    file,
    byId,
    all,
    like: (part) => all.filter(({ id }) => id.includes(part)),
    ...summaryOf(siteFromFile(file)),
  };
}

const spanOf = (parts) => [
  Math.min(...parts.map(({ base }) => base)),
  Math.max(...parts.map(({ top }) => top)),
];
const near = (...values) => values.map((value) => expect.closeTo(value, 1.9));

// Geneva's one height is 0, which is no height. Helsinki has one building with both a height and levels.
test.each([
  ['geneva-GE_0014C.geojson', GENEVA, 300, 273, 27, 43, 230, 76_468],
  ['geneva-GE_0014C.osm', GENEVA, 300, 273, 27, 43, 230, 76_468],
  ['geneva-GE_0002A.geojson', STATION, 200, 231, 48, 22, 209, 72_827],
  ['helsinki.geojson', HELSINKI, 230, 100, 25, 40, 55, 167_332],
  ['helsinki.osm', HELSINKI, 230, 100, 25, 40, 55, 167_332],
  ['charleston-overture.geojson', CHARLESTON, 200, 169, 55, 1, 41, 56_737],
])(
  '%s has its counts and areas',
  async (name, origin, radiusM, buildings, within100, heightsFromFloors, assumedHeights, areaM2) => {
    const result = await load(name, origin, { radiusM });
    expect(result).toMatchObject({ buildings, assumedHeights, heightsFromFloors });
    expect(result.all.reduce((sum, each) => sum + areaOf(each), 0) / areaM2).toBeCloseTo(1, 3.5);
    expect((await load(name, origin, { radiusM: 100 })).buildings).toBe(within100);
    expect(result.file.surroundings.attribution).toContain('OpenStreetMap contributors');
  },
);

test.each(['geojson', 'osm'])(
  "Geneva's buildings from %s lie where the published points are",
  async (format) => {
    const { byId } = await load(`geneva-GE_0014C.${format}`, GENEVA);
    expect(areaOf(byId['way/79658139'])).toBeCloseTo(2700, -0.3);
    expect(areaOf(byId['relation/1320892'])).toBeCloseTo(616, -0.3);
    expect(byId['relation/1320892'].holes).toHaveLength(1);
    expect(byId['way/80301386'].assumed).toEqual(['top']);
    expect(byId['way/122840254']).toMatchObject({ top: 18, storeys: 6 });
    for (const [way, point, metres] of [
      [79658200, [0, 0], 29.1],
      [122840254, [0, 0], 42],
      [122630081, [-48, 16], 0.5],
      [122630085, [19.5, 47.5], 1.8],
      [122628511, [40, 58], 0.7],
      [122840242, [32, -23], 1.9],
      [122840250, [-18, -47], 3.8],
    ])
      expect(distanceTo(byId[`way/${way}`], point)).toBeCloseTo(metres, 0.9);
  },
);

test('the Geneva antennas stand on their two roofs', async () => {
  const { antennas } = JSON.parse(readFileSync(shared('sites/geneva/site.json'), 'utf8'));
  for (const { transmitters } of antennas) delete transmitters[0].pattern;
  const file = await imported(read('geneva-GE_0014C.geojson'), siteAt(GENEVA, { antennas }));
  expect(summaryOf(siteFromFile(file)).host).toBe('way/79658139');
  const byId = structuresOf(file);
  expect([byId['way/79658139'].top, byId['way/122630082'].top]).toEqual([21.3, 26.7]);
});

test("the station's buildings, from GeoJSON and from Overpass", async () => {
  const { byId } = await load('geneva-GE_0002A.geojson', STATION);
  expect(areaOf(byId['way/82753416'])).toBeCloseTo(846, -0.3);
  expect(distanceTo(byId['way/179543640'])).toBeCloseTo(7.6, 1);
  expect(distanceTo(byId['way/82753394'])).toBeCloseTo(34.4, 1);
  expect(byId['way/82753394'].top).toBeGreaterThanOrEqual(24);
  expect(await load('geneva-GE_0002A.overpass.json', STATION)).toMatchObject({
    buildings: 58,
    assumedHeights: 58,
  });
});

test.each(['geojson', 'osm'])("Helsinki's holes, parts and towers, from %s", async (format) => {
  const { byId, all } = await load(`helsinki.${format}`, HELSINKI);
  expect(all.filter(({ holes }) => holes)).toHaveLength(13);
  expect(all.filter(({ base }) => base > 0)).toHaveLength(18);
  expect(byId['relation/9630'].holes).toHaveLength(2);
  expect(areaOf(byId['relation/9630'])).toBeCloseTo(7598, -0.5);
  expect(byId['way/122595243'].top).toBe(7.5);
  expect([byId['way/122595241'].top, byId['way/123525580'].top]).toEqual([39, 70]);
  expect(distanceTo(byId['way/122595241'])).toBeCloseTo(49.6, 1);
  expect(distanceTo(byId['way/123525580'])).toBeCloseTo(169.6, 1);
});

test("Charleston's nearest and tallest, and its machine estimates", async () => {
  const { all, estimatedHeights } = await load('charleston-overture.geojson', CHARLESTON);
  const [nearest] = all.toSorted((a, b) => distanceTo(a) - distanceTo(b));
  const [tallest] = all.toSorted((a, b) => b.top - a.top);
  expect([distanceTo(nearest), nearest.top, distanceTo(tallest), tallest.top]).toEqual(
    [6.7, 6.95, 172.5, 15.8].map((value) => expect.closeTo(value, 1)),
  );
  expect(estimatedHeights).toBe(4);
});

test('CityJSON gives each building from its lowest corner to its ridge', async () => {
  const bag = await load('3dbag-lod22.city.json');
  expect(bag.buildings).toBe(2);
  expect(spanOf(bag.like('028341'))).toEqual(near(-0.28, 9.14));
  expect(spanOf(bag.like('031927'))).toEqual(near(-0.08, 13.11));
  expect(bag.file.surroundings.attribution).toContain('3DBAG');

  const delft = await load('delft-lod1.city.json');
  expect(delft).toMatchObject({ buildings: 160, assumedHeights: 0 });
  expect(spanOf(delft.like('b31bdd428'))).toEqual(near(0.28, 8.57));

  const zurich = await load('zurich-lod2.city.json');
  expect(zurich.buildings).toBe(12);
  expect(spanOf(zurich.like('UUID_583c776f'))).toEqual(near(501, 515.97));
  expect(spanOf(zurich.like('UUID_44dcb74c'))).toEqual(near(439, 457.55));
});

test('CityJSON with no reference system needs one named, and then gives its finest level of detail', async () => {
  await expect(load('3dbag-multi-lod.city.json', GENEVA)).rejects.toThrow(
    /does not say.*name the reference system/,
  );
  const { buildings, like } = await load('3dbag-multi-lod.city.json', undefined, { referenceSystem: '7415' });
  expect(buildings).toBe(10);
  expect(spanOf(like('6751773'))).toEqual(near(5.25, 13.22));
});

test('shapefiles keep their own bases, and a height of null or 0 is unknown', async () => {
  const { all, like, buildings, assumedHeights, heightsFromFloors, file } = await load('bdtopo.shp.zip');
  expect(buildings).toBe(176);
  expect(assumedHeights + heightsFromFloors).toBe(26 + 2);
  expect(spanOf(like('257021666'))).toEqual(near(597.7, 605.5));
  const bases = all.map(({ base }) => base);
  expect([Math.min(...bases), Math.max(...bases)]).toEqual([593.7, 610.3]);
  expect(file.surroundings.attribution).toContain('IGN');
  expect((await load('terrain/gothenburg-footprints.shp.zip')).buildings).toBe(41);
});

test.each(['kml', 'kmz'])('the campus from %s', async (format) => {
  const { byId, buildings } = await load(`google-campus.${format}`, at(-122.084, 37.422), { radiusM: 300 });
  expect(buildings).toBe(4);
  const campus = [40, 41, 42, 43].map((n) => byId[`Building ${n}`]);
  expect(campus.map(({ top }) => top)).toEqual([17, 17, 25, 19]);
  expect(campus.map(areaOf)).toEqual([7510, 3654, 3183, 8696].map((m2) => expect.closeTo(m2, -0.5)));
  const gaps = [0, 1].flatMap((i) => campus[i].outline.map((corner) => distanceTo(campus[1 - i], corner)));
  expect(Math.min(...gaps)).toBeCloseTo(17.3, 1);
});

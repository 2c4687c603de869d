import { zipSync } from 'fflate';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isInputError } from '../../src/base/errors.ts';
import { coordinatesFromText } from '../../src/geo/coordinates-text.ts';
import { xyFromCoordinates } from '../../src/geo/frame.ts';
import { conversionFrom } from '../../src/geo/reference-systems/convert.ts';
import { warningsOfImport } from '../../src/geo/surroundings/summary.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import {
  areaOf,
  box,
  bytesOf,
  collection,
  feature,
  found,
  imported,
  kmlRing,
  onMap,
  ORIGIN,
  siteAt,
  structuresOf,
} from './support.ts';

const one = async (properties, search = {}) =>
  structuresOf(await imported(collection(feature('b', properties, box(20, 0, 10))), siteAt(), search)).b;

test.each([
  [{ height: '48.5 m' }, 0, 48.5],
  [{ HEIGHT: '12,5' }, 0, 12.5],
  [{ height: `40'` }, 0, 12.192],
  [{ height_ft: 100 }, 0, 30.48],
  [{ height: '9;14' }, 0, 14],
  [{ height: 20, min_height: '6' }, 6, 20],
  [{ 'building:levels': '4', 'roof:levels': '1' }, 0, 15],
  [{ 'building:levels': '4', 'roof:shape': 'gabled' }, 0, 15],
  [{ 'building:levels': '4', 'roof:height': '5' }, 0, 17],
  [{ 'building:levels': '6', 'building:min_level': '2' }, 6, 18],
  [{ tags: { height: '7' } }, 0, 7],
  [{ other_tags: '"name"=>"x","height"=>"8"' }, 0, 8],
  [{ HAUTEUR: 6, Z_MIN_SOL: 400, Z_MAX_TOIT: 409.5 }, 0, 9.5],
])('%j stands from %d m to %d m', async (properties, base, top) => {
  expect(await one(properties)).toMatchObject({ base, top });
  expect((await one(properties)).assumed).toBeUndefined();
});

test.each([0, '0', null, '', -9999, 9999, 'tall'])(
  'a height of %j is unknown, so one is assumed',
  async (height) => {
    expect(await one({ height })).toMatchObject({ top: 15, assumed: ['top'] });
  },
);

test('the user can name the column of heights and its unit', async () => {
  expect((await one({ height: 5, ROOF: 50 }, { heightColumn: 'roof', heightUnit: 'ft' })).top).toBe(15.24);
  await expect(one({ ROOF: 50 }, { heightColumn: 'H' })).rejects.toThrow(
    'no column "H" holds heights. These have numbers: ROOF',
  );
});

test('courtyards, several polygons, tangled rings and repeated ids all give sound structures', async () => {
  const twins = feature('twins', {});
  twins.geometry = { type: 'MultiPolygon', coordinates: [[onMap(box(50, 0, 10))], [onMap(box(70, 0, 5))]] };
  const bow = [
    [0, 50],
    [10, 60],
    [10, 50],
    [0, 60],
  ];
  const content = collection(
    feature('yard', {}, box(10, 10, 30), box(20, 20, 10)),
    twins,
    feature('yard', {}, bow),
    feature('park', { leisure: 'park' }, box(0, 0, 99)),
    feature('line', {}, [
      [0, 0],
      [5, 0],
    ]),
  );
  const byId = structuresOf(await imported(content));
  expect(Object.entries(byId).map(([id, each]) => [id, areaOf(each)])).toEqual([
    ['yard', 800],
    ['twins', 100],
    ['twins #2', 25],
    ['yard #2', 25],
    ['yard #3', 25],
  ]);
  expect((await found(content)).notes.join()).toMatch(/not buildings: 1.*enclose nothing: line/);
});

const corners = [...box(10, 10, 30), ...box(20, 20, 10)].map((corner) => onMap([corner])[0]);
const OSM = `<?xml version="1.0"?><osm>
  ${corners.map(([lon, lat], id) => `<node id="${id}" lat="${lat}" lon="${lon}"/>`).join('')}
  ${[
    [0, 1, 2],
    [0, 3, 2],
    [4, 5, 6, 7, 4],
  ]
    .map((refs, id) => `<way id="${id}">${refs.map((ref) => `<nd ref="${ref}"/>`).join('')}</way>`)
    .join('')}
  <way id="9"><nd ref="0"/><nd ref="99"/><nd ref="1"/><nd ref="0"/><tag k="building" v="yes"/></way>
  <relation id="1"><member type="way" ref="0" role="outer"/><member type="way" ref="1" role="outer"/>
  <member type="way" ref="2" role="inner"/><tag k="building" v="yes"/><tag k="height" v="21"/><tag k="name" v="Café &amp; bar"/></relation></osm>`;
const geometry = (ring) => onMap(ring).map(([lon, lat]) => ({ lon, lat }));
const OVERPASS = {
  elements: [
    {
      type: 'relation',
      id: 1,
      tags: { building: 'yes', height: '21' },
      members: [
        { type: 'way', role: 'outer', geometry: geometry(box(10, 10, 30)) },
        { type: 'way', role: 'inner', geometry: geometry(box(20, 20, 10)) },
      ],
    },
  ],
};
const kml = (
  mode,
  z,
) => `<k:kml xmlns:k="http://www.opengis.net/kml/2.2"><Placemark><Polygon><extrude>1</extrude>
  <altitudeMode>${mode}</altitudeMode><outerBoundaryIs>${kmlRing(box(10, 10, 30), z)}</outerBoundaryIs>
  <innerBoundaryIs>${kmlRing(box(20, 20, 10), z)}</innerBoundaryIs></Polygon></Placemark></k:kml>`;
const YARD = feature('b', { height: 21 }, box(10, 10, 30), box(20, 20, 10));

/** One polygon with its .dbf, to the ESRI Shapefile Technical Description. */
function shapefile(rings) {
  const points = rings.flat();
  const shp = Buffer.alloc(152 + 4 * rings.length + 16 * points.length);
  for (const [at, value] of [
    [0, 9994],
    [24, shp.length / 2],
    [100, 1],
    [104, (shp.length - 108) / 2],
  ])
    shp.writeInt32BE(value, at);
  for (const [at, value] of [
    [28, 1000],
    [32, 5],
    [108, 5],
    [144, rings.length],
    [148, points.length],
  ])
    shp.writeInt32LE(value, at);
  rings.forEach((_, i) => shp.writeInt32LE(rings.slice(0, i).flat().length, 152 + 4 * i));
  points.flat().forEach((value, i) => shp.writeDoubleLE(value, 152 + 4 * rings.length + 8 * i));
  const dbf = Buffer.alloc(70);
  dbf.set([3, 0, 0, 0, 1, 0, 0, 0, 65, 0, 5]);
  dbf.write('HEIGHT\0\0\0\0\0N\0\0\0\0\x04', 32);
  dbf.write('\r   21', 64);
  return { 'A/Houses.SHP': shp, 'A/houses.dbf': dbf };
}
const SHAPEFILE = shapefile([onMap(box(10, 10, 30)).reverse(), onMap(box(20, 20, 10))]);

const SAMPLES = {
  GeoJSON: collection(YARD),
  'a sequence of features': `${JSON.stringify(YARD)}\r\n${JSON.stringify({ ...YARD, geometry: null })}\r\n`,
  'UTF-16 GeoJSON': Buffer.from(`\uFEFF${JSON.stringify(collection(YARD))}`, 'utf16le'),
  'OSM XML': OSM,
  'Overpass JSON': OVERPASS,
  KML: kml('relativeToGround', 21),
  KMZ: zipSync({ 'doc.kml': bytesOf(kml('relativeToGround', 21)) }),
  'a shapefile': zipSync(SHAPEFILE),
};

test.each(Object.keys(SAMPLES))('%s gives the same building round its courtyard', async (name) => {
  const [building, ...others] = Object.values(structuresOf(await imported(SAMPLES[name])));
  expect(others).toEqual([]);
  expect(building.outline.toSorted()).toEqual(box(10, 10, 30).toSorted());
  expect([areaOf(building), building.top]).toEqual([800, 21]);
});

test('a way whose nodes are missing is named, and names are decoded', async () => {
  const { notes, neighbours } = await found(OSM);
  expect(notes).toEqual([expect.stringContaining('lacks some of their corners: way/9')]);
  expect(neighbours[0].facts.name).toBe('Café & bar');
});

test("a KML corner's third number is a height only as its altitude mode says", async () => {
  const top = async (mode, change) => (await imported(kml(mode, 430), siteAt(), {}, change)).structures[0];
  expect(await top('clampToGround')).toMatchObject({ top: 15, assumed: ['top'] });
  expect(await top('absolute')).toMatchObject({ top: 15, assumed: ['top'] });
  expect((await top('absolute', { elevation: 405 })).top).toBe(25);
});

const GENEVA = { latitude: 46.19961424, longitude: 6.14218356 };
/** A gabled house, 10 m by 8 m, with its ridge 9 m up. */
const HOUSE = [
  ...box(0, 0, 10, 8).map((xy) => [...xy, 0]),
  ...box(0, 0, 10, 8).map((xy) => [...xy, 6]),
  [0, 4, 9],
  [10, 4, 9],
];
const FACES = [
  [3, 2, 1, 0],
  [0, 1, 5, 4],
  [1, 2, 6, 9, 5],
  [2, 3, 7, 6],
  [3, 0, 4, 8, 7],
  [4, 5, 9, 8],
  [6, 7, 8, 9],
];
const solid = (first) => [
  { type: 'Solid', lod: '2', boundaries: [FACES.map((face) => [face.map((i) => i + first)])] },
];
const CITY = {
  type: 'CityJSON',
  metadata: { referenceSystem: 'urn:ogc:def:crs:EPSG::2056' },
  transform: { scale: [1, 1, 1], translate: [2499928.77, 1117290.43, 380] },
  vertices: [
    ...HOUSE.map(([x, y, z]) => [x - 5, y - 4, z]),
    ...HOUSE.map(([x, y, z]) => [x, y + 100, z + 4]),
  ],
  CityObjects: {
    home: { type: 'Building', geometry: solid(0) },
    uphill: {
      type: 'Building',
      children: ['part'],
      geometry: [{ type: 'MultiSurface', lod: '0', boundaries: [[[10, 11, 12]]] }],
    },
    part: { type: 'BuildingPart', parents: ['uphill'], geometry: solid(10) },
    tree: { type: 'SolitaryVegetationObject', geometry: solid(0) },
  },
};

test("CityJSON gives the ridge, each building's own base from the host's ground, and true north", async () => {
  const { home, uphill, ...others } = structuresOf(await imported(CITY, siteAt(GENEVA)));
  expect(others).toEqual({});
  expect([home.base, home.top, uphill.base, uphill.top]).toEqual([0, 9, 4, 13]);
  expect(areaOf(home)).toBeCloseTo(80, 0);
  // By PROJ, true north has a grid bearing of 0.95° here: 1.65 m at 100 m.
  expect(uphill.outline).toContainEqual([expect.closeTo(-1.65, 1), expect.closeTo(100, 1)]);
  const chosen = structuresOf(await imported(CITY, siteAt(GENEVA), {}, { host: 'uphill' }));
  expect([chosen.home.base, chosen.uphill.base]).toEqual([-4, 0]);
});

const prj = (datum) =>
  `PROJCS["LV95",GEOGCS["GCS",DATUM["${datum}",SPHEROID["Bessel_1841",6377397.155,299.1528128]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Hotine_Oblique_Mercator_Azimuth_Center"],PARAMETER["False_Easting",2600000.0],PARAMETER["False_Northing",1200000.0],PARAMETER["Scale_Factor",1.0],PARAMETER["Azimuth",90.0],PARAMETER["Longitude_Of_Center",7.439583333333333],PARAMETER["Latitude_Of_Center",46.95240555555556],UNIT["Meter",1.0]]`;

// By PROJ.
test.each([
  ['https://www.opengis.net/def/crs/EPSG/0/2056', 2499928.77, 1117290.43, 6.14218356, 46.19961424],
  [prj('D_CH1903+'), 2499928.77, 1117290.43, 6.14218356, 46.19961424],
  ['32632', 279513.49, 5120196.76, 6.14218356, 46.19961424],
  ['epsg:2154+5720', 649678.29, 6864382.91, 2.31388889, 48.8775],
  ['urn:ogc:def:crs:EPSG:6.12:3067', 385752.42, 6672013.68, 24.941, 60.169],
])('reference system %# lands within 10 cm', async (system, x, y, longitude, latitude) => {
  const off = xyFromCoordinates({ latitude, longitude }, (await conversionFrom(system))([x, y]));
  expect(Math.hypot(...off)).toBeLessThan(0.1);
});

test.each([
  ['', 'the file is empty'],
  ['id,height', 'this is not a file of buildings'],
  [siteAt(), 'this JSON is not a file of buildings'],
  [collection(), 'holds no outlines'],
  ['{"type":"FeatureCollection",\n"features":[{', 'line 2'],
  [OSM.slice(0, -20), 'damaged or cut short'],
  [
    zipSync({ ...SHAPEFILE, 'A/Houses.SHP': SHAPEFILE['A/Houses.SHP'].subarray(0, 200) }),
    'damaged or cut short',
  ],
  [SHAPEFILE['A/Houses.SHP'], 'zip it with its .dbf'],
  [
    zipSync({ ...SHAPEFILE, 'A/houses.prj': bytesOf(prj('D_Unheard_Of')) }),
    'the datum of the reference system "LV95" is not known',
  ],
  [{ ...CITY, metadata: { referenceSystem: 'EPSG:29999' } }, 'EPSG:29999 is not known'],
  [{ ...CITY, metadata: {} }, 'not longitude and latitude'],
  [{ ...OVERPASS, remark: 'runtime error: Query timed out' }, 'Overpass did not finish'],
  [CITY, 'The nearest is 168 km away'],
  [collection(feature('b', {}, box(400, 0, 9))), 'The nearest is 400 m away'],
])('bad file %# is refused, naming the file and the cause', async (content, cause) => {
  const error = await found(content).catch((thrown) => thrown);
  expect(isInputError(error)).toBe(true);
  expect(error.message).toMatch(/^map: /);
  expect(error.message).toContain(cause);
});

test('an origin with latitude and longitude swapped is recognised', async () => {
  const origin = { latitude: ORIGIN.longitude, longitude: ORIGIN.latitude };
  await expect(found(collection(YARD), { origin })).rejects.toThrow('changed places');
});

test('too many buildings are refused, with a radius that would do', async () => {
  const row = Array.from({ length: 4100 }, (_, i) => feature(i, {}, box(i + 0.5, 0, 0.9)));
  await expect(found(collection(...row), { radiusM: 5000 })).rejects.toThrow(
    'use a radius of 4000 m or less',
  );
});

test('a damaged file gives a sound site or an input error, and never a crash', async () => {
  const files = [...Object.values(SAMPLES), CITY].map(bytesOf);
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...bytesOf('09-,.e"[]{} <x'))), { maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(fc.nat(files.length - 1), edits, async (index, changes) => {
      const bytes = Uint8Array.from(files[index]);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      const result = await imported(bytes, siteAt(index === files.length - 1 ? GENEVA : ORIGIN)).catch(
        (error) => error,
      );
      if (result instanceof Error) expect(result.name, result.stack).toBe('InputError');
      else expect(Object.keys(structuresOf(result)).length).toBeGreaterThan(0);
    }),
    { seed: 17, numRuns: 300 },
  );
});

test.each([
  ['46.2, 6.15', 46.2, 6.15],
  ['46,2; 6,15', 46.2, 6.15],
  ['-33.5 151', -33.5, 151],
  ['46.200000° N, 6.150000° W', 46.2, -6.15],
  [`46°12'00"N 6°09'00"E`, 46.2, 6.15],
  ['E 6.15 S 46.2', -46.2, 6.15],
  ['47,8', 47, 8],
])('"%s" reads as coordinates', (text, latitude, longitude) => {
  expect(coordinatesFromText(text)).toEqual({ latitude, longitude });
});

test.each(['46.2', '46,19961', '95, 6', '2499928, 1117290', '46 N 6 N'])('"%s" is not a position', (text) => {
  expect(() => coordinatesFromText(text)).toThrow('is not a latitude and a longitude');
});

test("Python's NaN is no height, and a name is one line", async () => {
  const text = JSON.stringify(collection(feature('b', { height: 'x', name: 'Old\nMill\0' }, box(20, 0, 9))));
  const [{ facts }] = (await found(text.replace('"x"', ' NaN'))).neighbours;
  expect(facts).toEqual({ name: 'Old Mill' });
});

test('ground that rises is pointed out, since open ground is assessed as level', async () => {
  const warnings = async (change) =>
    warningsOfImport(siteFromFile(await imported(CITY, siteAt(GENEVA), {}, change))).join();
  expect(await warnings({})).toContain('rises up to 4 m');
  expect(await warnings({ host: 'uphill' })).not.toContain('rises');
});

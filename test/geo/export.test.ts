import { kml } from '@tmcw/togeojson';
import { DOMParser } from '@xmldom/xmldom';
import { polygonArea, polygonContains } from 'd3-polygon';
import { strFromU8, unzipSync } from 'fflate';
import proj4 from 'proj4';
import { afterAll, expect, test } from 'vitest';
import { emittersFromSite } from '../../src/field/emitter.ts';
import { mapFileFrom } from '../../src/geo/export/map-file.ts';
import { slabsOf } from '../../src/geo/export/slabs.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { createNodeEngine } from '../../workers/node/engine.ts';
import { box } from './support.ts';

const engine = createNodeEngine(1);
afterAll(() => engine.dispose());

const NAME = `<img src=x> & "B" ]]> $& \u0001`;
// At 2 GHz the FCC allows the public 10 W/m², which 4π × 10 × 2² W reaches at 2 m.
const transmitters = [{ frequency: '2 GHz', eirp: `${4 * Math.PI * 40} W` }];
const site = siteFromFile({
  version: 1,
  name: NAME,
  origin: { latitude: 60.169, longitude: 24.941 },
  structures: [{ id: 'house', outline: box(-5, -5, 10), base: -20, top: 0 }],
  antennas: [
    { id: 'A', position: [0, 0, 3], azimuthDeg: 0, transmitters },
    { id: NAME, operator: NAME, position: [-240.5, 180.25, 7.5], transmitters },
  ],
  surroundings: { attribution: 'A map maker' },
});
const worst = { limit: 'public limit', percent: 100.2, at: [3, 4, 0] };
const places = [{ id: 'house', kind: 'roof', access: 'public', compliant: false, worst }];
const zones = await engine.zones(emittersFromSite(site), { cellM: 0.1 });

// Neither the reader nor the projection is the one that wrote the file.
const { forward } = proj4('EPSG:4326', '+proj=tmerc +lat_0=60.169 +lon_0=24.941 +ellps=WGS84');
const local = ([lon, lat, z]) => [...forward([lon, lat]), z];
const text = strFromU8(unzipSync(mapFileFrom('kmz', site, { zones, places }))['doc.kml']);
const strict = new DOMParser({
  onError: (_, message) => {
    throw new Error(message);
  },
});
const READ = {
  kmz: kml(strict.parseFromString(text, 'text/xml')),
  geojson: JSON.parse(strFromU8(mapFileFrom('geojson', site, { zones, places }))),
};
const cornersOf = (geometry) => {
  if (geometry.geometries) return geometry.geometries.flatMap(cornersOf);
  const numbers = geometry.coordinates.flat(9);
  return Array.from({ length: numbers.length / 3 }, (_, i) => local(numbers.slice(3 * i, 3 * i + 3)));
};
const near = (point) => point.map((value) => expect.closeTo(value, 2));

test.each(['kmz', 'geojson'])(
  'read back, %s has each antenna and finding within 5 mm, above the ground',
  (format) => {
    const points = READ[format].features.filter(({ geometry }) => geometry.type === 'Point');
    const at = (name) =>
      local(points.find(({ properties }) => properties.name.startsWith(name)).geometry.coordinates);
    expect(at('A')).toEqual(near([0, 0, 23]));
    expect(at(NAME.slice(0, -2))).toEqual(near([-240.5, 180.25, 27.5]));
    expect(at('Roof of house: 101%')).toEqual(near([3, 4, 20]));
  },
);

test.each(['kmz', 'geojson'])('the public zone in %s is a sphere of 2 m, and never smaller', (format) => {
  const corners = READ[format].features
    .filter(({ properties }) => properties.name === 'Above the public limit' && properties.layer !== 'zone')
    .flatMap(({ geometry }) => cornersOf(geometry))
    .filter(([x]) => x > -100);
  const reach = Math.max(...corners.map(([x, y]) => Math.hypot(x, y)));
  expect(reach).toBeGreaterThan(2);
  expect(reach).toBeLessThan(2.2);
  const top = Math.max(...corners.map(([, , z]) => z));
  expect(top).toBeGreaterThanOrEqual(24.99);
  expect(top).toBeLessThan(25.6);
});

test("the KMZ points to true north, keeps the data's credit, and keeps names as text", () => {
  const azimuths = READ.kmz.features.find(({ properties }) => properties.name === 'Azimuths');
  expect(cornersOf(azimuths.geometry)).toEqual([near([0, 0, 23]), near([0, 5, 23])]);
  expect(text.match(/<Point><altitudeMode>relativeToGround/g)).toHaveLength(3);
  expect(text).toContain('A map maker');
  expect(text).not.toContain('<img');
  for (const { properties } of READ.kmz.features) expect(properties.description).not.toContain('<img');
});

test('slabs hold every vertex of a ring-shaped zone, and keep its hole', () => {
  const [around, across] = [60, 24];
  const points = Array.from({ length: around * across }, (_, i) => {
    const [u, v] = [
      (2 * Math.PI * Math.floor(i / across)) / around,
      (2 * Math.PI * (i % across)) / across + 0.1,
    ];
    return [(5 + Math.cos(v)) * Math.cos(u), (5 + Math.cos(v)) * Math.sin(u), Math.sin(v)];
  });
  const indices = points.flatMap((_, i) => {
    const at = (du, dv) => ((Math.floor(i / across) + du) % around) * across + ((i + dv) % across);
    return [at(0, 0), at(1, 0), at(1, 1), at(0, 0), at(1, 1), at(0, 1)];
  });
  const slabs = slabsOf(
    { positions: points.flat(), indices, min: [-6, -6, -1], max: [6, 6, 1] },
    [0, 0, 0],
    0.05,
  );
  expect(slabs.map(({ region }) => region.map((rings) => rings.length))).toEqual(Array(8).fill([2]));
  for (const [x, y, z] of points) {
    const [[outer, hole]] = slabs.find(({ base, top }) => z >= base && z <= top).region;
    expect([polygonContains(outer, [x, y]), polygonContains(hole, [x, y])]).toEqual([true, false]);
  }
  const areas = slabs.map(({ region: [[outer]] }) => Math.abs(polygonArea(outer)));
  expect(areas[7]).toBeLessThan(areas[4]);
});

test('a site with no origin cannot go on a map', () => {
  expect(() => mapFileFrom('kmz', { ...site, origin: undefined }, { zones, places })).toThrow(
    'has no "origin"',
  );
});

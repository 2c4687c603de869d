import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { box, collection, feature, siteAt } from '../geo/support.ts';
import { isofield, isofieldJson, scratch } from '../support/cli.ts';

const MAP = collection(
  feature('way/1', {}, box(-10, -10, 20)),
  feature('way/2', { height: '12 m' }, box(30, 0, 20)),
  feature('way/3', {}, box(400, 0, 20)),
);
const transmitters = [{ frequency: '850 MHz', power: '40 W', pattern: { file: 'panel.msi' } }];
const SITE = siteAt(undefined, {
  antennas: [{ id: 'A', position: [0, 0, 30], azimuthDeg: 0, transmitters }],
});
const files = (site = SITE) =>
  scratch({
    'site.json': site,
    'map.geojson': MAP,
    'panel.msi': readFileSync('scenes/inputs/panel.msi'),
    'out/.keep': '',
  });

test('surroundings adds the buildings in reach, in place, and a second run replaces them', () => {
  const path = files();
  const run = (...flags) =>
    isofieldJson(
      'surroundings',
      path('site.json'),
      path('map.geojson'),
      '--out',
      path('site.json'),
      ...flags,
    );
  expect(run()).toMatchObject({ buildings: 2, assumedHeights: 1, host: 'way/1' });
  expect(run('--radius', '0.5 km', '--shift', '-1.5,2', '--assumed-height', '20')).toMatchObject({
    buildings: 3,
    assumedHeights: 2,
  });
  const { structures, files: embedded } = JSON.parse(readFileSync(path('site.json'), 'utf8'));
  expect(structures.map(({ outline, top }) => [...outline[0], top])).toEqual([
    [-11.5, -8, 27.5],
    [28.5, 2, 12],
    [398.5, 2, 20],
  ]);
  expect(embedded).toBeUndefined();
});

test('a site written to another folder takes its pattern files with it', () => {
  const path = files();
  const { stdout } = isofield(
    'surroundings',
    path('site.json'),
    path('map.geojson'),
    '--out',
    path('out/site.json'),
  );
  expect(stdout).toContain('Data: © OpenStreetMap contributors');
  expect(isofield('zones', path('out/site.json'), '--cell', '1').status).toBe(0);
});

test('a failure names its cause, and writes nothing', () => {
  const path = files({ ...SITE, origin: undefined });
  for (const [flags, cause] of [
    [[], /no "origin".*--origin.*lie around 47\.0/],
    [['--origin', '48, 8'], /map\.geojson: no building lies within 300 m.*111 km away/],
    [['--origin', '47, 8', '--crs', 'EPSG:1234'], /EPSG:1234 is not known.*with --crs/],
    [['--origin', '47, 8', '--out', path('map.geojson')], /would overwrite/],
  ]) {
    const { status, stderr } = isofield(
      'surroundings',
      path('site.json'),
      path('map.geojson'),
      '--out',
      path('new.json'),
      ...flags,
    );
    expect([status, stderr]).toEqual([2, expect.stringMatching(cause)]);
  }
  expect(existsSync(path('new.json'))).toBe(false);
});

test('zones writes a map with the findings, and needs an origin for it', () => {
  const path = files({ ...SITE, structures: [{ id: 'house', outline: box(-10, 20, 20), top: 12 }] });
  expect(
    isofieldJson('zones', path('site.json'), '--out', path('zones.GeoJSON'), '--cell', '0.3').zones,
  ).toHaveLength(3);
  const { features } = JSON.parse(readFileSync(path('zones.GeoJSON'), 'utf8'));
  const layer = (name) => features.filter(({ properties }) => properties.layer === name);
  expect(layer('antenna')[0].geometry.coordinates).toEqual([8, 47, 30]);
  expect(layer('finding').map(({ properties }) => properties.kind)).toEqual(
    expect.arrayContaining(['inside', 'roof', 'ground']),
  );
  expect(layer('zone')[0].properties.topM).toBeGreaterThan(30);

  const { status, stderr } = isofield('zones', 'scenes/vida-omni.json', '--out', path('map.kmz'));
  expect([status, stderr]).toEqual([2, expect.stringContaining('vida-omni.json: the site has no "origin"')]);
});

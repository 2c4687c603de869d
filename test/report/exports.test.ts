import { createHash } from 'node:crypto';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { assess } from '../../src/analysis/assess/assess.ts';
import { dxfFrom } from '../../src/report/exports/dxf.ts';
import { mapsCsvFrom } from '../../src/report/exports/map-csv.ts';
import { hashOf } from '../../src/report/input-hash.ts';
import { silhouettesOf } from '../../src/report/findings/silhouettes.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { emittersOf } from '../support/sites.ts';
import { square, yard } from './sites.ts';

/** The yard's mean over a 2 m body at `r` from the antenna: the integral of EIRP / 4π(r² + z²), in percent of 10 W/m². */
const percentAt = (r) => ((1000 / (4 * Math.PI)) * Math.atan(1 / r)) / r;

function entitiesOf(file, units = 'm') {
  const site = siteFromFile(file);
  const lines = dxfFrom(site, assess(site), units).trimEnd().split('\r\n');
  const entities = [];
  for (let i = 0; i < lines.length; i += 2) {
    if (lines[i] === '0') entities.push({ type: lines[i + 1] });
    else entities.at(-1)[lines[i]] = lines[i + 1];
  }
  return entities;
}

const radiiOn = (entities, layer, metresPerUnit = 1) =>
  entities
    .filter((entity) => entity.type === 'VERTEX' && entity[8] === layer)
    .map((vertex) => Math.hypot(vertex[10] * metresPerUnit - 3, vertex[20] * metresPerUnit - 4));

test('the map gives the level of a standing person in each cell, and keeps names as text', () => {
  const file = yard();
  file.areas[0].id = '=cmd, "x"';
  const { data } = Papa.parse(mapsCsvFrom(assess(siteFromFile(file)), 'm').trim(), { header: true });
  const ratios = data
    .map((row) => [Math.hypot(row.x - 3, row.y - 4), row.publicPercent])
    .flatMap(([r, percent]) => (r > 0.5 ? [percent / percentAt(r)] : []));
  expect(ratios.length).toBeGreaterThan(1000);
  expect(Math.min(...ratios)).toBeGreaterThan(0.98);
  expect(Math.max(...ratios)).toBeLessThan(1.02);
  expect(data[0]).toMatchObject({ area: `'=cmd, "x"`, leadingOperator: 'Alpha' });
});

test.each([
  ['m', 1],
  ['ft', 0.3048],
])('contours in %s lie at their levels, and the barrier lies outside its zone', (units, metresPerUnit) => {
  const entities = entitiesOf(yard(), units);
  for (const [layer, percent] of [
    ['CONTOUR-20-PERCENT', 20],
    ['CONTOUR-50-PERCENT', 50],
    ['ZONE-PUBLIC', 100],
  ]) {
    const radii = radiiOn(entities, layer, metresPerUnit);
    expect(radii.length).toBeGreaterThan(7);
    for (const r of radii) expect(percentAt(r) / percent).toBeCloseTo(1, 1);
  }
  const barrier = radiiOn(entities, 'BARRIER-PUBLIC', metresPerUnit);
  expect(barrier.length).toBeGreaterThan(3);
  expect(percentAt(Math.min(...barrier))).toBeLessThan(100);
});

test('the drawing has the site’s own barriers with their lengths, its ways in, its signs and its routes', () => {
  const entities = entitiesOf(
    yard({
      barriers: [{ id: 'fence', outline: square(1, 2, 4), access: 'none', proposed: true }],
      entrances: [{ id: 'gate', position: [7, 0.5, 0], locked: true }],
      signs: [{ id: 'S1', position: [3, 2, 0], word: 'CAUTION' }],
      routes: [
        {
          id: 'steps',
          path: [
            [7, 7, 0],
            [7, 6, 2],
          ],
        },
      ],
    }),
  );
  const on = (layer, type) => entities.filter((entity) => entity.type === type && entity[8] === layer);
  expect(radiiOn(entities, 'BARRIERS-PROPOSED').map((r) => r.toFixed(2))).toEqual(Array(5).fill('2.83'));
  expect(on('DIMENSIONS', 'TEXT').map((text) => text[1])).toEqual(Array(4).fill('4.00 m'));
  expect(on('ENTRANCES', 'CIRCLE')).toMatchObject([{ 10: '7.0000', 20: '0.5000' }]);
  expect(on('SIGNS', 'CIRCLE')).toMatchObject([{ 10: '3.0000', 20: '2.0000' }]);
  expect(on('ROUTES', 'VERTEX').map((vertex) => Number(vertex[30]))).toEqual([0, 2]);
  expect(on('BARRIER-PUBLIC', 'POLYLINE')).toEqual([]);
});

test('the map of an area goes on behind its barriers', () => {
  const file = yard({ barriers: [{ id: 'fence', outline: square(1, 2, 4), access: 'none' }] });
  const { data } = Papa.parse(mapsCsvFrom(assess(siteFromFile(file)), 'm').trim(), { header: true });
  expect(new Set(data.map(({ area }) => area))).toEqual(new Set(['yard']));
  expect(data.some((row) => Math.hypot(row.x - 3, row.y - 4) < 0.5)).toBe(true);
});

test('a name cannot add to the drawing or format its text', () => {
  const file = yard();
  file.antennas[0].id = 'É\n0\nEOF %%d\\P';
  const entities = entitiesOf(file);
  expect(entities.filter(({ type }) => type === 'EOF')).toHaveLength(1);
  expect(entities.map((entity) => entity[1])).toContain('\\U+00C9 0 EOF \\U+0025\\U+0025d\\U+005CP');
});

test('from either side, a point source’s zones are circles of the safe distance', () => {
  silhouettesOf(emittersOf(yard())).views.forEach((zones, axis) => {
    [10, 50, 500].forEach((limitWm2, i) => {
      const corners = zones[i].region.flat(2);
      expect(corners.length).toBeGreaterThan(7);
      for (const [across, z] of corners) {
        expect(Math.hypot(across - [3, 4][axis], z - 1)).toBeCloseTo(
          Math.sqrt(100 / (4 * Math.PI * limitWm2)),
          1,
        );
      }
    });
  });
});

test('the hash is SHA-256 of sorted JSON, and covers the pattern files', () => {
  const file = { version: 1, $schema: 'x', files: { 'é.msi': 'GAIN 1' }, antennas: [] };
  const sorted = '{"antennas":[],"files":{"é.msi":"GAIN 1"},"version":1}';
  expect(hashOf(file)).toBe(createHash('sha256').update(sorted).digest('hex'));
  expect(hashOf({ ...file, files: { 'é.msi': 'GAIN 2' } })).not.toBe(hashOf(file));
});

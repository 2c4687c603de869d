import { readFileSync } from 'node:fs';
import { NodeIO } from '@gltf-transform/core';
import { describe, expect, test } from 'vitest';
import { isofield, isofieldJson, scratch } from '../support/cli.ts';
import { faultyEdges } from '../support/mesh.ts';
import { needsShared, shared } from '../support/shared.ts';
import { msiOf, oneAntenna } from '../support/sites.ts';

const vida = ['--frequency', '4.94-4.99 GHz', '--power', '0.5 W'];
const link = oneAntenna(
  { frequency: '4.95 GHz', power: '0.5 W', pattern: { gain: '26 dBi' } },
  { position: [10, 20, 30], operator: 'Fire' },
);

describe('distance', () => {
  test('gives both tiers', () => {
    expect(isofieldJson('distance', ...vida, '--gain', '27 dBi', '--loss', '1 dB')).toMatchObject({
      eirpW: expect.closeTo(199.05, 2),
      public: { limitWm2: 10, computedM: expect.closeTo(1.2586, 4), distanceM: expect.closeTo(1.2586, 4) },
      occupational: { limitWm2: 50, distanceM: expect.closeTo(0.5629, 4) },
      warnings: [expect.stringContaining('only after cable loss')],
    });
  });

  test('prints the table by gain, rounded up, in metres and feet', () => {
    expect(isofield('distance', ...vida, '--gain', '9 dBi', '--table').stdout).toMatch(
      /26 dBi +199 W +1\.26 m +4\.13 ft/,
    );
  });

  test('applies the FCC exemption: 3450·R²/f² is 1760 W ERP at 14 MHz and 10 m', () => {
    const exemptionAt = (erp) =>
      isofieldJson('distance', '--frequency', '14 MHz', '--erp', erp, '--at', '10').exemption;
    expect(exemptionAt('1750 W')).toMatchObject({
      exempt: true,
      sources: [{ thresholdW: expect.closeTo(1760, 0) }],
    });
    expect(exemptionAt('1770 W').exempt).toBe(false);
  });

  test('takes a negative power, a standard and a reflection factor', () => {
    const result = isofieldJson(
      'distance',
      '--frequency',
      '900 MHz',
      '--eirp',
      '-10 dBW',
      '--standard',
      'ICNIRP-2020',
      '--reflection',
      '4',
    );
    expect(result.public).toEqual({ limitWm2: 4.5, computedM: expect.closeTo(0.0841, 4), distanceM: 0.2 });
  });
});

describe('probe', () => {
  test('gives the total and each source, and finds a pattern file in another letter case', () => {
    const site = structuredClone(link);
    site.antennas[0].transmitters[0].pattern = { file: 'patterns\\flat.msi' };
    const path = scratch({
      'site.json': site,
      'Patterns/FLAT.MSI': msiOf(
        '26 dBi',
        () => 0,
        () => 0,
      ),
      'points.csv': 'name,x,y,z\np,12,20,30\n',
    });
    const { points, warnings } = isofieldJson(
      'probe',
      path('site.json'),
      '--points',
      path('points.csv'),
      '--model',
      'far-field',
    );
    const source = { antenna: 'a', transmitter: 0, operator: 'Fire', publicPercent: expect.closeTo(39.6, 1) };
    expect(points).toMatchObject([
      { x: 12, powerDensityWm2: expect.closeTo(3.96), fieldVm: expect.closeTo(38.6, 1), sources: [source] },
    ]);
    expect(warnings.join()).toMatch('far-field model does not hold');
  });

  test('gives back the highest level of an area that has its own reflection factor, on its edge too', () => {
    const outline = [
      [0, 0],
      [9, 0],
      [9, 17],
      [0, 17],
    ];
    const path = scratch({
      'site.json': { ...link, areas: [{ id: 'street', outline, z: 29, reflection: 2.56 }] },
    });
    const [{ at, maxPublicPercent }] = isofieldJson('assess', path('site.json')).areas;
    const points = scratch({ 'points.csv': `x,y,z\n${at}\n11,23,29\n` })('points.csv');
    const [on, off] = isofieldJson('probe', path('site.json'), '--points', points, '--body').points;
    expect(on.publicPercent).toBeCloseTo(maxPublicPercent, 6);
    expect(on.publicPercent / off.publicPercent).toBeCloseTo(2.56, 1);
  });

  test('prints one JSON document for many points', () => {
    const path = scratch({ 'site.json': link, 'points.csv': `x,y,z\n${'11,20,29\n'.repeat(1201)}` });
    const { points } = isofieldJson('probe', path('site.json'), '--points', path('points.csv'), '--body');
    expect(points).toHaveLength(1201);
    expect(points[1200].powerDensityWm2).toBeCloseTo(199.05 / 16, 1);
  });
});

describe('zones', () => {
  test("writes an OBJ of closed, named surfaces in the site's frame", () => {
    const path = scratch({ 'site.json': link });
    const { zones, cellM } = isofieldJson(
      'zones',
      path('site.json'),
      '--cell',
      '5 cm',
      '--workers',
      '1',
      '--out',
      path('zones.obj'),
    );
    const lines = readFileSync(path('zones.obj'), 'utf8')
      .split('\n')
      .map((line) => line.split(' '));
    const numbers = (kind) =>
      lines.filter(([first]) => first === kind).flatMap((line) => line.slice(1).map(Number));
    const positions = numbers('v');
    expect(cellM).toBe(0.05);
    expect(lines.filter(([first]) => first === 'o').map(([, name]) => name)).toEqual([
      'public',
      'occupational',
      'occupational-x10',
    ]);
    expect(faultyEdges({ positions, indices: numbers('f').map((index) => index - 1) })).toBe(0);
    expect(Math.hypot(positions[0] - 10, positions[1] - 20, positions[2] - 30)).toBeCloseTo(1.26, 2);
    expect(zones[0]).toMatchObject({
      volumeM3: expect.closeTo(8.35, 1),
      max: [11.26, 21.26, 31.26].map((each) => expect.closeTo(each, 2)),
    });
  });

  test('exports a roof with vendor patterns as GLB', async (context) => {
    needsShared(context);
    const out = scratch()('zones.GLB');
    const { zones } = isofieldJson('zones', shared('sites/rooftop/site.json'), '--cell', '0.3', '--out', out);
    const meshes = (await new NodeIO().read(out)).getRoot().listMeshes();
    expect(
      meshes.map((mesh) => [mesh.getName(), mesh.listPrimitives()[0].getIndices().getCount() / 3]),
    ).toEqual(zones.map(({ id, triangles }) => [id, triangles]));
    expect(meshes[0].listPrimitives()[0].getAttribute('POSITION').getMax([])[2]).toBeCloseTo(
      zones[0].max[2],
      3,
    );
  });
});

test.each([
  [['distance', ...vida, '--gain', '10 dB'], '--gain: "10 dB" is ambiguous'],
  [['distance', ...vida], '--gain: is needed'],
  [['distance', '--frequency', '1 kHz', '--erp', '1 W'], '--frequency: 1 kHz is outside'],
  [['zones', 'gone.json'], 'gone.json: cannot read it: no such file'],
  [['zones', 'broken.json'], /broken\.json: antennas\[0\] \("a"\)\.transmitters\[0\]\.pattern: .*cut\.msi/],
  [['zones', 'site.json', '--cell', '0.00001'], /site\.json: .* would fit/],
  [['zones', 'site.json', '--out', 'zones.stl'], 'must end in .obj, .glb, .kmz or .geojson'],
  [['zones', 'site.json', '--workers', '0'], '--workers'],
  [['probe', 'site.json'], '--points'],
  [['zone', 'site.json'], 'did you mean "zones"?'],
])('bad input exits with 2, a message and no stack trace: %j', (args, message) => {
  const broken = oneAntenna({ frequency: '900 MHz', erp: '1 W', pattern: { file: 'cut.msi' } });
  const path = scratch({
    'site.json': link,
    'broken.json': broken,
    'cut.msi': msiOf(
      '9 dBi',
      () => 0,
      () => 0,
    ).slice(0, 900),
  });
  const { status, stdout, stderr } = isofield(
    ...args.map((arg) => (arg.endsWith('.json') ? path(arg) : arg)),
    '--json',
  );
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { msi } from '../formats/sample.ts';
import { isofield, isofieldJson, scratch } from '../support/cli.ts';
import { needsShared, shared } from '../support/shared.ts';

const TABLE = 'Model;Level;X;Y;Height;Azimuth;Tilt;Frequency\nACME-1234;40;1;2;3;90;-2;900 MHz\n';
const siteAt = (path) => JSON.parse(readFileSync(path, 'utf8'));

test('flags correct a column, a unit, the sign of tilt and the heights', () => {
  const at = scratch({ 'a.csv': TABLE, 'vendor/acme/a.txt': msi() });
  const result = isofieldJson(
    'import',
    at('a.csv'),
    '--patterns',
    at('vendor'),
    '--out',
    at('site.json'),
    '--column',
    'power=level',
    '--unit',
    'power=dBm',
    '--tilt-sign',
    'negative-down',
    '--height-to',
    'bottom',
    '--set',
    'length=2 m',
    '--height-from',
    '20',
  );
  expect(result).toMatchObject({ antennas: 1, transmitters: 1 });
  expect(siteAt(at('site.json'))).toMatchObject({
    antennas: [
      {
        position: [1, 2, 24],
        downtiltDeg: 2,
        transmitters: [{ power: '40 dBm', pattern: { file: 'acme/a.txt' } }],
      },
    ],
    files: { 'acme/a.txt': msi() },
  });
});

test('a failed import says what is missing, and leaves the output as it was', () => {
  const at = scratch({ 'a.csv': TABLE, 'site.json': 'earlier work' });
  const { status, stderr } = isofield('import', at('a.csv'), '--out', at('site.json'));
  expect(status).toBe(2);
  expect(stderr).toMatch(
    /a\.csv: nothing was imported[^]*Row 2: the power[^]*--column power=[^]*Row 2: the gain[^]*"Level"/,
  );
  expect(readFileSync(at('site.json'), 'utf8')).toBe('earlier work');
});

test('an export reads back, with patterns from beside it or from the site', () => {
  const transmitters = [{ frequency: '900 MHz', power: '40 W', pattern: { file: 'a.msi' } }];
  const antennas = [{ id: 'A', position: [1, 2, 3], azimuthDeg: 90, transmitters }];
  const at = scratch({ 'site/site.json': { version: 1, antennas }, 'site/a.msi': msi() });
  for (const [csv, ...flags] of [['site/a.csv'], ['a.csv', '--patterns', at('site/site.json')]]) {
    expect(isofieldJson('export', at('site/site.json'), '--out', at(csv))).toMatchObject({ transmitters: 1 });
    isofieldJson('import', at(csv), '--out', at('new.json'), ...flags);
    expect(siteAt(at('new.json')).antennas).toEqual(antennas);
  }
});

test("Geneva's inventory gives the field of its site file", (context) => {
  needsShared(context);
  const out = scratch()('site.json');
  const { warnings } = isofieldJson(
    'import',
    shared('sites/geneva/antennas.csv'),
    '--patterns',
    shared('patterns/msi'),
    '--out',
    out,
    '--standard',
    'icnirp-1998',
    '--model',
    'far-field',
    '--max-pattern-loss',
    '15 dB',
  );
  writeFileSync(out, JSON.stringify({ ...siteAt(out), reflection: 1 }));
  const fieldsOf = (site) =>
    isofieldJson('probe', site, '--points', shared('sites/geneva/points.csv')).points.map(
      ({ fieldVm }) => fieldVm,
    );
  expect(fieldsOf(out)).toEqual(fieldsOf(shared('sites/geneva/site.json')));
  expect(warnings.join()).toContain('negative tilts are taken to point down');
});

test.for([
  ['au_acma_thornlie.csv', /All 60 rows: the gain[^]*position/, { transmitters: 60 }],
  [
    'fr_anfr_paris_814202.csv',
    /All 54 rows: the power[^]*All 54 rows: the gain[^]*position/,
    { antennas: 11, transmitters: 54 },
  ],
])('%s imports once what it lacks is supplied', ([name, missing, counts], context) => {
  needsShared(context);
  const command = ['import', shared(`sites/inventories/${name}`), '--out', scratch()('site.json')];
  expect(isofield(...command)).toMatchObject({ status: 2, stderr: expect.stringMatching(missing) });
  expect(isofieldJson(...command, '--gain', '17 dBi', '--power', '40 W')).toMatchObject(counts);
});

test('an export does not overwrite its site', () => {
  const path = scratch({ 'site.json': { version: 1, antennas: [] } })('site.json');
  expect(isofield('export', path, '--out', path)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('would overwrite the site file'),
  });
  expect(siteAt(path)).toEqual({ version: 1, antennas: [] });
});

const MAST = 'ID,Lat,Lon,Height (m),Frequency (MHz),EIRP (W)\nB,46.2,6.1,25,1800,100\n';

test('a new site reflects from its surfaces, and stands where its latitude and longitude say', () => {
  const at = scratch({ 'a.csv': MAST });
  isofieldJson('import', at('a.csv'), '--out', at('site.json'));
  expect(siteAt(at('site.json'))).toMatchObject({
    reflection: 'surfaces',
    origin: { latitude: 46.2, longitude: 6.1 },
  });
});

test('a site of antennas alone moves to where the next import stands', () => {
  const at = scratch({
    'a.csv': MAST,
    'site.json': { version: 1, antennas: [], origin: { latitude: 10, longitude: 10 } },
  });
  isofieldJson('import', at('a.csv'), '--out', at('site.json'));
  expect(siteAt(at('site.json')).origin).toEqual({ latitude: 46.2, longitude: 6.1 });
});

test('an import into a site replaces its antennas and keeps all else', () => {
  const outline = [
    [0, 0],
    [9, 0],
    [9, 9],
  ];
  const kept = {
    version: 1,
    name: 'Roof',
    standard: 'icnirp-1998',
    reflection: 2.56,
    rules: 'ch-nisv',
    origin: { latitude: 46.2, longitude: 6.1 },
    structures: [{ id: 'House', outline, top: 20 }],
    areas: [{ id: 'Top', outline, z: 20 }],
    points: [{ id: 'Door', position: [1, 1, 1] }],
    routes: [
      {
        id: 'Ladder',
        path: [
          [0, 0, 0],
          [0, 0, 20],
        ],
      },
    ],
    barriers: [{ id: 'Fence', outline }],
    entrances: [{ id: 'Hatch', position: [5, 1, 20] }],
    signs: [{ id: 'Sign', position: [5, 1, 20], word: 'NOTICE' }],
  };
  const at = scratch({ 'a.csv': MAST, 'site.json': { ...kept, antennas: [] } });
  for (const flags of [[], ['--patterns', at('site.json')]]) {
    isofieldJson('import', at('a.csv'), '--out', at('site.json'), ...flags);
    expect(siteAt(at('site.json'))).toEqual({ ...kept, antennas: [expect.objectContaining({ id: 'B' })] });
  }
});

test('neither a site that cannot be read, nor the table, is overwritten', () => {
  const broken = '{"version": 1, "areas": [';
  const at = scratch({ 'a.csv': MAST, 'site.json': broken });
  expect(isofield('import', at('a.csv'), '--out', at('site.json')).stderr).toContain(
    'its places would be lost',
  );
  expect(isofield('import', at('a.csv'), '--out', at('a.csv')).stderr).toContain('would overwrite the table');
  expect(['site.json', 'a.csv'].map((name) => readFileSync(at(name), 'utf8'))).toEqual([broken, MAST]);
});

test('the flags in a refusal, as printed, count every power', () => {
  const at = scratch({ 'a.csv': 'Height (m),Frequency (MHz),EIRP (W),EIRP (W)\n25,1800,100,300\n' });
  const command = ['import', at('a.csv'), '--out', at('site.json')];
  const hints = [...isofield(...command).stderr.matchAll(/(--column) "([^"]+)"/g)];
  isofieldJson(...command, ...hints.flatMap(([, flag, value]) => [flag, value]));
  expect(siteAt(at('site.json')).antennas[0].transmitters[0].eirp).toBe('400 W');
});

test("Anatel's register imports as it is, with its beamwidths and tilts", (context) => {
  needsShared(context);
  const register = readFileSync(shared('sites/inventories/br_anatel_natal_1008016842.csv'), 'latin1');
  // This site has no tilt, so one is put in.
  const at = scratch({ 'a.csv': register.replace(',74,0,X', ',74,-4,X') });
  expect(isofieldJson('import', at('a.csv'), '--out', at('site.json'))).toMatchObject({ transmitters: 15 });
  expect(siteAt(at('site.json')).antennas[0]).toMatchObject({
    position: [0, 0, 18],
    downtiltDeg: 4,
    transmitters: [
      { frequency: '778 MHz', power: '40 W', pattern: { gain: '11.96 dBi', horizontalBeamwidthDeg: 74 } },
    ],
  });
});

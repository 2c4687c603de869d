// No output replaces an input, and the exit status means what the manual says.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  closeSync,
  existsSync,
  linkSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  symlinkSync,
} from 'node:fs';
import { describe, expect, inject, test } from 'vitest';
import { msi } from '../formats/sample.ts';
import { isofield, isofieldJson, scratch } from '../support/cli.ts';

const siteOf = (power, more = {}) => ({
  version: 1,
  model: 'far-field',
  antennas: [
    {
      id: 'A',
      position: [0, 0, 2],
      transmitters: [{ frequency: '900 MHz', power, pattern: { file: 'a.msi' } }],
    },
  ],
  points: [{ id: 'P', position: [0, 3, 0], access: 'public' }],
  ...more,
});
const folder = (more = {}) =>
  scratch({
    'site/ok.json': siteOf('0.1 mW'),
    'site/over.json': siteOf('500 kW'),
    'site/a.msi': msi(),
    ...more,
  });
const textOf = (path) => readFileSync(path, 'utf8');
const INVENTORY = 'ID,Model,X,Y,Height (m),Azimuth,Frequency (MHz),Power (W)\nA,ACME-1234,0,0,20,0,900,40\n';

describe('outputs', () => {
  test('an input is never replaced, by any path', () => {
    const path = folder();
    symlinkSync(path('site'), path('linked'), 'junction');
    linkSync(path('site/ok.json'), path('hard.csv'));
    for (const out of ['site/a.msi', 'linked/ok.json', 'hard.csv']) {
      const before = textOf(path(out));
      const { status, stderr } = isofield('export', path('site/ok.json'), '--out', path(out));
      expect([status, textOf(path(out))]).toEqual([2, before]);
      expect(stderr).toContain('would overwrite');
    }
  });

  // Windows lets only administrators link to a file.
  test.skipIf(process.platform === 'win32')('a link is written through', () => {
    const path = folder({ 'real.csv': 'old' });
    symlinkSync(path('real.csv'), path('link.csv'));
    isofieldJson('export', path('site/ok.json'), '--out', path('link.csv'));
    expect(lstatSync(path('link.csv')).isSymbolicLink()).toBe(true);
    expect(textOf(path('real.csv'))).toContain('a.msi');
  });

  test('a missing folder is found before the site is read', () => {
    const path = scratch({ 'broken.json': '{' });
    const { status, stderr } = isofield('report', path('broken.json'), '--csv', path('none/map.csv'));
    expect([status, stderr]).toEqual([2, expect.stringContaining('cannot write it: no such file or folder')]);
  });

  test('the map CSV starts with a byte-order mark, and nothing else is left behind', () => {
    const path = folder();
    isofieldJson('report', path('site/ok.json'), '--csv', path('map.csv'));
    expect(textOf(path('map.csv'))).toMatch(/^\uFEFFarea,/);
    expect(readdirSync(path()).sort()).toEqual(['map.csv', 'site']);
  });

  test('a folder of patterns may be deep and hold the last output, but its patterns are inputs', () => {
    const deep = `${'d/'.repeat(12)}a.msi`;
    const path = scratch({ 'a.csv': INVENTORY, [deep]: msi() });
    symlinkSync(path(), path('d/up'), 'junction');
    const run = (out) => isofield('import', path('a.csv'), '--patterns', path(), '--out', path(out)).status;
    expect([run('site.json'), run('site.json'), run(deep)]).toEqual([0, 0, 2]);
    expect(textOf(path(deep))).toBe(msi());
  });
});

describe('exit status', () => {
  /** Runs the command with one of its streams closed at once, as `head` closes it. */
  async function unread(stream, ...args) {
    const child = spawn(process.execPath, [inject('cli'), ...args]);
    child[stream].destroy();
    child[stream === 'stdout' ? 'stderr' : 'stdout'].resume();
    return (await once(child, 'exit'))[0];
  }

  test('a verdict does not depend on who reads it', async () => {
    const path = folder({ 'site/bad.json': '{' });
    const [ok, over, bad] = ['ok', 'over', 'bad'].map((name) => path(`site/${name}.json`));
    expect(await unread('stdout', 'assess', ok, ok, over, '--check')).toBe(1);
    expect(await unread('stdout', 'assess', bad, ok, ok, '--check')).toBe(2);
    expect(await unread('stderr', 'assess', ok, ok, '--check')).toBe(0);
  });

  test.skipIf(!existsSync('/dev/full'))('a full disk is not "not compliant"', () => {
    const full = openSync('/dev/full', 'w');
    const args = [inject('cli'), 'assess', folder()('site/ok.json'), '--check'];
    const { status, stderr } = spawnSync(process.execPath, args, {
      stdio: ['ignore', full, 'pipe'],
      encoding: 'utf8',
    });
    closeSync(full);
    expect(status).toBe(2);
    expect(stderr).toContain('the disk is full');
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test('a line break in a name cannot forge a verdict', () => {
    const points = [{ id: 'P\nCompliant: forged', position: [0, 3, 0], access: 'public' }];
    const path = folder({ 'site/x.json': siteOf('500 kW', { name: 'Roof\nCompliant: forged', points }) });
    const { stdout, stderr } = isofield('assess', path('site/x.json'));
    expect(stdout).toContain('forged');
    expect(stdout + stderr).not.toMatch(/^Compliant/m);
  });
});

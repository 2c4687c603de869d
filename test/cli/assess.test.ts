import { expect, test } from 'vitest';
import { fileOf, source } from '../analysis/sites.ts';
import { isofield, isofieldJson, scratch } from '../support/cli.ts';

const FILES = {
  'good.json': fileOf([source('a', [1, 2, 3], 100)]),
  'over.json': fileOf([source('a', [1, 2, 3], 1000, { operator: 'Télé\u001b[2J' })]),
  'empty.json': fileOf([source('a', [1, 2, 3], 1)], { areas: [] }),
  'bad.json': '{"version": 1, "antennas": [',
};

test('probe gives the maximum back at its spot', () => {
  const path = scratch(FILES);
  const result = isofieldJson('assess', path('over.json'));
  const [area] = result.areas;
  expect(result).toMatchObject({ file: path('over.json'), compliant: false, warnings: expect.any(Array) });
  expect(area).toMatchObject({ id: 'deck', overOccupationalM2: 0, responsible: ['Télé\u001b[2J'] });
  const points = scratch({ 'at.csv': `x,y,z\n${area.at.join()}\n` })('at.csv');
  const [reading] = isofieldJson('probe', path('over.json'), '--points', points, '--body').points;
  expect(reading.publicPercent).toBeCloseTo(area.maxPublicPercent, 9);
  expect(reading.occupationalPercent).toBeCloseTo(area.maxOccupationalPercent, 9);
});

test('only --check turns a verdict into an exit status', () => {
  const path = scratch(FILES);
  const status = (name, ...flags) => isofield('assess', path(name), ...flags).status;
  expect(status('over.json')).toBe(0);
  expect(['good.json', 'over.json', 'empty.json'].map((name) => status(name, '--check'))).toEqual([0, 1, 1]);
});

test('the text names the verdict, who is responsible and the sign, and cannot drive the terminal', () => {
  const { stdout } = isofield('assess', scratch(FILES)('over.json'));
  expect(stdout).toMatch(
    /Not compliant: deck reaches 26\d% of the public limit[^]*deck: Télé[^]*Category Two[^]*NOTICE/,
  );
  expect(stdout).not.toContain('\u001b');
});

test('a batch goes on past bad sites, a line for each, and ends with status 2', () => {
  const files = ['good.json', 'bad.json', 'absent.json', 'over.json'].map(scratch(FILES));
  const run = isofield('assess', ...files, '--json', '--check');
  const lines = run.stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(run.status).toBe(2);
  expect(lines.map(({ file }) => file)).toEqual(files);
  expect(lines.map(({ compliant }) => compliant)).toEqual([true, undefined, undefined, false]);
  expect(lines[2].error).toMatch(/absent.json.*no such file/);
  expect(run.stderr).not.toMatch(/^\s+at /m);
  expect(
    isofield('assess', ...files)
      .stdout.trimEnd()
      .split('\n'),
  ).toHaveLength(4);
});

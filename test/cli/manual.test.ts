import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { expect, inject, test } from 'vitest';
import { isofield, isofieldJson, scratch } from '../support/cli.ts';
import { blocksOf, fencesOf, PAGES } from '../support/manual.ts';

const isShell = ({ language }) => /^(?:sh|bash|shell|console|)$/.test(language);
// These install and build, this test among the rest, so they are only checked to exist.
const isNpm = ({ code }) => /^(?:np[mx] .*\n)+$/.test(code);
const examplesOf = (page) => fencesOf(page).filter((fence) => isShell(fence) && !isNpm(fence));
const hasParallel = spawnSync('parallel', ['--version'], { encoding: 'utf8' }).stdout?.startsWith('GNU');

test.for(PAGES.filter((page) => examplesOf(page).length > 0))(
  'the examples of %s run as printed',
  async (page, { annotate }) => {
    const path = scratch({
      'bin/isofield': `#!/bin/sh\nexec "${process.execPath}" "${inject('cli')}" "$@"\n`,
    });
    spawnSync('chmod', ['+x', path('bin/isofield')]);
    cpSync('scenes', path('scenes'), { recursive: true });
    const env = { ...process.env, PATH: `${path('bin')}:${process.env.PATH}`, PARALLEL_HOME: path('bin') };

    for (const { code, output } of examplesOf(page)) {
      if (code.includes('| parallel') && !hasParallel) {
        await annotate('GNU parallel is absent, so its example was not run');
        continue;
      }
      const options = { cwd: path(), env, encoding: 'utf8', maxBuffer: 1e9 };
      const { status, stdout, stderr } = spawnSync('bash', ['-eo', 'pipefail', '-c', code], options);
      expect(status, `${code}\n${stderr}`).toBe(0);
      if (output !== undefined) expect(stdout).toBe(output);
    }
  },
);

const manual = PAGES.map((page) => readFileSync(page, 'utf8')).join('\n');
const named = (pattern) => [...new Set([...manual.matchAll(pattern)].map(([, name]) => name))];

test('every npm script and test project that the manual names exists', () => {
  const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
  const used = named(/\bnpm (?:run |(?=start|test))([\w:]+)/g);
  expect(used).toContain('start');
  expect(Object.keys(scripts)).toEqual(expect.arrayContaining(used));
  for (const project of named(/vitest run --project (\w+)/g))
    expect(readFileSync('vite.config.ts', 'utf8')).toContain(`name: '${project}'`);
});

test('every command and flag that the manual names in passing exists', () => {
  const commands = [...isofield('--help').stdout.matchAll(/^ {2}([a-z]+) \[options\]/gm)].map(
    ([, name]) => name,
  );
  const helps = new Map(commands.map((name) => [name, isofield(name, '--help').stdout]));
  expect(commands).toEqual(expect.arrayContaining(named(/`isofield ([a-z]+)/g)));
  for (const phrase of named(new RegExp(`\`(?:isofield )?((?:${commands.join('|')}) --[a-z-]+)`, 'g'))) {
    const [command, flag] = phrase.split(' ');
    expect(helps.get(command)).toContain(`${flag} `);
  }
  for (const flag of named(/^\| `(--[a-z-]+)/gm)) expect([...helps.values()].join()).toContain(`${flag} `);
});

test('the inventory that the manual shows is the one that it imports', () => {
  expect(blocksOf('docs/reference/inventories.md', 'csv')).toEqual([
    readFileSync('scenes/inputs/antennas.csv', 'utf8'),
  ]);
});

test("the manual's site file is assessed, also under its table of limits", () => {
  const [site, limits] = ['site-file', 'standards'].map((name) =>
    JSON.parse(blocksOf(`docs/reference/${name}.md`, 'json')[0]),
  );
  const path = scratch({
    'site.json': site,
    'own.json': { ...site, ...limits },
    'panel.msi': readFileSync('scenes/inputs/panel.msi'),
  });
  const [fcc, own] = ['site.json', 'own.json'].map((name) => isofieldJson('assess', path(name)).areas[0]);
  // At 850 MHz the FCC allows 850 / 150 W/m², and the table 0.2 × 850 / 400.
  expect(own.maxPublicPercent / fcc.maxPublicPercent).toBeCloseTo(400 / 30, 1);
});

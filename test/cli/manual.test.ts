import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isofield, isofieldJson, scratch } from '../support/cli.ts';
import { blocksOf, fencesOf, PAGES, textOf } from '../support/manual.ts';

const manual = PAGES.map(textOf).join('\n');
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
  expect(blocksOf('docs/reference/inventories.md', 'csv')).toEqual([textOf('scenes/inputs/antennas.csv')]);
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

test('the tutorial shows its own files, and its commands print what it says', () => {
  const page = 'docs/guide/tutorial.md';
  const roof = JSON.parse(textOf('scenes/tutorial/roof.json'));
  expect(JSON.parse(blocksOf(page, 'json')[0])).toEqual(roof);
  expect(blocksOf(page, 'csv')).toEqual([textOf('scenes/tutorial/antennas.csv')]);

  const path = scratch();
  const placed = (word) => (/^\w+\.(?:json|pdf)$/.test(word) ? path(word) : word);
  const printed = {};
  for (const { code, output } of fencesOf(page).filter(({ language }) => language === 'sh')) {
    const [program, ...args] = code.trim().split(' ').map(placed);
    if (program === 'cp') {
      copyFileSync(...args);
      continue;
    }
    const { status, stdout, stderr } = isofield(...args);
    expect(status, stderr).toBe(0);
    printed[args[0]] = stdout.replaceAll(path('site.json'), 'site.json');
    if (output !== undefined) expect(printed[args[0]]).toBe(output);
  }
  expect(printed.headroom).toMatch(/must come down to ×0\.[0-4]/);

  const site = JSON.parse(textOf(path('site.json')));
  site.structures[0].roofAccess = 'occupational';
  writeFileSync(path('site.json'), JSON.stringify(site));
  expect(isofield('assess', path('site.json'), '--brief').stdout).toMatch(
    /: Compliant.*access is controlled/,
  );
});

// Installs the package outside the checkout, as users do, and uses it from there. It needs the npm registry.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer, get } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import Ajv from 'ajv';
import sirv from 'sirv';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.ts';
import { blocksOf } from '../support/manual.ts';

const root = mkdtempSync(join(tmpdir(), 'isofield-package-'));
afterAll(() => rmSync(root, { recursive: true, force: true }));

// As in a user's own shell: without what npm and the test runner set for this run.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_ENV|VITEST|INIT_CWD)/.test(name),
  ),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', maxBuffer: 1e9, stdio: 'pipe' });

const SPECS = {
  'npm pack': () => {
    run('.', 'npm', 'pack', '--pack-destination', root);
    return join(
      root,
      readdirSync(root).find((name) => name.endsWith('.tgz')),
    );
  },
  'a git URL': () => {
    const clone = join(root, 'clone');
    const files = run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
    for (const file of files.filter(existsSync)) cpSync(file, join(clone, file));
    run(clone, 'git', 'init');
    run(clone, 'git', 'add', '.');
    run(
      clone,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.com',
      'commit',
      '--no-gpg-sign',
      '-m',
      'test',
    );
    return `git+${pathToFileURL(clone)}`;
  },
};

const statusOf = (url, options) =>
  new Promise((done) => get(url, options, (response) => done(response.resume().statusCode)));

describe.each(Object.keys(SPECS))('installed from %s', (way) => {
  const project = join(root, way.replaceAll(' ', '-'));
  const bin = join(project, 'node_modules/.bin/isofield');
  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
    run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', SPECS[way]());
    cpSync(join(project, 'node_modules/isofield/scenes'), join(project, 'scenes'), { recursive: true });
  }, 1_200_000);

  test("every command on the manual's commands page runs as printed", () => {
    const lines = blocksOf('docs/reference/commands.md', 'sh').join('').trim().split('\n');
    const outputs = lines.map((line) => run(project, 'bash', '-c', line.replace(/^isofield/, bin)));
    const commands = [...run(project, bin, '--help').matchAll(/^ {2}([a-z]+) \[options\]/gm)].map(
      ([, name]) => name,
    );
    expect(commands.filter((name) => !lines.some((line) => line.startsWith(`isofield ${name} `)))).toEqual([
      'serve',
    ]);
    expect(outputs.join()).toMatch('1.26 m');
    expect(readFileSync(join(project, 'report.pdf'), 'latin1')).toMatch(/^%PDF/);
  });

  test('the server gives the app and the site on loopback, and nothing else', async () => {
    const server = spawn(bin, ['scenes/vida-link.json', '--port', '0', '--json'], { cwd: project, env });
    onTestFinished(() => server.kill());
    const { url } = JSON.parse(String(await once(server.stdout, 'data')));
    const { origin, hostname, port } = new URL(url);
    expect(hostname).toBe('127.0.0.1');
    expect(await (await fetch(url)).text()).toMatch('<title>Isofield</title>');
    expect(await (await fetch(`${origin}/site.json`)).json()).toMatchObject(
      JSON.parse(readFileSync('scenes/vida-link.json', 'utf8')),
    );
    for (const path of [
      '/package.json',
      '/../node/cli.js',
      '/%2e%2e/%2e%2e/package.json',
      '/scenes/tower.json',
    ]) {
      expect(await statusOf(origin, { path })).toBe(404);
    }
    expect(await statusOf(`${origin}/site.json`, { headers: { host: `elsewhere.example:${port}` } })).toBe(
      403,
    );
  });

  test("the manual's library example runs in Node, and its types check", () => {
    const [example] = blocksOf('docs/reference/library.md', 'js');
    writeFileSync(join(project, 'example.js'), example);
    expect(run(project, process.execPath, 'example.js')).toBe(
      blocksOf('docs/reference/library.md', 'text')[0],
    );
    writeFileSync(join(project, 'example.ts'), `${example}\n// @ts-expect-error\nprobe(site, 'here');\n`);
    const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', '--target', 'es2023'];
    expect(run(project, resolve('node_modules/.bin/tsc'), ...flags, 'example.ts')).toBe('');
  });

  test('the library works through a bundler, without React', async () => {
    writeFileSync(join(project, 'index.html'), '<script type="module" src="./page.js"></script>');
    writeFileSync(
      join(project, 'page.js'),
      `${blocksOf('docs/reference/library.md', 'js')[1]}\nwindow.reach = result.zones[0].max[0];`,
    );
    run(project, resolve('node_modules/.bin/vite'), 'build');
    expect(existsSync(join(project, 'node_modules/react'))).toBe(false);
    const server = createServer(sirv(join(project, 'dist')));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const browser = await launchChromium();
    onTestFinished(() => browser.close().finally(() => server.close()));
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.waitForFunction(() => window.reach, undefined, { timeout: 120_000 });
    expect(await page.evaluate(() => window.reach)).toBeCloseTo(1.26, 2);
  });

  test('the JSON Schema accepts the scenes and refuses an unknown key, no power and two powers', () => {
    const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
    const accepts = new Ajv({ strict: false }).compile(
      read(join(project, 'node_modules/isofield/dist/site.schema.json')),
    );
    const files = ['scenes/rooftop.json', 'scenes/tower.json', 'test/site/fixtures/version-1.json'].map(read);
    expect([...files, { ...files[0], antenas: [] }].map((file) => accepts(file))).toEqual([
      true,
      true,
      true,
      false,
    ]);
    const withPowers = (powers) => ({
      ...files[0],
      antennas: [{ ...files[0].antennas[0], transmitters: [{ frequency: '900 MHz', ...powers }] }],
    });
    const powers = [{ eirp: '1 W' }, {}, { eirp: '1 W', erp: '1 W' }];
    expect(powers.map((each) => accepts(withPowers(each)))).toEqual([true, false, false]);
  });

  test('the licence ships, and each build has the notices of what it bundles', () => {
    const read = (path) => readFileSync(join(project, 'node_modules/isofield', path), 'utf8');
    expect(read('LICENSE')).toMatch(/^MIT License/);
    const bundled = {
      app: ['react', 'three', 'highs', 'pdfkit', 'Roboto', 'workbox-core', 'assemblyscript'],
      node: ['commander', 'mathjs', 'assemblyscript'],
      browser: ['zod', 'mathjs', 'assemblyscript'],
    };
    for (const [build, names] of Object.entries(bundled))
      for (const name of names)
        expect(read(`dist/${build}/THIRD-PARTY-NOTICES.md`)).toContain(`\n## ${name} `);
  });
});

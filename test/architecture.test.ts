import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

/** The table of the architecture page, from the top. */
const FOLDERS = [
  ...readFileSync('docs/reference/architecture.md', 'utf8').matchAll(/^\| `((?:src|workers)[\w/]*)`/gm),
].map(([, folder]) => folder);

const folderOf = (path) =>
  FOLDERS.filter((folder) => path.startsWith(`${folder}/`)).sort((a, b) => b.length - a.length)[0];

const files = ['src', 'workers']
  .flatMap((root) =>
    readdirSync(root, { recursive: true }).map((name) => `${root}/${name.replaceAll('\\', '/')}`),
  )
  .filter((path) => /\.(?:tsx?|js)$/.test(path));

/** Static, type-only and dynamic imports, re-exports, and the addresses of workers. */
const IMPORT = /\b(?:from |import ?\(?|new URL\()\s*'(\.[^']*)'/g;

const imports = files.flatMap((from) =>
  [...readFileSync(from, 'utf8').matchAll(IMPORT)].map(([, to]) => [
    from,
    posix.join(posix.dirname(from), to),
  ]),
);

test('the table lists every folder that has code, and no other', () => {
  expect(files.filter((path) => !folderOf(path))).toEqual([]);
  expect(FOLDERS.toSorted()).toEqual([...new Set(files.map(folderOf))].sort());
});

test('every import runs down the table', () => {
  const isWrong = ([from, to]) =>
    folderOf(to)
      ? FOLDERS.indexOf(folderOf(to)) < FOLDERS.indexOf(folderOf(from))
      : /^(?:test|scripts|bench)\//.test(to);
  expect(imports.length).toBeGreaterThan(files.length);
  expect(imports.filter(isWrong)).toEqual([]);
});

test("the app's features use its core and not each other, and the core uses none of them", () => {
  const featureOf = (path) => /^src\/app\/features\/([^/]+)\//.exec(path)?.[1];
  const used = imports.filter(([, to]) => featureOf(to));
  expect(used.length).toBeGreaterThan(50);
  expect(used.filter(([from, to]) => featureOf(from) !== featureOf(to))).toEqual([]);
  const found = files.filter((path) => path.endsWith('/feature.tsx')).map(featureOf);
  expect(new Set(files.map(featureOf).filter(Boolean))).toEqual(new Set(found));
});

test('the app starts no worker but those of its one pool', () => {
  const starters = files.filter(
    (path) =>
      path.startsWith('src/app/') && /new (?:Shared)?Worker\(|\?worker/.test(readFileSync(path, 'utf8')),
  );
  expect(starters).toEqual(['src/app/core/state/engine.ts']);
});

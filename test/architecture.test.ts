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

test('the table lists every folder that has code, and no other', () => {
  expect(files.filter((path) => !folderOf(path))).toEqual([]);
  expect(FOLDERS.toSorted()).toEqual([...new Set(files.map(folderOf))].sort());
});

test('every import runs down the table', () => {
  const imports = files.flatMap((from) =>
    [...readFileSync(from, 'utf8').matchAll(IMPORT)].map(([, to]) => [
      from,
      posix.join(posix.dirname(from), to),
    ]),
  );
  const isWrong = ([from, to]) =>
    folderOf(to)
      ? FOLDERS.indexOf(folderOf(to)) < FOLDERS.indexOf(folderOf(from))
      : /^(?:test|scripts|bench)\//.test(to);
  expect(imports.length).toBeGreaterThan(files.length);
  expect(imports.filter(isWrong)).toEqual([]);
});

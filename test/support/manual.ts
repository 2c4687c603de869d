import { readdirSync, readFileSync } from 'node:fs';

export const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll('\\', '/')}`),
];

export const textOf = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');

/** A page's fenced blocks. `output` is a text block that follows at once. */
export const fencesOf = (page) =>
  [...textOf(page).matchAll(/^```(\w*)\n([^]*?)^```\n(?=\n```text\n([^]*?)^```|)/gm)].map(
    ([, language, code, output]) => ({ language, code, output }),
  );

export const blocksOf = (page, language) =>
  fencesOf(page)
    .filter((fence) => fence.language === language)
    .map(({ code }) => code);

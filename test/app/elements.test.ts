import { readdirSync, readFileSync } from 'node:fs';
import * as three from 'three';
import { expect, test } from 'vitest';
import * as elements from '../../src/app/core/scene/elements.ts';

/** Tags of HTML and SVG that share a name with a class of three. */
const OF_THE_PAGE = ['Line', 'Path', 'Source', 'Audio'];

test('every element of three that the app writes is among those that it ships', () => {
  const written = readdirSync('src/app', { recursive: true })
    .filter((name) => name.endsWith('.tsx'))
    .flatMap((name) => [...readFileSync(`src/app/${name}`, 'utf8').matchAll(/<([a-z])(\w*)[\s/>]/g)])
    .map(([, first, rest]) => first.toUpperCase() + rest)
    .filter((name) => name in three && !OF_THE_PAGE.includes(name));
  expect(written).toContain('MeshBasicMaterial');
  expect(written.filter((name) => !(name in elements))).toEqual([]);
});

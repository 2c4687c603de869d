// What release 0.1 printed, offered and exported. Programs were written against it, so none of it may go.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, inject, test } from 'vitest';
import { isofield, isofieldJson, scratch } from '../support/cli.ts';

const released = JSON.parse(readFileSync('test/cli/fixtures/release-0.1/outputs.json', 'utf8'));

/** Sentences, files and drawn shapes may change, so only their types are held. */
const FREE = /\.(warnings|text|out|file|files|pages|bytes|triangles|barriers|map)\b/;
/** On a ridge or a ring, one spot is as high as another. */
const SPOT = /\.(at|position)\[|\.rings\[\d\]\.shares/;
const SEARCH_TOLERANCE = 0.02;

function differences(was, now, path) {
  if (was === null) return [];
  if (typeof now !== typeof was || now === null) return [`${path} was a ${typeof was}, and is ${now}`];
  if (typeof was === 'object') {
    const keys =
      Array.isArray(was) && FREE.test(path) ? Object.keys(now).filter((key) => key in was) : Object.keys(was);
    return keys.flatMap((key) =>
      differences(was[key], now[key], Array.isArray(was) ? `${path}[${key}]` : `${path}.${key}`),
    );
  }
  if (FREE.test(path) || SPOT.test(path)) return [];
  const isSame =
    typeof was === 'number' ? Math.abs(now - was) <= SEARCH_TOLERANCE * Math.abs(was) + 1e-9 : now === was;
  return isSame ? [] : [`${path} was ${was}, and is ${now}`];
}

test.each(released.runs.map(({ args, json }) => [args[0], args, json]))(
  '%s --json has every released field, with its value',
  (command, args, json) => {
    const path = scratch();
    const now = isofieldJson(...args.map((arg) => (arg.startsWith('OUT') ? path(arg) : arg)));
    expect(differences(json, now, command)).toEqual([]);
  },
);

test.each(Object.entries(released.flags))('%s has every released flag', (command, flags) => {
  const offered = isofield(command, '--help').stdout.match(/--[a-z-]+/g);
  expect(offered).toEqual(expect.arrayContaining(flags));
});

test('the package has every released export, and the analyses', async () => {
  const library = await import(pathToFileURL(join(dirname(inject('cli')), 'index.js')).href);
  const names = [...released.exports, 'headroom', 'place', 'workplan', 'report'];
  expect(names.filter((name) => typeof library[name] !== 'function')).toEqual([]);
});

import { expect, test } from 'vitest';
import { otherReadingsAt } from '../../src/app/features/exposure/other-limits.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { box, deck, fileOf, source } from '../analysis/sites.ts';

const site = siteFromFile(
  fileOf([source('mast', [0, 0, 10], 4000)], {
    standard: 'icnirp-1998',
    rules: 'ch-nisv',
    structures: [{ id: 'flats', outline: box(30, -8, 40, 8), top: 12, storeys: 4 }],
    areas: [deck(), deck({ id: 'playground', outline: box(-40, -5, -30, 5), sensitive: true })],
  }),
);

test.each([
  ['on a storey', [35, 0, 9], true, true],
  ['under a ceiling', [35, 0, 8.9], false, true],
  ['on the facade', [30, 0, 10], false, true],
  ['in the air before it', [29, 0, 10], false, false],
  ['on its roof', [35, 0, 12], true, false],
  ['on the playground', [-35, 0, 0], true, true],
  ['high over the playground', [-35, 0, 5], false, false],
  ['on an ordinary floor', [5, 0, 0], true, false],
])('whether the Swiss limit holds %s', (_, at, body, holds) => {
  expect(otherReadingsAt(site, { at, body })).toMatchObject([{ id: 'ch-nisv', holds }]);
});

test('the reading follows the prescribed formula', () => {
  // 7·√(4000 / 1.64) / 30 = 11.52 V/m.
  const [{ line, isOver }] = otherReadingsAt(site, { at: [30, 0, 10], body: false });
  expect(line).toMatch(/^11\.[56] V\/m, against the Swiss installation limit of 6 V\/m$/);
  expect(isOver).toBe(true);
});

import { readFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { pagesOf, textOf } from '../report/pdf.ts';
import { layoutFaults } from '../report/read.ts';
import { isofieldJson, scratch } from '../support/cli.ts';
import { needsShared, shared } from '../support/shared.ts';

beforeEach(needsShared);

async function pagesOn(path) {
  isofieldJson('report', path('site.json'), '--out', path('a.pdf'));
  const pages = await pagesOf(readFileSync(path('a.pdf')));
  expect(layoutFaults(pages)).toEqual([]);
  return pages;
}

test('Geneva with its 273 buildings takes at most 25 pages, and credits their source', async () => {
  const path = scratch();
  const buildings = shared('neighbourhood/buildings/geneva-GE_0014C.geojson');
  const flags = ['--origin', '46.19961424,6.14218356', '--out', path('site.json')];
  isofieldJson('surroundings', shared('sites/geneva/site.json'), buildings, ...flags);
  const pages = await pagesOn(path);
  expect(pages.length).toBeLessThanOrEqual(25);
  expect(pages[0].text).toMatch(/46\.199\d+° N, 6\.142\d+° E.*inside of 273 buildings/);
  expect(textOf(pages)).toMatch(/OpenStreetMap contributors.*Assumed heights that could change the verdict/);
});

test('the busy roof with its measures complies once they are in place, and has a detail of each barrier', async () => {
  const path = scratch();
  const { barriers } = isofieldJson(
    'mitigate',
    shared('sites/rooftop/site.json'),
    '--out',
    path('site.json'),
  );
  const pages = await pagesOn(path);
  expect(pages[0].text).toContain('The site complies once these measures are in place');
  expect(textOf(pages).match(/Barrier \d+, proposed/g)).toHaveLength(barriers);
});

import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { assess } from '../../src/analysis/assess/assess.ts';
import { checksOf } from '../../src/analysis/checks/checks.ts';
import { surveyOf } from '../../src/analysis/survey.ts';
import { verdictLine } from '../../src/analysis/wording.ts';
import { loadSite, loadSiteFile } from '../../src/cli/load-site.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { box, deck, fileOf, source } from './sites.ts';

const fixture = (name) => `test/analysis/fixtures/${name}.json`;
const assessed = async (name) => assess(await loadSite(fixture(name)), { maps: false });
const checksOn = (file) => checksOf(surveyOf(siteFromFile(file)));

describe('a slip never gives a bare "Compliant"', () => {
  test.each([
    ['inside-building', 'A1', /inside building/],
    ['other-frame', 'A1', /far from everything/],
    ['solid-parapet', 'parapet', /takes away 95%/],
    ['area-without-height', 'roof', /has no height/],
    ['no-azimuth', 'A1', /no azimuth/],
  ])('%s has a check on %s', async (name, subject, message) => {
    const result = await assessed(name);
    expect(result.checks).toContainEqual({ subject, message: expect.stringMatching(message) });
    expect(result.warnings).toEqual(expect.arrayContaining(result.checks.map((check) => check.message)));
    expect(verdictLine(result)).toContain(subject);
  });

  test.each([
    ['right', 'area', 'roof'],
    ['low-deck', 'roof', 'deck'],
    ['token-area', 'roof', 'upper block'],
    ['ground-over', 'ground', 'ground'],
  ])('%s fails on the %s %s', async (name, kind, id) => {
    const result = await assessed(name);
    expect(result.places).toContainEqual(expect.objectContaining({ kind, id, compliant: false }));
    expect(result.verdict).toBe('not-compliant');
    expect(result.fcc.exemption.exempt).toBe(false);
  });

  test.each([
    ['no transmitter', { transmitters: [] }, /no transmitter/],
    ['a size in inches', { size: { height: 55, width: 12 } }, /another unit/],
    ['a height in centimetres', { position: [5, 10, 2300] }, /far from everything/],
  ])('an antenna with %s', async (_, change, message) => {
    const file = await loadSiteFile(fixture('right'));
    Object.assign(file.antennas[0], change);
    expect(checksOn(file)).toEqual([{ subject: 'A1', message: expect.stringMatching(message) }]);
  });

  test('an outline in degrees', () => {
    const areas = [deck({ outline: box(6.1421, 46.1996, 6.1425, 46.1999) })];
    expect(checksOn(fileOf([source('a', [6.1422, 46.1997, 3], 1)], { areas }))).toMatchObject([
      { subject: 'deck' },
    ]);
  });

  test('a cabinet that hides the only floor over the limit', () => {
    const structures = [{ id: 'cabinet', kind: 'equipment', outline: box(-3, -3, 3, 3), top: 1 }];
    expect(checksOn(fileOf([source('a', [0, 0, 3], 1000)], { structures }))).toEqual([
      { subject: 'cabinet', message: expect.stringMatching(/would reach 26\d% of the public limit/) },
    ]);
  });
});

const scenes = readdirSync('scenes').filter((name) => name.endsWith('.json'));

test.each([fixture('right'), ...scenes.map((name) => `scenes/${name}`)])('%s has no checks', async (path) => {
  expect(checksOf(surveyOf(await loadSite(path)))).toEqual([]);
});

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { assess } from '../../src/analysis/assess/assess.ts';
import { formatM2, formatSpot } from '../../src/analysis/wording.ts';
import { VERSION } from '../../src/base/version.ts';
import { reportOf } from '../../src/report/report.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { formatPercent } from '../../src/units/format.ts';
import { pagesOf, textOf } from './pdf.ts';
import { ACCENTED, awkward, MARKUP, yard } from './sites.ts';

const scene = (name) => JSON.parse(readFileSync(`scenes/${name}.json`, 'utf8'));

async function read(file, options = {}) {
  const report = await reportOf(file, { units: 'm', paper: 'a4', date: '2025-03-31', ...options });
  const pages = await pagesOf(report.pdf);
  return { ...report, pages, text: textOf(pages) };
}

/** Text outside the margins, text over other text, and pages with next to nothing on them. */
function layoutFaults(pages) {
  return pages.flatMap(({ width, height, pieces }, n) => {
    const faults = pieces.length < 9 ? ['nearly empty'] : [];
    pieces.forEach((a, i) => {
      if (a.x < 46 || a.x + a.width > width - 46 || a.y < 20 || a.y > height - 30)
        faults.push(`"${a.text}" is outside`);
      for (const b of pieces.slice(0, i)) {
        const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
        if (across > 1 && Math.abs(a.y - b.y) < 0.8 * Math.min(a.height, b.height))
          faults.push(`"${a.text}" is over "${b.text}"`);
      }
    });
    return faults.map((fault) => `page ${n + 1}: ${fault}`);
  });
}

describe.each([
  ['one antenna', () => scene('vida-link'), 'm', 'a4'],
  ['a busy roof', () => scene('rooftop'), 'm', 'a4'],
  ['long names, in feet, under ICNIRP', () => awkward({ standard: 'icnirp-2020' }), 'ft', 'letter'],
])('%s', (_, fileOf, units, paper) => {
  let made;
  const report = () => (made ??= read(fileOf(), { units, paper }));

  test('nothing is clipped or overlaps, and every character can be printed', async () => {
    const { pages, text } = await report();
    expect(layoutFaults(pages)).toEqual([]);
    expect(text).not.toMatch(/undefined|NaN|Infinity|\[object|\0|\uFFFD/);
  });

  test('its figures and warnings are those of assess', async () => {
    const { text } = await report();
    const { areas, warnings } = assess(siteFromFile(fileOf()), { maps: false });
    for (const {
      highest,
      maxPublicPercent,
      maxOccupationalPercent,
      overPublicM2,
      overOccupationalM2,
    } of areas) {
      const row = (percent, { at }, m2) =>
        `${formatPercent(percent)} ${formatSpot(at, units)} ${formatM2(m2, units)}`;
      expect(text).toContain(row(maxPublicPercent, highest.public, overPublicM2));
      expect(text).toContain(row(maxOccupationalPercent, highest.occupational, overOccupationalM2));
    }
    for (const warning of warnings) expect(text.replaceAll(' ', '')).toContain(warning.replaceAll(' ', ''));
  });

  test('the contents give the page of each section', async () => {
    const { pages } = await report();
    const entries = [
      ...pages[0].text
        .split('Contents')[1]
        .split('Prepared by')[0]
        .matchAll(/(\d+ [A-Z][a-z ]+) (\d+)/g),
    ];
    expect(entries.length).toBeGreaterThan(8);
    for (const [, title, page] of entries) expect(pages[page - 1].text).toContain(title);
  });
});

test('the founding case gets its safety note and the filing’s 1.26 m, or 4.13 ft rounded up', async () => {
  const { text, pages, hash } = await read(scene('vida-link'));
  expect(text).toMatch(/for occupational use only.*keep bystanders outside.*VIDA 4.94–4.99 GHz 199 W 1.26 m/);
  expect(pages[0].text).toContain(hash);
  expect(pages[0].text).toContain(`Isofield ${VERSION}`);
  expect((await read(scene('vida-link'), { units: 'ft' })).text).toMatch(/199 W 4.1[34] ft/);
});

test('names stay as typed, in the drawings too, and the standard sets the signs', async () => {
  const site = yard({ name: ACCENTED.normalize('NFD'), standard: 'arpansa' });
  site.antennas[0].id = '<b>É&amp;</b>';
  site.areas[0].id = MARKUP;
  const { pages, text, warnings } = await read(site);
  const plan = pages.find((page) => page.text.includes('Under 5% of the public limit'));
  expect(pages[0].text).toContain(ACCENTED);
  expect(plan.text).toContain('<b>É&amp;</b>');
  expect(plan.text).toContain(MARKUP);
  expect(text).toContain('NO PUBLIC ACCESS');
  expect(text).not.toMatch(/NOTICE|47 CFR/);
  expect(warnings).toEqual([]);
});

test.each([
  ['m', /Scale 1:(\d+) at/, 1],
  ['ft', /\(1:(\d+)\) at/, 0.3048],
])('a plan in %s is at the scale that it states', async (units, stated, metresPerUnit) => {
  const { pages } = await read(yard(), { units });
  const plan = pages.find(({ text }) => text.includes('Under 5% of the public limit'));
  const ticks = plan.pieces.filter(({ text, height }) => /^\d+$/.test(text) && Math.abs(height - 6.5) < 0.01);
  const [first, second] = ticks.filter(({ y }) => y === ticks[0].y);
  const paperM = ((second.x + second.width / 2 - first.x - first.width / 2) / 72) * 0.0254;
  expect(((second.text - first.text) * metresPerUnit) / paperM / stated.exec(plan.text)[1]).toBeCloseTo(1, 2);
});

test('existing, proposed, assumed and measured values are shown', async () => {
  const site = yard({ areas: [], points: [{ id: 'gate', position: [3, 6, 1], measured: '1 W/m2' }] });
  site.antennas.push({
    ...site.antennas[0],
    id: 'A2',
    proposed: true,
    azimuthDeg: 123,
    assumed: ['azimuthDeg'],
  });
  const { text } = await read(site);
  // 100 W at 2 m is 1.99 W/m², or 19.9% of the limit.
  expect(text).toContain('gate Public 19.9% 39.8% Complies');
  expect(text).toContain('123*');
  expect(text).toMatch(/3.98 W\/m² \(38.7 V\/m\) 39.8% 1 W\/m² \(19.4 V\/m\)/);
});

test('characters that the font lacks are printed by number, with a warning', async () => {
  const { text, warnings } = await read(yard({ name: '東 mast' }));
  expect(text).toContain('[U+6771] mast');
  expect(warnings).toEqual([expect.stringContaining('U+6771')]);
  expect(text).toContain('font lacks some characters');
});

test.each([
  ['no areas', yard({ areas: [] })],
  ['nothing at all', { version: 1, antennas: [] }],
])('a site with %s is not called compliant', async (_, site) => {
  const { pages, text } = await read(site);
  expect(pages[0].text).toContain('Not assessed');
  expect(text).not.toMatch(/Compliant|Complies|No barrier|undefined|NaN|Infinity/);
  expect(layoutFaults(pages)).toEqual([]);
});

test('the same input gives the same bytes', async () => {
  expect((await read(yard())).pdf).toEqual((await read(yard())).pdf);
});

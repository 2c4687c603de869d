import { describe, expect, test } from 'vitest';
import { formatSpot } from '../../src/analysis/wording.ts';
import { formatPercent } from '../../src/units/format.ts';
import { layoutFaults, read, scene } from './read.ts';
import { awkward } from './sites.ts';

const squeezed = (text) => text.replaceAll(/\s/g, '');

describe.each([
  ['the tower', () => scene('tower'), 'm'],
  ['long names, in feet, under ICNIRP', () => awkward({ standard: 'icnirp-2020' }), 'ft'],
])('%s', (_, fileOf, units) => {
  let made;
  const report = () => (made ??= read(fileOf(), { units }));

  test('nothing is clipped or overlaps, and every character can be printed', async () => {
    expect(layoutFaults((await report()).pages)).toEqual([]);
  });

  test('it has every place and every warning of the assessment', async () => {
    const { text, assessment } = await report();
    for (const { maxPublicPercent, maxOccupationalPercent, at } of assessment.places) {
      expect(text).toContain(`${formatPercent(maxPublicPercent)} ${formatPercent(maxOccupationalPercent)}`);
      expect(text).toContain(formatSpot(at, units));
    }
    for (const warning of assessment.warnings)
      expect(squeezed(text)).toContain(squeezed(warning).slice(0, 60));
  });

  test('the contents give the page of each section', async () => {
    const { pages } = await report();
    const entries = [...pages[0].text.split(/Contents|SHA-256/)[1].matchAll(/(\d+ [A-Z][a-z -]+) (\d+)/g)];
    expect(entries.length).toBeGreaterThan(8);
    for (const [, title, page] of entries) expect(pages[page - 1].text).toContain(title);
  });
});

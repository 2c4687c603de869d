import { describe, expect, test } from 'vitest';
import { layoutFaults, read } from './read.ts';
import { compound, pointSource, square } from './sites.ts';

describe('the cover', () => {
  const fence = {
    id: 'fence',
    outline: square(1.5, 2.75, 3).map(([x, y]) => [x, Math.min(y, 5.25)]),
    access: 'none',
  };

  test.each([
    ['The site does not comply', []],
    [
      'The site complies once these measures are in place • Put up fence on yard',
      [{ ...fence, proposed: true }],
    ],
    ['The site complies The highest level', [fence]],
  ])('says "%s"', async (words, barriers) => {
    const { pages } = await read(compound({ barriers }));
    expect(pages[0].text).toContain(words);
    expect(layoutFaults(pages)).toEqual([]);
  });

  test('a barrier has a detail with its sides, and its posts from the antenna', async () => {
    const { pages } = await read(compound({ barriers: [fence] }));
    const { text } = pages.find((page) => page.text.includes('Barrier fence, existing'));
    expect(text).toMatch(/(3\.00 2\.50 ){2}|(2\.50 3\.00 ){2}/);
    expect(text).toContain('Length 11.00 m');
    for (const post of ['-1.50 -1.25', '1.50 -1.25', '1.50 1.25', '-1.50 1.25']) expect(text).toContain(post);
    expect(text).toContain('From the centre of antenna A1');
  });

  test.each([
    [
      'no place',
      compound({ areas: [], structures: [], antennas: ['A', 'B'].map((id) => pointSource(id, [0, 0, 9])) }),
    ],
    ['nothing at all', { version: 1, antennas: [] }],
  ])('a site with %s is not called compliant', async (_, site) => {
    const { pages, text } = await read(site);
    expect(pages[0].text).toContain('Not assessed');
    expect(text).not.toMatch(/Compliant|Complies|No barrier/);
    expect(layoutFaults(pages)).toEqual([]);
  });
});

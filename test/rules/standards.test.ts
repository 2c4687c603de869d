// What every standard in the catalogue must have, so that one more is tested as soon as it is registered.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { STANDARD_IDS, STANDARDS } from '../../src/rules/catalogue.ts';
import { limitWm2 } from '../../src/rules/limits.ts';
import { conventionsOf } from '../../src/rules/standard.ts';
import { oneAntenna, readingAt } from '../support/sites.ts';

test.each(STANDARD_IDS)('%s says what it was checked against, and a site can use it', (id) => {
  const standard = STANDARDS[id];
  expect(standard.id).toBe(id);
  expect(standard.checkedAgainst).toMatch(/\w.+\.$/);
  const file = oneAntenna({ frequency: '900 MHz', eirp: `${4 * Math.PI} W` }, {}, { standard: id });
  const limit = limitWm2(standard, 'public', { from: 900, to: 900 });
  expect(readingAt(file, [1, 0, 0]).publicPercent).toBeCloseTo(100 / limit);
});

test('the manual says of each standard that it lists what its record does', () => {
  const manual = readFileSync('docs/reference/standards.md', 'utf8').replaceAll(/\s+/g, ' ');
  const listed = STANDARD_IDS.filter((id) => manual.includes(`\`${id}\``));
  expect(listed.length).toBeGreaterThanOrEqual(7);
  for (const id of listed) expect(manual).toContain(STANDARDS[id].checkedAgainst);
});

test.each([
  ['fcc', { paper: 'LETTER', length: 'ft', density: 'mW/cm²' }],
  ['sc6', { paper: 'LETTER', length: 'm', density: 'W/m²' }],
  ['eu', { paper: 'A4', length: 'm', density: 'W/m²' }],
])('paper and units follow %s', (id, conventions) => {
  expect(conventionsOf(STANDARDS[id])).toEqual(conventions);
});

import { expect, test } from 'vitest';
import { CATEGORIES, CATEGORY_SCHEME, categoryOf } from '../../src/rules/fcc/categories.ts';
import { exemptionOf } from '../../src/rules/fcc/exemption.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { oneAntenna } from '../support/sites.ts';

const exemption = (transmitter, distanceM, isGuessed = false) =>
  exemptionOf(siteFromFile(oneAntenna(transmitter)).antennas, () => ({ distanceM, isGuessed }));

test.each([
  [100, 20, 1],
  [100.1, 20, 2],
  [500, 100, 2],
  [500, 100.1, 3],
  [5000, 1000, 3],
  [5000, 1000.1, 4],
])(
  '%d%% of the public limit and %d%% of the occupational is category %d',
  (percent, occupational, category) => {
    expect(categoryOf({ public: percent, occupational })).toBe(category);
  },
);

const dutiesOf = (category) => CATEGORIES[category].duties.map(({ text }) => text).join('\n');

test('Category Two needs signs at its boundary, or on the antenna with an approach distance', () => {
  expect(dutiesOf(2)).toMatch(
    /NOTICE signs that can be read from the boundary.*on the antenna.*approach distance/,
  );
  expect(CATEGORIES[2]).toMatchObject({ signWord: 'NOTICE', signMayBeOnAntenna: true });
});

test.each([
  ['RF safety plan', [2, 3, 4]],
  ['30-minute average', [2, 3, 4]],
  ['29 CFR 1910.147', [3, 4]],
  ['DANGER', [2, 3, 4]],
  ['contact on every sign', [2, 3, 4]],
  ['WARNING', [4]],
])('the duties name "%s" in categories %j', (words, categories) => {
  expect([1, 2, 3, 4].filter((category) => dutiesOf(category).includes(words))).toEqual(categories);
});

test('every sign carries a contact', () => {
  expect(CATEGORY_SCHEME.signContents.items.join()).toContain('contact');
});

test('no exemption rests on a guessed size', () => {
  // At 150 MHz and 2 m the threshold is 3.83·2² = 15.32 W.
  const transmitter = { frequency: '150 MHz', erp: '15 W' };
  expect(exemption(transmitter, 2)).toMatchObject({ exempt: true, sum: expect.closeTo(15 / 15.32) });
  expect(exemption(transmitter, 20, true).exempt).toBe(true);
  expect(exemption(transmitter, 2, true)).toMatchObject({
    exempt: false,
    reason: expect.stringContaining('size'),
  });
});

test('the 2 cm between milliwatt sources is from their nearest parts, so it needs their sizes', () => {
  const pair = (apartM, size) => {
    const transmitters = [{ frequency: '24 GHz', power: '0.9 mW', pattern: { gain: '0 dBi' } }];
    const antennas = [0, apartM].map((x) => ({ id: x, position: [x, 0, 0], size, transmitters }));
    return exemptionOf(siteFromFile({ version: 1, antennas }).antennas, () => ({
      distanceM: 0,
      isGuessed: false,
    })).exempt;
  };
  const cube = { height: 0.02, width: 0.02, depth: 0.02 };
  expect([pair(0.06, cube), pair(0.03, cube), pair(0.06, undefined)]).toEqual([true, false, false]);
});

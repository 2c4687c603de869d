import { expect, test } from 'vitest';
import { extraCriteriaOf } from '../../src/rules/criteria.ts';
import { ruleWarningsOf } from '../../src/rules/warnings.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { eirpFor, shareAt } from './support.ts';

const italian = (...transmitters) =>
  siteFromFile({
    version: 1,
    standard: 'eu',
    rules: 'it',
    antennas: [{ id: 'a', position: [0, 0, 0], transmitters }],
  });

/** The attention value's share and the exposure limit's, 100 m away. */
const sharesOf = (site) => extraCriteriaOf(site).map((criterion) => shareAt(site, criterion, [0, 100, 0]));
const closeTo = (...values) => values.map((value) => expect.closeTo(value, 3));

test.each([
  ['1 MHz', 60],
  ['3 MHz', 20],
  ['900 MHz', 20],
  ['2.9-3.1 GHz', 20],
  ['3.6 GHz', 40],
])('at %s the exposure limit is %d V/m, and the attention value 15', (frequency, limitVm) => {
  const site = italian({ frequency, eirp: eirpFor(15) });
  expect(extraCriteriaOf(site)).toMatchObject([
    { id: 'it-attention', limitVm: 15 },
    { id: 'it-exposure', limitVm },
  ]);
  expect(sharesOf(site)).toEqual(closeTo(1, (15 / limitVm) ** 2));
});

test('bands add as squares, each against its own limit', () => {
  const site = italian(
    { frequency: '900 MHz', eirp: eirpFor(12) },
    { frequency: '3.6 GHz', eirp: eirpFor(32) },
  );
  expect(sharesOf(site)).toEqual(closeTo((12 ** 2 + 32 ** 2) / 15 ** 2, 0.36 + 0.64));
});

test('the attention value holds at places of long stay, and the exposure limit wherever the public can be', () => {
  const criteria = extraCriteriaOf(italian({ frequency: '900 MHz', eirp: '1 W' }));
  const held = (access, sensitive) => criteria.map((criterion) => criterion.governs({ access, sensitive }));
  expect(held('public', true)).toEqual([true, true]);
  expect(held('public', false)).toEqual([false, true]);
  expect(held('occupational', false)).toEqual([false, false]);
});

test.each([
  [{ dailyPowerFactor: 0.5 }, 0.5, 1],
  [{ dailyPowerFactor: '50%', duty: 0.75 }, 0.375, 0.75],
  [{ dailyPowerFactor: 0.2, powerReduction: 0.32 }, 0.2, 0.32],
  [{ dailyPowerFactor: 0.5, powerReduction: 0.32 }, 0.32, 0.32],
])('with %j, %d of the power counts over a day and %d over 6 minutes', (fields, daily, brief) => {
  const site = italian({ frequency: '900 MHz', eirp: eirpFor(15), ...fields });
  expect(sharesOf(site)).toEqual(closeTo(daily, brief * 0.75 ** 2));
  expect(ruleWarningsOf(site).join()).toContain('24-hour power factor');
});

test('an hour on in every four is a quarter of a day, and all of 6 minutes', () => {
  const site = italian({ frequency: '900 MHz', eirp: eirpFor(15), onTime: '60 min', offTime: '180 min' });
  expect(sharesOf(site)).toEqual(closeTo(0.25, 0.75 ** 2));
});

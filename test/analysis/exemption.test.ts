import { expect, test } from 'vitest';
import { exemptionOf } from '../../src/analysis/exemption.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { oneAntenna } from '../support/sites.ts';
import { deck } from './sites.ts';

const exemption = (transmitter, distanceM) => exemptionOf(siteFromFile(oneAntenna(transmitter)), distanceM);

test.each([
  ['1 MHz', 50, 4.8e6],
  ['14 MHz', 10, 1760.2],
  ['146 MHz', 2, 15.32],
  ['450-470 MHz', 3, 51.84],
  ['4.9 GHz', 2, 76.8],
])('the MPE-based threshold at %s and %d m is %d W ERP', (frequency, distanceM, thresholdW) => {
  const at = (share) => exemption({ frequency, erp: `${share * thresholdW} W` }, distanceM);
  expect(at(0.999)).toMatchObject({ exempt: true, sources: [{ test: 'MPE-based' }] });
  expect(at(1.001).exempt).toBe(false);
  expect(at(1).sources[0].exemptFromM).toBeCloseTo(distanceM, 2);
});

// FCC 19-126, Table 1, which rounds to two digits.
test.each([
  [300, [39, 65, 88, 110]],
  [450, [22, 44, 67, 89]],
  [835, [9.2, 25, 44, 66]],
])('the SAR-based thresholds at %d MHz are those published', (mhz, published) => {
  const found = [0.005, 0.01, 0.015, 0.02].map((distanceM) => {
    const [{ thresholdW }] = exemption({ frequency: `${mhz} MHz`, erp: '5 mW' }, distanceM).sources;
    return Number((1000 * thresholdW).toPrecision(2));
  });
  expect(found).toEqual(published);
});

test('no test applies within λ/2π below 300 MHz', () => {
  const result = exemption({ frequency: '14 MHz', erp: '1 W' }, 3);
  expect(result.exempt).toBe(false);
  expect(result.sources[0].exemptFromM).toBeCloseTo(3.408, 2);
});

test('a milliwatt is exempt at any distance', () => {
  const result = exemption({ frequency: '24 GHz', power: '1 mW', pattern: { gain: '30 dBi' } }, 0);
  expect(result).toMatchObject({ exempt: true, sources: [{ test: '1 mW' }] });
});

test('duty counts, and the actual-maximum factor does not', () => {
  const [{ erpW }] = exemption(
    { frequency: '2 GHz', erp: '100 W', duty: 0.5, powerReduction: 0.25 },
    1,
  ).sources;
  expect(erpW).toBeCloseTo(50);
});

test("sources' ratios add, from the antenna's nearest part to a person's head", () => {
  const transmitter = { frequency: '2 GHz', erp: '1152 W', pattern: { gain: '10 dBi' } };
  const size = { height: 2, width: 0.2, depth: 0.1 };
  const file = oneAntenna(transmitter, { position: [0, 0, 13], kind: 'panel', size }, { areas: [deck()] });
  expect(exemptionOf(siteFromFile(file))).toMatchObject({ exempt: true, sum: expect.closeTo(0.6) });
  file.antennas[0].transmitters.push(transmitter);
  expect(exemptionOf(siteFromFile(file))).toMatchObject({ exempt: false, sum: expect.closeTo(1.2) });
});

test('with no distance known, it gives the distance that would do', () => {
  const result = exemption({ frequency: '2 GHz', erp: '76.8 W' });
  expect(result).toMatchObject({ exempt: false, reason: expect.stringContaining('within 2.00 m') });
});

test('a large excess is given in times, not percent', () => {
  expect(exemption({ frequency: '2 GHz', erp: '1920 W' }, 1).reason).toMatch(/100 times the threshold/);
});

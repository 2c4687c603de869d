// Clauses beside the limit tables, each with a site that it decides.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { safeDistance } from '../../src/field/safe-distance.ts';
import { assess } from '../../src/library/common.ts';
import { stayRuleOf } from '../../src/rules/stay.ts';
import { worstBurstShare } from '../../src/rules/time-average.ts';
import { ruleWarningsOf } from '../../src/rules/warnings.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { oneAntenna, readingAt } from '../support/sites.ts';

const under = (standard, transmitter) => oneAntenna(transmitter, {}, { standard });
const warningsOf = (file) => ruleWarningsOf(siteFromFile(file)).join('\n');

describe('the highest value on a body', () => {
  const thinBeam = (standard) =>
    oneAntenna(
      { frequency: '23 GHz', power: '0.7 W', pattern: { gain: '35.3 dBi' } },
      { position: [0, 0, 1.5], azimuthDeg: 0, kind: 'dish', size: { diameter: 0.3 } },
      {
        standard,
        areas: [
          {
            id: 'terrace',
            outline: [
              [-1, 1],
              [1, 1],
              [1, 4],
              [-1, 4],
            ],
            z: 0,
          },
        ],
      },
    );

  test.each(['icnirp-1998', 'eu', 'sc6'])("a dish's thin beam at 23 GHz fails %s", (standard) => {
    const { verdict, areas } = assess(siteFromFile(thinBeam(standard)));
    expect(verdict).not.toBe('compliant');
    // 4P/A, OET 65's highest value before a dish, is 396% of the limit.
    expect(areas[0].highest.public.percent.public).toBeGreaterThan(396);
  });

  test.each([
    ['icnirp-1998', '10 GHz', false],
    ['icnirp-1998', '10.5 GHz', true],
    ['sc6', '2.6 GHz', false],
    ['sc6', '3.5 GHz', true],
    ['fcc', '23 GHz', false],
  ])('under %s at %s it governs: %s', (standard, frequency, governs) => {
    const reading = readingAt(under(standard, { frequency, eirp: '100 W' }), [1, 0, -1], { body: true });
    // 1 m from a point source at half a body's height, the mean is π/4 of the peak.
    expect(reading.governingPercent.public / reading.publicPercent).toBeCloseTo(governs ? 4 / Math.PI : 1);
  });

  test('a site with bands on both sides of that frequency is warned', () => {
    const transmitters = ['700 MHz', '3.5 GHz'].map((frequency) => ({ frequency, eirp: '1 W' }));
    expect(warningsOf(oneAntenna(null, { transmitters }, { standard: 'sc6' }))).toContain('Above 3 GHz');
  });
});

test('a power reduction factor carries its caveat, with the level that it hides', () => {
  const file = oneAntenna({ frequency: '3700 MHz', eirp: '40 kW', powerReduction: 0.25 });
  expect(readingAt(file, [10, 0, 0]).publicPercent).toBeCloseTo(79.6, 1);
  expect(warningsOf(file)).toMatch(/only if the equipment enforces it.*1\.1307\(b\)\(2\).*4 times/);
});

test("the EU's workers are held to the low action level of 170 V/m", () => {
  const { occupational } = safeDistance({ standard: 'eu', frequency: '1 MHz', eirp: '50 kW' });
  expect(occupational.distanceM).toBeCloseTo(Math.sqrt(29.98 * 50_000) / 170);
});

test('stimulating carriers add their fields, as a count or as rows', () => {
  const carrier = { frequency: '1 MHz', eirp: '30 kW' };
  for (const transmitters of [[{ ...carrier, count: 2 }], [carrier, carrier]]) {
    const file = oneAntenna(null, { transmitters }, { standard: 'icnirp-2020' });
    expect(readingAt(file, [20, 0, 0]).publicPercent).toBeCloseTo(130.6, 1);
  }
});

describe("ICNIRP 2020's limit on brief exposures", () => {
  const burst = (frequency) =>
    under('icnirp-2020', { frequency, eirp: '4000 kW', onTime: '1 s', offTime: '359 s' });

  test('a burst of one second in six minutes uses 221% of it', () => {
    const { verdict, points } = assess(
      siteFromFile({ ...burst('3500 MHz'), points: [{ id: 'p', position: [10, 0, 0] }] }),
    );
    expect(verdict).not.toBe('compliant');
    expect(points[0].percent.public).toBeCloseTo(221, 0);
    expect(readingAt(burst('3500 MHz'), [10, 0, 0]).governingPercent.public).toBeCloseTo(221, 0);
    expect(
      safeDistance({ standard: 'icnirp-2020', ...burst('3500 MHz').antennas[0].transmitters[0] }).public
        .distanceM,
    ).toBeCloseTo(10 * Math.sqrt(2.21), 1);
  });

  test('no interval holds more of it than the one that is taken as worst', () => {
    const seconds = fc.integer({ min: 1, max: 400 });
    fc.assert(
      fc.property(seconds, seconds, (on, off) => {
        let [onAir, worst] = [0, 0];
        for (let t = 1; t <= 360; t++) {
          if ((t - 1) % (on + off) < on) onAir++;
          worst = Math.max(worst, onAir / (360 * (0.05 + 0.95 * Math.sqrt(t / 360))));
        }
        expect(worstBurstShare({ onMinutes: on / 60, offMinutes: off / 60 }, 6)).toBeCloseTo(worst, 6);
      }),
      { seed: 9, numRuns: 300 },
    );
  });

  test('it shortens a stay above 400 MHz only', () => {
    const minutesAt = (frequency) =>
      stayRuleOf(siteFromFile(under('icnirp-2020', { frequency, eirp: '1 W' }))).minutes(8, 8, 8);
    expect(minutesAt('100 MHz')).toBe(6 / 8);
    const brief = minutesAt('2 GHz');
    expect(8 * brief).toBeCloseTo(6 * (0.05 + 0.95 * Math.sqrt(brief / 6)));
  });
});

test.each(['icnirp-1998', 'eu'])("under %s a radar's pulses are held to 1000 times the limit", (standard) => {
  const radar = { frequency: '2.8 GHz', power: '750 kW', duty: '0.00056%' };
  expect(safeDistance({ ...radar, standard, gain: '45 dBi' }).public.distanceM).toBeCloseTo(434, 0);
  const file = under(standard, { ...radar, pattern: { gain: '45 dBi' } });
  expect(warningsOf(file)).toContain("the pulses' peak");
  expect(stayRuleOf(siteFromFile(file))).toBeUndefined();
});

test.each([
  ['26 dBi', '0 dB', /^$/],
  ['29 dBi', '3 dB', /only after cable loss.*no credit for cable loss.*3 dB lower/],
  ['30 dBi', '1 dB', /reduce power by 3 dB.*no credit for cable loss.*4 dB lower/],
])('in the 4.9 GHz band, %s less %s gets both readings of the rule', (gain, loss, expected) => {
  const transmitter = { frequency: '4950 MHz', power: '1 W', loss, pattern: { gain } };
  expect(warningsOf(under('fcc', transmitter))).toMatch(expected);
  expect(warningsOf(under('sc6', transmitter))).toBe('');
});

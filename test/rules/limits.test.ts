import fc from 'fast-check';
import { expect, test } from 'vitest';
import { STANDARD_IDS, STANDARDS } from '../../src/rules/catalogue.ts';
import { limitWm2, strictestWm2 } from '../../src/rules/limits.ts';
import { worstWindowShare } from '../../src/rules/time-average.ts';
import { oneAntenna, readingAt } from '../support/sites.ts';

const at = (from, to = from) => ({ from, to });
const fromE = (vm) => vm ** 2 / 377;
const fromH = (am) => am ** 2 * 377;

test.each([
  ['fcc', 1, 1000, 1000],
  ['fcc', 2, 450, 1000],
  ['fcc', 10, 18, 90],
  ['fcc', 100, 2, 10],
  ['fcc', 900, 6, 30],
  ['fcc', 100_000, 10, 50],
  ['sc6', 0.05, fromE(83), fromE(170)],
  ['sc6', 5, fromE(38.91), fromE(86.3)],
  ['sc6', 15, 2, 10],
  ['sc6', 25, 1.789, 8.944],
  ['sc6', 200, 1.291, 9.129],
  ['sc6', 900, 2.736, 19.365],
  ['sc6', 10_000, 10, 50],
  ['sc6', 300_000, 20.01, 99.9],
  ['icnirp-1998', 0.5, fromE(87), fromE(610)],
  ['icnirp-1998', 4, fromE(43.5), fromH(0.4)],
  ['icnirp-1998', 100, 2, 10],
  ['icnirp-1998', 900, 4.5, 22.5],
  ['icnirp-1998', 3500, 10, 50],
  ['icnirp-2020', 1, fromE(83), fromE(170)],
  ['icnirp-2020', 20, fromE(36.85), fromE(81.06)],
  ['icnirp-2020', 900, 4.5, 22.5],
  ['arpansa', 100, 2, 10],
  ['arpansa', 26_000, 10, 50],
  ['ieee-c95.1-2019', 0.5, 1000, 9000],
  ['ieee-c95.1-2019', 10, 18, 90],
  ['ieee-c95.1-2019', 350, 2, 10],
  ['ieee-c95.1-2019', 1800, 9, 45],
  ['eu', 100, 2, fromH(0.1592)],
  ['eu', 900, 4.5, fromE(90)],
  ['eu', 3500, 10, fromH(0.3581)],
  ['eu', 26_000, 10, 50],
])('%s at %d MHz', (id, mhz, publicWm2, occupationalWm2) => {
  expect(limitWm2(STANDARDS[id], 'public', at(mhz)) / publicWm2).toBeCloseTo(1, 2);
  expect(limitWm2(STANDARDS[id], 'occupational', at(mhz)) / occupationalWm2).toBeCloseTo(1, 2);
});

test("ICNIRP 2020's local limits", () => {
  const local = (tier, mhz) => strictestWm2(STANDARDS['icnirp-2020'].tiers[tier].local.bands, at(mhz));
  expect(local('public', 900)).toBeCloseTo(20.14, 1);
  expect(local('occupational', 3500)).toBe(200);
  expect(local('public', 26_000)).toBeCloseTo(30.9, 1);
});

test('a frequency outside the range is an error that gives the range', () => {
  expect(() => limitWm2(STANDARDS.fcc, 'public', at(0.2))).toThrow('300 kHz to 100 GHz');
  expect(() => limitWm2(STANDARDS.fcc, 'public', at(90_000, 110_000))).toThrow('outside');
});

test('a range takes the strictest limit within it, even in its middle', () => {
  expect(limitWm2(STANDARDS.fcc, 'public', at(10, 1000))).toBe(2);
  const mhz = fc.double({ min: Math.log(0.31), max: Math.log(99_000), noNaN: true }).map(Math.exp);
  fc.assert(
    fc.property(fc.constantFrom(...STANDARD_IDS), mhz, mhz, mhz, (id, ...three) => {
      const [from, middle, to] = three.toSorted((a, b) => a - b);
      const [whole, within] = [at(from, to), at(middle)].map((range) =>
        limitWm2(STANDARDS[id], 'public', range),
      );
      expect(whole).toBeLessThanOrEqual(within * (1 + 1e-12));
      expect(within).toBeLessThanOrEqual(limitWm2(STANDARDS[id], 'occupational', at(middle)));
    }),
    { seed: 2, numRuns: 500 },
  );
});

test('2 min on and 3 min off is 3 of 6 minutes in the worst window, not 2 of 5', () => {
  expect(worstWindowShare({ onMinutes: 2, offMinutes: 3 }, 6)).toBe(0.5);
  expect(worstWindowShare({ onMinutes: 2, offMinutes: 3 }, 30)).toBe(0.4);
  expect(worstWindowShare({ onMinutes: 10, offMinutes: 50 }, 6)).toBe(1);
});

const oneWm2At1m = { eirp: `${4 * Math.PI} W` };

test("a table of the user's own", () => {
  const standard = {
    public: [
      { frequency: '10-400 MHz', limit: '6 V/m' },
      { frequency: '400-2000 MHz', limit: '0.2 W/m²', exponent: 1 },
    ],
    occupational: [{ frequency: '10-2000 MHz', limit: '1 mW/cm²' }],
  };
  const percentAt = (frequency) =>
    readingAt(oneAntenna({ frequency, ...oneWm2At1m }, {}, { standard }), [1, 0, 0]);
  expect(percentAt('100 MHz').publicPercent).toBeCloseTo(100 / fromE(6), -1);
  expect(percentAt('1000 MHz')).toMatchObject({
    publicPercent: expect.closeTo(200),
    occupationalPercent: expect.closeTo(10),
  });
  expect(() => percentAt('3 GHz')).toThrow('10 MHz to 2000 MHz');
});

test('nerve stimulation gets no time average, and its field ratios add', () => {
  const transmitter = { frequency: '1 MHz', ...oneWm2At1m, duty: 0.1 };
  const site = (transmitters) => oneAntenna(null, { transmitters }, { standard: 'icnirp-2020' });
  const ratio = Math.sqrt(376.73) / 83;
  expect(readingAt(site([transmitter]), [1, 0, 0]).publicPercent).toBeCloseTo(100 * ratio ** 2, 3);
  expect(readingAt(site([transmitter, transmitter]), [1, 0, 0]).publicPercent).toBeCloseTo(
    100 * (2 * ratio) ** 2,
    3,
  );
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/base/errors.ts';
import { numberFromText } from '../../src/units/number.ts';
import * as parse from '../../src/units/parse.ts';

describe('a quantity reads as engineers type it', () => {
  test.each([
    ['40 W', 40],
    ['40w', 40],
    ['500 mW', 0.5],
    ['500 mw', 0.5],
    ['2 kW', 2000],
    ['2KW', 2000],
    ['30 dBm', 1],
    ['-10 DBM', 1e-4],
    ['−10 dBm', 1e-4],
    ['20 dBW', 100],
    ["1'125 W", 1125],
    ['1 500 W', 1500],
    ['0,5 W', 0.5],
    ['1,234.5 W', 1234.5],
    ['1e3 W', 1000],
    ['40\u00a0W', 40],
    ['1.5 megawatts', 1.5e6],
  ])('%s is %d W', (text, watts) => expect(parse.wattsFromText(text)).toBeCloseTo(watts, 9));

  test.each([
    ['17.5 dBi', 17.5],
    ['6 dBd', 8.15],
    ['-3dbi', -3],
  ])('%s is %d dBi', (text, dbi) => expect(parse.dbiFromText(text)).toBeCloseTo(dbi, 9));

  test.each([
    [2.5, 2.5],
    ['2.5', 2.5],
    ['30 cm', 0.3],
    ['6 ft', 1.8288],
    ['12 in', 0.3048],
    [`5'6"`, 1.6764],
    ['5 ft 6 in', 1.6764],
    ['-3 M', -3],
    ["1'125", 1125],
    ["117'250.5", 117_250.5],
    ['1.2 km', 1200],
  ])('%s is %d m', (text, metres) => expect(parse.metresFromText(text)).toBeCloseTo(metres, 9));

  test.each([
    ['850 MHz', 850, 850],
    ['500 khz', 0.5, 0.5],
    ['1930-1990 MHz', 1930, 1990],
    ['4.94 – 4.99 GHz', 4940, 4990],
    ['900 MHz to 1 GHz', 900, 1000],
    ['3,5 GHz', 3500, 3500],
    ['1990-1930 mhz', 1930, 1990],
  ])('%s is %d to %d MHz', (text, from, to) =>
    expect(parse.mhzRangeFromText(text)).toEqual({
      from: expect.closeTo(from, 9),
      to: expect.closeTo(to, 9),
    }),
  );

  test.each([
    ['2-12', 2, 12],
    ['-60 to 60', -60, 60],
    ['-10--2', -10, -2],
    [-4, -4, -4],
    ['4°', 4, 4],
  ])('%s is %d° to %d°', (text, from, to) => expect(parse.degreeRangeFromText(text)).toEqual({ from, to }));

  test.each([
    ['1 mW/cm²', 10],
    ['200 µW/cm2', 2],
    ['61.4 V/m', 10.007],
  ])('%s is %d W/m²', (text, wm2) => expect(parse.wm2FromText(text)).toBeCloseTo(wm2, 3));

  test('shares and times', () => {
    expect([parse.shareFromText('40%'), parse.shareFromText(0.75), parse.minutesFromText('90 s')]).toEqual([
      0.4, 0.75, 1.5,
    ]);
  });
});

describe('what could be read two ways is refused', () => {
  test.each([
    [parse.dbiFromText, '10 dB', /dBi or dBd/],
    [parse.dbiFromText, 10, /no unit/],
    [parse.wattsFromText, '40', /no unit/],
    [parse.wattsFromText, '1 MW', /milliwatts/],
    [parse.wattsFromText, '1,500 W', /1500 or 1\.500/],
    [parse.wattsFromText, '-5 W', /negative/],
    [parse.wattsFromText, '5 MHz', /not one of power/],
    [parse.wattsFromText, '9999 dBm', /too large/],
    [parse.lossDbFromText, '-1 dB', /positive/],
    [parse.mhzRangeFromText, 850, /no unit/],
    [parse.mhzRangeFromText, '0 MHz', /above zero/],
    [parse.shareFromText, 75, /0 to 1/],
    [numberFromText, '1.2.3', /not a number/],
  ])('case %#', (read, text, message) => expect(() => read(text)).toThrow(message));
});

test('any text gives a finite value or an input error', () => {
  const parts = fc.constantFrom(
    '1',
    '0',
    '999',
    '.',
    ',',
    '-',
    ' ',
    'e',
    'W',
    'dBm',
    'GHz',
    'ft',
    "'",
    '%',
    'to',
    '__proto__',
  );
  const outcome = (read, text) => {
    try {
      const value = read(text);
      return (typeof value === 'number' ? [value] : Object.values(value)).every(Number.isFinite);
    } catch (error) {
      return error instanceof InputError;
    }
  };
  fc.assert(
    fc.property(
      fc.array(parts, { maxLength: 7 }),
      fc.constantFrom(...Object.values(parse)),
      (typed, read) => {
        expect(outcome(read, typed.join(''))).toBe(true);
      },
    ),
    { seed: 1, numRuns: 3000 },
  );
});

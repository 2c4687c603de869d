import { unit } from 'mathjs';
import { expect, test } from 'vitest';
import { factorBetween } from '../../src/units/convert.ts';

test.each([
  ['W', ['uW', 'mW', 'kW', 'MW']],
  ['MHz', ['Hz', 'kHz', 'GHz']],
  ['m', ['mm', 'cm', 'km', 'ft', 'in']],
  ['minute', ['ms', 's', 'h']],
  ['W/m^2', ['mW/m^2', 'mW/cm^2', 'uW/cm^2']],
])('each factor to %s is the one that the whole of mathjs gives', (to, units) => {
  expect(units.map((from) => factorBetween(from, to))).toEqual(
    units.map((from) => unit(1, from).toNumber(to)),
  );
});

import { expect, test } from 'vitest';
import { formatFrequency, formatPercent, formatSafeDistance } from '../../src/units/format.ts';

test('a safe distance is rounded up', () => {
  expect([1.2501, 0.2, 0.1 + 0.2].map((metres) => formatSafeDistance(metres))).toEqual([
    '1.26 m',
    '0.20 m',
    '0.30 m',
  ]);
  expect(formatSafeDistance(1, 'ft')).toBe('3.29 ft');
});

test('a level above the limit never shows as 100%', () => {
  expect([100.0000000001, 100, 99.91, 0.004, 0].map(formatPercent)).toEqual([
    '101%',
    '100.0%',
    '100.0%',
    '<0.01%',
    '0%',
  ]);
});

test('frequencies take a handy unit', () => {
  expect(formatFrequency({ from: 4940, to: 4990 })).toBe('4.94–4.99 GHz');
  expect(formatFrequency({ from: 0.5, to: 0.5 })).toBe('500 kHz');
});

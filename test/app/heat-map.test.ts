import { expect, test } from 'vitest';
import { bandValueOf } from '../../src/app/core/exposure/levels.ts';

test.each([
  [0, 0, 0],
  [0.049, 0.01, 0],
  [0.051, 0.01, 1],
  [0.3, 0.06, 2],
  [1, 0.2, 3],
  [1.001, 0.2, 4],
  [4.9, 0.98, 4],
  [5.1, 1.02, 5],
  [1.001, 1.001, 5],
  [51, 10.2, 6],
  [Infinity, Infinity, 6],
])(
  '%f of the public limit and %f of the occupational is drawn in band %i',
  (ofPublic, ofOccupational, band) => {
    expect(Math.floor(bandValueOf(ofPublic, ofOccupational))).toBe(band);
  },
);

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitArray } from '../../src/antenna/fit/array-fit.ts';
import { beamOf, readerOf } from '../../src/antenna/cut.ts';
import { densityPerWatt } from '../../src/antenna/evaluate.ts';
import { lengthOf, powerAt } from '../../src/antenna/fit/line-array.ts';
import { buildModel } from '../../src/antenna/models.ts';
import { arrayLoss, db, lobeLoss, measured, patternOf, radiator } from './radiators.ts';

const between = (min, max) => fc.double({ min, max, noNaN: true });
const arrays = fc.tuple(fc.integer({ min: 4, max: 14 }), between(0.6, 0.9), between(-4, 12));

test('the fit finds the length and tilt of a uniform array', () => {
  fc.assert(
    fc.property(arrays, ([count, spacing, tiltDeg]) => {
      const { vertical } = patternOf(17, () => 0, arrayLoss(count, spacing, tiltDeg));
      const {
        arrays: [best],
        misfit,
      } = fitArray(readerOf(vertical), beamOf(vertical, 90), count * spacing);
      expect(misfit).toBeLessThan(0.01);
      expect(Math.abs(lengthOf(best) / (count * spacing) - 1)).toBeLessThan(0.08);
      expect(Math.abs(db(powerAt(best, Math.sin((tiltDeg * Math.PI) / 180))))).toBeLessThan(0.3);
    }),
    { seed: 1, numRuns: 25 },
  );
});

/** The array's own spherical waves at 1 m wavelength, relative to its far-field gain. */
function summed(count, spacing, tiltDeg, y, z) {
  const tilt = (tiltDeg * Math.PI) / 180;
  let [re, im] = [0, 0];
  for (let n = 0; n < count; n++) {
    const height = (n - (count - 1) / 2) * spacing;
    const range = Math.hypot(y, z - height);
    const phase = 2 * Math.PI * (height * Math.sin(tilt) - range);
    re += (Math.cos(phase) * y) / range ** 2;
    im += (Math.sin(phase) * y) / range ** 2;
  }
  return (re * re + im * im) / (count * Math.cos(tilt)) ** 2 / (4 * Math.PI);
}

test('wherever the array sits in a taller housing, the model is not below its field', () => {
  fc.assert(
    fc.property(arrays, between(0, 6), between(-0.5, 0.5), ([count, spacing, tiltDeg], spare, place) => {
      const pattern = measured([patternOf(0, lobeLoss(65), arrayLoss(count, spacing, tiltDeg))]);
      const heightM = count * spacing + spare + 0.3;
      const model = buildModel(
        radiator(pattern, 299.792458, { size: { heightM, widthM: 0.8, depthM: 0.3 } }),
      );
      for (const y of [1.5, 3, 7, 15, 40]) {
        const heights = Array.from({ length: 61 }, (_, i) => (heightM + y / 3) * (i / 60 - 0.5));
        const truths = heights.map((z) => summed(count, spacing, tiltDeg, y, z - place * spare));
        heights.forEach((z, i) => {
          if (truths[i] > 0.1 * Math.max(...truths) && y < model.farFieldM / 3) {
            expect(db(densityPerWatt(model, 0, y, z) / truths[i])).toBeGreaterThan(-1);
          }
        });
      }
    }),
    { seed: 2, numRuns: 25 },
  );
});

test('a pattern that no array explains gives a warning, and at least the cylinder formula level with the antenna', () => {
  const ragged = (deg) => Math.min(lobeLoss(7)(deg), lobeLoss(2, 30)(deg) + 1, lobeLoss(2, -47)(deg) + 1, 14);
  const model = buildModel(
    radiator(measured([patternOf(17, lobeLoss(65), ragged)]), 1800, { size: { heightM: 0.5 } }),
  );
  expect(model.warnings).toEqual([
    expect.stringContaining('check the height'),
    expect.stringContaining('no array explains'),
  ]);
  for (const z of [-0.2, 0, 0.2])
    expect(densityPerWatt(model, 0, 0.5, z)).toBeGreaterThan(180 / (65 * Math.PI * 0.5 * 0.5));
});

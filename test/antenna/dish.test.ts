import { expect, test } from 'vitest';
import { densityPerWatt } from '../../src/antenna/evaluate.ts';
import { buildModel } from '../../src/antenna/models.ts';
import { db, radiator, steps } from './radiators.ts';

/** A wavelength of 1 m, so that lengths are in wavelengths. */
const dishOf = (diameterM, efficiency) =>
  buildModel(
    radiator({ type: 'gain', gainDbi: db(efficiency * (Math.PI * diameterM) ** 2) }, 299.792458, {
      size: { diameterM },
    }),
  );

const besselJ0 = (x) => {
  const count = 8 + Math.ceil(x / 2);
  let sum = 0;
  for (let i = 0; i < count; i++) sum += Math.cos(x * Math.sin((Math.PI * (i + 0.5)) / (2 * count)));
  return sum / count;
};

/**
 * The Fresnel integral over an aperture lit as 1 − (1 − edge)·t², as a density over ηP/A, at the Fresnel number a²/λz
 * and `x` radii from the axis.
 */
function fresnelDensity(edge, fresnelNumber, x) {
  let [re, im] = [0, 0];
  for (const t of steps(0.0025, 1, 0.005)) {
    const amplitude = 0.005 * t * (1 - (1 - edge) * t * t) * besselJ0(2 * Math.PI * fresnelNumber * x * t);
    re += amplitude * Math.cos(Math.PI * fresnelNumber * t * t);
    im += amplitude * Math.sin(Math.PI * fresnelNumber * t * t);
  }
  return ((4 * Math.PI * fresnelNumber) / (1 + edge)) ** 2 * (re * re + im * im);
}

test.each([
  ['to nothing at the rim', 0],
  ['10 dB down at the rim', 0.316],
  ['5 dB down at the rim', 0.562],
  ['evenly', 1],
])('auto covers the diffraction of a large aperture that is lit %s', (_, edge) => {
  const [radius, efficiency] = [100, 0.65];
  const model = dishOf(2 * radius, efficiency);
  const mean = efficiency / (Math.PI * radius ** 2);
  for (const fresnelNumber of [0.15, 0.25, 0.4, 0.6, 1, 1.4, 2, 3, 5, 9]) {
    for (const x of steps(0, 2, 0.1)) {
      const truth = mean * fresnelDensity(edge, fresnelNumber, x);
      const errorDb = db(densityPerWatt(model, x * radius, radius ** 2 / fresnelNumber, 0) / truth);
      expect(errorDb, `N = ${fresnelNumber}, ${x} radii off the axis`).toBeGreaterThan(-0.5);
    }
  }
});

test('a diameter from the axis, and behind, a large dish is at least 15 dB below its beam', () => {
  const model = dishOf(60, 0.6);
  const inBeam = densityPerWatt(model, 0, 120, 0);
  for (const ahead of [0, 30, 120, 400])
    expect(db(densityPerWatt(model, 60, ahead, 0) / inBeam)).toBeLessThan(-15);
  expect(db(densityPerWatt(model, 10, -60, 0) / inBeam)).toBeLessThan(-15);
});

test("the middle of the housing is bounded by Bulletin 65's 4P/A from back to front", () => {
  const model = dishOf(20, 0.6);
  for (const ahead of [-2.5, 0, 2.5])
    expect(densityPerWatt(model, 0, ahead, 0)).toBeGreaterThan(4 / (Math.PI * 100));
});

import { expect, test } from 'vitest';
import { EARTH_STATION } from '../../scripts/fullwave/published.ts';
import { densityPerWatt } from '../../src/antenna/evaluate.ts';
import { buildModel } from '../../src/antenna/models.ts';
import { datasheet, db, dbiAt, densityAt, radiator, steps } from './radiators.ts';

const station = (model) => {
  const built = buildModel({ ...EARTH_STATION.radiator, model });
  return (x, y, z = 0) => EARTH_STATION.powerW * densityPerWatt(built, x, y, z);
};

test.each([
  ['the surface, 4P/A', 0, 0, 308.1],
  ['the near field', 0, 1, 200.2],
  ['its end', 0, 17.1, 200.2],
  ['the transition', 0, 30, 114.1],
  ['the start of the far field', 0, 41.07, 85.9],
  ['one diameter off the axis', 1.2, 10, 2.002],
])('oet65 gives the earth station filing within 2%%: %s', (_, x, y, wm2) => {
  expect(Math.abs(station('oet65')(x, y) / wm2 - 1)).toBeLessThan(0.02);
});

test("on a dish's axis auto is up to 3.3 dB above the bulletin, and a diameter off it about a hundredth of that", () => {
  const [auto, bulletin] = ['auto', 'oet65'].map(station);
  for (const y of steps(2, 300, 0.5)) {
    expect(db(auto(0, y) / bulletin(0, y))).toBeGreaterThan(0);
    expect(db(auto(0, y) / bulletin(0, y))).toBeLessThan(y < 41 ? 3.3 : 0.6);
  }
  expect(auto(0, 0)).toBeGreaterThan(308);
  expect(auto(0, 10, -0.3)).toBeGreaterThan(200);
  // At the edge of an evenly lit aperture's shadow, the field is half that in the aperture: a quarter of P/A.
  expect(auto(0, 10, -0.6)).toBeGreaterThan(308 / 4 / 4);
  // F.699 gives 13.6 dBi there, at 6.8°, and so 1.56 W/m². The bulletin's hundredth is 2.
  expect(auto(1.2, 10)).toBeGreaterThan(1.56);
  expect(auto(1.2, 10)).toBeLessThan(4);
});

test("on a dish's axis auto covers an aperture with a parabolic taper", () => {
  const [auto, formula] = ['auto', 'far-field'].map(station);
  const farM = (2 * 1.2 ** 2) / (299.792458 / 14_250);
  for (const metres of steps(2, 130, 0.5)) {
    // The Fresnel integral over the aperture, by t = (r/a)². Far away it tends to 1/2.
    const phase = (Math.PI * farM) / (8 * metres);
    const [re, im] = [Math.cos, Math.sin].map((part) =>
      steps(0.0005, 1, 0.001).reduce((sum, t) => sum + 0.001 * (1 - t) * part(phase * t), 0),
    );
    expect(auto(0, metres), `${metres} m`).toBeGreaterThan(4 * (re * re + im * im) * formula(0, metres));
  }
});

test('a gain that the diameter cannot give is pointed out', () => {
  const { warnings } = buildModel({ ...EARTH_STATION.radiator, size: { diameterM: 0.6 } });
  expect(warnings).toEqual([expect.stringMatching(/efficiency of 26\d%/)]);
});

const cylinder = (pattern) => buildModel(radiator(pattern, 900, { model: 'oet65', size: { heightM: 2 } }));

test('the cylinder is P/2πRh for an omni, and three times that across a 120° sector', () => {
  const [omni, sector] = [datasheet(10, 360, 10), datasheet(15, 120, 10)].map(cylinder);
  for (const z of [-1, 0, 0.9])
    expect(densityPerWatt(omni, -3, 0, z)).toBeCloseTo(1 / (2 * Math.PI * 3 * 2), 9);
  for (const azimuth of [0, 59])
    expect(densityAt(sector, azimuth, 0, 3)).toBeCloseTo(3 / (2 * Math.PI * 3 * 2), 9);
  expect(densityAt(sector, 180, 0, 3)).toBeLessThan(0.1 * densityAt(sector, 0, 0, 3));
});

test('the cylinder meets the far-field formula at Gθh/720, which also holds above and below it', () => {
  const omni = cylinder(datasheet(10, 360, 10));
  for (const metres of [9.999, 10.001, 80]) expect(dbiAt(omni, 0, 0, metres)).toBeCloseTo(10, 2);
  expect(dbiAt(omni, 0, 0, 5)).toBeCloseTo(7, 1);
  expect(dbiAt(omni, 0, 50, 4)).toBeCloseTo(dbiAt(omni, 0, 50), 6);
});

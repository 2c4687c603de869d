import { describe, expect, test } from 'vitest';
import { densityPerWatt } from '../../src/antenna/evaluate.ts';
import { buildModel } from '../../src/antenna/models.ts';
import {
  datasheet,
  filePanel,
  housing,
  planar,
  scan,
  db,
  dbiAt,
  densityAt,
  lobeLoss,
  measured,
  patternOf,
  radiator,
  steps,
} from './radiators.ts';

const ANTENNAS = {
  'a panel from a file': radiator(measured([filePanel]), 1800, { size: housing }),
  'a panel from a datasheet': radiator(
    datasheet(15, 68, 11, { electricalTiltDeg: { from: 2, to: 12 } }),
    800,
    { size: { heightM: 2 } },
  ),
  'an omni': radiator(datasheet(9, 360, 13), 450, { size: { heightM: 3 } }),
  'a yagi': radiator(datasheet(13, 40, 36), 900, { kind: 'yagi', size: { depthM: 0.8 } }),
  'a beamforming array': radiator(datasheet(24, 13, 7, scan), 3500, planar),
  'a dish': radiator({ type: 'gain', gainDbi: 38.5 }, 18_000, { size: { diameterM: 0.6 } }),
  'a dish from a file': radiator(measured([patternOf(28, lobeLoss(6, 1, 30), lobeLoss(8, 0, 30))]), 5800, {
    size: { diameterM: 0.6 },
  }),
  'a gain with a size': radiator({ type: 'gain', gainDbi: 9 }, 4950, { size: { heightM: 0.4 } }),
};

describe.each(Object.entries(ANTENNAS))('%s', (_, antenna) => {
  const [auto, formula] = ['auto', 'far-field'].map((model) => buildModel({ ...antenna, model }));
  const wavelength = 299.792458 / antenna.frequencyMHz.from;

  test('beyond 2D²/λ is 0 to 0.6 dB above the formula in the beam, and below it nowhere', () => {
    const fine = steps(-4, 4, 0.25);
    for (const metres of [1.001, 3, 100].map((times) => times * auto.farFieldM)) {
      const excess = { beam: [], all: [] };
      for (const azimuth of [...fine, ...steps(-180, 175, 5)]) {
        for (const down of [...fine, ...steps(-89, 89, 1)]) {
          const plain = dbiAt(formula, azimuth, down, metres);
          const over = dbiAt(auto, azimuth, down, metres) - plain;
          excess.all.push(over);
          if (plain > antenna.pattern.gainDbi - 3) excess.beam.push(over);
        }
      }
      expect(Math.min(...excess.all)).toBeGreaterThan(-1e-9);
      expect(Math.max(...excess.beam)).toBeLessThan(0.6);
    }
  });

  test('has no step along the beam, from inside it to the far field', () => {
    const values = steps(0, 1, 0.0005).map((share) =>
      db(densityAt(auto, 0, 0, 0.01 * (300 * auto.farFieldM) ** share)),
    );
    expect(Math.max(...values.slice(1).map((value, i) => Math.abs(value - values[i])))).toBeLessThan(0.4);
  });

  test('is continuous straight above and below', () => {
    for (const down of [-89.99, 89.99]) {
      for (const metres of [auto.size.heightM, 3 * auto.size.heightM, 500]) {
        const values = steps(0, 330, 30).map((azimuth) => dbiAt(auto, azimuth, down, metres));
        expect(Math.max(...values) - Math.min(...values)).toBeLessThan(0.1);
      }
    }
  });

  test('is a flagged bound inside and within a wavelength, and an estimate further out', () => {
    const { heightM, widthM, depthM } = auto.size;
    expect(auto.isBound(0, 0, 0)).toBe(true);
    expect(auto.isBound(0, depthM / 2 + 0.9 * wavelength, 0)).toBe(true);
    expect(auto.isBound(0, 0, heightM / 2 + 0.9 * wavelength)).toBe(true);
    expect(auto.isBound(0, depthM + widthM + 2 * wavelength, 0)).toBe(false);
    // All the power has to cross the housing's surface.
    const area = 2 * (heightM * widthM + heightM * depthM + widthM * depthM);
    expect(densityPerWatt(auto, 0, 0, 0)).toBeGreaterThan(1 / Math.max(area, wavelength ** 2));
    expect(densityPerWatt(auto, 0, 0, 0)).toBeLessThan(1e5);
  });
});

test.each([
  ['a weak lobe behind a panel', lobeLoss(65), 12],
  ['an omni whose beam is tilted like a plate', () => 0, 0],
])('the rear half of the vertical cut counts: %s', (_, horizontal, lossDb) => {
  const vertical = (deg) => Math.min(lobeLoss(8, 4, 35)(deg), lobeLoss(8, 150, 35)(deg) + lossDb);
  const model = buildModel(radiator(measured([patternOf(15, horizontal, vertical)]), 1800));
  expect(dbiAt(model, 180, 30)).toBeGreaterThan(15 - lossDb);
  expect(dbiAt(model, 180, 30)).toBeLessThan(15 - lossDb + 1);
});

test('a point level with the end of a panel is in the beam, which the formula misses', () => {
  const [auto, formula] = ['auto', 'far-field'].map((model) =>
    buildModel({ ...ANTENNAS['a panel from a file'], model }),
  );
  const cylinder = 180 / (65 * Math.PI * 1 * 1.4);
  expect(densityPerWatt(auto, 0, 1, -0.5)).toBeGreaterThan(0.8 * cylinder);
  expect(densityPerWatt(formula, 0, 1, -0.5)).toBeLessThan(0.2 * cylinder);
  expect(densityPerWatt(auto, 0, 1, 0)).toBeLessThan(2.5 * cylinder);
});

test("close to a planar array the beam is as wide as the array, at about the aperture's own density", () => {
  const model = buildModel(radiator(datasheet(24, 13, 7), 3500, planar));
  for (const x of [0, 0.12]) {
    const overMean = densityPerWatt(model, x, 0.3, 0) * 0.7 * 0.36;
    expect(overMean).toBeGreaterThan(0.5);
    expect(overMean).toBeLessThan(4);
  }
});

test('a gain with a size is never below the plain formula, and counts from the nearest end close in', () => {
  const model = buildModel(ANTENNAS['a gain with a size']);
  for (const down of steps(-90, 90, 15))
    for (const metres of [0.1, 0.3, 2, 50]) expect(dbiAt(model, 40, down, metres)).toBeGreaterThan(9 - 1e-9);
  expect(densityPerWatt(model, 0, 0, 0.3)).toBeGreaterThan(10 ** 0.9 / (4 * Math.PI * 0.1 ** 2));
});

test.each([8, 15, 25])('the fit holds along a boom of %d wavelengths', (depthM) => {
  const widthDeg = 55 / Math.sqrt(depthM);
  const yagi = radiator(datasheet(db(10 * depthM), widthDeg, widthDeg), 299.792458, {
    kind: 'yagi',
    size: { depthM },
  });
  const model = buildModel(yagi);
  // On the axis, elements along a boom add as they do far away, but from their own distances.
  const excess = dbiAt(model, 0, 0, 2 * depthM) - yagi.pattern.gainDbi;
  expect(excess).toBeGreaterThan(0);
  expect(excess).toBeLessThan(2.5);
});

test("a dish's beam is not lost when its file points it off the axis", () => {
  const model = buildModel(
    radiator(measured([patternOf(34, lobeLoss(3, 17, 40), lobeLoss(3, 21, 40))]), 6000, { kind: 'dish' }),
  );
  expect(dbiAt(model, 17, 21)).toBeGreaterThan(34);
});

test.each([
  [120, 120],
  [150, 130],
])('a beam of %d° by %d° keeps within 0.6 dB of the formula out to its flanks', (across, down) => {
  const [auto, formula] = ['auto', 'far-field'].map((model) =>
    buildModel(radiator(datasheet(5, across, down), 1800, { model })),
  );
  const excess = steps(-90, 90, 1).flatMap((azimuth) =>
    steps(-70, 70, 1)
      .filter((deg) => dbiAt(formula, azimuth, deg) > 2)
      .map((deg) => dbiAt(auto, azimuth, deg) - dbiAt(formula, azimuth, deg)),
  );
  expect(Math.min(...excess)).toBeGreaterThan(0);
  expect(Math.max(...excess)).toBeLessThan(0.6);
});

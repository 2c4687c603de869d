import { expect, test } from 'vitest';
import { buildModel } from '../../src/antenna/models.ts';
import { MODEL_NAMES } from '../../src/antenna/radiator.ts';
import {
  arrayLoss,
  datasheet,
  dbiAt,
  densityAt,
  lobeLoss,
  measured,
  only,
  patternOf,
  radiator,
  steps,
} from './radiators.ts';

const farField = (pattern, mhz = 1800, more = {}) =>
  buildModel(radiator(pattern, mhz, { model: 'far-field', ...more }));

test.each(MODEL_NAMES)(
  'a gain alone with no size is the plain formula in every direction under %s',
  (model) => {
    for (const kind of [undefined, 'omni', 'panel', 'yagi', 'dish']) {
      const built = buildModel(radiator({ type: 'gain', gainDbi: 9 }, 4950, { model, kind }));
      for (const [azimuth, down] of [
        [0, 0],
        [180, 40],
        [77, -90],
      ]) {
        expect(0.5 * densityAt(built, azimuth, down, 0.2)).toBeCloseTo(7.9, 2);
      }
      expect(built.warnings).toEqual([]);
    }
  },
);

test('the formula is gain minus horizontal loss minus the front half of the vertical loss', () => {
  const model = farField(
    measured([patternOf(17, lobeLoss(60), (deg) => (Math.abs(deg) > 90 ? 1 : lobeLoss(10, 4, 18)(deg)))]),
  );
  expect(dbiAt(model, 30, 9, 1)).toBeCloseTo(17 - 3 - 3, 6);
  expect(dbiAt(model, 180, 4, 7)).toBeCloseTo(17 - 25, 6);
  expect(dbiAt(model, 180, 40)).toBeCloseTo(17 - 25 - 18, 6);
});

test('1000 W EIRP gives 0.025 W/m² at 10 m where the pattern is 15 dB down', () => {
  const model = farField(measured([patternOf(10, lobeLoss(60, 0, 15), () => 0)]));
  expect(100 * densityAt(model, 120, 0, 10)).toBeCloseTo(0.025, 3);
});

test.each(MODEL_NAMES)('the cap holds on the total loss under %s', (model) => {
  const panel = measured([patternOf(17, lobeLoss(65), arrayLoss(10, 0.8))]);
  const all = [
    radiator(panel, 1800, { size: { heightM: 1.4 } }),
    radiator(datasheet(12, 45, 40), 900, { kind: 'yagi' }),
    radiator({ type: 'gain', gainDbi: 38 }, 18_000, { size: { diameterM: 0.6 } }),
  ];
  for (const each of all) {
    const excess =
      dbiAt(buildModel({ ...each, model, maxPatternLossDb: 10 }), 150, 40) - (each.pattern.gainDbi - 10);
    expect(excess).toBeGreaterThan(-1e-3);
    expect(excess).toBeLessThan(0.6);
  }
});

test('a datasheet beam is 3 dB down at half its width, points down by its tilt, and keeps side lobes', () => {
  const model = farField(datasheet(17, 65, 7, { electricalTiltDeg: only(4), frontToBackDb: 28 }));
  expect(dbiAt(model, 0, 4)).toBeCloseTo(17, 6);
  expect(dbiAt(model, -32.5, 7.5)).toBeCloseTo(11, 6);
  expect(dbiAt(model, 180, 4)).toBeCloseTo(-11, 6);
  // A uniform array's first side lobe is 13.3 dB down, 1.61 beamwidths out.
  expect(dbiAt(model, 0, 4 + 1.61 * 7)).toBeGreaterThan(17 - 13.3);
  expect(dbiAt(model, 0, 70)).toBeGreaterThan(17 - 17.3);
  expect(model.beamwidthRad).toBeCloseTo((7 * Math.PI) / 180, 6);
});

test('a missing beamwidth comes from the gain, as in ITU-R F.1336', () => {
  expect(dbiAt(farField(datasheet(20, 62, undefined)), 0, 2.5)).toBeCloseTo(17, 2);
  expect(dbiAt(farField(datasheet(20, undefined, 5)), 31, 0)).toBeCloseTo(17, 2);
  expect(dbiAt(farField(datasheet(10, 360, undefined)), 100, 5.38)).toBeCloseTo(7, 2);
  expect(farField(datasheet(10, undefined, 11)).kind).toBe('omni');
});

test('a tilt or scan range keeps the full gain all across it, and no further', () => {
  const scan = { horizontalScanDeg: { from: -60, to: 45 }, verticalScanDeg: { from: -3, to: 12 } };
  const model = farField(datasheet(24, 12, 6, scan));
  for (const azimuth of [-60, -7, 45])
    for (const down of [-3, 5, 12]) expect(dbiAt(model, azimuth, down)).toBeCloseTo(24, 6);
  expect(dbiAt(model, 51, 15)).toBeCloseTo(18, 6);
  expect(model.kind).toBe('beamforming');
});

test('one file is swept across a tilt range from its own tilt, which is not applied twice', () => {
  const beams = [patternOf(17, lobeLoss(65), lobeLoss(6, 4))];
  expect(dbiAt(farField(measured(beams)), 0, 4)).toBeCloseTo(17, 6);
  const model = farField(measured(beams, { electricalTiltDeg: { from: 2, to: 12 } }));
  for (const down of steps(2, 12, 0.7)) expect(dbiAt(model, 0, down)).toBeCloseTo(17, 6);
  expect(dbiAt(model, 0, 15)).toBeCloseTo(14, 6);
  expect(dbiAt(model, 0, -1)).toBeCloseTo(14, 6);
});

test('files at two tilts cover the range between them', () => {
  const beams = [2, 10].map((tilt) => patternOf(17, lobeLoss(65), lobeLoss(4, tilt)));
  const model = farField(measured(beams, { electricalTiltDeg: { from: 2, to: 10 } }));
  for (const down of steps(2, 10, 0.5)) expect(dbiAt(model, 0, down)).toBeCloseTo(17, 6);
});

test('a set of beams reads below none of them', () => {
  const beams = [
    [24, 0, 0],
    [21, 45, 10],
    [22, -30, -5],
  ].map(([dbi, azimuth, down]) => patternOf(dbi, lobeLoss(13, azimuth), lobeLoss(7, down)));
  const [all, ...each] = [beams, ...beams.map((beam) => [beam])].map((set) => farField(measured(set)));
  for (const azimuth of steps(-90, 90, 5)) {
    for (const down of steps(-20, 30, 2.5)) {
      expect(dbiAt(all, azimuth, down)).toBeGreaterThan(
        Math.max(...each.map((one) => dbiAt(one, azimuth, down))) - 1e-9,
      );
    }
  }
  expect(dbiAt(all, 45, 10)).toBeCloseTo(21, 6);
});

test('a dish with no file follows ITU-R F.699 all round its axis', () => {
  // 150 wavelengths across.
  const model = farField({ type: 'gain', gainDbi: 51 }, 14_989.6229, { size: { diameterM: 3 } });
  expect(dbiAt(model, 0.2, 0)).toBeCloseTo(51 - 0.0025 * 30 ** 2, 3);
  expect(dbiAt(model, 0, 0.7)).toBeCloseTo(2 + 15 * Math.log10(150), 3);
  expect(dbiAt(model, 0, -10)).toBeCloseTo(7, 3);
  expect(dbiAt(model, 120, 30)).toBeCloseTo(-10, 3);
  expect(model.farFieldM).toBeCloseTo(900, 2);
});

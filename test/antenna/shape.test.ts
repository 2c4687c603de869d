import { expect, test } from 'vitest';
import { buildModel } from '../../src/antenna/models.ts';
import { shapeOf } from '../../src/antenna/shape.ts';
import { arrayLoss, datasheet, lobeLoss, measured, patternOf, radiator } from './radiators.ts';

const beam = (azimuth) => patternOf(23, lobeLoss(13, azimuth), lobeLoss(7));

test.each([
  ['panel', datasheet(17, 65, 7), {}],
  ['omni', datasheet(10, 360, 11), {}],
  ['omni', datasheet(10, 360, 11), { heightM: 2, diameterM: 0.05 }],
  ['omni', { type: 'gain', gainDbi: 9 }, {}],
  ['yagi', datasheet(12, 46, 40), {}],
  ['yagi', datasheet(7, 100, 65), { heightM: 0.2, depthM: 0.5 }],
  ['dish', datasheet(34, 3, 3), {}],
  ['dish', { type: 'gain', gainDbi: 30 }, { diameterM: 0.6 }],
  ['panel', datasheet(23, 10, 10), { heightM: 0.3, widthM: 0.3 }],
  ['panel', measured([beam(0), beam(0), beam(1)]), {}],
  ['beamforming', measured([beam(-30), beam(0), beam(30)]), {}],
])('%s is inferred from pattern and size, case %#', (kind, pattern, size) => {
  expect(shapeOf(radiator(pattern, 1800, { size })).kind).toBe(kind);
});

test('what is given is kept', () => {
  const size = { heightM: 1.3, widthM: 0.2, depthM: 0.1 };
  expect(shapeOf(radiator(datasheet(34, 3, 3), 1800, { kind: 'panel', size }))).toEqual({
    kind: 'panel',
    size,
  });
});

test('a height is estimated from the beamwidth, with a warning only from the models that use it', () => {
  // The IEC 62232 reference panel, which is 2.25 m tall.
  const panel = radiator(datasheet(17, 85, 8.5), 900);
  expect(shapeOf(panel).size.heightM).toBeGreaterThan(2);
  expect(shapeOf(panel).size.heightM).toBeLessThan(2.5);
  expect(buildModel(panel).warnings).toEqual([
    expect.stringMatching(/length \(size.height\) is not given.* 2\.2 m/),
  ]);
  expect(buildModel({ ...panel, model: 'oet65' }).warnings).toHaveLength(1);
  expect(buildModel({ ...panel, model: 'far-field' }).warnings).toEqual([]);
  expect(buildModel({ ...panel, size: { heightM: 2.25 } }).warnings).toEqual([]);
});

test('a stray sample beside the beam does not size the antenna', () => {
  const heightOf = (loss) => shapeOf(radiator(measured([patternOf(10, () => 0, loss)]), 900)).size.heightM;
  const clean = arrayLoss(8, 0.9, 5);
  expect(heightOf((deg) => (deg === 0 ? 0 : clean(deg)))).toBeCloseTo(heightOf(clean), 6);
});

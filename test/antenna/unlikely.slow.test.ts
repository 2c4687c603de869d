import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildModel } from '../../src/antenna/models.ts';
import { ANTENNA_KINDS, MODEL_NAMES } from '../../src/antenna/radiator.ts';
import { densityAt, only } from './radiators.ts';

test('any datasheet, however unlikely, gives finite values under every model', () => {
  const logs = (low, high) =>
    fc.double({ min: 0, max: 1, noNaN: true }).map((share) => low * (high / low) ** share);
  const maybe = (values) => fc.option(values, { nil: undefined, freq: 2 });
  const side = maybe(logs(0.005, 20));
  const range = (most) =>
    fc
      .tuple(fc.integer({ min: -most, max: most }), fc.integer({ min: -most, max: most }))
      .map((ends) => ({ from: Math.min(...ends), to: Math.max(...ends) }));
  const gainDbi = fc.integer({ min: -10, max: 55 });
  const sheets = fc.record({
    type: fc.constant('datasheet'),
    gainDbi,
    horizontalBeamwidthDeg: maybe(logs(0.3, 360)),
    verticalBeamwidthDeg: logs(0.3, 360),
    electricalTiltDeg: range(45),
    horizontalScanDeg: maybe(range(180)),
    verticalScanDeg: maybe(range(90)),
  });
  const radiators = fc.record({
    model: fc.constantFrom('auto', ...MODEL_NAMES),
    kind: maybe(fc.constantFrom(...ANTENNA_KINDS)),
    size: fc.record({ heightM: side, widthM: side, depthM: side, diameterM: side }),
    frequencyMHz: logs(1, 90_000).map(only),
    pattern: fc.oneof(sheets, sheets, fc.record({ type: fc.constant('gain'), gainDbi })),
  });
  fc.assert(
    fc.property(radiators, (each) => {
      const model = buildModel(each);
      for (const metres of [0, 0.02, 0.7, 30, 1e6]) {
        for (const [azimuth, down] of [
          [0, 0],
          [180, 0],
          [70, 30],
          [0, 90],
          [0, -90],
        ]) {
          const value = densityAt(model, azimuth, down, metres);
          expect(value > 0 && value < Infinity, `${value} at ${azimuth}°, ${down}°, ${metres} m`).toBe(true);
        }
      }
    }),
    { seed: 3, numRuns: 120 },
  );
});

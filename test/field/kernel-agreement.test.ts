import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MODEL_NAMES } from '../../src/antenna/radiator.ts';
import { loadSite } from '../../src/cli/load-site.ts';
import { emittersFromSite } from '../../src/field/emitter.ts';
import { boxOfEmitters, Kernel } from '../../src/field/kernel.ts';
import { probe } from '../../src/field/probe.ts';
import { ANTENNAS, siteWith } from '../support/antennas.ts';
import { needsShared, shared } from '../support/shared.ts';
import { emittersOf, pointIn, seeded, towards } from '../support/sites.ts';

/** Where exposure is above 1% of the limit: within 0.1 dB at 99% of points, and never more than 0.5 dB below. */
function expectAgreement(emitters, points) {
  const sums = new Kernel(emitters).sum(points.flat());
  const errors = probe(emitters, points).flatMap(({ publicPercent, occupationalPercent }, i) =>
    publicPercent > 1
      ? [(100 * sums[0][i]) / publicPercent, (100 * sums[1][i]) / occupationalPercent].map(
          (ratio) => 10 * Math.log10(ratio),
        )
      : [],
  );
  expect(errors.length).toBeGreaterThan(1000);
  expect(errors.filter((db) => !(Math.abs(db) <= 0.1)).length / errors.length).toBeLessThanOrEqual(0.01);
  expect(Math.min(...errors)).toBeGreaterThan(-0.5);
}

describe.each(MODEL_NAMES)('under the %s model', (model) => {
  test.each(Object.keys(ANTENNAS))('the kernel agrees with the reference around: %s', (name) => {
    const emitters = emittersOf(siteWith(name, model));
    const random = seeded(1);
    // Evenly in direction and in the logarithm of the distance; every other point is near the beam.
    const points = Array.from({ length: 6000 }, (_, i) => {
      const metres = 0.5 * 400 ** random();
      const offset =
        i % 2
          ? towards(360 * random(), (Math.asin(2 * random() - 1) * 180) / Math.PI, metres)
          : towards(217 + 40 * (random() - 0.5), 3 + 20 * (random() - 0.5), metres);
      return offset.map((value, axis) => value + emitters[0].position[axis]);
    });
    expectAgreement(emitters, points);
  });

  test.each(Object.keys(ANTENNAS))(
    'the sum is finite at the centre of, and straight above and below: %s',
    (name) => {
      const emitters = emittersOf(siteWith(name, model, { position: [0, 0, 0], downtiltDeg: 0 }));
      const points = [
        [0, 0, 0],
        [0, 0, 5],
        [0, 0, -5],
        [1e7, 0, 0],
      ];
      const values = [
        ...new Kernel(emitters).sum(points.flat())[0],
        ...probe(emitters, points).map((each) => each.publicPercent),
      ];
      expect(values.filter((value) => !(value >= 0 && value < Infinity))).toEqual([]);
      expect(values[0]).toBeGreaterThan(1);
    },
  );

  test.each(Object.keys(ANTENNAS))('no point in a box is outside its bounds around: %s', (name) => {
    const kernel = new Kernel(emittersOf(siteWith(name, model)));
    const unit = fc.double({ min: 0, max: 1, noNaN: true });
    const three = fc.tuple(unit, unit, unit);
    fc.assert(
      fc.property(three, three, fc.integer({ min: 1, max: 1e5 }), (shifts, sizes, seed) => {
        const random = seeded(seed);
        const centre = towards(
          seed % 3 ? 360 * random() : 217,
          seed % 3 ? 180 * random() - 90 : 3,
          0.02 * 5000 ** random(),
        );
        const min = centre.map(
          (value, axis) =>
            value + kernel.emitters[0].position[axis] - 0.005 * 2000 ** sizes[axis] * shifts[axis],
        );
        const box = { min, max: min.map((value, axis) => value + 0.005 * 2000 ** sizes[axis]) };
        const corners = Array.from({ length: 8 }, (_, c) =>
          min.map((value, axis) => ((c >> axis) & 1 ? box.max[axis] : value)),
        );
        const { low, high } = kernel.narrow(1, box);
        const sums = kernel.sum(
          [...corners, ...Array.from({ length: 100 }, () => pointIn(box, random))].flat(),
        )[0];
        expect(Math.max(...sums)).toBeLessThanOrEqual(high[0]);
        expect(Math.min(...sums)).toBeGreaterThanOrEqual(low[0]);
      }),
      { seed: 3, numRuns: 400 },
    );
  });
});

function expectAgreementOver(emitters) {
  const { min, max } = boxOfEmitters(emitters);
  const box = { min: min.map((value) => value - 6), max: max.map((value) => value + 6) };
  const random = seeded(2);
  expectAgreement(
    emitters,
    Array.from({ length: 5000 }, () => pointIn(box, random)),
  );
}

test.each(['rooftop', 'tower'])('the kernel agrees with the reference over the %s scene', async (scene) => {
  expectAgreementOver(emittersFromSite(await loadSite(`scenes/${scene}.json`)));
});

test.for(MODEL_NAMES)(
  'the kernel agrees with the reference on vendor patterns, under %s',
  async (model, context) => {
    needsShared(context);
    expectAgreementOver(emittersFromSite(await loadSite(shared('sites/rooftop/site.json'), { model })));
  },
);

test('map coordinates lose no precision', () => {
  const [near, far] = [
    [0, 0, 0],
    [512_345, 5_412_345, 400],
  ].map((position) => {
    const kernel = new Kernel(emittersOf(siteWith('panel from a file', 'auto', { position })));
    return kernel.sum([position[0] - 0.61, position[1] - 0.83, position[2] + 0.27])[0][0];
  });
  expect(far / near).toBeCloseTo(1, 4);
});

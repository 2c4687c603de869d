import { describe, expect, test } from 'vitest';
import { loadSiteFile } from '../../src/cli/load-site.ts';
import { overBodies } from '../../src/field/body.ts';
import { emittersFromSite, seenFrom } from '../../src/field/emitter.ts';
import { Kernel } from '../../src/field/kernel.ts';
import { exactReadings } from '../../src/field/probe.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { pointIn, seeded } from '../support/sites.ts';
import { clutteredRoof } from '../support/surfaces.ts';

const AROUND = { min: [-32, -32, -1], max: [32, 32, 24] };
const ON_THE_ROOF = { min: [-9, -9, 11.9], max: [9, 9, 17] };

async function exampleRooftop() {
  const file = await loadSiteFile('scenes/rooftop.json');
  return emittersFromSite(siteFromFile({ ...file, reflection: 'surfaces' }));
}

function behindShields(site, surfaces) {
  const shields = site.structures.filter(({ wallLossDb }) => wallLossDb);
  return seenFrom(site, emittersFromSite(site), { reflection: 1, surfaces, shields });
}

const CASES = [
  ['a panel', () => emittersFromSite(clutteredRoof('panel from a file', 'auto', 1))],
  ['a dish', () => emittersFromSite(clutteredRoof('dish', 'auto', 2))],
  ['a beamformer', () => emittersFromSite(clutteredRoof('beamforming', 'auto', 3))],
  [
    "a panel under Bulletin 65's formulas",
    () => emittersFromSite(clutteredRoof('panel from a file', 'oet65', 4)),
  ],
  ['a panel, behind shields', () => behindShields(clutteredRoof('panel from a file', 'auto', 5), true)],
  [
    'a panel, behind shields alone',
    () => behindShields(clutteredRoof('panel from a file', 'auto', 6), false),
  ],
];

const sharesOf = (emitters, points, body) =>
  exactReadings(emitters, points, body).map(({ meanWm2 }) =>
    meanWm2.reduce((sum, wm2, i) => sum + wm2 * emitters[i].weights[0], 0),
  );

/** Where exposure is above 0.01% of the limit: within 0.1 dB at 99% of points, and never more than 0.5 dB below. */
function expectAgreement(sums, exact) {
  const errors = exact.flatMap((share, i) => (share > 1e-4 ? [10 * Math.log10(sums[i] / share)] : []));
  expect(errors.length).toBeGreaterThan(exact.length / 20);
  expect(errors.filter((db) => !(Math.abs(db) <= 0.1)).length / errors.length).toBeLessThanOrEqual(0.01);
  expect(Math.min(...errors)).toBeGreaterThan(-0.5);
}

/** Boxes within boxes, down to a centimetre, each with its corners and some points inside. */
function expectTrueBounds(kernel, region, runs) {
  const random = seeded(7);
  for (let run = 0; run < runs; run++) {
    const centre = pointIn(region, random);
    const tolerance = run % 2 ? 0 : 0.1 * kernel.sum(centre)[0][0];
    let box = { min: centre.map((at) => at - 40 * random()), max: centre.map((at) => at + 40 * random()) };
    for (let depth = 1; depth <= 6; depth++) {
      const { low, high } = kernel.narrow(depth, box, [tolerance, tolerance]);
      const corners = Array.from({ length: 8 }, (_, c) =>
        box.min.map((at, k) => ((c >> k) & 1 ? box.max[k] : at)),
      );
      const points = [...corners, ...Array.from({ length: 40 }, () => pointIn(box, random))].flat();
      const full = kernel.sumOnBodies(points);
      const narrowed = kernel.sumOnBodies(points, depth);
      expect(Math.max(...full.crest[0])).toBeLessThanOrEqual(high[0]);
      expect(Math.min(...full.overBody[0])).toBeGreaterThanOrEqual(low[0]);
      for (const kind of ['crest', 'overBody']) {
        const excesses = full[kind][0].map((sum, i) => narrowed[kind][0][i] - sum * (1 - 1e-5));
        expect(Math.min(...excesses)).toBeGreaterThanOrEqual(0);
        expect(Math.max(...excesses)).toBeLessThanOrEqual(tolerance + 1e-4 * Math.max(...full.crest[0]));
      }
      const towards = (end) => end.map((at, k) => centre[k] + 0.5 * random() * (at - centre[k]));
      box = { min: towards(box.min), max: towards(box.max) };
    }
  }
}

describe.each(CASES)('over a cluttered roof, with %s', (_, make) => {
  test('the kernel agrees with the reference at points', () => {
    const [emitters, random] = [make(), seeded(1)];
    const points = Array.from({ length: 3000 }, (_, i) => pointIn(i % 2 ? AROUND : ON_THE_ROOF, random));
    expectAgreement(new Kernel(emitters).sum(points.flat())[0], sharesOf(emitters, points, false));
  });

  test('the kernel agrees with the reference on bodies', () => {
    const [emitters, random] = [make(), seeded(2)];
    const feet = Array.from({ length: 120 }, (_, i) => pointIn(ON_THE_ROOF, random).with(2, i % 3 ? 12 : 9));
    expectAgreement(overBodies(new Kernel(emitters), feet.flat()).mean[0], sharesOf(emitters, feet, true));
  });

  test('bounds hold, and what is frozen or dropped errs high by no more than the tolerance', () => {
    const kernel = new Kernel(make());
    expectTrueBounds(kernel, AROUND, 40);
    expectTrueBounds(kernel, ON_THE_ROOF, 40);
  });
});

describe('on the example rooftop with surfaces', () => {
  const region = { min: [-8, -8, 14], max: [50, 36, 23] };

  test('the kernel agrees with the reference, and its bounds hold', async () => {
    const [emitters, random] = [await exampleRooftop(), seeded(3)];
    const kernel = new Kernel(emitters);
    const points = Array.from({ length: 1000 }, () => pointIn(region, random));
    expectAgreement(kernel.sum(points.flat())[0], sharesOf(emitters, points, false));
    expectTrueBounds(kernel, region, 20);
  });

  test("a point's sum has the same bits in any batch, which keeps the zones' tiles joined", async () => {
    const [kernel, random] = [new Kernel(await exampleRooftop()), seeded(4)];
    const points = Array.from({ length: 500 }, () => pointIn(region, random));
    expect(points.map((point) => kernel.sum(point)[0][0])).toEqual([...kernel.sum(points.flat())[0]]);
  });
});

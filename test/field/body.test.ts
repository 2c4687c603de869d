import { expect, test } from 'vitest';
import { governingOverBodies } from '../../src/field/body.ts';
import { Kernel } from '../../src/field/kernel.ts';
import { LANE_OF_TIER } from '../../src/field/lanes.ts';
import { emittersOf, oneAntenna, readingAt } from '../support/sites.ts';

/** 10 W/m² at 1 m, which is the public limit at this frequency under every standard used here. */
const source = { frequency: '3.5 GHz', eirp: `${40 * Math.PI} W` };

/** The mean of 1/r² up a body `away` from a point source, with its feet `below` it. */
const meanOf = (away, below) => (Math.atan((2 - below) / away) + Math.atan(below / away)) / (2 * away);

test.each([
  [3, 1],
  [0.5, 0],
  [0.05, 0.73],
  [1, 5],
])('the mean over a body %d m away matches the integral', (away, below) => {
  const feet = [away, 0, -below];
  const kernel = new Kernel(emittersOf(oneAntenna(source)));
  expect(
    readingAt(oneAntenna(source), feet, { body: true }).publicPercent / 100 / meanOf(away, below),
  ).toBeCloseTo(1, 2);
  expect(governingOverBodies(kernel, feet)[0][0] / meanOf(away, below)).toBeCloseTo(1, 2);
});

test('a beam a few centimetres thick is not missed between samples', () => {
  const pattern = { gain: '44 dBi', horizontalBeamwidthDeg: 1, verticalBeamwidthDeg: 1 };
  const site = oneAntenna({ ...source, pattern }, { kind: 'panel' }, { model: 'far-field' });
  const fine = Array.from(
    { length: 1000 },
    (_, i) => readingAt(site, [0, 2, -0.95 + (i + 0.5) / 500]).publicPercent,
  );
  const mean = fine.reduce((sum, each) => sum + each) / fine.length;
  expect(readingAt(site, [0, 2, -0.95], { body: true }).publicPercent / mean).toBeCloseTo(1, 1);
});

test.each([
  ['fcc', 'occupational', meanOf(0.1, 1) / 5],
  ['eu', 'occupational', 1000 / 48.31],
  ['eu', 'public', meanOf(0.1, 1)],
  ['icnirp-2020', 'public', 1000 / 40],
])('the verdict under %s, %s, follows the mean or the peak as the standard asks', (standard, tier, share) => {
  const site = oneAntenna(source, {}, { standard });
  const feet = [0.1, 0, -1];
  expect(readingAt(site, feet, { body: true }).governingPercent[tier] / 100 / share).toBeCloseTo(1, 2);
  expect(governingOverBodies(new Kernel(emittersOf(site)), feet)[LANE_OF_TIER[tier]][0] / share).toBeCloseTo(
    1,
    2,
  );
});

import { describe, expect, test } from 'vitest';
import { peaksIn } from '../../src/analysis/search/peaks.ts';
import { surveyOf } from '../../src/analysis/survey.ts';
import { overBodies } from '../../src/field/body.ts';
import { Kernel } from '../../src/field/kernel.ts';
import { pointIn, seeded } from '../support/sites.ts';
import { clutteredRoof } from '../support/surfaces.ts';

describe.each([
  ['panel from a file', 'fcc', 1],
  ['panel from a file', 'icnirp-2020', 2],
  ['beamforming', 'icnirp-1998', 3],
])('searches over a cluttered roof, with a %s under %s', (name, standard, seed) => {
  const survey = surveyOf({ ...clutteredRoof(name, 'auto', seed), standard });
  const roof = survey.places.find(({ id, kind }) => id === 'host' && kind === 'roof');
  const sampler = survey.samplerFor(roof, survey.tiers.public);
  const random = seeded(seed);
  const feet = Array.from({ length: 2500 }, () => pointIn({ min: [-7, -7, 12], max: [7, 7, 12] }, random))
    .map((at) => roof.extent.nearest(at))
    .filter(Boolean);
  /** With every path at every height. */
  const inFull = () => {
    const { mean, highest } = overBodies(new Kernel(sampler.emitters), feet.flat());
    return mean[0].map((level, n) => Math.max(level, highest[1][n]));
  };

  test('read each body within 3% of its level with every path, or higher', () => {
    const full = inFull();
    const ratios = sampler.levels(feet).map((level, n) => level / full[n]);
    expect(Math.min(...ratios)).toBeGreaterThan(0.97);
    expect(Math.max(...ratios)).toBeLessThan(1.1);
  });

  test('find a level that no random body beats', () => {
    expect(peaksIn([roof.extent], sampler).peaks[0].level).toBeGreaterThan(0.99 * Math.max(...inFull()));
  });
});

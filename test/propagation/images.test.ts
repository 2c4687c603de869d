// Expected values are worked by hand for an isotropic source of 4π W, which gives 1/r² W/m².
import { describe, expect, test } from 'vitest';
import { emittersFromSite } from '../../src/field/emitter.ts';
import { Kernel } from '../../src/field/kernel.ts';
import { probeSite } from '../../src/field/probe-site.ts';
import { fresnelCoefficient, softnessOf } from '../../src/propagation/materials.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { oneAntenna } from '../support/sites.ts';
import { rectangle } from '../support/surfaces.ts';

const SOURCE = { frequency: '3 GHz', power: `${4 * Math.PI} W`, pattern: { gain: '0 dBi' } };

const siteOf = (position, rest, antenna = {}) =>
  siteFromFile(oneAntenna(SOURCE, { position, ...antenna }, { model: 'far-field', ...rest }));
const readAt = (site, point, options) => probeSite(site, emittersFromSite(site), [point], options)[0];
const wm2At = (site, point, options) => readAt(site, point, options).powerDensityWm2;
const dbOver = (wm2, expected) => 10 * Math.log10(wm2 / expected);

describe('images', () => {
  const overMetal = { reflection: 'surfaces', groundMaterial: 'metal' };
  const wall = (west, east, material = 'metal') => ({
    id: 'wall',
    outline: rectangle(west, 4, east, 5),
    top: 60,
    material,
  });

  test('a metal floor adds its image in phase, and a reading gives both parts', () => {
    // 4 m by the direct path, and 5 m from the image 3 m below.
    const reading = readAt(siteOf([0, 0, 1.5], overMetal), [4, 0, 1.5]);
    expect(reading.powerDensityWm2).toBeCloseTo((1 / 4 + 1 / 5) ** 2, 3);
    expect(reading.directWm2).toBeCloseTo(1 / 16, 5);
    expect(reading.directWm2 + reading.reflectedWm2).toBeCloseTo(reading.powerDensityWm2, 9);
  });

  test('a wall and a floor together make four paths', () => {
    const site = siteOf([0, 0, 3], { ...overMetal, structures: [wall(-50, 50)] });
    const lengthsM = [2, Math.hypot(2, 6), 10, Math.hypot(10, 6)];
    const expected = lengthsM.reduce((sum, metres) => sum + 1 / metres, 0) ** 2;
    expect(dbOver(wm2At(site, [0, -2, 3]), expected)).toBeCloseTo(0, 1);
  });

  test('a wall reflects nothing behind it or well past its end, and casts no shadow', () => {
    const [open, walled] = [[], [wall(-2, 2)]].map((structures) =>
      siteOf([0, 0, 3], { ...overMetal, structures }),
    );
    for (const point of [
      [0, 9, 3],
      [12, 0, 3],
    ])
      expect(wm2At(walled, point)).toBeCloseTo(wm2At(open, point), 9);
    // The ray to here meets the wall just at its end.
    expect(wm2At(walled, [4, 0, 3])).toBeGreaterThan(1.5 * wm2At(open, [4, 0, 3]));
  });

  test('a wall drawn in two halves reflects as one', () => {
    const [whole, halves] = [[wall(-3, 3)], [wall(-3, 0), { ...wall(0, 3), id: 'other' }]].map((structures) =>
      wm2At(siteOf([0, 0, 3], { ...overMetal, structures }), [0, -2, 3]),
    );
    expect(halves).toBeCloseTo(whole, 9);
  });

  test('a body that spans many fringes gets the sum of the powers, and not the crest', () => {
    const heights = Array.from({ length: 200 }, (_, n) => (n + 0.5) / 100);
    const powers =
      heights.reduce((sum, z) => sum + 1 / (25 + (10 - z) ** 2) + 1 / (25 + (10 + z) ** 2), 0) / 200;
    expect(dbOver(wm2At(siteOf([0, 0, 10], overMetal), [5, 0, 0], { body: true }), powers)).toBeCloseTo(0, 0);
  });

  test('concrete reflects as its TE coefficient says', () => {
    // (√(ε − sin²θ) − cos θ) / (√(ε − sin²θ) + cos θ) with ε = 5.24, at 0°, 60° and 85°.
    const softness = softnessOf('concrete', { from: 3000, to: 3000 });
    const sizes = [1, 0.5, 0.0872].map((cosine) => fresnelCoefficient(softness, cosine));
    expect(sizes).toEqual([0.392, 0.618, 0.919].map((size) => expect.closeTo(size, 2)));
  });
});

describe('a structure with losses', () => {
  const structures = [
    { id: 'house', outline: rectangle(-5, -5, 5, 5), top: 10, wallLoss: '6 dB', roofLoss: '20 dB' },
  ];
  const lossDb = (position, point, antenna?) => {
    const [open, shielded] = [{}, { structures }].map((rest) => siteOf(position, rest, antenna));
    // Zones and slices are not told which structure a point is in.
    const [bySlice] = new Kernel(emittersFromSite(shielded)).sum(point)[0];
    expect(dbOver(100 * bySlice, readAt(shielded, point).publicPercent)).toBeCloseTo(0, 0);
    return dbOver(wm2At(open, point), wm2At(shielded, point));
  };

  test.each([
    ['through the roof', [0, 0, 14], [1, 1, 8], 20],
    ['through a wall, from below the roof', [20, 0, 9], [1, 1, 8], 6],
    ['through a wall, from above the roof', [20, 0, 14], [1, 1, 3], 6],
    ['on the roof', [0, 0, 14], [1, 1, 10], 0],
    ['in its shadow', [20, 0, 5], [-8, 0, 5], 0],
    ['from an antenna inside it', [0, 0, 5], [3, 3, 5], 0],
  ])('%s', (_, position, point, expected) => {
    expect(lossDb(position, point)).toBeCloseTo(expected, 6);
  });

  test('takes the smaller loss where a long antenna is seen through both', () => {
    // From 11.5 m the ray passes the roof's height at x = 4.6, and from the bottom, at 10.5 m, at x = 6.4.
    expect(lossDb([8, 0, 11.5], [0, 0, 8])).toBeCloseTo(20, 6);
    expect(lossDb([8, 0, 11.5], [0, 0, 8], { kind: 'panel', size: { height: 2 } })).toBeCloseTo(6, 6);
  });
});

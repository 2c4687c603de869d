// Published worked examples, and mistakes that other RF tools have made.
import { describe, expect, test } from 'vitest';
import { loadSite } from '../../src/cli/load-site.ts';
import { emittersFromSite } from '../../src/field/emitter.ts';
import { probe } from '../../src/field/probe.ts';
import { distancesByGain, safeDistance } from '../../src/field/safe-distance.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { needsShared, shared } from '../support/shared.ts';
import { msiOf, oneAntenna, readingAt, towards } from '../support/sites.ts';

describe('the VIDA 4.9 GHz base station (FCC ID BV8VIDA-BB)', () => {
  const radio = { frequency: '4.94-4.99 GHz', power: '0.5 W' };
  const METRES = [
    0.2, 0.22, 0.25, 0.28, 0.32, 0.35, 0.4, 0.45, 0.5, 0.56, 0.63, 0.71, 0.79, 0.89, 1, 1.12, 1.26,
  ];
  const FEET = [
    0.65, 0.73, 0.82, 0.92, 1.04, 1.16, 1.31, 1.47, 1.64, 1.84, 2.07, 2.32, 2.61, 2.92, 3.28, 3.68, 4.13,
  ];

  test('gives 7.89 W/m² at 0.2 m from the 9 dBi omni', () => {
    const { powerDensityWm2 } = readingAt(oneAntenna({ ...radio, pattern: { gain: '9 dBi' } }), [0.2, 0, 0]);
    expect(Math.abs(powerDensityWm2 - 7.89)).toBeLessThan(0.015);
  });

  test('gives all 17 rows in metres and feet', () => {
    const rows = distancesByGain({ ...radio, gain: '9 dBi' }).filter(
      ({ gainDbi }) => gainDbi >= 10 && gainDbi <= 26,
    );
    expect(rows.map((row) => Number(row.public.computedM.toFixed(2)))).toEqual(METRES);
    expect(rows.map((row) => Number((row.public.computedM / 0.3048).toFixed(2)))).toEqual(FEET);
  });

  test('is never closer than 0.20 m', () => {
    expect(safeDistance({ ...radio, gain: '6 dBi' }).public).toMatchObject({
      computedM: expect.closeTo(0.126, 3),
      distanceM: 0.2,
    });
  });

  test('must come down above 26 dBi effective, and only in its band', () => {
    const link = { ...radio, gain: '27 dBi', loss: '1 dB' };
    expect(safeDistance(link)).toMatchObject({
      public: { distanceM: expect.closeTo(1.26, 2) },
      warnings: [expect.stringMatching(/only after cable loss/)],
    });
    expect(safeDistance({ ...link, gain: '30 dBi' }).warnings).toEqual([
      expect.stringMatching(/reduce power by 3 dB.*90\.1215/),
    ]);
    expect(safeDistance({ ...link, gain: '30 dBi', frequency: '5.8 GHz' }).warnings).toEqual([]);
  });
});

describe('far-field figures', () => {
  test.each([
    [420, 15, 1.38],
    [698, 15.8, 1.33],
    [1710, 17.6, 1.31],
    [3400, 16.5, 0.97],
  ])('Nokia AirScale guide, RSS-102 occupational: 10 W at %d MHz on %d dBi is %d m', (mhz, dbi, metres) => {
    const radio = { frequency: `${mhz} MHz`, power: '10 W', gain: `${dbi} dBi`, standard: 'sc6' };
    expect(safeDistance(radio).occupational.distanceM).toBeCloseTo(metres, 2);
  });

  test('Motorola PTP 400 manual: 0.56 m', () => {
    expect(
      safeDistance({ frequency: '4.9 GHz', power: '0.1 W', gain: '26 dBi' }).public.distanceM,
    ).toBeCloseTo(0.56, 2);
  });

  test("W3ZR's station evaluation: 0.546 W/m²", () => {
    const transmitter = { frequency: '3.75 MHz', power: '1500 W', pattern: { gain: '2.2 dBi' } };
    const site = oneAntenna(transmitter, { position: [0, 0, '100 ft'] }, { reflection: 2.56 });
    expect(readingAt(site, [0, 0, 0]).powerDensityWm2).toBeCloseTo(0.546, 3);
  });

  test('the Geneva rooftop is within 3% of its published field', async (context) => {
    needsShared(context);
    const published = [
      [-48, 16, 19.5, 2.71],
      [19.5, 47.5, 17.5, 1.25],
      [40, 58, 15.5, 1.31],
      [32, -23, 19.5, 1.71],
      [-18, -47, 23.5, 4.97],
    ];
    const readings = probe(emittersFromSite(await loadSite(shared('sites/geneva/site.json'))), published);
    readings.forEach(({ fieldVm }, i) => expect(Math.abs(fieldVm / published[i][3] - 1)).toBeLessThan(0.03));
  });
});

describe('known mistakes', () => {
  const parabola = (peak, width, floor) => (deg) => Math.min(floor, 12 * ((deg - peak) / width) ** 2);
  const farField = (msi, antenna, site) =>
    oneAntenna({ frequency: '900 MHz', eirp: '1000 W', pattern: { file: 'a.msi' } }, antenna, {
      model: 'far-field',
      files: { 'a.msi': msi },
      ...site,
    });
  const peakDownDeg = (site, azimuthDeg) => {
    const levels = Array.from(
      { length: 61 },
      (_, i) => readingAt(site, towards(azimuthDeg, i - 30, 100)).powerDensityWm2,
    );
    return levels.indexOf(Math.max(...levels)) - 30;
  };

  test('gain is not applied to an ERP again', () => {
    expect(safeDistance({ frequency: '146 MHz', erp: '100 W', gain: '8.15 dBi' }).eirpW).toBeCloseTo(164, 0);
  });

  test('ratios add, not densities', () => {
    const giving = (wm2, frequency) => ({ frequency, eirp: `${wm2 * 4 * Math.PI} W` });
    const site = oneAntenna(null, { transmitters: [giving(3, '700 MHz'), giving(5, '1900 MHz')] });
    expect(readingAt(site, [1, 0, 0]).publicPercent).toBeCloseTo(114.3, 1);
  });

  test('the pattern counts off the main beam, down to its cap', () => {
    const msi = msiOf('17 dBi', parabola(0, 65, 15), parabola(0, 8, 20));
    expect(readingAt(farField(msi), towards(120, 0, 10)).powerDensityWm2).toBeCloseTo(0.025, 3);
    expect(
      readingAt(farField(msi, {}, { maxPatternLoss: '15 dB' }), towards(120, 45, 10)).powerDensityWm2,
    ).toBeCloseTo(0.025, 3);
  });

  test('a tilted omni points down in front, level at the sides and up behind', () => {
    const omni = msiOf(
      '10 dBi',
      () => 0,
      (deg) => parabola(0, 10, 20)(Math.min(Math.abs(deg), 180 - Math.abs(deg))),
    );
    const site = farField(omni, { azimuthDeg: 30, downtiltDeg: 10 });
    expect([30, 120, 210, 300].map((azimuth) => peakDownDeg(site, azimuth))).toEqual([10, 0, -10, 0]);
  });

  test("a file's electrical tilt is not applied again", () => {
    const site = farField(msiOf('17 dBi', parabola(0, 65, 25), parabola(4, 8, 20)));
    site.antennas[0].transmitters[0].pattern.electricalTiltDeg = 4;
    expect(peakDownDeg(site, 0)).toBe(4);
  });

  test('azimuth and the horizontal cut both run clockwise from above', () => {
    const site = farField(msiOf('17 dBi', parabola(30, 20, 25), parabola(0, 20, 20)), { azimuthDeg: 60 });
    expect(readingAt(site, [10, 0, 0]).powerDensityWm2).toBeCloseTo(1000 / (400 * Math.PI), 6);
  });

  test('loss, count, duty and power reduction all multiply', () => {
    const transmitter = {
      frequency: '900 MHz',
      power: '40 W',
      count: 4,
      loss: '3 dB',
      duty: 0.75,
      powerReduction: 0.5,
      pattern: { gain: '13 dBi' },
    };
    expect(readingAt(oneAntenna(transmitter), [0, 0, 1]).powerDensityWm2).toBeCloseTo(600 / (4 * Math.PI), 6);
    expect(
      siteFromFile(oneAntenna({ frequency: '900 MHz', erp: '1 W', loss: '3 dB' })).warnings.join(),
    ).toMatch('"loss" is ignored');
  });

  test("on and off times take each tier's own worst window", () => {
    const radio = { frequency: '146 MHz', eirp: '1000 W', duty: 0.4, onTime: '2 min', offTime: '3 min' };
    const { public: everyone, occupational } = safeDistance(radio);
    expect(occupational.computedM).toBeCloseTo(Math.sqrt((400 * (3 / 6)) / (4 * Math.PI * 10)), 9);
    expect(everyone.computedM).toBeCloseTo(Math.sqrt((400 * (12 / 30)) / (4 * Math.PI * 2)), 9);
  });

  test('a mechanical tilt range gives the worst case over it', () => {
    const msi = msiOf('17 dBi', parabola(0, 65, 25), parabola(0, 7, 20));
    for (const point of [
      towards(0, 6.6, 20),
      towards(40, 20, 20),
      towards(180, -5, 20),
      towards(0, -4, 20),
    ]) {
      const each = Array.from(
        { length: 41 },
        (_, i) => readingAt(farField(msi, { downtiltDeg: 2 + i / 4 }), point).publicPercent,
      );
      const ratio =
        readingAt(farField(msi, { downtiltDeg: '2-12' }), point).publicPercent / Math.max(...each);
      expect(ratio).toBeGreaterThanOrEqual(1);
      expect(ratio).toBeLessThan(1.06);
    }
  });
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { beamOf } from '../../src/antenna/cut.ts';
import { readPatternFile } from '../../src/formats/patterns/read.ts';
import { PatternLibrary } from '../../src/inventory/library.ts';
import * as sample from './sample.ts';

const { lossAt, read, span } = sample;
const [THETAS, PHIS] = [span(0, 180, 10), span(0, 360, 10)];
const each = (rowAt, separator = ' ') =>
  PHIS.flatMap((phi) => THETAS.map((theta) => rowAt(theta, phi).join(separator))).join('\n');
const db = (value) => value.toFixed(2);
/** A slant polarisation has half its power in each component. */
const half = (dbi) => db(dbi - 3.0103);

const EXPORTS = {
  CST: (g) =>
    `Theta [deg.]  Phi   [deg.]  Abs(Dir.)[dBi   ]   Abs(Theta)[dBi   ]  Phase(Theta)[deg.]  Abs(Phi  )[dBi   ]  Phase(Phi  )[deg.]  Ax.Ratio[dB    ]\n${'-'.repeat(99)}\n${each((t, p) => [t, p, db(g(t, p)), half(g(t, p)), p, half(g(t, p)), t, 40], '   ')}`,
  FEKO: (g) =>
    `##File Type: Far field\n##File Format: 8\n** File exported by FEKO\n\n#Frequency:   9.00000000E+008\n#No. of Theta Samples: 19\n#No. of Phi Samples: 37\n#Result Type: Gain\n#No. of Header Lines: 1\n#  "Theta"  "Phi"  "Re(Etheta)"  "Im(Etheta)"  "Re(Ephi)"  "Im(Ephi)"  "Gain(Theta)"  "Gain(Phi)"  "Gain(Total)"\n${each((t, p) => [t, p, 1, -2, 0, 0, half(g(t, p)), half(g(t, p)), g(t, p)].map((x) => Number(x).toExponential(8)))}`,
  HFSS: (g) =>
    `"Freq [GHz]","Phi [deg]","Theta [deg]","dB(RealizedGainTotal) []"\n${each((t, p) => [0.9, p, t, db(g(t, p))], ',')}`,
  'HFSS, linear': (g) =>
    `"Phi [deg]","Theta [deg]","GainTotal []"\n${each((t, p) => [p, t, 10 ** (g(t, p) / 10)], ',')}`,
  'HFSS, components': (g) =>
    `Phi[deg],Theta[deg],dB(GainPhi),dB(GainTheta)\n${each((t, p) => [p, t, half(g(t, p)), half(g(t, p))], ',')}`,
  'HFSS, a column for each phi, theta past the pole': (g) =>
    [
      ['"Theta [deg]"', ...span(0, 170, 10).map((p) => `"dB(GainTotal) [] - Freq='0.9GHz' Phi='${p}deg'"`)],
      ...span(-180, 180, 10).map((t) => [
        t,
        ...span(0, 170, 10).map((p) => db(g(Math.abs(t), t < 0 ? p + 180 : p))),
      ]),
    ].join('\n'),
  MMANA: (g) =>
    `ZENITH(DEG),AZIMUTH(DEG),VERT(dBi),HORI(dBi),TOTAL(dBi)\n${each((t, p) => [t, p, -999, db(g(t, p)), db(g(t, p))], ',')}`,
  'EZNEC and 4nec2, by elevation': (g) =>
    `EZNEC+ ver. 6.0\n\nMy yagi     1/2/2020     10:11:12\n\n--------------- FAR FIELD PATTERN DATA ---------------\n\nFrequency = 900 MHz\n\nReference = 2.15 dBi\n\n${THETAS.map(
      (t) =>
        `Azimuth Pattern   Elevation angle = ${90 - t} deg.\n Deg      V dB      H dB      Tot dB    V Pha    H Pha\n${PHIS.map((p) => [p, -99.99, db(g(t, p) - 2.15), db(g(t, p) - 2.15), 0, 12].join('   ')).join('\n')}`,
    ).join('\n\n')}`,
  'EZNEC, by azimuth, with decimal commas': (g) =>
    PHIS.map(
      (p) =>
        `Elevation Pattern   Azimuth angle = ${p} deg.\nDeg V dB H dB Tot dB\n${THETAS.map((t) => [90 - t, half(g(t, p)), half(g(t, p)), db(g(t, p))].join('   ').replaceAll('.', ',')).join('\n')}`,
    ).join('\n\n'),
  'azimuth and elevation': (g) =>
    `Azimuth;Elevation;Gain (dBi)\n${each((t, p) => [-p, 90 - t, db(g(t, p))], ';')}`,
  'a matrix': (g) =>
    ['Gain in dBi', ['Theta\\Phi', ...PHIS], ...THETAS.map((t) => [t, ...PHIS.map((p) => db(g(t, p)))])].join(
      '\n',
    ),
  'NEC-2': (g) => sample.nec({ thetas: THETAS, phis: PHIS, gainAt: g }),
};

const towards = (theta, phi) => {
  const [t, p] = [theta, phi].map((deg) => (deg * Math.PI) / 180);
  return [Math.sin(t) * Math.cos(p), Math.sin(t) * Math.sin(p), Math.cos(t)];
};
/** Round lobes over an even floor, which no product of two cuts can match. */
const gainOf = (lobes, floorDbi) => (theta, phi) =>
  Math.max(
    floorDbi,
    ...lobes.map(([t, p, dbi, width]) => {
      const cosine = towards(t, p).reduce((sum, x, i) => sum + x * towards(theta, phi)[i], 0);
      return dbi - 12 * ((Math.acos(Math.min(1, cosine)) * 180) / Math.PI / width) ** 2;
    }),
  );
const dbiOf = ({ gainDbi, horizontal, vertical }, theta, phi) =>
  gainDbi - lossAt(horizontal, -phi) - lossAt(vertical, theta - 90);

const lobes = (dbi) =>
  fc.tuple(fc.constantFrom(...THETAS), fc.constantFrom(...PHIS), dbi, fc.integer({ min: 15, max: 80 }));

describe.each(Object.keys(EXPORTS))('%s', (name) => {
  test('never reads below its grid, and keeps its peak', () => {
    const sideLobes = fc.array(lobes(fc.integer({ min: -15, max: 9 })), { maxLength: 2 });
    const property = fc.property(
      lobes(fc.constant(14)),
      sideLobes,
      fc.integer({ min: -45, max: -5 }),
      (main, others, floorDbi) => {
        const gainAt = gainOf([main, ...others], floorDbi);
        const pattern = read(EXPORTS[name](gainAt));
        expect(pattern.gainDbi).toBeCloseTo(14, 1);
        const excesses = THETAS.flatMap((theta) =>
          PHIS.map((phi) => dbiOf(pattern, theta, phi) - gainAt(theta, phi)),
        );
        expect(Math.min(...excesses)).toBeGreaterThan(-0.03);
      },
    );
    fc.assert(property, { seed: 3, numRuns: 4, endOnFailure: true });
  });

  test('keeps the direction and the widths of a beam, above an even floor', () => {
    const { horizontal, vertical } = read(EXPORTS[name](gainOf([[100, 20, 14, 40]], -16)));
    const [across, down] = [beamOf(horizontal), beamOf(vertical, 90)];
    expect([across.peakDeg, down.peakDeg]).toEqual([-20, 10]);
    for (const { widthDeg } of [across, down]) expect(Math.abs(widthDeg - 40)).toBeLessThan(5);
    expect(Math.min(lossAt(horizontal, 160), lossAt(vertical, 80))).toBeGreaterThan(9);
  });
});

const BEAM = gainOf([[90, 0, 14, 40]], -16);

test('a beam along z also counts at the horizon', () => {
  const pattern = read(EXPORTS.CST(gainOf([[0, 0, 14, 40]], -16)));
  expect([0, 90, 110].map((theta) => Math.round(dbiOf(pattern, theta, 0)))).toEqual([14, 14, 11]);
  expect(pattern.warnings.join()).toContain('points along z');
});

test('two cuts listed as a grid are not counted twice where they cross', () => {
  const dbi = (az, down) => db(15 - sample.across(az + 20) - sample.down(down));
  const rows = [
    ...span(-180, 179).map((az) => [az, 0, dbi(az, 0)]),
    ...span(-90, 90).map((up) => [0, up, dbi(0, -up)]),
  ];
  const pattern = read(`Azimuth,Elevation,Gain (dBi)\n${rows.join('\n')}`);
  expect(dbiOf(pattern, 96, -40)).toBeCloseTo(12, 1);
});

test('each frequency is a pattern', () => {
  const text = `${EXPORTS.FEKO(BEAM)}\n\n${EXPORTS.FEKO(BEAM).replace('9.0', '9.5')}`;
  expect(readPatternFile(text, 'a.ffe').patterns.map(({ frequencyMHz }) => frequencyMHz)).toEqual([900, 950]);
});

test.each(['CST', 'FEKO', 'EZNEC and 4nec2, by elevation'])('%s is refused when cut short', (name) => {
  expect(() => read(EXPORTS[name](BEAM).split('\n').slice(0, -5).join('\n'))).toThrow('cut short');
});

describe('Planet .pafx', () => {
  const { index, pap } = sample.pafxParts();
  const pafx = sample.zip({ 'antenna.paf': index, '900.pap': pap, '1800.pap': pap });

  test('reads as the MSI file of the same antenna', () => {
    const { patterns, faults } = readPatternFile(pafx, 'a.pafx');
    expect(faults).toEqual([]);
    expect(
      patterns.map(({ name, model, frequencyMHz, gainDbi }) => [name, model, frequencyMHz, gainDbi]),
    ).toEqual([
      ['A&B 900', 'ACME-1234', 900, 15],
      ['A&B 1800', 'ACME-1234', 1800, 15],
    ]);
    expect([lossAt(patterns[0].horizontal, 60), lossAt(patterns[0].vertical, 14)].map(db)).toEqual([
      '3.00',
      '3.00',
    ]);
  });

  test("an inventory's model is found in it", () => {
    const library = new PatternLibrary([{ name: 'a.pafx', bytes: pafx }]);
    expect([library.size, library.faults]).toEqual([2, []]);
    expect(Object.keys(library.embed('a.pafx'))).toEqual(['a.pafx']);
  });

  test('names a part that is missing or damaged', () => {
    expect(() => read(sample.zip({ 'antenna.paf': index, '900.pap': pap }))).toThrow(
      '1800.pap: the index names',
    );
    expect(() => read(sample.zip({ 'antenna.paf': index, '900.pap': pap.slice(0, 900) }))).toThrow(
      'cut short',
    );
    expect(() => read(pap, '900.pap')).toThrow('use the whole .pafx');
  });
});

test.each([
  [
    'a.txt',
    `// CST Farfield Source File\n// Version:\n3.0\n${each((t, p) => [p, t, 1, 0, 0, 0])}`,
    'CST far-field source',
  ],
  [
    'a.txt',
    `0 180 19\n0 360 37\nFrequencies 1\nFrequency 9e8\n${each(() => [1, 0, 0, 0])}`,
    'HFSS far-field data',
  ],
  ['a.txt', 'CM yagi\nCE\nGW 1 9 0 0 0 0 0 1 0.01\nGE 0\nEN', 'NEC model'],
  ['a.txt', 'Yagi\n*\n14.05\n***Wires***\n1\n0, 0, 0, 0, 0, 1, 0.01, -1', 'MMANA model'],
  ['yagi.EZ', new Uint8Array(99), 'EZNEC model'],
  ['a.pdf', '%PDF-1.4', 'a PDF'],
  ['a.xlsx', sample.xlsx({ Sheet: [[1, 2]] }), 'a workbook'],
])('a format that is known but not read is named: %#', (name, content, what) => {
  expect(() => read(content, name)).toThrow(what);
});

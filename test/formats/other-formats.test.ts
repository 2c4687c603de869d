import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { beamOf } from '../../src/antenna/cut.ts';
import { readPatternFile } from '../../src/formats/patterns/read.ts';
import * as sample from './sample.ts';

const { across, down, lossAt, read, span } = sample;
const withCompanion = (content, other) =>
  read(content, 'a.az', { companion: { name: 'a.el', content: other } });

test.each([
  ['NSMA', sample.nsma()],
  ['EDX', sample.edx()],
  ['Radio Mobile', sample.radioMobile()],
  ['SPLAT!', sample.splatAz()],
  ['Atoll', sample.atoll()],
  ['NEC-2', sample.nec({ phis: span(0, 330, 30) })],
])('%s reads the same in any encoding, and is refused when cut short', (_, text) => {
  for (const save of Object.values(sample.ENCODINGS)) expect(read(save(text))).toEqual(read(text));
  expect(() =>
    read(text.slice(0, text.lastIndexOf(text.includes('Pattern') ? ' ' : '\n', text.length * 0.8))),
  ).toThrow('cut short');
});

describe('NSMA', () => {
  test('absolute gains under DBR keep the stated peak', () => {
    const pattern = read(sample.nsma({ value: (db) => (15 - db).toFixed(2) }));
    expect(pattern.gainDbi).toBe(15);
    expect(lossAt(pattern.horizontal, 60)).toBeCloseTo(3, 6);
    expect(pattern.warnings.join()).toContain('holds absolute gains');
  });

  test('cross-polar cuts are skipped, and a second co-polar cut counts', () => {
    const { horizontal } = read(
      sample.nsma({
        extra: [
          ['H', () => 0, 'V/H'],
          ['H', () => 10, 'H/H'],
        ],
      }),
    );
    expect(lossAt(horizontal, 180)).toBeCloseTo(10, 6);
  });

  test('a vertical cut that contradicts ELTILT is turned over', () => {
    const pattern = read(sample.nsma({ up: -1 }));
    expect(beamOf(pattern.vertical).peakDeg).toBe(6);
    expect(pattern.warnings.join()).toContain('turned over');
  });

  test("a dish's envelope runs straight between its corners, and all round its axis", () => {
    const corners = ['0,0', '1,-3', '4,-25', '20,-40', '100,-60', '180,-60'];
    const head = [
      'MODNUM:,Dish',
      'GUNITS:,DBI/DBR',
      'MDGAIN:,38.5,0.5',
      'PATTYP:,envelope',
      'PATCUT:,AZ',
      'NUPOIN:,6',
    ];
    const { gainDbi, horizontal, vertical } = read([...head, ...corners].join('\n'));
    expect(gainDbi).toBe(38.5);
    expect(lossAt(horizontal, -60)).toBeCloseTo(50, 6);
    expect(lossAt(vertical, -4)).toBeCloseTo(25, 6);
  });

  test('each frequency is a pattern', () => {
    const second = sample.nsma().replace(/^[^]*PATFRE:,900/, 'PATFRE:,950');
    const text = sample.nsma().replace('NOFREQ:,1', 'NOFREQ:,2').replace('ENDFIL:,EOF\n', second);
    expect(readPatternFile(text, 'a').patterns.map(({ frequencyMHz }) => frequencyMHz)).toEqual([900, 950]);
  });
});

describe('cuts that cover part of the circle', () => {
  test('EDX with elevations near the horizon only is not silent below', () => {
    const pattern = read(sample.edx({ elevations: span(-10, 10) }));
    expect(lossAt(pattern.vertical, 60)).toBeLessThanOrEqual(down(10) + 1e-9);
    expect(pattern.warnings.join()).toContain('safe side');
  });

  test('SPLAT! is at most 10 dB down above its table', () => {
    expect(lossAt(withCompanion(sample.splatAz(), sample.splatEl()).vertical, -45)).toBeCloseTo(10, 6);
  });

  test('half a horizontal cut is mirrored', () => {
    const { horizontal } = read(sample.oneCut((deg) => across(deg + 20), span(0, 180)));
    expect(lossAt(horizontal, -40)).toBeCloseTo(3, 6);
  });

  test('Radio Mobile V1 has the full gain at every elevation', () => {
    expect(Math.max(...read(sample.radioMobile(0)).vertical.lossDb)).toBe(0);
  });

  test('NEC-2 over ground has the full gain below its main lobe', () => {
    const { vertical } = read(sample.nec({ thetas: span(0, 90, 5), phis: [0], ground: 'PERFECT GROUND' }));
    expect(lossAt(vertical, 45)).toBeLessThan(0.02);
  });
});

test('EDX may part its fields with blanks', () => {
  expect(read(sample.edx().replaceAll(',', ''))).toEqual(read(sample.edx()));
});

test('Radio Mobile may have decimal commas', () => {
  expect(read(sample.radioMobile().replaceAll('.', ','))).toEqual(read(sample.radioMobile()));
});

test('NEC-2 cuts cover a lobe that lies off both of their planes', () => {
  const gainAt = (theta, phi) => (theta === 90 && phi === 0 ? 10 : theta === 140 && phi === 90 ? 4 : -15);
  const [thetas, phis] = [span(0, 180, 10), span(0, 330, 30)];
  const { gainDbi, horizontal, vertical, warnings } = read(sample.nec({ thetas, phis, gainAt }));
  for (const theta of thetas)
    for (const phi of phis) {
      const dbi = gainDbi - lossAt(horizontal, -phi) - lossAt(vertical, theta - 90);
      expect(dbi).toBeGreaterThan(gainAt(theta, phi) - 0.011);
    }
  expect(beamOf(vertical, 90).peakDeg).toBe(0);
  expect(warnings.join()).toContain('two cuts cannot hold its whole shape');
});

test('every SPLAT! pattern says that power ratios would read too low', () => {
  expect(withCompanion(sample.splatAz(), sample.splatEl()).warnings.join()).toContain('power ratios');
});

test("SPLAT!'s rotation turns the beam, its tilt lowers it, and a zero is a deep null", () => {
  const pattern = withCompanion(sample.splatAz(90), sample.splatEl('4 110').replace(/90\t.*/, '90\t0'));
  expect(beamOf(pattern.horizontal).peakDeg).toBe(110);
  expect(lossAt(pattern.vertical, 10)).toBeCloseTo(0, 6);
  expect(pattern.vertical.lossDb.every(Number.isFinite)).toBe(true);
});

test.each([',', ';'])('Atoll may part its cells with "%s"', (separator) => {
  expect(read(sample.atoll(undefined, separator))).toEqual(read(sample.atoll()));
});

describe('plain tables', () => {
  test('one column in titled blocks, with decimal commas and two bands', () => {
    const column = (lossOf) => sample.CIRCLE.map((deg) => (-lossOf(deg)).toFixed(2).replace('.', ','));
    const band = (title) => [title, 'Azimut', column(across), 'Élévation', column(down)];
    const { patterns } = readPatternFile(
      ['ACME', band('690 MHz, 960 MHz'), band('1700-2700 MHz')].flat(2).join('\n'),
      'a',
    );
    expect(patterns.map(({ name, frequencyMHz }) => [name, frequencyMHz])).toEqual([
      ['ACME', 825],
      ['ACME', 2200],
    ]);
    expect(lossAt(patterns[1].vertical, 14)).toBeCloseTo(3, 6);
  });

  test('the beam points down unless the direction is stated', () => {
    expect(read(sample.plain(';')).warnings.join()).toContain('taken to point 6° down');
    expect(beamOf(read(sample.plain(), 'a', { verticalPositive: 'down' }).vertical).peakDeg).toBe(-6);
  });

  test('a table in dBi holds its own gain', () => {
    expect(read(`Azimuth,Gain (dBi)\n${sample.oneCut((deg) => across(deg) - 9)}`).gainDbi).toBe(9);
  });

  test("a gain in the title does not make the table's values absolute", () => {
    const pattern = read(`Sector 17 dBi\nAzimuth,dB\n${sample.oneCut((deg) => across(deg) + 0.1)}`);
    expect(pattern.gainDbi).toBeNull();
    expect(lossAt(pattern.horizontal, 60)).toBeCloseTo(3, 6);
  });

  test.each([
    ['Vertical,Horizontal,Angle', (deg) => [-down(deg), -across(deg), deg]],
    ['Horizontal,Angle,Vertical', (deg) => [-across(deg), deg, -down(deg)]],
    ['Horizontal,Angle,Vertical,Angle', (deg) => [-across(deg), deg, -down(deg), deg]],
  ])('the angles may be in any column: %s', (header, rowAt) => {
    const { horizontal, vertical } = read(
      [header, ...span(-180, 179).map((deg) => rowAt(deg).join())].join('\n'),
    );
    expect(lossAt(horizontal, 60)).toBeCloseTo(3, 6);
    expect(beamOf(vertical, 90).peakDeg).toBe(6);
  });

  test('angles from the zenith are recognised', () => {
    const { vertical } = read(`Theta,dB\n${sample.oneCut((deg) => down(deg - 90), span(0, 180))}`);
    expect(beamOf(vertical, 90).peakDeg).toBe(6);
  });
});

describe('zips', () => {
  test('a broken file is named, and the others are read', () => {
    const inner = sample.zip({ 'c.adf': sample.nsma() });
    const content = sample.zip({
      'a.msi': sample.msi(),
      'b.msi': sample.msi().slice(0, 900),
      'more.zip': inner,
    });
    const { patterns, faults } = readPatternFile(content, 'all.zip');
    expect(patterns.map(({ entry }) => entry)).toEqual(['a.msi', 'more.zip/c.adf']);
    expect(faults).toEqual([expect.stringMatching(/^b\.msi: .*cut short/)]);
  });

  test('one that is cut short, too deep or too large is refused', () => {
    const one = sample.zip({ 'a.msi': sample.msi() });
    expect(() => read(one.slice(0, 500))).toThrow('damaged');
    expect(() => read([1, 2, 3].reduce((inner) => sample.zip({ 'z.zip': inner }), one))).toThrow(
      'nested more than 3',
    );
    const large = Buffer.from(zipSync({ 'a.msi': new Uint8Array(9) }, { level: 0 }));
    large.writeUInt32LE(1e9, large.lastIndexOf('PK\u0001\u0002') + 24);
    expect(() => read(large)).toThrow('unpacks to more than 250 MB');
  });
});

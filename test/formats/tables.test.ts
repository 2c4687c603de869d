// One antenna, written as tables in many layouts, titles and units, reads back the same or is refused: never lower.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isInputError } from '../../src/base/errors.ts';
import { readPatternFile } from '../../src/formats/patterns/read.ts';
import { CIRCLE, lossAt, read, span } from './sample.ts';

const signed = (deg) => ((((deg + 180) % 360) + 360) % 360) - 180;
const antennas = fc
  .record({
    gainDbi: fc.integer({ min: 6, max: 21 }),
    width: fc.integer({ min: 25, max: 110 }),
    height: fc.integer({ min: 7, max: 60 }),
    squint: fc.constantFrom(0, 0, 10, -25),
    tilt: fc.constantFrom(0, 5, 10),
    floor: fc.integer({ min: 15, max: 40 }),
  })
  .map((antenna) => ({
    ...antenna,
    h: (deg) => Math.min(12 * (signed(deg - antenna.squint) / antenna.width) ** 2, antenna.floor),
    v: (deg) => Math.min(12 * (signed(deg - antenna.tilt) / antenna.height) ** 2, antenna.floor - 3),
  }));

const field = (db) => 10 ** (-db / 20);
const power = (db) => 10 ** (-db / 10);
/** A title's unit, the value of a loss, and whether the two leave no doubt. */
const UNITS = [
  ['(dB)', (db) => -db, true],
  ['', (db) => -db, true],
  ['loss [dB]', (db) => db, true],
  ['Attenuation', (db) => db, true],
  ['(dB)', (db) => db, true],
  ['', (db) => db, true],
  ['gain (dBi)', (db, dbi) => dbi - db, true],
  ['dBd', (db, dbi) => dbi - 2.15 - db, true],
  ['level (dBm)', (db) => -23 - db, true],
  ['(dBµV/m)', (db) => 96 - db, true],
  ['relative field', field, true],
  ['E/Emax', field, true],
  ['field (%)', (db) => 100 * field(db), true],
  ['(V/m)', (db) => 7.3 * field(db), true],
  ['power (%)', (db) => 100 * power(db), true],
  ['relative power', power, true],
  ['(mW)', (db) => 40 * power(db), true],
  ['(%)', (db) => 100 * field(db), false],
  ['(linear)', field, false],
  ['', field, false],
  ['', (db) => 1.02 * field(db), false],
  ['', (db) => 100 * field(db), false],
  ['', (db) => 60 - db, false],
  ['gain', (db, dbi) => power(db - dbi), false],
];
const NAMES = [
  ['Angle', 'Horizontal', 'Vertical'],
  ['deg', 'H', 'V'],
  ['ANGLE (°)', 'AZIMUTH', 'ELEVATION'],
  ['Winkel', 'horizontal', 'vertikal'],
  ['Angle', 'Azimut', 'Élévation'],
];
const ANGLES = [CIRCLE, span(-180, 180), span(0, 360, 5), span(-180, 175, 5).toReversed()];

/** Each gives rows of cells, and says whether it holds both cuts under their titles. */
const LAYOUTS = {
  'angle, H, V': [true, ({ a, H, V, rows, h, v }) => [[a, H, V], ...rows((d) => [d, h(d), v(d)])]],
  'V, H, angle': [true, ({ a, H, V, rows, h, v }) => [[V, H, a], ...rows((d) => [v(d), h(d), d])]],
  'angle, V, angle, H': [
    true,
    ({ a, H, V, rows, h, v }) => [[a, V, a, H], ...rows((d) => [d, v(d), d, h(d)])],
  ],
  'numbered, with phases': [
    true,
    ({ a, H, V, rows, h, v }) => [
      ['No.', a, H, 'Phase (deg)', V],
      ...rows((d, i) => [i + 1, d, h(d), (d * 7) % 180, v(d)]),
    ],
  ],
  radians: [
    true,
    ({ H, V, rows, h, v }) => [['Angle (rad)', H, V], ...rows((d) => [(d * Math.PI) / 180, h(d), v(d)])],
  ],
  blocks: [
    true,
    ({ H, V, rows, h, v }) => [[V], ...rows((d) => [d, v(d)]), [], [H], ...rows((d) => [d, h(d)])],
  ],
  'captioned blocks': [
    true,
    ({ a, unit, rows, h, v }) => [
      ['Azimuth pattern'],
      [a, `Value ${unit}`],
      ...rows((d) => [d, h(d)]),
      ['Elevation pattern'],
      [a, `Value ${unit}`],
      ...rows((d) => [d, v(d)]),
    ],
  ],
  'no angles': [true, ({ H, V, h, v }) => [[V, H], ...CIRCLE.map((d) => [v(d), h(d)])]],
  'co and cross': [
    false,
    ({ a, unit, rows, h, cross }) => [
      [a, `Cross-pol ${unit}`, `Co-pol ${unit}`],
      ...rows((d) => [d, cross(d), h(d)]),
    ],
  ],
  'two ports': [
    false,
    ({ a, unit, rows, h }) => [[a, `Port 1 ${unit}`, `Port 2 ${unit}`], ...rows((d) => [d, h(d), h(d)])],
  ],
  'E- and H-plane': [
    false,
    ({ a, unit, rows, h, v }) => [[a, `E-plane ${unit}`, `H-plane ${unit}`], ...rows((d) => [d, h(d), v(d)])],
  ],
  'untitled angle, H, V': [false, ({ rows, h, v }) => rows((d) => [d, h(d), v(d)])],
  'untitled H, V': [false, ({ h, v }) => CIRCLE.map((d) => [h(d), v(d)])],
  'untitled co and cross': [false, ({ rows, h, cross }) => rows((d) => [d, h(d), cross(d)])],
  'one untitled column': [false, ({ h }) => CIRCLE.map((d) => [h(d)])],
};

const writings = fc.record({
  layout: fc.constantFrom(...Object.keys(LAYOUTS)),
  unit: fc.nat(UNITS.length - 1),
  names: fc.constantFrom(...NAMES),
  angles: fc.nat(ANGLES.length - 1),
  up: fc.boolean(),
  marks: fc.constantFrom([',', '.'], [';', ','], ['\t', '.'], ['\t', ','], ['   ', '.']),
  top: fc.constantFrom('', 'ACME-1234\n', 'Sector 17 dBi\n900 MHz\n\n', '# '),
});

function tableOf(
  antenna,
  { layout, unit: index, names: [a, H, V], angles, up, marks: [separator, mark], top },
) {
  const [unit, valueOf] = UNITS[index];
  const value = (db) => valueOf(db, antenna.gainDbi);
  const cells = LAYOUTS[layout][1]({
    a,
    H: `${H} ${unit}`.trim(),
    V: `${V} ${unit}`.trim(),
    unit,
    rows: (rowAt) => ANGLES[angles].map(rowAt),
    h: (deg) => value(antenna.h(deg)),
    v: (deg) => value(antenna.v(up ? -deg : deg)),
    cross: (deg) => value(Math.min(45, 28 + antenna.h(deg) / 2)),
  });
  const text = (cell) =>
    typeof cell === 'number' ? `${Number(cell.toPrecision(6))}`.replace('.', mark) : cell.trim();
  const isTitled = typeof cells[0][0] === 'string';
  return (isTitled || top !== '# ' ? top : '') + cells.map((row) => row.map(text).join(separator)).join('\n');
}

test('a table reads as the pattern that it was written from, or higher where it leaves a doubt', () => {
  const property = fc.property(antennas, writings, (antenna, writing) => {
    const isClear = LAYOUTS[writing.layout][0] && UNITS[writing.unit][2];
    let pattern;
    try {
      pattern = read(tableOf(antenna, writing));
    } catch (error) {
      if (isClear || !isInputError(error)) throw error;
      return;
    }
    const gainDbi = Math.max(pattern.gainDbi ?? -Infinity, antenna.gainDbi);
    const excesses = span(-180, 175, 5).flatMap((azimuth) => {
      const acrossDb = gainDbi - antenna.gainDbi + antenna.h(azimuth) - lossAt(pattern.horizontal, azimuth);
      return azimuth === antenna.squint
        ? span(-90, 90, 5).map((down) => acrossDb + antenna.v(down) - lossAt(pattern.vertical, down))
        : [acrossDb];
    });
    expect(Math.min(...excesses)).toBeGreaterThan(-0.05);
    if (isClear) expect(Math.max(...excesses)).toBeLessThan(0.05);
    if (isClear && /dB[id]/.test(UNITS[writing.unit][0]))
      expect(pattern.gainDbi).toBeCloseTo(antenna.gainDbi, 2);
  });
  fc.assert(property, { seed: 15, numRuns: 300, endOnFailure: true });
});

const rows = (rowAt, angles = CIRCLE) => angles.map((deg) => rowAt(deg).join()).join('\n');
const beam = (deg, width = 60) => -Math.min(12 * (signed(deg) / width) ** 2, 25).toFixed(2);

describe('roles', () => {
  test('a column for each frequency is a pattern each', () => {
    const { patterns } = readPatternFile(
      `Azimuth,900 MHz,1800 MHz\n${rows((d) => [d, beam(d), beam(d, 30)])}`,
      'a',
    );
    expect(
      patterns.map(({ frequencyMHz, horizontal }) => [frequencyMHz, lossAt(horizontal, 30).toFixed(0)]),
    ).toEqual([
      [900, '3'],
      [1800, '12'],
    ]);
  });

  test('units may have a row of their own', () => {
    const pattern = read(
      `Angle,Vertical,Horizontal\ndeg,dBi,dBi\n${rows((d) => [d, 12 + beam(d, 10), 12 + beam(d)])}`,
    );
    expect(pattern.gainDbi).toBe(12);
    expect(lossAt(pattern.vertical, 5)).toBeCloseTo(3);
  });

  test('untitled cuts in the wrong order count in both planes', () => {
    const { horizontal, warnings } = read(rows((d) => [d, beam(d, 10), beam(d)]));
    expect(lossAt(horizontal, 30)).toBeCloseTo(3);
    expect(warnings.join()).toContain('Title them');
  });

  test('a shorter cut keeps its columns', () => {
    const text = rows((d) => [...(d <= 180 ? [d - 90, beam(d - 95, 10)] : ['', '']), d, beam(d)]);
    const { horizontal, vertical } = read(`Elevation,dB,Azimuth,dB\n${text}`);
    expect([lossAt(horizontal, -30), lossAt(vertical, 10)].map(Math.round)).toEqual([3, 3]);
  });

  test.each([
    ['AngleDeg,ElGain_dB,AzGain_dB', (d) => [d, beam(d, 10), beam(d)]],
    ['Deg,VLoss,HLoss', (d) => [d, -beam(d, 10), -beam(d)]],
    ['Azimuth,Elevation,Gain V,Gain H', (d) => [d, d, beam(d, 10), beam(d)]],
    ['Length [mm],Angle,V,H', (d) => [12, d, beam(d, 10), beam(d)]],
    ['Angle,V cross,V co,H cross,H co', (d) => [d, -60, beam(d, 10), -60, beam(d)]],
  ])('%s', (header, rowAt) => {
    const { horizontal, vertical } = read(`${header}\n${rows(rowAt)}`);
    expect([lossAt(horizontal, 30), lossAt(vertical, 5)].map(Math.round)).toEqual([3, 3]);
  });

  test('one cut may be printed in two halves', () => {
    const text = rows((d) => [d, beam(d), d + 180, beam(d + 180)], span(0, 170, 10));
    const { horizontal, vertical } = read(`Angle,dB,Angle,dB\n${text}`);
    expect(lossAt(horizontal, -30)).toBeCloseTo(3);
    expect(lossAt(vertical, 20)).toBeCloseTo(0);
  });

  test('rows with no angles that start behind the antenna still have their beam in front', () => {
    const { horizontal, warnings } = read(`H,V\n${rows((d) => [beam(d), beam(d, 10)], span(-180, 179))}`);
    expect(lossAt(horizontal, 0)).toBeCloseTo(0);
    expect(lossAt(horizontal, 30)).toBeCloseTo(3);
    expect(warnings.join()).toContain('Add a column of angles');
  });

  test('a stated direction is obeyed', () => {
    const { vertical } = read(
      `Elevation (positive up),dB\n${rows((d) => [d, beam(d - 10, 10)], span(-90, 90))}`,
    );
    expect(lossAt(vertical, -10)).toBeCloseTo(0);
  });

  test('theta counts from the zenith, and phi runs anticlockwise', () => {
    expect(
      lossAt(read(`Theta,dB\n${rows((d) => [d, beam(d - 130, 10)], span(0, 180))}`).vertical, 40),
    ).toBeCloseTo(0);
    expect(lossAt(read(`Phi,dB\n${rows((d) => [d, beam(d - 40)])}`).horizontal, -40)).toBeCloseTo(0);
  });

  test('two polarisations in dBi add up', () => {
    const text = `Azimuth,H-pol (dBi),V-pol (dBi)\n${rows((d) => [d, 9 + beam(d), 9 + beam(d)])}`;
    expect(read(text).gainDbi).toBeCloseTo(12.01, 2);
  });

  test.each([
    [
      `Angle,Gain (dB),Temperature\n${rows((d) => [d, beam(d), 20 + (d % 7) / 3])}`,
      '"Temperature" is not known',
    ],
    [rows((d) => [d, beam(d), beam(d, 9), beam(d, 20)]), '3 columns of values have no titles: expected'],
    [rows((d) => [beam(d), beam(d, 9)], span(-50, 50)), 'no column holds angles, and 101 rows'],
    [
      span(0, 180, 10)
        .map((t) => rows((p) => [t, p, beam(p)], span(0, 350, 10)))
        .join('\n'),
      '"Theta" and "Phi"',
    ],
    [`Angle,Loss (0.1 dB)\n${rows((d) => [d, -10 * beam(d)])}`, '"0.1" in "Loss (0.1 dB)" is not converted'],
    [`Angle,Gain (dB)\n${rows((d) => [((d * Math.PI) / 180).toFixed(4), beam(d)])}`, 'looks like radians'],
    [`Angle,Level (%)\n${rows((d) => [d, beam(d)])}`, 'state their unit as dB'],
    [`Angle,dB,Note\n${rows((d) => [d, beam(d), 'ok'])}`, 'line 2 and others hold more than plain numbers'],
    [`0,O.5\n${rows((d) => [d, beam(d)], span(1, 359))}`, 'line 1: expected numbers'],
  ])('what cannot be understood is refused: %#', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });
});

import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { extraCriteriaOf, installationsOf } from '../../src/rules/criteria.ts';
import { ruleWarningsOf } from '../../src/rules/warnings.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { needsShared, shared } from '../support/shared.ts';
import { fieldVmAt } from './support.ts';

const swiss = (antennas, rest = {}) =>
  siteFromFile({ version: 1, standard: 'icnirp-1998', rules: 'ch-nisv', antennas, ...rest });

const sector = (id, [x, y], erpW, { azimuthDeg = 0, frequency = '800 MHz', antenna = {}, ...rest } = {}) => ({
  id,
  position: [x, y, 20],
  azimuthDeg,
  ...antenna,
  transmitters: [{ frequency, erp: `${erpW} W`, ...rest }],
});
const membersOf = (site) => installationsOf(site).map(({ antennas }) => antennas.join());
const block = (id, x0, x1) => ({
  id,
  top: 18,
  outline: [
    [x0, -5],
    [x1, -5],
    [x1, 5],
    [x0, 5],
  ],
});

test('without the rule there are no installations and no criteria', () => {
  const site = swiss([sector('a', [0, 0], 100)], { rules: undefined });
  expect([installationsOf(site), extraCriteriaOf(site)]).toEqual([undefined, []]);
});

test.each([
  [['700 MHz', '925-960 MHz'], 4, 2.63],
  [['1800 MHz', '3.6 GHz'], 6, 1.76],
  [['900 MHz', '1800 MHz'], 5, 2.1],
  [['1400 MHz', '2600 MHz'], 5, 2.1],
  [['700-2600 MHz', '2100 MHz'], 5, 2.1],
])('%j gives %d V/m and F = %d', (bands, limitVm, factor) => {
  const site = swiss(bands.map((frequency) => sector(frequency, [0, 0], 50, { frequency })));
  expect(installationsOf(site)).toMatchObject([
    { limitVm, perimeterM: expect.closeTo(factor * 10), objectionRadiusM: expect.closeTo(700 / limitVm) },
  ]);
});

test('sectors add within 90°, across north too, and an omni adds to every sector', () => {
  const erp90 = (...antennas) => (installationsOf(swiss(antennas))[0].perimeterM / 2.63) ** 2;
  const at = (azimuthDeg, erpW, rest = {}) => sector(`${azimuthDeg}`, [0, 0], erpW, { azimuthDeg, ...rest });
  expect(erp90(at(315, 100), at(45, 200))).toBeCloseTo(300);
  expect(erp90(at(314, 100), at(45, 200))).toBeCloseTo(200);
  expect(
    erp90(at(0, 100), at(180, 50, { pattern: { gain: '8 dBi', horizontalBeamwidthDeg: 360 } })),
  ).toBeCloseTo(150);
});

test("two groups are one installation only if each is within the other's perimeter", () => {
  // 100 W reaches 26.3 m, and 10 kW reaches 263 m.
  const apart = (metres) => membersOf(swiss([sector('a', [0, 0], 10_000), sector('b', [metres, 0], 100)]));
  expect(apart(26)).toEqual(['a,b']);
  expect(apart(27)).toEqual(['a', 'b']);
});

test('antennas on one building or its wall, or with one group name, are a group however far apart', () => {
  const pair = (antenna = {}) => [
    sector('a', [0, 0], 100, { antenna }),
    sector('b', [60.5, 0], 300, { antenna }),
  ];
  expect(membersOf(swiss(pair(), { structures: [block('west', -5, 30), block('east', 30, 65)] }))).toEqual([
    'a',
    'b',
  ]);
  for (const site of [
    swiss(pair(), { structures: [block('hall', -5, 60)] }),
    swiss(pair({ group: 'hall' })),
  ]) {
    expect(installationsOf(site)).toMatchObject([{ antennas: ['a', 'b'], perimeterM: expect.closeTo(52.6) }]);
    expect(ruleWarningsOf(site)).toEqual([]);
  }
  expect(ruleWarningsOf(swiss(pair())).join()).toContain('groups are guessed');
});

test('every antenna is in exactly one installation, whatever their order', () => {
  const metres = fc.integer({ min: 0, max: 200 });
  const entries = fc.array(fc.tuple(metres, metres, fc.integer({ min: 7, max: 900 }), metres), {
    minLength: 1,
    maxLength: 9,
  });
  const setsOf = (antennas) =>
    installationsOf(swiss(antennas))
      .map((each) => each.antennas.toSorted())
      .sort();
  fc.assert(
    fc.property(entries, (list) => {
      const antennas = list.map(([x, y, erpW, azimuthDeg], i) =>
        sector(`${i}`, [x, y], erpW, { azimuthDeg }),
      );
      expect(setsOf(antennas).flat().sort()).toEqual(antennas.map(({ id }) => id));
      expect(setsOf(antennas.toReversed())).toEqual(setsOf(antennas));
    }),
    { seed: 17, numRuns: 25 },
  );
});

test('each installation is judged alone, at sensitive places, by E = 7·√ERP / d with no reflection', () => {
  const site = swiss([sector('a', [0, 0], 400), sector('b', [100, 0], 100, { frequency: '2 GHz' })], {
    reflection: 2.56,
  });
  const [a, b] = extraCriteriaOf(site);
  expect(fieldVmAt(site, a, [50, 0, 20])).toBeCloseTo((7 * 20) / 50, 4);
  expect(fieldVmAt(site, b, [50, 0, 20])).toBeCloseTo((7 * 10) / 50, 4);
  expect([a, b]).toMatchObject([
    { limitVm: 4, measureAboveFieldShare: 0.8, method: { heightM: 1.5 } },
    { limitVm: 6 },
  ]);
  expect([true, false].map((sensitive) => a.governs({ access: 'public', sensitive }))).toEqual([true, false]);
});

test.each([
  [undefined, 30],
  ['15 dB', 15],
  ['40 dB', 30],
])("the site's cap of %s on pattern loss gives %d dB", (maxPatternLoss, db) => {
  const pattern = {
    gain: '17 dBi',
    horizontalBeamwidthDeg: 65,
    verticalBeamwidthDeg: 7,
    frontToBack: '45 dB',
  };
  const site = swiss([sector('a', [0, 0], 100, { pattern })], { maxPatternLoss });
  expect(fieldVmAt(site, extraCriteriaOf(site)[0], [0, -70, 20])).toBeCloseTo(10 ** (-db / 20), 3);
});

test.each([
  [{ powerReduction: 0.1, subArrays: 64 }, 0.1, false],
  [{ powerReduction: 0.1, subArrays: 32 }, 0.13, true],
  [{ powerReduction: 0.1, subArrays: 31 }, 0.2, true],
  [{ powerReduction: 0.1, subArrays: 8 }, 0.4, true],
  [{ powerReduction: 0.1, subArrays: 7 }, 1, true],
  [{ powerReduction: 0.32, subArrays: 64 }, 0.32, false],
  [{ powerReduction: 0.32 }, 1, true],
  [{ subArrays: 64 }, 1, false],
  [{ duty: 0.75 }, 1, true],
])('%j counts as %d of the ERP', (fields, share, warns) => {
  const site = swiss([sector('a', [0, 0], 10_000, { frequency: '3.6 GHz', ...fields })]);
  expect(fieldVmAt(site, extraCriteriaOf(site)[0], [0, 700, 20]) ** 2).toBeCloseTo(share, 4);
  expect(installationsOf(site)[0].perimeterM).toBeCloseTo(176 * Math.sqrt(share));
  expect(ruleWarningsOf(site).join().includes('Swiss')).toBe(warns);
});

test('links and small antennas are left out, and named', () => {
  const site = swiss([
    sector('macro', [0, 0], 1000),
    sector('link', [0, 0], 1000, { frequency: '23 GHz', antenna: { kind: 'dish' } }),
    sector('beside', [4, 0], 2),
    sector('alone', [20, 0], 6),
    sector('pair 1', [500, 0], 4),
    sector('pair 2', [504, 0], 4),
  ]);
  expect(installationsOf(site)).toMatchObject([
    { antennas: ['macro', 'beside'], limitVm: 4 },
    { antennas: ['pair 1', 'pair 2'] },
  ]);
  expect(ruleWarningsOf(site).join('\n')).toMatch(/link: a microwave link[^]*alone: no more than 6 W/);
});

test.each([
  [{ frequency: '100 MHz' }, 3, 1],
  [{ frequency: '765 kHz' }, 8.5, 1],
  [{ frequency: '2.8 GHz', duty: 0.01, antenna: { service: 'radar' } }, 5.5, 0.1],
])('%j is an installation of its own, held to %d V/m', (fields, limitVm, fieldVm) => {
  const site = swiss([sector('mobile', [0, 0], 100), sector('other', [0, 0], 10_000, fields)]);
  expect(installationsOf(site)).toMatchObject([
    { antennas: ['mobile'], limitVm: 4 },
    { antennas: ['other'], limitVm },
  ]);
  expect(fieldVmAt(site, extraCriteriaOf(site)[1], [0, 700, 20])).toBeCloseTo(fieldVm, 4);
});

test('a standard other than the one that Switzerland uses is pointed out', () => {
  const under = (standard) => ruleWarningsOf(swiss([sector('a', [0, 0], 100)], { standard }));
  expect(under('fcc').join()).toContain('ICNIRP 1998');
  expect(under('eu')).toEqual([]);
});

const rowsOf = (path, separator) =>
  readFileSync(shared(path), 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(separator));

function published(path, rest = {}) {
  const antennas = rowsOf(path, ';').map(([operator, , id, , azimuthDeg, mhz, erpW, x, y, z]) => ({
    id,
    operator,
    position: [x, y, z],
    azimuthDeg,
    transmitters: [{ frequency: `${mhz} MHz`, erp: `${erpW} W`, pattern: { file: 'panel.msi' } }],
  }));
  const files = {
    'panel.msi': readFileSync(shared('patterns/msi/kathrein_80010664_0821_02t.msi'), 'latin1'),
  };
  return swiss(antennas, { maxPatternLoss: '15 dB', files, ...rest });
}

test.for([
  ['neighbourhood/swiss/GE_0002A-antennas.csv', 3, 91],
  ['neighbourhood/swiss/ZH_0050A-antennas.csv', 3, 91],
  ['sites/geneva/antennas.csv', 9, 80],
])('%s is one installation with its published perimeter', ([path, count, perimeterM], context) => {
  needsShared(context);
  const installations = installationsOf(published(path));
  expect(installations).toMatchObject([{ limitVm: 4, perimeterM: expect.closeTo(perimeterM, 0) }]);
  expect(installations[0].antennas).toHaveLength(count);
});

test("Alpthal's perimeter and objection radius are those of its data sheet", (context) => {
  needsShared(context);
  const antennas = rowsOf('neighbourhood/swiss/alpthal-antennas.csv', ',').map(
    ([id, band, x, y, , erpW, azimuthDeg]) =>
      sector(id, [x, y], erpW, { azimuthDeg, frequency: `${band} MHz` }),
  );
  expect(installationsOf(swiss(antennas))).toMatchObject([
    { limitVm: 5, perimeterM: expect.closeTo(124.42), objectionRadiusM: expect.closeTo(829.43) },
  ]);
});

test('the field strengths of GE_0002A are within 2% of those published', (context) => {
  needsShared(context);
  const site = published('neighbourhood/swiss/GE_0002A-antennas.csv', { reflection: 2.56 });
  const [criterion] = extraCriteriaOf(site);
  const errors = rowsOf('neighbourhood/swiss/GE_0002A-points.csv', ';').map(([, x, y, z, vm]) =>
    Math.abs(fieldVmAt(site, criterion, [x, y, z].map(Number)) / Number(vm) - 1),
  );
  expect(errors).toHaveLength(10);
  expect(Math.max(...errors)).toBeLessThan(0.02);
});

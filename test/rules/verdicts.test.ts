// The rules as a user meets them: from a site file to the verdict.
import { expect, test } from 'vitest';
import { assess } from '../../src/library/common.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { oneAntenna } from '../support/sites.ts';
import { eirpFor } from './support.ts';

const assessed = (transmitter, antenna, site) => assess(siteFromFile(oneAntenna(transmitter, antenna, site)));
const square = (x, y, half) => [
  [x - half, y - half],
  [x + half, y - half],
  [x + half, y + half],
  [x - half, y + half],
];

test('the ground over the limit is neither Category One nor exempt', () => {
  const { fcc } = assessed(
    { frequency: '1900 MHz', erp: '300 W' },
    { position: [0, 0, 3], size: { height: 0.6, width: 0.2, depth: 0.1 } },
    { points: [{ id: 'window', position: [10, 0, 3] }] },
  );
  expect(fcc).toMatchObject({ category: 2, exemption: { exempt: false } });
});

test('an antenna of unknown size is not exempt by a narrow margin, and is once its size is given', () => {
  const exemptionWith = (size) =>
    assessed(
      { frequency: '150 MHz', erp: '15 W' },
      { position: [0, 0, 4.5], size },
      { areas: [{ id: 'g', outline: square(0, 0, 5), z: 0 }] },
    ).fcc.exemption;
  expect(exemptionWith(undefined).exempt).toBe(false);
  expect(exemptionWith({ height: 0.9, width: 0.02, depth: 0.02 }).exempt).toBe(true);
});

test('the level without a power reduction factor is given beside the one with it', () => {
  const { points, withoutPowerReduction, warnings } = assessed(
    { frequency: '3700 MHz', eirp: '40 kW', powerReduction: 0.25 },
    { position: [0, 0, 30] },
    { points: [{ id: 'p', position: [10, 0, 30] }] },
  );
  expect(points[0].percent.public).toBeCloseTo(79.6, 1);
  expect(withoutPowerReduction).toMatchObject({
    over: [{ percent: expect.closeTo(318, 0) }],
    compliant: false,
  });
  expect(warnings.join()).toContain('only if the equipment enforces it');
  expect(warnings.join()).toMatch(/Without the power reduction factors.* 31[89]%/);
});

test.each([
  [400, true, false],
  [625, true, true],
  [900, false, true],
])('in Switzerland, %d W ERP 50 m from a flat complies: %s', (erpW, compliant, needsMeasurement) => {
  // The top floor is at 18 m, so 1.5 m above it is level with the antenna.
  const result = assessed(
    { frequency: '800 MHz', erp: `${erpW} W` },
    { position: [0, 0, 19.5] },
    {
      standard: 'icnirp-1998',
      rules: 'ch-nisv',
      reflection: 2.56,
      structures: [{ id: 'flats', outline: square(55, 0, 5), top: 21, storeys: 7 }],
    },
  );
  expect(result.compliant).toBe(compliant);
  expect(result.criteria).toMatchObject([
    {
      limitVm: 4,
      compliant,
      places: [{ id: 'flats', storey: 7, fieldVm: expect.closeTo((7 * Math.sqrt(erpW)) / 50, 1) }],
    },
  ]);
  if (compliant) expect(result.criteria[0].places[0].needsMeasurement).toBe(needsMeasurement);
});

const farPoint = (more = {}) => ({ points: [{ id: 'p', position: [100, 0, 500], ...more }] });

test('in Italy, 18 V/m fails only at a place of long stay, and there not with a low 24-hour factor', () => {
  const complies = (sensitive, dailyPowerFactor = 1) =>
    assessed(
      { frequency: '900 MHz', eirp: eirpFor(18), dailyPowerFactor },
      { position: [0, 0, 500] },
      { standard: 'eu', rules: 'it', ...farPoint({ sensitive }) },
    ).compliant;
  expect([complies(false), complies(true), complies(true, 0.6)]).toEqual([true, false, true]);
});

test('a decision rule changes the verdict, and not the level', () => {
  const under = (uncertainty) =>
    assessed(
      { frequency: '2 GHz', eirp: `${7 * 4 * Math.PI * 100 ** 2} W` },
      { position: [0, 0, 500] },
      { model: 'far-field', uncertainty, ...farPoint() },
    );
  const results = [undefined, { rule: 'best-estimate' }, { rule: 'upper-95' }].map(under);
  expect(results.map(({ compliant }) => compliant)).toEqual([true, true, false]);
  for (const { points } of results) expect(points[0].percent.public).toBeCloseTo(70);
});

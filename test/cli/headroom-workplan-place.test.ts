import { expect, test } from 'vitest';
import { fileOf, meanWm2, source } from '../analysis/sites.ts';
import { isofield, isofieldJson, scratch } from '../support/cli.ts';

const site = () =>
  scratch({ 'site.json': fileOf([source('mast', [0, 0, 3], 1000, { operator: 'Acme' })]) })('site.json');
const FACTOR = 10 / meanWm2(1000, 0, 3);

test('headroom gives the factor and what limits it', () => {
  const result = isofieldJson('headroom', site(), '--antenna', 'mast');
  expect(result).toMatchObject({
    factor: expect.closeTo(FACTOR, 2),
    limitedBy: 'deck',
    warnings: expect.any(Array),
  });
  expect(isofield('headroom', site(), '--antenna', 'mast').stdout).toMatch(/must come down to ×0.37/);
});

test('workplan gives a list for each operator', () => {
  const { reductions } = isofieldJson('workplan', site(), '--area', 'deck');
  expect(reductions).toMatchObject([{ antenna: 'mast', transmitter: 0, factor: expect.closeTo(FACTOR, 2) }]);
  expect(isofield('workplan', site(), '--area', 'deck').stdout).toMatch(/Acme: .*\n.*mast.*−4.3 dB/);
  expect(isofieldJson('workplan', site(), '--area', 'deck', '--access', 'occupational').reductions).toEqual(
    [],
  );
});

test('place keeps to bounds in any unit, with azimuths through north', () => {
  const bounds = ['--height', '10-20 ft', '--azimuth', '350-10', '--downtilt', '-4 to -2', '--count', '2'];
  const { candidates } = isofieldJson('place', site(), '--antenna', 'mast', '--area', 'deck', ...bounds);
  expect(candidates).toHaveLength(2);
  const [{ position, azimuthDeg, downtiltDeg, factor }] = candidates;
  expect(position[2]).toBeCloseTo(6.096);
  expect(azimuthDeg >= 350 || azimuthDeg <= 10).toBe(true);
  expect(Math.abs(downtiltDeg + 3)).toBeLessThanOrEqual(1);
  expect(factor * meanWm2(1000, 0, 6.096)).toBeCloseTo(10, 1);
});

test.each([
  [['headroom', '--antenna', 'Mast'], /site.json: there is no antenna "Mast": did you mean "mast"/],
  [['workplan', '--area', 'dek'], /site.json: there is no area "dek": did you mean "deck"/],
  [['workplan', '--area', 'deck', '--access', 'workers'], /--access/],
  [['place', '--antenna', 'mast', '--area', 'deck', '--height', '4-2'], /heights must run upwards/],
  [['place', '--antenna', 'mast', '--area', 'deck', '--azimuth', 'north'], /--azimuth/],
])('%j is refused', ([command, ...flags], message) => {
  expect(isofield(command, site(), ...flags)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

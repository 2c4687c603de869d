import { expect, test } from 'vitest';
import { assess } from '../../src/analysis/assess/assess.ts';
import { loadSite } from '../../src/cli/load-site.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { fileOf, source } from './sites.ts';

const assessed = async (path) => assess(await loadSite(path), { maps: false });

test('the founding omni complies for a person 0.2 m away', async () => {
  const { compliant, places } = await assessed('scenes/vida-omni.json');
  expect(compliant).toBe(true);
  expect(places[0].maxPublicPercent).toBeCloseTo(20.8, 1);
});

test('the founding link has the filing’s distances', async () => {
  const [{ publicM, occupationalM }] = (await assessed('scenes/vida-link.json')).distances;
  expect([publicM, occupationalM].map((metres) => Math.ceil(100 * metres))).toEqual([126, 57]);
});

test('each antenna has its own distances, by the inverse square, and never under 0.2 m', () => {
  const antennas = [source('big', [0, 0, 9], 5000), source('small', [1, 0, 9], 1)];
  const { distances } = assess(siteFromFile(fileOf(antennas, { reflection: 2.56 })), { maps: false });
  const reachM = (limitWm2) => expect.closeTo(Math.sqrt((2.56 * 5000) / (4 * Math.PI * limitWm2)), 3);
  expect(distances).toEqual([
    { antenna: 'big', publicM: reachM(10), occupationalM: reachM(50) },
    { antenna: 'small', publicM: 0.2, occupationalM: 0.2 },
  ]);
});

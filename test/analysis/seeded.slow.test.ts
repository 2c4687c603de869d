import { describe, test } from 'vitest';
import { loadSite, loadSiteFile } from '../../src/cli/load-site.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { needsShared, shared } from '../support/shared.ts';
import { expectUnbeaten } from './crowd.ts';
import { expectHeadroomLands, expectPlanLands, withRoomFor } from './landing.ts';
import { box, randomTown } from './sites.ts';

describe.each([
  [5, 'fcc', 'auto', 'surfaces'],
  [16, 'sc6', 'auto', 1],
  [13, 'eu', 'auto', 'surfaces'],
  [22, 'icnirp-2020', 'far-field', 2.56],
  [31, 'fcc', 'oet65', 1],
])('town %d under %s, with the %s model and reflection %s', (seed, standard, model, reflection) => {
  const townWith = (more = {}) => randomTown(seed, { standard, model, reflection, ...more });

  test('no random person beats a maximum', () => expectUnbeaten(siteFromFile(townWith()), 4000));

  test('a headroom lands at the limit', () =>
    expectHeadroomLands(withRoomFor(townWith({ lowestM: 3 }), 'a0', 66 + seed), 'a0'));

  test('a work plan lands at the limit', () => expectPlanLands(townWith(), 'roof', 'public'));
});

test('among many reflecting buildings, no random person beats a maximum or an upper figure', () => {
  const file = randomTown(7, { reflection: 'surfaces' });
  const street = Array.from({ length: 14 }, (_, n) => ({
    id: `house ${n}`,
    outline: box(-90 + 13 * n, n % 2 ? 52 : -40, -80 + 13 * n, n % 2 ? 62 : -30),
    top: 9 + 3 * (n % 6),
  }));
  expectUnbeaten(siteFromFile({ ...file, structures: [...file.structures, ...street] }), 300);
});

describe('a busy rooftop', () => {
  const path = shared('sites/rooftop/site.json');

  test('no random person beats a maximum', async (context) => {
    needsShared(context);
    expectUnbeaten(await loadSite(path), 4000);
  });

  test('a work plan and a headroom land at the limit', async (context) => {
    needsShared(context);
    const file = await loadSiteFile(path);
    await expectPlanLands(file, 'roof', 'occupational');
    expectHeadroomLands(withRoomFor(file, 'A2', 80), 'A2');
  });
});

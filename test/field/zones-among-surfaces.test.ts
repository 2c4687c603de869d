import { afterAll, expect, test } from 'vitest';
import { emittersFromSite } from '../../src/field/emitter.ts';
import { uncertaintyOf } from '../../src/rules/uncertainty.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { createNodeEngine } from '../../workers/node/engine.ts';
import { faultyEdges, solidOf } from '../support/mesh.ts';
import { emittersOf, oneAntenna } from '../support/sites.ts';
import { clutteredRoof, rectangle } from '../support/surfaces.ts';
import { expectNothingMissed } from '../support/zones.ts';

const engine = createNodeEngine(2);
afterAll(() => engine.dispose());

async function publicZoneOf(file, options?) {
  const { zones, origin } = await engine.zones(emittersOf(file), options);
  expect(zones.map(faultyEdges)).toEqual([0, 0, 0]);
  return { ...zones[0], ...solidOf(zones[0], origin) };
}

const metalWall = (y) => ({ id: 'wall', outline: rectangle(-30, y, 30, y + 1), top: 40, material: 'metal' });
/** 10 W/m², the public limit, at 5 m. */
const ISOTROPIC = { frequency: '3 GHz', eirp: `${4 * Math.PI * 250} W` };

test.each(['fine', 'preview'])('moving a wall moves the %s zones', async (quality) => {
  const facing = (y) =>
    oneAntenna(ISOTROPIC, { position: [0, 0, 30] }, { reflection: 'surfaces', structures: [metalWall(y)] });
  // Behind the antenna, 1/r + 1/(r + 2y) = 1/5 at r = 8.39 for y = 2, and at 6.40 for y = 8.4. The far ground adds a little.
  for (const [y, reachM] of [
    [2, 8.39],
    [8.4, 6.4],
  ]) {
    const { min } = await publicZoneOf(facing(y), { quality, cellM: 0.4 });
    expect(-min[1]).toBeGreaterThan(reachM);
    expect(-min[1]).toBeLessThan(1.15 * reachM);
  }
});

test.each([
  [0.15, 1],
  [1.5, 1],
  [0.15, 80],
  [1.5, 80],
])(
  "a dish's beam keeps its zone after a reflection, at a %d m cell with %d carriers",
  async (cellM, carriers) => {
    const transmitter = { frequency: '18 GHz', power: '5 W', pattern: { gain: '38 dBi' } };
    const dish = { kind: 'dish', size: { diameter: 0.6 }, position: [0.03, 0, 20.4], azimuthDeg: 45 };
    const file = oneAntenna(transmitter, dish, { reflection: 'surfaces', structures: [metalWall(2)] });
    // Eighty carriers, however weak, have too many images to sum everywhere.
    file.antennas[0].transmitters = Array.from({ length: carriers }, (_, n) => ({
      ...transmitter,
      duty: n ? 1e-6 : 1,
    }));
    const { contains } = await publicZoneOf(file, { cellM });
    // By the far-field formula it is above the limit out to 15.8 m, of which 2.8 m are before the wall.
    const axis = Array.from({ length: 40 }, (_, n) => [2.13 + n / 5, 1.9 - n / 5, 20.4]);
    expect(axis.filter((point) => !contains(point))).toEqual([]);
  },
);

test('a roof that states a loss cuts the zone, and one that states none does not', async () => {
  const over = (loss) =>
    oneAntenna(
      ISOTROPIC,
      { position: [0, 0, 12] },
      { structures: [{ id: 'b', outline: rectangle(-9, -9, 9, 9), top: 10, ...loss }] },
    );
  expect((await publicZoneOf(over({}), { cellM: 0.25 })).min[2]).toBeCloseTo(7, 0);
  const cut = await publicZoneOf(over({ roofLoss: '15 dB' }), { cellM: 0.25 });
  expect(cut.min[2]).toBeGreaterThan(9.7);
  expect(cut.contains([3, 3, 10.02])).toBe(true);
});

test('a decision rule draws the zones at the share that complies', async () => {
  const file = oneAntenna(ISOTROPIC, {}, { uncertainty: {} });
  const { allowedPercent } = uncertaintyOf(siteFromFile(file));
  expect(allowedPercent).toBeLessThan(80);
  expect((await publicZoneOf(file, { cellM: 0.25 })).max[0]).toBeCloseTo(50 / Math.sqrt(allowedPercent), 1);
});

test('over a cluttered roof, nothing is missed and little is added', async () => {
  const added = await expectNothingMissed(
    engine,
    emittersFromSite(clutteredRoof('panel from a file', 'auto', 1)),
    1,
  );
  expect(added[0]).toBeLessThanOrEqual(0.05);
});

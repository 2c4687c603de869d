import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { Kernel } from '../../src/field/kernel.ts';
import { planZones } from '../../src/field/zones/plan.ts';
import { ZONE_LEVELS } from '../../src/rules/zones.ts';
import { createNodeEngine } from '../../workers/node/engine.ts';
import { ANTENNAS, FILES, siteWith } from '../support/antennas.ts';
import { faultyEdges, solidOf } from '../support/mesh.ts';
import { emittersOf, oneAntenna, pointIn, seeded, towards } from '../support/sites.ts';

const engine = createNodeEngine(2);
afterAll(() => engine.dispose());

const vida = (gain) => ({ frequency: '4.94-4.99 GHz', power: '0.5 W', pattern: { gain } });

test("the VIDA link's public zone is a sphere of 1.26 m, with outward faces", async () => {
  const centre = [4.03, -2.2, 11.7];
  const { zones, origin } = await engine.zones(emittersOf(oneAntenna(vida('26 dBi'), { position: centre })));
  const radii = [1.2586, 1.2586 / Math.sqrt(5), 1.2586 / Math.sqrt(50)];
  zones.forEach((zone, level) => {
    expect(faultyEdges(zone)).toBe(0);
    expect(zone.volumeM3 / ((4 / 3) * Math.PI * radii[level] ** 3)).toBeCloseTo(1, 1);
  });
  const { positions, normals } = zones[0];
  for (let i = 0; i < positions.length; i += 3 * 97) {
    const offset = centre.map((value, axis) => origin[axis] + positions[i + axis] - value);
    expect(Math.hypot(...offset)).toBeCloseTo(1.2586, 2);
    expect(offset.reduce((sum, value, axis) => sum + value * normals[i + axis], 0)).toBeGreaterThan(1.2);
  }
});

test('a site with nothing on air has empty zones', async () => {
  for (const file of [{ version: 1, antennas: [] }, oneAntenna({ ...vida('9 dBi'), duty: 0 })]) {
    const { zones } = await engine.zones(emittersOf(file));
    expect(zones.map(({ id, triangles, volumeM3 }) => [id, triangles, volumeM3])).toEqual(
      ZONE_LEVELS.map(({ id }) => [id, 0, 0]),
    );
  }
});

test("a zone encloses a step in Bulletin 65's formulas, wherever in a cell it falls", async () => {
  // 80 W over 65° by 2 m gives 35 W/m² at 1 m and 11.8 at 3 m. Just past the cylinder's ends, side lobes give little.
  const pattern = { gain: '17 dBi', horizontalBeamwidthDeg: 65, verticalBeamwidthDeg: 5 };
  for (const z of [0.01, 0.05, 0.09]) {
    const site = oneAntenna(
      { frequency: '1900 MHz', power: '80 W', pattern },
      { position: [0, 0, z], size: { height: 2 } },
    );
    const { zones, origin } = await engine.zones(emittersOf({ ...site, model: 'oet65' }), { cellM: 0.1 });
    const solid = solidOf(zones[0], origin);
    const edge = [2.03, 2.51, 2.97].flatMap((y) => [-0.995, 0.995].map((up) => [0.02, y, z + up]));
    expect(faultyEdges(zones[0])).toBe(0);
    expect(edge.filter((point) => !solid.contains(point))).toEqual([]);
  }
});

describe('what is thinner than the cell still gets its zone', () => {
  test.each([0.1, 0.3, 1, 7, 50])('a source of 18 cm at a %d m cell', async (cellM) => {
    const random = seeded(cellM * 10);
    for (const position of [
      [0, 0, 0],
      [cellM / 2, cellM / 2, cellM / 2],
      ...[1, 2, 3, 4].map(() => pointIn({ min: [-9, -9, 0], max: [9, 9, 30] }, random)),
    ]) {
      const { zones, origin } = await engine.zones(emittersOf(oneAntenna(vida('9 dBi'), { position })), {
        cellM,
      });
      for (const zone of zones) {
        expect(faultyEdges(zone)).toBe(0);
        expect(solidOf(zone, origin).contains(position)).toBe(true);
      }
    }
  });

  test.each([
    ['auto', 2],
    ['auto', 10],
    ['far-field', 3],
  ])("a dish's pencil beam under %s at a %d m cell", async (model, cellM) => {
    const emitters = emittersOf(siteWith('dish', model));
    const { zones, origin } = await engine.zones(emitters, { cellM });
    const solid = solidOf(zones[0], origin);
    // 87.1 W at 43.2 dBi falls to 110% of the limit at 114.7 m.
    const axis = Array.from({ length: 114 }, (_, i) =>
      towards(217, 3, i + 0.5).map((value, k) => value + emitters[0].position[k]),
    );
    expect(faultyEdges(zones[0])).toBe(0);
    expect(axis.filter((point) => !solid.contains(point))).toEqual([]);
  });
});

describe('extremes work with default settings', () => {
  test('a 100 kW broadcast antenna beside a 0.5 W radio', async () => {
    const radio = [120.3, 4.4, 2.1];
    const antennas = [
      { id: 'fm', position: [0, 0, 80], transmitters: [{ frequency: '98 MHz', erp: '100 kW' }] },
      { id: 'radio', position: radio, transmitters: [vida('9 dBi')] },
    ];
    const { zones, origin } = await engine.zones(emittersOf({ version: 1, antennas }));
    expect(zones[0].max[2] - 80).toBeCloseTo(Math.sqrt(164_059 / (8 * Math.PI)), 0);
    for (const zone of zones) expect(solidOf(zone, origin).contains(radio)).toBe(true);
  });

  test('a 4.6 m earth station', async () => {
    const transmitter = { frequency: '14.25 GHz', power: '400 W', pattern: { gain: '54.7 dBi' } };
    const { zones } = await engine.zones(
      emittersOf(
        oneAntenna(transmitter, { kind: 'dish', size: { diameter: 4.6 }, azimuthDeg: 90, downtiltDeg: -30 }),
      ),
    );
    const reachM = Math.sqrt((400 * 10 ** 5.47) / (40 * Math.PI));
    expect(faultyEdges(zones[0])).toBe(0);
    expect(zones[0].max[0] / (reachM * Math.cos(Math.PI / 6))).toBeGreaterThan(0.99);
    expect(zones[0].max[0] / (reachM * Math.cos(Math.PI / 6))).toBeLessThan(1.25);
  });

  test('a cell that is too fine is refused, with one that fits', async () => {
    const emitters = emittersOf(oneAntenna({ frequency: '98 MHz', erp: '100 kW' }));
    const error = await engine.zones(emitters, { cellM: 0.01 }).catch((caught) => caught);
    expect(error.name).toBe('InputError');
    const cellM = Number(/a cell of ([\d.]+) m would fit/.exec(error.message)[1]);
    expect(planZones(new Kernel(emitters), { cellM }).tiles.length).toBeGreaterThan(0);
  });
});

test('random sites give closed surfaces, the same for any number of workers', async () => {
  const others = [createNodeEngine(1), createNodeEngine(3)];
  const metres = fc.double({ min: -8, max: 8, noNaN: true });
  const antenna = fc.record({
    name: fc.constantFrom(...Object.keys(ANTENNAS)),
    position: fc.tuple(metres, metres, metres),
    azimuthDeg: fc.integer({ min: 0, max: 359 }),
  });
  await fc
    .assert(
      fc.asyncProperty(
        fc.array(antenna, { minLength: 2, maxLength: 4 }),
        fc.constantFrom(0.25, 0.4, 1),
        async (list, cellM) => {
          const antennas = list.map(({ name, ...place }, i) => ({
            id: `a${i}`,
            ...ANTENNAS[name],
            ...place,
          }));
          const emitters = emittersOf({ version: 1, files: FILES, antennas });
          const [one, three] = await Promise.all(others.map((each) => each.zones(emitters, { cellM })));
          one.zones.forEach((zone, level) => {
            expect(faultyEdges(zone)).toBe(0);
            for (const key of ['positions', 'indices']) {
              expect(Buffer.from(zone[key].buffer).equals(Buffer.from(three.zones[level][key].buffer))).toBe(
                true,
              );
            }
          });
        },
      ),
      { seed: 4, numRuns: 8 },
    )
    .finally(() => others.forEach((each) => each.dispose()));
});

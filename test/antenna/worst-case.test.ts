import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { buildModel } from '../../src/antenna/models.ts';
import { embeddedFrom } from '../../src/site/embed.ts';
import { needsShared, shared } from '../support/shared.ts';
import { emittersOf } from '../support/sites.ts';
import {
  arrayLoss,
  datasheet,
  filePanel,
  housing,
  planar,
  scan,
  dbiAt,
  lobeLoss,
  measured,
  only,
  patternOf,
  radiator,
  steps,
} from './radiators.ts';

/** The most that `one` exceeds `all` by, in the directions where it has at least this gain. */
function shortfallDb(all, one, fromDbi = -Infinity) {
  const places = [0.6, 1.5, 6, 12, 500].flatMap((metres) =>
    steps(-180, 170, 10).flatMap((azimuth) => steps(-79, 79, 2).map((down) => [azimuth, down, metres])),
  );
  return Math.max(
    ...places.filter((at) => dbiAt(one, ...at) > fromDbi).map((at) => dbiAt(one, ...at) - dbiAt(all, ...at)),
  );
}

test('a tilt range is the worst case over it close in too', () => {
  const tilted = (electricalTiltDeg) =>
    buildModel(radiator(datasheet(17, 65, 7, { electricalTiltDeg }), 1800, { size: housing }));
  const swept = buildModel(
    radiator(measured([filePanel], { electricalTiltDeg: { from: 2, to: 12 } }), 1800, { size: housing }),
  );
  for (const tilt of [2, 6.3, 12]) {
    expect(shortfallDb(tilted({ from: 2, to: 12 }), tilted(only(tilt)))).toBeLessThan(0.05);
    const file = measured([patternOf(17, lobeLoss(65), arrayLoss(10, 0.8, tilt))]);
    expect(shortfallDb(swept, buildModel(radiator(file, 1800, { size: housing })), 5)).toBeLessThan(1);
  }
});

test('a scan range covers each of its beams, side lobes included', () => {
  const all = buildModel(radiator(datasheet(24, 13, 7, scan), 3500, planar));
  for (const [azimuth, down] of [
    [0, 0],
    [-55, 12],
    [31, 5],
  ]) {
    const one = datasheet(24, 13, 7, { horizontalScanDeg: only(azimuth), verticalScanDeg: only(down) });
    expect(shortfallDb(all, buildModel(radiator(one, 3500, planar)))).toBeLessThan(0.05);
  }
});

test("a set of beams keeps the side lobes that curve away from each steered beam's cuts", () => {
  const beams = [-40, -13, 13, 40].map((azimuth) =>
    patternOf(23, lobeLoss(14, azimuth), arrayLoss(8, 0.7, 4)),
  );
  const [all, one] = [beams, beams.slice(3)].map((each) =>
    buildModel(radiator(measured(each), 3500, planar)),
  );
  for (const azimuth of steps(40, 90, 10))
    for (const down of steps(-70, 70, 2))
      expect(dbiAt(all, azimuth, down)).toBeGreaterThan(dbiAt(one, azimuth, down) - 0.05);
});

function expectEachBeamCovered(antenna) {
  const all = buildModel(antenna);
  for (const beam of antenna.pattern.beams) {
    const one = buildModel({ ...antenna, kind: all.kind, pattern: measured([beam]) });
    expect(shortfallDb(all, one)).toBeLessThan(0.01);
  }
}

const unlikeBeams = [
  patternOf(23, lobeLoss(14, 40), arrayLoss(8, 0.7, 4)),
  patternOf(22, lobeLoss(14, -13), arrayLoss(6, 0.9, -3)),
  patternOf(15, lobeLoss(65, 0, 15), arrayLoss(3, 0.7, 9)),
];

test.each([
  ['unlike beams', radiator(measured(unlikeBeams), 3500, planar)],
  ['beams with no size given', radiator(measured(unlikeBeams), 3500, { kind: 'beamforming' })],
  [
    'a file swept over a tilt range',
    radiator(measured([filePanel], { electricalTiltDeg: { from: 2, to: 12 } }), 1800, { size: housing }),
  ],
  [
    "a yagi's two polarisations",
    radiator(
      measured([
        patternOf(13, lobeLoss(36, 0, 30), lobeLoss(42, 0, 14)),
        patternOf(12.5, lobeLoss(42, 2, 14), lobeLoss(36, 0, 30)),
      ]),
      900,
      { kind: 'yagi', size: { depthM: 0.8 } },
    ),
  ],
])('no beam of a set reads higher alone, near or far: %s', (_, antenna) => expectEachBeamCovered(antenna));

test("no beam of a vendor's set reads higher alone", (context) => {
  needsShared(context);
  const files = {
    'set.txt': embeddedFrom(readFileSync(shared('patterns/atoll/ericsson_AIR6488_extract.txt'))),
  };
  const pattern = { file: 'set.txt', electricalTiltDeg: '-20 to 20' };
  const transmitters = [{ frequency: '3500 MHz', power: '1 W', pattern }];
  const antennas = [{ id: 'a', position: [0, 0, 0], size: { height: 0.8, width: 0.4 }, transmitters }];
  const [{ radiator: set }] = emittersOf({ version: 1, files, antennas });
  expect(set.pattern.beams.length).toBeGreaterThan(2);
  expectEachBeamCovered(set);
});

test.each([
  ['yagi', 13, 38, 900, { depthM: 0.8 }],
  ['dish', 30, 5, 5800, { diameterM: 0.7 }],
])("a %s's tilt range is the worst case over it", (kind, gainDbi, widthDeg, mhz, size) => {
  const tilted = (electricalTiltDeg) =>
    buildModel(radiator(datasheet(gainDbi, widthDeg, widthDeg, { electricalTiltDeg }), mhz, { kind, size }));
  const all = tilted({ from: 0, to: 10 });
  for (const tilt of [0, 4.7, 10]) expect(shortfallDb(all, tilted(only(tilt)))).toBeLessThan(0.2);
});

test('a set too large to model beam by beam says so, and keeps its odd beam', () => {
  const beams = steps(-35, 35, 1).map((azimuth) =>
    patternOf(23, lobeLoss(14, azimuth), arrayLoss(8, 0.7, 4)),
  );
  const all = buildModel(radiator(measured([...beams, unlikeBeams[2]]), 3500, planar));
  expect(all.warnings).toEqual([expect.stringContaining('of its 72 beams, the 64 that differ most')]);
  expect(shortfallDb(all, buildModel(radiator(measured([unlikeBeams[2]]), 3500, planar)))).toBeLessThan(0.01);
});

// A scene as its user would draw it.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import type { Vec2 } from '../../src/geometry/vectors.ts';
import { FIXTURES as FREE_SPACE } from '../fullwave/cases.ts';
import { FIXTURES } from './cases.ts';
import type { Scene } from './scenes.ts';

/** So far that an edge, or a ground that the scene lacks, makes no difference. */
const FAR_M = 500;
const SHEET_M = 0.02;

const rectangle = (west: number, south: number, east: number, north: number): Vec2[] => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
];

export function siteFileOf({ name, design, heightM, azimuthDeg, floor, roof, wall, screen }: Scene): object {
  const [antenna] = JSON.parse(readFileSync(posix.join(FREE_SPACE, design, 'site.json'), 'utf8')).antennas;
  antenna.transmitters[0].pattern.file = posix.relative(
    posix.join(FIXTURES, name),
    posix.join(FREE_SPACE, design, 'pattern.msi'),
  );
  const half = (roof?.sideM ?? 0) / 2;
  const structures = [
    roof && {
      id: 'roof',
      outline: rectangle(-half, -half, half, half),
      base: -FAR_M,
      top: 0,
      material: 'metal',
    },
    wall && {
      id: 'wall',
      outline: rectangle(-FAR_M, wall.distanceM, FAR_M, FAR_M),
      base: -FAR_M,
      top: FAR_M,
      material: wall.material,
    },
    screen && {
      id: 'screen',
      kind: 'equipment',
      outline: rectangle(screen.westM, screen.distanceM, screen.eastM, screen.distanceM + SHEET_M),
      top: screen.heightM,
      material: 'metal',
    },
  ];
  return {
    version: 1,
    name,
    reflection: 'surfaces',
    groundMaterial: floor,
    antennas: [{ ...antenna, position: [0, 0, heightM], azimuthDeg }],
    structures: structures.filter(Boolean),
  };
}

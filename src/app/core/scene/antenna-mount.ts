import type { BufferGeometry } from 'three';
import { radFromDeg, type Vec2, type Vec3 } from '../../../geometry/vectors.ts';
import { sceneOf } from '../../../scene/scene.ts';
import type { Antenna, Site } from '../../../site/site.ts';
import { nearestOnSide, sidesOf } from '../edit/plane.ts';
import type { Body } from './antenna-body.ts';
import { merged, rod } from './solids.ts';

/** An antenna this close to a wall or a tower hangs from it. */
const LONGEST_ARM_M = 2.2;
/** A pole would be taller than this only where the site leaves out what holds the antenna. */
const TALLEST_POLE_M = 8;

/** The steelwork that is drawn to hold an antenna, relative to its centre. It plays no part in any result. */
export interface Mount {
  pole: Vec2;
  radius: number;
  fromZ: number;
  toZ: number;
  /** Where arms from the pole meet a wall. */
  wall?: Vec2;
  /** The floor far below, to which a thin line runs. */
  dropZ?: number;
}

export function mountOf(site: Site, { position: [x, y, z], azimuthDeg }: Antenna, body: Body): Mount {
  const isOnTop = body.housing === 'tube' || body.housing === 'point';
  const behind = isOnTop ? 0 : body.depthM * (body.housing === 'drum' ? 1.5 : 0.5) + 0.12;
  const pole: Vec2 = [-behind * Math.sin(radFromDeg(azimuthDeg)), -behind * Math.cos(radFromDeg(azimuthDeg))];
  const half = body.heightM / 2;
  const pipe = { pole, radius: body.housing === 'point' ? 0.015 : 0.04, toZ: isOnTop ? -half : half + 0.1 };
  const reach = (point: Vec2): number => Math.hypot(point[0] - pole[0], point[1] - pole[1]);
  const [wall] = sceneOf(site)
    .structures.near([x + pole[0], y + pole[1]], LONGEST_ARM_M)
    .filter(({ base, top }) => base < z - half && top > z)
    .flatMap(({ outline, holes = [] }) => [outline, ...holes].flatMap(sidesOf))
    .map((side) => nearestOnSide(side, [x + pole[0], y + pole[1]]))
    .map((point): Vec2 => [point[0] - x, point[1] - y])
    .filter((point) => reach(point) < LONGEST_ARM_M)
    .sort((a, b) => reach(a) - reach(b));
  if (wall) return { ...pipe, fromZ: -half - 0.3, wall };
  const floorZ = sceneOf(site).floorUnder([x + pole[0], y + pole[1], z - half]) - z;
  if (floorZ < -TALLEST_POLE_M) return { ...pipe, fromZ: -half - 1, dropZ: floorZ };
  return { ...pipe, fromZ: Math.min(floorZ, -half - 0.01) };
}

export function geometryOfMount({ pole, radius, fromZ, toZ, wall, dropZ }: Mount): BufferGeometry {
  const at = (z: number, point = pole): Vec3 => [...point, z];
  const clamps = toZ > 0 ? [-0.6 * toZ, 0.6 * toZ] : [];
  const arms = toZ > 0 ? [-0.6 * toZ, 0] : [fromZ];
  return merged([
    rod(at(fromZ), at(toZ), radius),
    ...clamps.map((z) => rod(at(z), at(z, [pole[0] / 3, pole[1] / 3]), 0.025, 4)),
    ...(wall ? arms.map((z) => rod(at(z), at(z + 0.001, wall), 0.03, 5)) : []),
    ...(dropZ === undefined ? [] : [rod(at(dropZ), at(fromZ), 0.012, 4)]),
    ...(wall || dropZ !== undefined ? [] : [rod(at(fromZ), at(fromZ + 1.5 * radius), 8 * radius, 12)]),
  ]);
}

// What a structure's walls and roof take from a ray that ends inside it.
import { hasAssumedHeight } from '../geo/imported.ts';
import type { Range, Vec2, Vec3 } from '../geometry/vectors.ts';
import { covers } from '../scene/scene.ts';
import type { Structure } from '../site/site.ts';
import { ratioFromDb } from '../units/physics.ts';
import { SHIELD_FLUSH_M, SHIELD_STANDS_M } from './margins.ts';

export interface Shield {
  outline: Vec2[];
  holes?: Vec2[][];
  base: number;
  top: number;
  /** The share of the field strength that passes each kind of face. */
  throughWall: number;
  throughRoof: number;
  /** The place is known to be inside it, right up to its walls. Otherwise each point is tested. */
  isAround: boolean;
}

/** Which face a ray crosses depends on the height, so a structure whose height is only assumed never shields. */
export const shieldsOf = (structures: readonly Structure[]): Shield[] =>
  structures
    .filter((structure) => !hasAssumedHeight(structure))
    .map(({ outline, holes, base, top, wallLossDb = 0, roofLossDb = 0 }) => ({
      outline,
      holes,
      base,
      top,
      throughWall: ratioFromDb(-wallLossDb / 2),
      throughRoof: ratioFromDb(-roofLossDb / 2),
      isAround: true,
    }));

/** A structure shields only from antennas outside it. */
export const shieldsAgainst = (shields: readonly Shield[], [x, y, z]: Vec3): Shield[] =>
  shields.filter((shield) => !(z >= shield.base && z < shield.top - SHIELD_FLUSH_M && covers(shield, x, y)));

/** Those that a point at x, y can be inside. */
export const shieldsOver = (shields: readonly Shield[], x: number, y: number): Shield[] =>
  shields.filter((shield) => shield.isAround || covers(shield, x, y));

/** A place inside reaches up to the roof. Of other points, one on the roof is outside, as `Scene` has it. */
export const heightsShieldedBy = ({ base, top, isAround }: Shield): Range =>
  isAround
    ? { from: -Infinity, to: top + SHIELD_FLUSH_M }
    : { from: base - SHIELD_FLUSH_M, to: top - SHIELD_FLUSH_M };

/** The antenna, or its image, from which a ray's last leg seems to come. */
export interface RaySource {
  at: Vec3;
  halfHeightM: number;
  /** The height of the floor that the ray rose from, if it did. */
  floorZ?: number;
}

/**
 * The share of the field strength that reaches a point, given the shields over it. Where they overlap, as the parts of one
 * building do, the walls between them may not exist, so only the greatest loss counts.
 */
export const transmissionThrough = (shields: readonly Shield[], source: RaySource, point: Vec3): number =>
  shields.reduce((least, shield) => Math.min(least, transmissionOf(shield, source, point)), 1);

/**
 * A ray enters by the roof if it passes the roof's height over the outline, and otherwise by a wall. One that rises
 * through the underside, which has no loss of its own, takes the smaller of the two. The antenna's top, middle and
 * bottom each send a ray, and the one that loses least counts.
 */
function transmissionOf(shield: Shield, { at, halfHeightM, floorZ }: RaySource, [x, y, z]: Vec3): number {
  const { base, top, throughWall, throughRoof } = shield;
  const { from, to } = heightsShieldedBy(shield);
  if (z < from || z > to) return 1;
  const isAbove = floorZ === undefined && at[2] + halfHeightM > top - SHIELD_FLUSH_M;
  if (!isAbove && (floorZ ?? at[2]) >= base - SHIELD_STANDS_M) return throughWall;

  const [planeZ, side] = isAbove ? [top, 1] : [base, -1];
  const throughPlane = isAbove ? throughRoof : Math.max(throughRoof, throughWall);
  const insideM = Math.max(SHIELD_FLUSH_M, side * (planeZ - z));
  let most = 0;
  for (const end of [-1, 0, 1]) {
    const outsideM = Math.max(0, side * (at[2] + end * halfHeightM - planeZ));
    const share = outsideM / (outsideM + insideM);
    const crosses = covers(shield, at[0] + share * (x - at[0]), at[1] + share * (y - at[1]));
    most = Math.max(most, crosses ? throughPlane : throughWall);
  }
  return most;
}

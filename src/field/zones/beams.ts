// The axes of the main beams, and of their reflections.
import type { Range, Vec3 } from '../../geometry/vectors.ts';
import { branchesFrom, imageIn, type Mirror } from '../../propagation/paths.ts';
import { rayBy } from '../../propagation/rays.ts';
import type { Source } from '../source-record.ts';
import { waveOf } from '../wave.ts';
import { TILE_CELLS } from './lattice.ts';

export interface Beam {
  /** The antenna or its image, from the kernel's origin. */
  start: Vec3;
  direction: Vec3;
  /** How far from `start` the beam begins to exist: at its last mirror. */
  fromM: number;
}

/** Chosen: a reflected beam is looked at this far past its mirror, to see whether the mirror is there. */
const PAST_MIRROR_M = 0.05;

const known = new WeakMap<Source, Beam[]>();

/** How far out the source's beam is, by itself, above a limit. */
export const beamLengthOf = ({ weights }: Source): number => Math.sqrt(Math.max(...weights));

export function beamsOf(source: Source): Beam[] {
  if (!known.has(source)) known.set(source, findBeams(source));
  return known.get(source) as Beam[];
}

/** The distances along a beam, up to `lengthM`, at which it is in the tile with this lowest corner or a cell outside it. */
export function stretchInTile(
  { start, direction, fromM }: Beam,
  lengthM: number,
  corner: number[],
  cellM: number,
): Range | undefined {
  let [from, to] = [fromM, lengthM];
  for (let axis = 0; axis < 3; axis++) {
    const first = (corner[axis] - cellM - start[axis]) / (direction[axis] || Number.MIN_VALUE);
    const last =
      (corner[axis] + (TILE_CELLS + 1) * cellM - start[axis]) / (direction[axis] || Number.MIN_VALUE);
    from = Math.max(from, Math.min(first, last));
    to = Math.min(to, Math.max(first, last));
  }
  return from < to ? { from, to } : undefined;
}

function findBeams(source: Source): Beam[] {
  const { emitter, position, poses, term } = source;
  const branches = branchesFrom(emitter.propagation.surfaces, emitter.position);
  return poses.flatMap(({ right, forward, up }) => {
    const aim = right.map(
      (_, k) => term.beam[0] * right[k] + term.beam[1] * forward[k] + term.beam[2] * up[k],
    );
    const [x, y, z] = aim;
    const by = (wall?: Mirror, floor?: Mirror): Beam[] => {
      const intoWall = wall ? -(wall.axis[0] * x + wall.axis[1] * y) : 0;
      if ((wall && intoWall <= 0) || (floor && z >= 0)) return [];
      const fromM = Math.max(wall ? wall.distanceM / intoWall : 0, floor ? -floor.distanceM / z : 0);
      if (fromM >= beamLengthOf(source)) return [];
      const [normalX, normalY] = wall?.axis ?? [0, 0];
      const direction: Vec3 = [x + 2 * intoWall * normalX, y + 2 * intoWall * normalY, floor ? -z : z];
      const image = imageIn(wall, floor);
      const past = image.map((start, k) => start + (fromM + PAST_MIRROR_M) * direction[k]) as Vec3;
      if ((wall || floor) && !rayBy(wall, floor, waveOf(emitter), past)) return [];
      return [{ start: position.map((at, k) => at + image[k]) as Vec3, direction, fromM }];
    };
    return branches.flatMap(({ wall, floors }) => [
      ...by(wall),
      ...floors.flatMap((floor) => by(wall, floor)),
    ]);
  });
}

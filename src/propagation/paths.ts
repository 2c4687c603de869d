// The ways from one antenna to a place, besides the straight one: by a floor, by a wall, or by both.
// Everything here is measured from the antenna's centre.
import { Recent } from '../base/recent.ts';
import type { Rectangle } from '../geometry/box-index.ts';
import type { Vec2, Vec3 } from '../geometry/vectors.ts';
import { covers, FLUSH_M, STANDS_WITHIN_M } from '../scene/scene.ts';
import type { Material } from '../site/site.ts';
import { facesOf, ringsAlong, type Faces, type Floor, type Wall } from './faces.ts';
import { axisOf, patchAround, patchesInside, type Patch } from './rectangles.ts';
import type { Solid, Surfaces } from './solids.ts';

/** A face as one antenna sees it. Its u and v are measured from the foot of the antenna's perpendicular. */
export interface Mirror {
  /** A wall's normal, or a floor's u axis. */
  axis: Vec2;
  /** From the antenna to the plane. Above zero: the antenna is in front. */
  distanceM: number;
  material: Material;
  patches: Patch[];
  /** Around all the patches. */
  extent: Patch;
  /** Where a floor lies under the structures that carry the antenna, and so is not there to reflect. */
  gaps: Patch[];
}

/**
 * A ray that has met a wall and a floor comes from the same image, whichever it met first. So paths are listed by wall:
 * each branch is one path that meets no floor, and one more for each of its floors. The first branch has no wall, and
 * begins with the direct path.
 */
export interface Branch {
  wall?: Mirror;
  floors: Mirror[];
}

/** Chosen: an antenna this near to a structure, in plan, may be carried by it. */
const CARRIED_WITHIN_M = 3;
/** Chosen: an antenna nearer than this to a plane lies in it, and has no image there. */
const IN_PLANE_M = 0.001;
/** Chosen: paths are kept for antennas that total this many faces: 300 antennas in a town, in about 100 MB. */
const KEPT_FACES = 500_000;

export const DIRECT_ONLY: readonly Branch[] = [{ floors: [] }];

const known = new WeakMap<Faces, Recent<string, readonly Branch[]>>();

/** The same list, by identity, for as long as it is remembered. */
export function branchesFrom(surfaces: Surfaces | undefined, antenna: Vec3): readonly Branch[] {
  if (surfaces === undefined) return DIRECT_ONLY;
  const faces = facesOf(surfaces);
  const recent = known.get(faces) ?? new Recent(KEPT_FACES);
  known.set(faces, recent);
  return recent.get(
    antenna.join(),
    () => buildBranches(faces, antenna),
    100 + faces.walls.length + faces.floors.length,
  );
}

/** Where the antenna seems to be, from its centre, by way of these mirrors. */
export function imageIn(wall: Mirror | undefined, floor: Mirror | undefined): Vec3 {
  const [x, y] = wall ? wall.axis.map((part) => -2 * wall.distanceM * part) : [0, 0];
  return [x, y, floor ? -2 * floor.distanceM : 0];
}

function buildBranches({ ground, floors, walls, solids }: Faces, antenna: Vec3): Branch[] {
  const [x, y, z] = antenna;
  const isAround = (solid: Solid): boolean => z < solid.top && covers(solid, x, y);
  const carriers = solids.near(antenna, CARRIED_WITHIN_M).filter((solid) => !isAround(solid));
  const below = [ground, ...floors].filter((floor) => floor.z < z - IN_PLANE_M);
  const mirrors = new Map(
    below.map((floor) => {
      const standing = isNear(floor.bounds, antenna)
        ? carriers.filter((solid) => standsOn(solid, floor))
        : [];
      // The ground has no edges of its own, so it takes the axis that suits its gaps.
      const axis = floor === ground && standing.length > 0 ? axisOf(standing[0].outline) : floor.axis;
      return [floor, floorMirror({ ...floor, axis }, standing, antenna)];
    }),
  );
  const own = below.filter(({ bounds }) => isNear(bounds, antenna));

  const facing = walls.filter(({ normal, offset }) => normal[0] * x + normal[1] * y > offset + IN_PLANE_M);
  return [
    { floors: [...mirrors.values()] },
    ...facing.map((wall) => ({
      wall: wallMirror(wall, antenna),
      floors: [...new Set([...own, ...wall.floors])]
        .filter((floor) => floor.z < wall.top)
        .flatMap((floor) => mirrors.get(floor) ?? []),
    })),
  ];
}

const standsOn = ({ base, top }: Solid, { z }: Floor): boolean =>
  base <= z + STANDS_WITHIN_M && top > z + FLUSH_M;

const isNear = ({ min, max }: Rectangle, at: Vec3): boolean =>
  min.every((low, k) => at[k] >= low - CARRIED_WITHIN_M && at[k] <= max[k] + CARRIED_WITHIN_M);

const shifted = (patches: readonly Patch[], u0: number, v0: number): Patch[] =>
  patches.map(({ u, v, halfU, halfV }) => ({ u: u - u0, v: v - v0, halfU, halfV }));

function floorMirror(floor: Floor, standing: readonly Solid[], [x, y, z]: Vec3): Mirror {
  const { axis, material } = floor;
  const [u, v] = [x * axis[0] + y * axis[1], y * axis[0] - x * axis[1]];
  const patches = shifted(floor.patches, u, v);
  const gaps = standing.flatMap((solid) => shifted(patchesInside(ringsAlong(solid, axis)), u, v));
  return { axis, distanceM: z - floor.z, material, patches, extent: patchAround(patches), gaps };
}

function wallMirror(wall: Wall, [x, y, z]: Vec3): Mirror {
  const { normal, material } = wall;
  const patches = shifted(wall.patches, normal[0] * y - normal[1] * x, z);
  const distanceM = normal[0] * x + normal[1] * y - wall.offset;
  return { axis: normal, distanceM, material, patches, extent: patchAround(patches), gaps: [] };
}

// The image method in double precision. `workers/kernel/assembly/mirror.ts` does the same, four points at a time.
//
// A reflected ray is unfolded into a straight one: from the antenna's centre to the point's image in the mirrors. It has
// length L, and crosses each mirror's plane a share τ of the way along, at the specular point. The mirror reflects as
// much as it covers of the first Fresnel zone there, whose radius is
//
//     R = √(λ · L · τ(1 − τ))
import { clamp, type Vec3 } from '../geometry/vectors.ts';
import { BODY_HEIGHT_M } from '../scene/people.ts';
import type { Material } from '../site/site.ts';
import { BEHIND_FACE_M, LEAST_ZONE_M, SOFT_FACE_M } from './margins.ts';
import { fresnelCoefficient } from './materials.ts';
import type { Mirror } from './paths.ts';
import type { Patch } from './rectangles.ts';

/** What the mirrors need to know of a transmitter. */
export interface Wave {
  /** The longest in its band, which has the widest zones and fringes. */
  wavelengthM: number;
  /** Half the antenna's face. Each part of it has its own specular point, so an edge fades that much later. */
  halfWidthM: number;
  halfHeightM: number;
  softness: Record<Material, number>;
}

export interface Ray {
  /** The point's image, from the antenna's centre: where to read the antenna's own field. */
  to: Vec3;
  /** On field strength: |Γ| of each mirror, times the share that it covers. */
  gain: number;
}

/** The ray to a point, given from the antenna's centre, by way of a wall, a floor or both. None where it misses them. */
export function rayBy(
  wall: Mirror | undefined,
  floor: Mirror | undefined,
  wave: Wave,
  point: Vec3,
): Ray | undefined {
  const [x, y, z] = point;
  const offWall = wall ? wall.axis[0] * x + wall.axis[1] * y + wall.distanceM : 0;
  const offFloor = floor ? z + floor.distanceM : 0;
  let gain = frontOf(Math.min(offWall, offFloor));
  if (gain === 0) return undefined;
  const toX = wall ? x - 2 * offWall * wall.axis[0] : x;
  const toY = wall ? y - 2 * offWall * wall.axis[1] : y;
  const toZ = z - 2 * offFloor;
  const lengthM = Math.sqrt(toX * toX + toY * toY + toZ * toZ);

  if (wall) {
    const depth = wall.distanceM + Math.max(0, offWall);
    const share = wall.distanceM / depth;
    const alongU = wall.axis[0] * y - wall.axis[1] * x;
    // Below the floor, the unfolded ray meets the wall's own image.
    const v = floor ? Math.abs(share * toZ + floor.distanceM) - floor.distanceM : share * toZ;
    gain *= reflectedBy(wall, wave, wave.halfWidthM, share * alongU, v, alongU, toZ, depth, lengthM);
  }
  if (floor && gain > 0) {
    const depth = floor.distanceM + Math.max(0, offFloor);
    const share = floor.distanceM / depth;
    let [atX, atY] = [share * toX, share * toY];
    if (wall) {
      const behindWall = Math.min(0, wall.axis[0] * atX + wall.axis[1] * atY + wall.distanceM);
      [atX, atY] = [atX - 2 * behindWall * wall.axis[0], atY - 2 * behindWall * wall.axis[1]];
    }
    const [cos, sin] = floor.axis;
    const [u, v] = [atX * cos + atY * sin, atY * cos - atX * sin];
    const [alongU, alongV] = [toX * cos + toY * sin, toY * cos - toX * sin];
    gain *= reflectedBy(floor, wave, wave.halfHeightM, u, v, alongU, alongV, depth, lengthM);
  }
  return gain > 0 ? { to: [toX, toY, toZ], gain } : undefined;
}

/** 1 on a face and in front of it, and 0 from just behind it. */
const frontOf = (offM: number): number => clamp(1 + (offM + BEHIND_FACE_M) / SOFT_FACE_M, 0, 1);

/**
 * |Γ| times the mirror's cover of the Fresnel zone about the specular point (u, v). The unfolded ray runs `alongU`, `alongV`
 * and `depth` in the mirror's frame. Lengths in the plane are foreshortened, as the ray sees them, and counted in radii R.
 * A patch with sides a and b, whose edge the ray misses by e, covers
 *
 *     min(a, b, a·b, 1 − e)
 *
 * The first three are what physical optics gives for a strip and for a small plate. The last holds a large face at full
 * strength right up to its edge, where it truly gives a half, and lets it fade over one radius beyond.
 */
function reflectedBy(
  mirror: Mirror,
  wave: Wave,
  halfSourceU: number,
  u: number,
  v: number,
  alongU: number,
  alongV: number,
  depth: number,
  lengthM: number,
): number {
  const share = mirror.distanceM / depth;
  const perRadius = 1 / Math.sqrt(wave.wavelengthM * (lengthM * share * (1 - share) + LEAST_ZONE_M));
  const scaleU = (perRadius * depth) / Math.sqrt(depth * depth + alongU * alongU);
  const scaleV = (perRadius * depth) / Math.sqrt(depth * depth + alongV * alongV);
  const spareU = 1 + halfSourceU * (1 - share) * perRadius;
  const spareV = 1 + wave.halfHeightM * (1 - share) * perRadius;
  const { extent } = mirror;
  if (pastEdge(u, extent.u, extent.halfU) * scaleU >= spareU) return 0;
  if (pastEdge(v, extent.v, extent.halfV) * scaleV >= spareV) return 0;

  const cosine = depth / Math.max(depth, lengthM);
  let cover = 0;
  for (const patch of mirror.patches) {
    const size = Math.min(
      2 * patch.halfU * scaleU,
      2 * patch.halfV * scaleV,
      4 * patch.halfU * patch.halfV * cosine * perRadius * perRadius,
    );
    const fadeU = spareU - pastEdge(u, patch.u, patch.halfU) * scaleU;
    const fadeV = spareV - pastEdge(v, patch.v, patch.halfV) * scaleV;
    cover += Math.max(0, Math.min(size, fadeU, fadeV));
  }
  cover = Math.min(1, cover);
  // A gap fades in from its edge in the same way.
  for (const gap of mirror.gaps) {
    const fadeU = spareU + pastEdge(u, gap.u, gap.halfU) * scaleU;
    const fadeV = spareV + pastEdge(v, gap.v, gap.halfV) * scaleV;
    cover = Math.min(cover, Math.max(0, fadeU, fadeV));
  }
  return cover * fresnelCoefficient(wave.softness[mirror.material], cosine);
}

/** Negative between the edges. */
const pastEdge = (at: number, middle: Patch['u'], half: Patch['halfU']): number =>
  Math.abs(at - middle) - half;

/**
 * Whether any ray by this wall can reach a point at x, y, when no ray rises or falls by more than `riseM`. It spares
 * looking at each height of a body, and at each floor.
 */
export function mayReflectTo(wall: Mirror, wave: Wave, x: number, y: number, riseM: number): boolean {
  const offWall = wall.axis[0] * x + wall.axis[1] * y + wall.distanceM;
  if (frontOf(offWall) === 0) return false;
  const depth = wall.distanceM + Math.max(0, offWall);
  const share = wall.distanceM / depth;
  const alongU = wall.axis[0] * y - wall.axis[1] * x;
  const planM = Math.sqrt(depth * depth + alongU * alongU);
  const radiusM = Math.sqrt(wave.wavelengthM * ((planM + riseM) * share * (1 - share) + LEAST_ZONE_M));
  const missM = (pastEdge(share * alongU, wall.extent.u, wall.extent.halfU) * depth) / planM;
  return missM < radiusM + wave.halfWidthM * (1 - share);
}

/**
 * How much of the fringe between a ray and its reflection in a floor survives the mean over a body. Their phase
 * difference turns by Δφ from feet to head, and the mean of a cosine over Δφ is at most 2/Δφ.
 *
 *     c = min(1, 2/Δφ)          Δφ = (2π/λ) · body height · |sin(one ray's slope) − sin(the other's)|
 */
export function fringeOverBody({ wavelengthM }: Wave, reflected: Ray, z: number): number {
  const [toX, toY, toZ] = reflected.to;
  const plan2 = toX * toX + toY * toY + LEAST_ZONE_M ** 2;
  const slopes = -toZ / Math.sqrt(plan2 + toZ * toZ) - z / Math.sqrt(plan2 + z * z);
  return Math.min(1, wavelengthM / (Math.PI * BODY_HEIGHT_M * Math.abs(slopes)));
}

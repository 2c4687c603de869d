// A path's rays to the batch's points, four at a time. `src/propagation/rays.ts` has the equations.
import { LEAST_ZONE_M, SOFT_FACE_M } from '../../../src/propagation/margins';
import { GROUP_SIZE } from '../constants';
import { ARRAY, X, Y, Z } from './batch';
import { DEEPEST, FLOOR, fresnelOf, isWhole, liveFrom, liveTo, WALL } from './mirror-bounds';
import { Group, Mirror, Patch } from './records';
import { ONE } from './table-coordinates';

// `traceRays` keeps only the vectors of points that some ray reaches, packed into these arrays.
/** The points' images, laid out as the batch's points are. */
export const IMAGES: usize = memory.data(3 * <i32>ARRAY, 16);
/** The first word of each vector: where its points are in the batch, in bytes. */
export const ORIGINS: usize = memory.data(<i32>ARRAY, 16);
/** One array for each transmitter of the group. */
export const GAINS: usize = memory.data(GROUP_SIZE * <i32>ARRAY, 16);
/** For a path by a floor: 1 / |sin(its slope) − sin(the slope of the path without the floor)|. */
export const PER_SLOPES: usize = memory.data(<i32>ARRAY, 16);

/** Gives the bytes that it filled. `boundGain` must have just passed this path, for a box around the points. */
export function traceRays(
  group: Group,
  members: i32,
  wall: Mirror | null,
  floor: Mirror | null,
  bytes: usize,
  forBodies: bool,
): usize {
  const zero = f32x4.splat(0),
    one = ONE;
  const x0 = f32x4.splat(group.x),
    y0 = f32x4.splat(group.y),
    z0 = f32x4.splat(group.z);
  const normalX = f32x4.splat(wall ? wall.axisX : 0),
    normalY = f32x4.splat(wall ? wall.axisY : 0);
  const toWall = f32x4.splat(wall ? wall.distance : 0),
    toFloor = f32x4.splat(floor ? floor.distance : 0);
  const deepest = f32x4.splat(DEEPEST),
    perSoftness = f32x4.splat(<f32>(1 / SOFT_FACE_M));
  let filled: usize = 0;
  for (let at: usize = 0; at < bytes; at += 16) {
    const x = f32x4.sub(v128.load(at, X), x0),
      y = f32x4.sub(v128.load(at, Y), y0),
      z = f32x4.sub(v128.load(at, Z), z0);
    const offWall = f32x4.add(dot(x, y, normalX, normalY), toWall);
    const offFloor = floor ? f32x4.add(z, toFloor) : zero;
    const front = f32x4.pmin(one, f32x4.mul(f32x4.add(f32x4.pmin(offWall, offFloor), deepest), perSoftness));
    if (!v128.any_true(f32x4.gt(front, zero))) continue;
    const twiceOff = f32x4.add(offWall, offWall);
    const toX = f32x4.sub(x, f32x4.mul(twiceOff, normalX)),
      toY = f32x4.sub(y, f32x4.mul(twiceOff, normalY)),
      toZ = f32x4.sub(z, f32x4.add(offFloor, offFloor));
    const plan2 = dot(toX, toY, toX, toY);
    const length = f32x4.sqrt(f32x4.add(plan2, f32x4.mul(toZ, toZ)));
    const gain = f32x4.pmax(front, zero);
    for (let member = 0; member < GROUP_SIZE; member++)
      v128.store(filled + <usize>member * ARRAY, gain, GAINS);

    if (wall) {
      const depth = f32x4.add(toWall, f32x4.pmax(offWall, zero));
      const share = f32x4.div(toWall, depth);
      const along = f32x4.sub(f32x4.mul(normalX, y), f32x4.mul(normalY, x));
      let v = f32x4.mul(share, toZ);
      if (floor) v = f32x4.sub(f32x4.abs(f32x4.add(v, toFloor)), toFloor);
      if (
        !reflect(
          group,
          members,
          wall,
          WALL,
          filled,
          f32x4.mul(share, along),
          v,
          along,
          toZ,
          depth,
          share,
          length,
        )
      )
        continue;
    }
    if (floor) {
      const depth = f32x4.add(toFloor, f32x4.pmax(offFloor, zero));
      const share = f32x4.div(toFloor, depth);
      let atX = f32x4.mul(share, toX),
        atY = f32x4.mul(share, toY);
      if (wall) {
        const behind = f32x4.pmin(zero, f32x4.add(dot(atX, atY, normalX, normalY), toWall));
        atX = f32x4.sub(atX, f32x4.mul(f32x4.add(behind, behind), normalX));
        atY = f32x4.sub(atY, f32x4.mul(f32x4.add(behind, behind), normalY));
      }
      const cos = f32x4.splat(floor.axisX),
        sin = f32x4.splat(floor.axisY),
        minusSin = f32x4.neg(sin);
      const u = dot(atX, atY, cos, sin),
        v = dot(atX, atY, minusSin, cos);
      const alongU = dot(toX, toY, cos, sin),
        alongV = dot(toX, toY, minusSin, cos);
      if (!reflect(group, members, floor, FLOOR, filled, u, v, alongU, alongV, depth, share, length))
        continue;
      if (forBodies) {
        const padded = f32x4.add(plan2, f32x4.splat(<f32>(LEAST_ZONE_M * LEAST_ZONE_M)));
        const reflected = f32x4.sqrt(f32x4.add(padded, f32x4.mul(toZ, toZ))),
          straight = f32x4.sqrt(f32x4.add(padded, f32x4.mul(z, z)));
        const apart = f32x4.abs(f32x4.add(f32x4.mul(toZ, straight), f32x4.mul(z, reflected)));
        v128.store(filled, f32x4.div(f32x4.mul(reflected, straight), apart), PER_SLOPES);
      }
    }
    v128.store(filled, f32x4.add(toX, x0), IMAGES);
    v128.store(filled, f32x4.add(toY, y0), IMAGES + ARRAY);
    v128.store(filled, f32x4.add(toZ, z0), IMAGES + 2 * ARRAY);
    store<usize>(filled, at, ORIGINS);
    filled += 16;
  }
  return filled;
}

/** The cover of each transmitter's Fresnel zone. */
const COVERS: usize = memory.data(16 * GROUP_SIZE, 16);

/** Multiplies each member's gain by one mirror's, and says whether any ray is reflected at all. */
// @inline
function reflect(
  group: Group,
  members: i32,
  mirror: Mirror,
  kind: i32,
  slot: usize,
  u: v128,
  v: v128,
  alongU: v128,
  alongV: v128,
  depth: v128,
  share: v128,
  length: v128,
): bool {
  const zero = f32x4.splat(0),
    one = ONE;
  const cosine = f32x4.div(depth, f32x4.pmax(depth, length));
  const isCovered = isWhole(kind);
  let reflects = isCovered;
  if (!isCovered) {
    // Lengths are in radii of the zone for a wavelength of 1 m, until `perRootOf` scales them.
    const rest = f32x4.sub(one, share);
    const zone = f32x4.add(f32x4.mul(length, f32x4.mul(share, rest)), f32x4.splat(<f32>LEAST_ZONE_M));
    const perRadius = f32x4.div(one, f32x4.sqrt(zone));
    const depth2 = f32x4.mul(depth, depth),
      scale = f32x4.mul(depth, perRadius);
    const scaleU = f32x4.div(scale, f32x4.sqrt(f32x4.add(depth2, f32x4.mul(alongU, alongU)))),
      scaleV = f32x4.div(scale, f32x4.sqrt(f32x4.add(depth2, f32x4.mul(alongV, alongV))));
    const perArea = f32x4.mul(cosine, f32x4.mul(perRadius, perRadius));
    const spill = f32x4.mul(rest, perRadius);
    const spareU = f32x4.mul(spill, f32x4.splat(kind == WALL ? group.halfWidth : group.halfHeight)),
      spareV = f32x4.mul(spill, f32x4.splat(group.halfHeight));

    for (let member = 0; member < GROUP_SIZE; member++) v128.store(member << 4, zero, COVERS);
    for (let at = liveFrom(kind), end = liveTo(kind); at < end; at += 4) {
      const patch = load<Patch>(at);
      const halfU = f32x4.splat(patch.halfU),
        halfV = f32x4.splat(patch.halfV);
      const miss = f32x4.pmax(
        f32x4.sub(f32x4.mul(pastEdge(u, patch.u, halfU), scaleU), spareU),
        f32x4.sub(f32x4.mul(pastEdge(v, patch.v, halfV), scaleV), spareV),
      );
      const halfSide = f32x4.pmin(f32x4.mul(halfU, scaleU), f32x4.mul(halfV, scaleV));
      const side = f32x4.add(halfSide, halfSide),
        area = f32x4.mul(perArea, f32x4.splat(4 * patch.halfU * patch.halfV));
      for (let left = members; left != 0; left &= left - 1) {
        const member = ctz(left),
          perRoot = perRootOf(group, member);
        const size = f32x4.mul(perRoot, f32x4.pmin(side, f32x4.mul(area, perRoot)));
        const cover = f32x4.pmax(zero, f32x4.pmin(size, f32x4.sub(one, f32x4.mul(miss, perRoot))));
        v128.store(member << 4, f32x4.add(v128.load(member << 4, COVERS), cover), COVERS);
      }
    }
    // How far the ray is inside the gap that it is deepest in.
    let inside = zero;
    for (let n = 0; n < mirror.gapCount; n++) {
      const gap = changetype<Patch>(mirror.patches + <usize>(mirror.patchCount + n) * offsetof<Patch>());
      const outside = f32x4.pmax(
        f32x4.add(f32x4.mul(pastEdge(u, gap.u, f32x4.splat(gap.halfU)), scaleU), spareU),
        f32x4.add(f32x4.mul(pastEdge(v, gap.v, f32x4.splat(gap.halfV)), scaleV), spareV),
      );
      inside = f32x4.pmax(inside, f32x4.neg(outside));
    }
    let any = zero;
    for (let left = members; left != 0; left &= left - 1) {
      const member = ctz(left);
      const open = f32x4.pmax(zero, f32x4.sub(one, f32x4.mul(inside, perRootOf(group, member))));
      const cover = f32x4.pmin(v128.load(member << 4, COVERS), open);
      v128.store(member << 4, cover, COVERS);
      any = f32x4.pmax(any, cover);
    }
    reflects = v128.any_true(f32x4.gt(any, zero));
  }
  if (reflects) {
    const softness = group.softness + ((<usize>mirror.material) << 4);
    for (let left = members; left != 0; left &= left - 1) {
      const member = <usize>ctz(left);
      const fresnel = fresnelOf(f32x4.mul(v128.load32_splat(softness + (member << 2)), cosine), one);
      const gain = isCovered ? fresnel : f32x4.mul(fresnel, v128.load(member << 4, COVERS));
      v128.store(slot + member * ARRAY, f32x4.mul(v128.load(slot + member * ARRAY, GAINS), gain), GAINS);
    }
  }
  return reflects;
}

// @inline
function perRootOf(group: Group, member: i32): v128 {
  return v128.load32_splat(
    changetype<usize>(group) + ((<usize>member) << 2),
    offsetof<Group>('perRootWavelength'),
  );
}

// @inline
function pastEdge(at: v128, middle: f32, half: v128): v128 {
  return f32x4.sub(f32x4.abs(f32x4.sub(at, f32x4.splat(middle))), half);
}

// @inline
function dot(x: v128, y: v128, axisX: v128, axisY: v128): v128 {
  return f32x4.add(f32x4.mul(x, axisX), f32x4.mul(y, axisY));
}

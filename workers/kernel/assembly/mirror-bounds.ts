// Bounds on a path's gain over a box: the equations of `src/propagation/rays.ts`, worked on intervals.
// An interval's ends are named `…Low` and `…High`. A vector has one part for each transmitter of the group.
import { BEHIND_FACE_M, LEAST_ZONE_M, SOFT_FACE_M } from '../../../src/propagation/margins';
import { MOST_PATCHES } from '../constants';
import { Group, Mirror, Patch } from './records';
import { larger, smaller } from './scalars';

/** No reflection reaches further behind a face. */
export const DEEPEST: f32 = <f32>(BEHIND_FACE_M + SOFT_FACE_M);
/** Chosen: room for single-precision rounding, on gains and, with a share of the distance, on the box. */
const ROUNDING_FACTOR: f32 = 1.001;
const ROUNDING_M: f32 = 1e-4;
const ROUNDING_SHARE: f32 = 2e-6;

// The box, from the antenna's centre.
export let boxX: f32 = 0;
export let boxY: f32 = 0;
export let boxZ: f32 = 0;
export let halfX: f32 = 0;
export let halfY: f32 = 0;
export let halfZ: f32 = 0;

// The result of `boundWall`, or of `boundOpen` where there is no wall.
let offWallLow: f32 = 0;
let offWallHigh: f32 = 0;
let wallShareLow: f32 = 0;
let wallShareHigh: f32 = 0;
let alongWallLeast: f32 = 0;
let alongWallMost: f32 = 0;
let wallULow: f32 = 0;
let wallUHigh: f32 = 0;
/** The unfolded ray's length in plan, squared. */
let plan2Low: f32 = 0;
let plan2High: f32 = 0;

// The result of `boundGain`.
export let gainLow = f32x4.splat(0);
export let gainHigh = f32x4.splat(0);
/** No unfolded ray is shorter. */
export let shortest: f32 = 0;
/** The narrowest that the reflection can be, where the box may hold its edge. */
export let edgeDetail: f32 = 0;

export const WALL = 0;
export const FLOOR = 1;
/** For the path's wall and for its floor: whether the mirror covers every ray's whole zone, and else which patches count. */
const IS_WHOLE: usize = memory.data(8);
const LIVE_COUNT: usize = memory.data(8);
const LIVE: usize = memory.data(2 * 4 * MOST_PATCHES);

// @inline
export function isWhole(kind: i32): bool {
  return load<i32>(kind << 2, IS_WHOLE) != 0;
}

/** Where the addresses of the patches that count begin. */
// @inline
export function liveFrom(kind: i32): usize {
  return LIVE + <usize>(kind * 4 * MOST_PATCHES);
}

// @inline
export function liveTo(kind: i32): usize {
  return liveFrom(kind) + (load<usize>(kind << 2, LIVE_COUNT) << 2);
}

// @inline
export function lookFrom(group: Group, x: f32, y: f32, z: f32, byX: f32, byY: f32, byZ: f32): void {
  boxX = x - group.x;
  boxY = y - group.y;
  boxZ = z - group.z;
  const rounding =
    ROUNDING_M + ROUNDING_SHARE * (abs<f32>(boxX) + abs<f32>(boxY) + abs<f32>(boxZ) + byX + byY + byZ);
  halfX = byX + rounding;
  halfY = byY + rounding;
  halfZ = byZ + rounding;
}

/** Readies `boundGain` for paths with no wall. */
export function boundOpen(): void {
  const leastX = larger(0, abs<f32>(boxX) - halfX),
    leastY = larger(0, abs<f32>(boxY) - halfY);
  const mostX = abs<f32>(boxX) + halfX,
    mostY = abs<f32>(boxY) + halfY;
  plan2Low = leastX * leastX + leastY * leastY;
  plan2High = mostX * mostX + mostY * mostY;
  offWallLow = offWallHigh = 0;
}

/** Readies `boundGain` for paths by this wall. False if, in plan, none of them can reach the box. */
export function boundWall(group: Group, wall: Mirror): bool {
  const normalX = wall.axisX,
    normalY = wall.axisY,
    distance = wall.distance;
  const off = normalX * boxX + normalY * boxY + distance;
  const offBy = abs<f32>(normalX) * halfX + abs<f32>(normalY) * halfY + ROUNDING_SHARE * distance;
  if (off + offBy <= -DEEPEST) return false;
  const along = normalX * boxY - normalY * boxX;
  const alongBy = abs<f32>(normalY) * halfX + abs<f32>(normalX) * halfY;
  const depthLow = distance + larger(0, off - offBy),
    depthHigh = distance + larger(0, off + offBy);
  const shareLow = distance / depthHigh,
    shareHigh = distance / depthLow;
  const uLow = productLow(shareLow, shareHigh, along - alongBy),
    uHigh = productHigh(shareLow, shareHigh, along + alongBy);
  const alongMost = abs<f32>(along) + alongBy;
  const furthest2 = depthHigh * depthHigh + alongMost * alongMost;

  const miss = larger(uLow - wall.u, wall.u - uHigh) - wall.halfU;
  if (miss > 0) {
    const longest = sqrt<f32>(furthest2) + abs<f32>(boxZ) + halfZ + 2 * group.deepestFloor;
    const zone = longest * spanHigh(shareLow, shareHigh) + <f32>LEAST_ZONE_M;
    const reach = sqrt<f32>(group.longestWavelength * zone) + group.halfWidth * (1 - shareLow);
    if (miss * depthLow >= ROUNDING_FACTOR * reach * sqrt<f32>(depthLow * depthLow + alongMost * alongMost))
      return false;
  }
  offWallLow = off - offBy;
  offWallHigh = off + offBy;
  wallShareLow = shareLow;
  wallShareHigh = shareHigh;
  alongWallLeast = larger(0, abs<f32>(along) - alongBy);
  alongWallMost = alongMost;
  wallULow = uLow;
  wallUHigh = uHigh;
  const leastDepth = larger(0, distance + larger(-DEEPEST, offWallLow));
  plan2Low = leastDepth * leastDepth + alongWallLeast * alongWallLeast;
  plan2High = furthest2;
  return true;
}

/** False if the path's gain is zero all over the box. */
export function boundGain(group: Group, wall: Mirror | null, floor: Mirror | null): bool {
  let offFloorLow: f32 = 0,
    offFloorHigh: f32 = 0;
  // The height of the point's image.
  let toLow = boxZ - halfZ,
    toHigh = boxZ + halfZ;
  if (floor) {
    offFloorHigh = toHigh + floor.distance;
    if (offFloorHigh <= -DEEPEST) return false;
    offFloorLow = larger(-DEEPEST, toLow + floor.distance);
    toLow = -floor.distance - offFloorHigh;
    toHigh = -floor.distance - offFloorLow;
  }
  const riseLeast = leastSize(toLow, toHigh),
    riseMost = larger(-toLow, toHigh);
  const lengthLow = sqrt<f32>(plan2Low + riseLeast * riseLeast),
    lengthHigh = sqrt<f32>(plan2High + riseMost * riseMost);
  shortest = lengthLow;
  edgeDetail = Infinity;
  gainLow = f32x4.splat(frontOf(smaller(offWallLow, offFloorLow)) / ROUNDING_FACTOR);
  gainHigh = f32x4.splat(frontOf(smaller(offWallHigh, offFloorHigh)) * ROUNDING_FACTOR);

  if (wall) {
    let vLow = productLow(wallShareLow, wallShareHigh, toLow),
      vHigh = productHigh(wallShareLow, wallShareHigh, toHigh);
    if (floor) {
      const below = vLow + floor.distance,
        above = vHigh + floor.distance;
      vLow = leastSize(below, above) - floor.distance;
      vHigh = larger(-below, above) - floor.distance;
    }
    const reflects = boundMirror(
      group,
      wall,
      WALL,
      f32x4(wallULow, vLow, wallUHigh, vHigh),
      f32x4(alongWallMost, riseMost, alongWallLeast, riseLeast),
      wall.distance + larger(0, offWallLow),
      wall.distance + larger(0, offWallHigh),
      lengthLow,
      lengthHigh,
    );
    if (!reflects) return false;
  }
  if (!floor) return true;

  const depthLow = floor.distance + larger(0, offFloorLow),
    depthHigh = floor.distance + larger(0, offFloorHigh);
  const shareLow = floor.distance / depthHigh,
    shareHigh = floor.distance / depthLow;
  // Vectors here are (u, v, u, v): the lower ends, and then the upper.
  const cos = floor.axisX,
    sin = floor.axisY;
  const axesX = f32x4(cos, -sin, cos, -sin),
    axesY = f32x4(sin, cos, sin, cos);
  let to = projected(axesX, axesY);
  let specular = scaled(to, shareLow, shareHigh);
  if (wall) {
    const normal = f32x4.add(times(axesX, wall.axisX), times(axesY, wall.axisY));
    const image = times(normal, -2 * wall.distance);
    const wallFirst = f32x4.add(image, scaled(f32x4.sub(to, image), shareLow, shareHigh));
    const mirroredX = f32x4.sub(axesX, times(normal, 2 * wall.axisX)),
      mirroredY = f32x4.sub(axesY, times(normal, 2 * wall.axisY));
    to = f32x4.add(image, projected(mirroredX, mirroredY));
    const floorFirst = scaled(to, shareLow, shareHigh);
    if (shareHigh < wallShareLow) specular = floorFirst;
    else if (shareLow > wallShareHigh) specular = wallFirst;
    else specular = hullOf(floorFirst, wallFirst);
  }
  const flipped = f32x4.neg(f32x4.shuffle(to, to, 2, 3, 0, 1));
  const widest = f32x4.pmax(to, flipped);
  const along = f32x4.shuffle(widest, f32x4.pmax(widest, f32x4.splat(0)), 2, 3, 4, 5);
  return boundMirror(group, floor, FLOOR, specular, along, depthLow, depthHigh, lengthLow, lengthHigh);
}

/**
 * Multiplies the gain's bounds by one mirror's. `specular` is (u, v) at their lowest and then at their highest, and `along`
 * the size of the ray's run along u and v, at its most and then at its least.
 */
function boundMirror(
  group: Group,
  mirror: Mirror,
  kind: i32,
  specular: v128,
  along: v128,
  depthLow: f32,
  depthHigh: f32,
  lengthLow: f32,
  lengthHigh: f32,
): bool {
  const zero = f32x4.splat(0),
    one = f32x4.splat(1);
  const shareLow = mirror.distance / depthHigh,
    shareHigh = mirror.distance / depthLow;
  const spanLow = smaller(shareLow * (1 - shareLow), shareHigh * (1 - shareHigh));
  // Without the wavelength, which `perRoot` brings in.
  const perRadiusLow = <f32>1 / sqrt<f32>(lengthHigh * spanHigh(shareLow, shareHigh) + <f32>LEAST_ZONE_M),
    perRadiusHigh = <f32>1 / sqrt<f32>(lengthLow * spanLow + <f32>LEAST_ZONE_M);
  const cosineLow = smaller(1, depthLow / lengthHigh),
    cosineHigh = depthHigh / larger(depthHigh, lengthLow);
  // Vectors here are (u, v) for the least foreshortening factor, and then (u, v) for the most.
  const depths = f32x4(depthLow, depthLow, depthHigh, depthHigh);
  const shortening = f32x4.div(
    depths,
    f32x4.sqrt(f32x4.add(f32x4.mul(depths, depths), f32x4.mul(along, along))),
  );
  const sourceU = kind == WALL ? group.halfWidth : group.halfHeight;
  const spare = f32x4.mul(
    f32x4(sourceU, group.halfHeight, sourceU, group.halfHeight),
    f32x4(1 - shareLow, 1 - shareLow, 1 - shareHigh, 1 - shareHigh),
  );
  const perRoot = group.perRootWavelength;
  const perRadiiLow = times(perRoot, perRadiusLow / ROUNDING_FACTOR),
    perRadiiHigh = times(perRoot, perRadiusHigh * ROUNDING_FACTOR);

  let coverLow = zero,
    coverHigh = zero;
  let live = 0;
  let at = mirror.patches;
  for (let n = 0; n < mirror.patchCount; n++, at += offsetof<Patch>()) {
    const patch = changetype<Patch>(at);
    const halves = halvesOf(patch);
    // By how much the ray misses, at the least and then at the most.
    const misses = f32x4.pmax(
      zero,
      f32x4.sub(f32x4.mul(f32x4.sub(offsetsOf(patch, specular), halves), shortening), spare),
    );
    const worse = f32x4.pmax(misses, f32x4.shuffle(misses, misses, 1, 0, 3, 2));
    const fadeHigh = f32x4.sub(one, times(perRadiiLow, f32x4.extract_lane(worse, 0)));
    if (!v128.any_true(f32x4.gt(fadeHigh, zero))) continue;
    store<usize>(liveFrom(kind) + ((<usize>live) << 2), at);
    live++;
    const fadeLow = f32x4.sub(one, times(perRadiiHigh, f32x4.extract_lane(worse, 2)));
    const sides = f32x4.mul(f32x4.add(halves, halves), shortening);
    const shorter = f32x4.pmin(sides, f32x4.shuffle(sides, sides, 1, 0, 3, 2));
    const area: f32 = 4 * patch.halfU * patch.halfV;
    const sizeLow = sizeOf(f32x4.extract_lane(shorter, 0), area * cosineLow, perRadiiLow),
      sizeHigh = sizeOf(f32x4.extract_lane(shorter, 2), area * cosineHigh, perRadiiHigh);
    coverLow = f32x4.add(coverLow, f32x4.pmax(zero, f32x4.pmin(sizeLow, fadeLow)));
    coverHigh = f32x4.add(coverHigh, f32x4.pmax(zero, f32x4.pmin(sizeHigh, fadeHigh)));
  }
  if (live == 0) return false;
  coverLow = f32x4.pmin(coverLow, one);
  coverHigh = f32x4.pmin(coverHigh, one);

  for (let n = 0; n < mirror.gapCount; n++, at += offsetof<Patch>()) {
    const gap = changetype<Patch>(at);
    const offsets = offsetsOf(gap, specular);
    // How far inside the gap the ray is, at the least and then at the most.
    const insides = f32x4.sub(halvesOf(gap), f32x4.shuffle(offsets, offsets, 2, 3, 0, 1));
    const depthsIn = f32x4.pmax(zero, f32x4.sub(f32x4.mul(insides, shortening), spare));
    const shallower = f32x4.pmin(depthsIn, f32x4.shuffle(depthsIn, depthsIn, 1, 0, 3, 2));
    coverHigh = f32x4.pmin(coverHigh, f32x4.sub(one, times(perRadiiLow, f32x4.extract_lane(shallower, 0))));
    coverLow = f32x4.pmin(coverLow, f32x4.sub(one, times(perRadiiHigh, f32x4.extract_lane(shallower, 2))));
  }
  if (!v128.any_true(f32x4.gt(coverHigh, zero))) return false;

  const whole = i32x4.all_true(f32x4.ge(coverLow, one));
  store<i32>(kind << 2, <i32>whole, IS_WHOLE);
  store<i32>(kind << 2, live, LIVE_COUNT);
  if (!whole)
    edgeDetail = smaller(
      edgeDetail,
      mirror.leastSide + (2 * sqrt<f32>(group.longestWavelength)) / perRadiusHigh,
    );
  const softness = v128.load(group.softness + ((<usize>mirror.material) << 4));
  gainLow = f32x4.mul(
    gainLow,
    f32x4.mul(f32x4.pmax(coverLow, zero), fresnelOf(times(softness, cosineHigh), one)),
  );
  gainHigh = f32x4.mul(
    gainHigh,
    f32x4.mul(f32x4.pmax(coverHigh, zero), fresnelOf(times(softness, cosineLow), one)),
  );
  return true;
}

/** |Γ| = (√(1 + y²) − y)², as `src/propagation/materials.ts` derives it. */
// @inline
export function fresnelOf(y: v128, one: v128): v128 {
  const root = f32x4.sub(f32x4.sqrt(f32x4.add(one, f32x4.mul(y, y))), y);
  return f32x4.mul(root, root);
}

// @inline
function sizeOf(side: f32, area: f32, perRadii: v128): v128 {
  return f32x4.mul(perRadii, f32x4.pmin(f32x4.splat(side), times(perRadii, area)));
}

// @inline
function halvesOf(patch: Patch): v128 {
  return v128.load64_splat(changetype<usize>(patch), offsetof<Patch>('halfU'));
}

/** How far the specular point is from a patch's middle along u and v: at the least, and then at the most. */
// @inline
function offsetsOf(patch: Patch, specular: v128): v128 {
  const ends = f32x4.sub(specular, v128.load64_splat(changetype<usize>(patch), offsetof<Patch>('u')));
  return f32x4.pmax(f32x4.pmax(ends, f32x4.neg(f32x4.shuffle(ends, ends, 2, 3, 0, 1))), f32x4.splat(0));
}

/** The box's extent along two axes in plan. */
// @inline
function projected(axesX: v128, axesY: v128): v128 {
  const by = f32x4.add(times(f32x4.abs(axesX), halfX), times(f32x4.abs(axesY), halfY));
  const centre = f32x4.add(times(axesX, boxX), times(axesY, boxY));
  return f32x4.shuffle(f32x4.sub(centre, by), f32x4.add(centre, by), 0, 1, 6, 7);
}

/** Two intervals, times a share that is never negative. */
// @inline
function scaled(ends: v128, shareLow: f32, shareHigh: f32): v128 {
  return hullOf(times(ends, shareLow), times(ends, shareHigh));
}

// @inline
function hullOf(a: v128, b: v128): v128 {
  return f32x4.shuffle(f32x4.pmin(a, b), f32x4.pmax(a, b), 0, 1, 6, 7);
}

// @inline
function times(vector: v128, factor: f32): v128 {
  return f32x4.mul(vector, f32x4.splat(factor));
}

// @inline
function productLow(shareLow: f32, shareHigh: f32, low: f32): f32 {
  return smaller(shareLow * low, shareHigh * low);
}

// @inline
function productHigh(shareLow: f32, shareHigh: f32, high: f32): f32 {
  return larger(shareLow * high, shareHigh * high);
}

// @inline
function leastSize(low: f32, high: f32): f32 {
  return larger(0, larger(low, -high));
}

/** The most that τ(1 − τ) can be. */
// @inline
function spanHigh(shareLow: f32, shareHigh: f32): f32 {
  const share = larger(shareLow, smaller(shareHigh, 0.5));
  return share * (1 - share);
}

// @inline
function frontOf(off: f32): f32 {
  return larger(0, smaller(1, (off + DEEPEST) / <f32>SOFT_FACE_M));
}

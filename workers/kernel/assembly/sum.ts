import {
  beamColumnOf,
  BIAS,
  diamondOf,
  FRACTION_BITS,
  LEAST_SPAN,
  lineColumnOf,
  MAGNITUDE,
  NUDGE,
  ONE,
  rowBitsOf,
  SIGN,
  spanOf,
  TWO,
} from './chart';
import { Source } from './source';

/** Bytes in one array of a batch: 256 points, so that a batch and its scratch stay in the L1 cache. */
const ARRAY: usize = 1024;

// The caller fills X, Y and Z and reads the two sums.
const X: usize = 0;
const Y: usize = ARRAY;
const Z: usize = 2 * ARRAY;
const PUBLIC: usize = 3 * ARRAY;
const OCCUPATIONAL: usize = 4 * ARRAY;
const ALONG: usize = 5 * ARRAY;
const OFF_AXIS2: usize = 6 * ARRAY;
const DIAMOND: usize = 7 * ARRAY;
const SINE: usize = 8 * ARRAY;
const SPREAD: usize = 9 * ARRAY;
const ROW: usize = 10 * ARRAY;
const PROFILE_AT: usize = 11 * ARRAY;
const AZIMUTH_AT: usize = 12 * ARRAY;
const ROW_SHARE: usize = 13 * ARRAY;
const COLUMN_SHARE: usize = 14 * ARRAY;
const AZIMUTH_SHARE: usize = 15 * ARRAY;
const BEST: usize = 16 * ARRAY;

export const BATCH: usize = memory.data(17 * 1024, 16);

/** Adding 2²³ to a whole number leaves it in the low bits, which is cheaper than a saturating conversion. */
let TO_LOW_BITS = f32x4.splat(8388608 - BIAS);
const TWO_23_BITS: i32 = 0x4b000000;
let WHOLE = i32x4.splat(-1 << FRACTION_BITS);

/**
 * Sums `count` sources, whose addresses start at `list`, at the first `points` points of the batch.
 * Four short loops run faster than one long one: they spill fewer registers, and more iterations overlap.
 */
export function sumList(list: usize, count: i32, points: i32): void {
  const bytes = ((<usize>(points + 3)) & ~3) << 2;
  const zero = f32x4.splat(0);
  for (let at: usize = 0; at < bytes; at += 16) {
    v128.store(at, zero, BATCH + PUBLIC);
    v128.store(at, zero, BATCH + OCCUPATIONAL);
  }
  let mount = -1;
  for (let i = 0; i < count; i++) {
    const source = load<Source>(list + ((<usize>i) << 2));
    for (let pose = 0; pose < source.poseCount; pose++) {
      if (source.mount != mount || pose > 0) turn(source, source.poses + <usize>pose * 36, bytes);
      measure(source, bytes);
      locate(source, bytes);
      gather(source, pose > 0, pose == source.poseCount - 1, bytes);
    }
    mount = source.mount;
  }
}

/** Into the antenna's frame. Its transmitters share the result. */
function turn(source: Source, pose: usize, bytes: usize): void {
  const one = ONE,
    sign = SIGN,
    magnitude = MAGNITUDE,
    nudge = NUDGE;
  const x0 = f32x4.splat(source.x),
    y0 = f32x4.splat(source.y),
    z0 = f32x4.splat(source.z);
  // Antennas never roll, so the right-hand axis has no vertical part.
  const xx = v128.load32_splat(pose, 0),
    xy = v128.load32_splat(pose, 4);
  const yx = v128.load32_splat(pose, 12),
    yy = v128.load32_splat(pose, 16),
    yz = v128.load32_splat(pose, 20);
  const zx = v128.load32_splat(pose, 24),
    zy = v128.load32_splat(pose, 28),
    zz = v128.load32_splat(pose, 32);
  for (let at: usize = 0; at < bytes; at += 16) {
    const dx = f32x4.sub(v128.load(at, BATCH + X), x0);
    const dy = f32x4.sub(v128.load(at, BATCH + Y), y0);
    const dz = f32x4.sub(v128.load(at, BATCH + Z), z0);
    const x = f32x4.add(f32x4.mul(dx, xx), f32x4.mul(dy, xy));
    const y = f32x4.add(f32x4.add(f32x4.mul(dx, yx), f32x4.mul(dy, yy)), f32x4.mul(dz, yz));
    v128.store(
      at,
      f32x4.add(f32x4.add(f32x4.mul(dx, zx), f32x4.mul(dy, zy)), f32x4.mul(dz, zz)),
      BATCH + ALONG,
    );
    v128.store(at, f32x4.add(f32x4.mul(x, x), f32x4.mul(y, y)), BATCH + OFF_AXIS2);
    v128.store(at, diamondOf(x, f32x4.add(y, nudge), one, sign, magnitude), BATCH + DIAMOND);
  }
}

/** Range and elevation. */
function measure(source: Source, bytes: usize): void {
  const one = ONE,
    two = TWO,
    least = LEAST_SPAN;
  const focal = f32x4.splat(source.focal);
  const keyScale = f32x4.splat(source.keyScale),
    keyOffset = f32x4.splat(source.keyOffset),
    keyMax = f32x4.splat(source.keyMax);
  for (let at: usize = 0; at < bytes; at += 16) {
    const along = v128.load(at, BATCH + ALONG);
    const span = spanOf(v128.load(at, BATCH + OFF_AXIS2), along, focal, least);
    const perRange = f32x4.div(two, span);
    v128.store(at, f32x4.mul(perRange, perRange), BATCH + SPREAD);
    v128.store(at, f32x4.mul(along, perRange), BATCH + SINE);
    v128.store(at, rowBitsOf(span, keyScale, keyOffset, keyMax, one), BATCH + ROW);
  }
}

/** Each point's table cells, and how far into them it lies. */
function locate(source: Source, bytes: usize): void {
  const one = ONE,
    sign = SIGN,
    magnitude = MAGNITUDE,
    whole = WHOLE,
    toLowBits = TO_LOW_BITS;
  const isBeam = source.isBeam;
  const perRow = f32x4.splat(<f32>1 / <f32>(1 << source.rowShift));
  const columnScale = f32x4.splat(source.columnScale);
  const columnBase = f32x4.splat(isBeam ? source.columnBase : source.columnBase + BIAS);
  const firstColumn = f32x4.splat(BIAS + 1);
  const azimuthScale = f32x4.splat(source.azimuthScale),
    azimuthBase = f32x4.splat(2 * source.azimuthScale + 1 + BIAS);
  const profileStride = f32x4.splat(<f32>source.profileStride),
    azimuthStride = f32x4.splat(<f32>source.azimuthStride);
  for (let at: usize = 0; at < bytes; at += 16) {
    const row = f32x4.mul(f32x4.convert_i32x4_s(v128.load(at, BATCH + ROW)), perRow);
    const wholeRow = f32x4.floor(row);
    v128.store(at, f32x4.sub(row, wholeRow), BATCH + ROW_SHARE);

    const around = f32x4.add(f32x4.mul(v128.load(at, BATCH + DIAMOND), azimuthScale), azimuthBase);
    const wholeAround = v128.and(around, whole);
    v128.store(at, f32x4.sub(around, wholeAround), BATCH + AZIMUTH_SHARE);
    v128.store(
      at,
      f32x4.add(f32x4.add(wholeAround, toLowBits), f32x4.mul(wholeRow, azimuthStride)),
      BATCH + AZIMUTH_AT,
    );

    const sine = v128.load(at, BATCH + SINE);
    let column: v128;
    if (isBeam) {
      column = beamColumnOf(
        v128.load(at, BATCH + OFF_AXIS2),
        sine,
        v128.load(at, BATCH + SPREAD),
        columnScale,
        columnBase,
        firstColumn,
        one,
      );
    } else {
      column = lineColumnOf(sine, columnScale, columnBase, one, sign, magnitude);
    }
    const wholeColumn = v128.and(column, whole);
    v128.store(at, f32x4.sub(column, wholeColumn), BATCH + COLUMN_SHARE);
    v128.store(
      at,
      f32x4.add(f32x4.add(wholeColumn, toLowBits), f32x4.mul(wholeRow, profileStride)),
      BATCH + PROFILE_AT,
    );
  }
}

/** Reads the tables. One load brings a cell's four corners, each word holding two 16-bit floats. */
function gather(source: Source, hasEarlierPose: bool, isLastPose: bool, bytes: usize): void {
  const floor = f32x4.splat(source.floor);
  const publicWeight = f32x4.splat(source.publicWeight),
    occupationalWeight = f32x4.splat(source.occupationalWeight);
  const profile = source.profile - <usize>(TWO_23_BITS << 3);
  const azimuth = source.azimuth - <usize>(TWO_23_BITS << 2);
  const azimuthVaries = source.azimuthStride != 0;

  for (let at: usize = 0; at < bytes; at += 16) {
    const rowShare = v128.load(at, BATCH + ROW_SHARE);
    const e = v128.load64_zero(azimuth + (load<usize>(at, BATCH + AZIMUTH_AT) << 2));
    const f = v128.load64_zero(azimuth + (load<usize>(at, BATCH + AZIMUTH_AT + 4) << 2));
    const g = v128.load64_zero(azimuth + (load<usize>(at, BATCH + AZIMUTH_AT + 8) << 2));
    const h = v128.load64_zero(azimuth + (load<usize>(at, BATCH + AZIMUTH_AT + 12) << 2));
    const ef = i32x4.shuffle(e, f, 0, 4, 1, 5),
      gh = i32x4.shuffle(g, h, 0, 4, 1, 5);
    const left = i64x2.shuffle(ef, gh, 0, 2),
      right = i64x2.shuffle(ef, gh, 1, 3);
    const azimuthShare = v128.load(at, BATCH + AZIMUTH_SHARE);
    let around = mix(left, right, azimuthShare);
    if (azimuthVaries)
      around = mix(around, mix(i32x4.shl(left, 16), i32x4.shl(right, 16), azimuthShare), rowShare);

    const a = v128.load(profile + (load<usize>(at, BATCH + PROFILE_AT) << 3));
    const b = v128.load(profile + (load<usize>(at, BATCH + PROFILE_AT + 4) << 3));
    const c = v128.load(profile + (load<usize>(at, BATCH + PROFILE_AT + 8) << 3));
    const d = v128.load(profile + (load<usize>(at, BATCH + PROFILE_AT + 12) << 3));
    const abLeft = i32x4.shuffle(a, b, 0, 4, 1, 5),
      abRight = i32x4.shuffle(a, b, 2, 6, 3, 7);
    const cdLeft = i32x4.shuffle(c, d, 0, 4, 1, 5),
      cdRight = i32x4.shuffle(c, d, 2, 6, 3, 7);
    const nearLeft = i64x2.shuffle(abLeft, cdLeft, 0, 2),
      farLeft = i64x2.shuffle(abLeft, cdLeft, 1, 3);
    const nearRight = i64x2.shuffle(abRight, cdRight, 0, 2),
      farRight = i64x2.shuffle(abRight, cdRight, 1, 3);

    const columnShare = v128.load(at, BATCH + COLUMN_SHARE);
    const near = mix(gainOf(nearLeft, around), gainOf(nearRight, around), columnShare);
    const far = mix(gainOf(farLeft, around), gainOf(farRight, around), columnShare);
    const gain = f32x4.pmax(mix(near, far, rowShare), floor);
    let value = f32x4.mul(gain, v128.load(at, BATCH + SPREAD));
    if (hasEarlierPose) value = f32x4.pmax(value, v128.load(at, BATCH + BEST));
    if (isLastPose) {
      v128.store(
        at,
        f32x4.add(v128.load(at, BATCH + PUBLIC), f32x4.mul(value, publicWeight)),
        BATCH + PUBLIC,
      );
      const occupational = f32x4.add(
        v128.load(at, BATCH + OCCUPATIONAL),
        f32x4.mul(value, occupationalWeight),
      );
      v128.store(at, occupational, BATCH + OCCUPATIONAL);
    } else {
      v128.store(at, value, BATCH + BEST);
    }
  }
}

/** shaped × around + even. */
// @inline
function gainOf(node: v128, around: v128): v128 {
  return f32x4.add(f32x4.mul(node, around), i32x4.shl(node, 16));
}

// @inline
function mix(from: v128, to: v128, share: v128): v128 {
  return f32x4.add(from, f32x4.mul(f32x4.sub(to, from), share));
}

import {
  beamColumnOf,
  diamondOf,
  LEAST_SPAN,
  lineColumnOf,
  MAGNITUDE,
  NUDGE,
  ONE,
  rowBitsOf,
  SIGN,
  spanOf,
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
const PROFILE_AT: usize = 5 * ARRAY;
const AZIMUTH_AT: usize = 6 * ARRAY;
const ROW_SHARE: usize = 7 * ARRAY;
const COLUMN_SHARE: usize = 8 * ARRAY;
const AZIMUTH_SHARE: usize = 9 * ARRAY;
const SPREAD: usize = 10 * ARRAY;
const BEST: usize = 11 * ARRAY;

export const BATCH: usize = memory.data(12 * 1024, 16);

/** Adding 2²³ to a whole number leaves it in the low bits, which is cheaper than a saturating conversion. */
let TWO_23 = f32x4.splat(8388608);
const TWO_23_BITS: i32 = 0x4b000000;

/** Sums `count` sources, whose addresses start at `list`, at the first `points` points of the batch. */
export function sumList(list: usize, count: i32, points: i32): void {
  const bytes = ((<usize>(points + 3)) & ~3) << 2;
  memory.fill(BATCH + PUBLIC, 0, bytes);
  memory.fill(BATCH + OCCUPATIONAL, 0, bytes);
  for (let i = 0; i < count; i++) {
    const source = load<Source>(list + ((<usize>i) << 2));
    for (let pose = 0; pose < source.poseCount; pose++) {
      locate(source, source.poses + <usize>pose * 36, bytes);
      gather(source, pose > 0, pose == source.poseCount - 1, bytes);
    }
  }
}

// Two short loops run faster than one long one: they spill fewer registers, and their iterations overlap.

/** Finds each point's table cells, and how far into them it lies. */
function locate(source: Source, pose: usize, bytes: usize): void {
  const one = ONE,
    sign = SIGN,
    magnitude = MAGNITUDE,
    least = LEAST_SPAN,
    nudge = NUDGE,
    two23 = TWO_23;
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
  const focal = f32x4.splat(source.focal);
  const keyScale = f32x4.splat(source.keyScale),
    keyOffset = f32x4.splat(source.keyOffset);
  const keyMax = f32x4.splat(source.keyMax);
  const rowMask = i32x4.splat((1 << source.rowShift) - 1);
  const perRow = f32x4.splat(1 / <f32>(1 << source.rowShift));
  const columnScale = f32x4.splat(source.columnScale),
    columnBase = f32x4.splat(source.columnBase);
  const azimuthScale = f32x4.splat(source.azimuthScale),
    azimuthBase = f32x4.splat(2 * source.azimuthScale + 1);
  const profileStride = i32x4.splat(source.profileStride),
    azimuthStride = i32x4.splat(source.azimuthStride);
  const profile = i32x4.splat(<i32>source.profile - (TWO_23_BITS << 3));
  const azimuth = i32x4.splat(<i32>source.azimuth - (TWO_23_BITS << 2));
  const rowShift = source.rowShift,
    isBeam = source.isBeam;

  for (let at: usize = 0; at < bytes; at += 16) {
    const dx = f32x4.sub(v128.load(at, BATCH + X), x0);
    const dy = f32x4.sub(v128.load(at, BATCH + Y), y0);
    const dz = f32x4.sub(v128.load(at, BATCH + Z), z0);
    const x = f32x4.add(f32x4.mul(dx, xx), f32x4.mul(dy, xy));
    const y = f32x4.add(f32x4.add(f32x4.mul(dx, yx), f32x4.mul(dy, yy)), f32x4.mul(dz, yz));
    const z = f32x4.add(f32x4.add(f32x4.mul(dx, zx), f32x4.mul(dy, zy)), f32x4.mul(dz, zz));

    const offAxis2 = f32x4.add(f32x4.mul(x, x), f32x4.mul(y, y));
    const span = spanOf(offAxis2, z, focal, least);
    const perSpan = f32x4.div(one, span);
    v128.store(at, f32x4.mul(perSpan, perSpan), BATCH + SPREAD);

    const rowBits = rowBitsOf(span, keyScale, keyOffset, keyMax, one);
    const row = i32x4.shr_u(rowBits, rowShift);
    v128.store(at, f32x4.mul(f32x4.convert_i32x4_s(v128.and(rowBits, rowMask)), perRow), BATCH + ROW_SHARE);

    const turn = f32x4.add(
      f32x4.mul(diamondOf(x, f32x4.add(y, nudge), one, sign, magnitude), azimuthScale),
      azimuthBase,
    );
    const wholeTurn = f32x4.floor(turn);
    v128.store(at, f32x4.sub(turn, wholeTurn), BATCH + AZIMUTH_SHARE);
    const azimuthRow = i32x4.add(i32x4.mul(row, azimuthStride), azimuth);
    v128.store(at, i32x4.add(i32x4.shl(f32x4.add(wholeTurn, two23), 2), azimuthRow), BATCH + AZIMUTH_AT);

    const sine = f32x4.mul(f32x4.add(z, z), perSpan);
    let column: v128;
    if (isBeam) column = beamColumnOf(offAxis2, sine, perSpan, columnScale, columnBase, one);
    else column = lineColumnOf(sine, columnScale, columnBase, one, sign, magnitude);
    const wholeColumn = f32x4.floor(column);
    v128.store(at, f32x4.sub(column, wholeColumn), BATCH + COLUMN_SHARE);
    const profileRow = i32x4.add(i32x4.mul(row, profileStride), profile);
    v128.store(at, i32x4.add(i32x4.shl(f32x4.add(wholeColumn, two23), 3), profileRow), BATCH + PROFILE_AT);
  }
}

/** Reads the tables. One load brings a cell's four corners, each word holding two 16-bit floats. */
function gather(source: Source, hasEarlierPose: bool, isLastPose: bool, bytes: usize): void {
  const floor = f32x4.splat(source.floor);
  const publicWeight = f32x4.splat(source.publicWeight),
    occupationalWeight = f32x4.splat(source.occupationalWeight);
  const azimuthVaries = source.azimuthStride != 0;

  for (let at: usize = 0; at < bytes; at += 16) {
    const a = v128.load(load<usize>(at, BATCH + PROFILE_AT));
    const b = v128.load(load<usize>(at, BATCH + PROFILE_AT + 4));
    const c = v128.load(load<usize>(at, BATCH + PROFILE_AT + 8));
    const d = v128.load(load<usize>(at, BATCH + PROFILE_AT + 12));
    const abLeft = i32x4.shuffle(a, b, 0, 4, 1, 5),
      abRight = i32x4.shuffle(a, b, 2, 6, 3, 7);
    const cdLeft = i32x4.shuffle(c, d, 0, 4, 1, 5),
      cdRight = i32x4.shuffle(c, d, 2, 6, 3, 7);
    const nearLeft = i64x2.shuffle(abLeft, cdLeft, 0, 2),
      farLeft = i64x2.shuffle(abLeft, cdLeft, 1, 3);
    const nearRight = i64x2.shuffle(abRight, cdRight, 0, 2),
      farRight = i64x2.shuffle(abRight, cdRight, 1, 3);

    const rowShare = v128.load(at, BATCH + ROW_SHARE),
      columnShare = v128.load(at, BATCH + COLUMN_SHARE);
    const shaped = mix(mix(nearLeft, nearRight, columnShare), mix(farLeft, farRight, columnShare), rowShare);
    const even = mix(
      mixLow(nearLeft, nearRight, columnShare),
      mixLow(farLeft, farRight, columnShare),
      rowShare,
    );

    const e = v128.load64_zero(load<usize>(at, BATCH + AZIMUTH_AT));
    const f = v128.load64_zero(load<usize>(at, BATCH + AZIMUTH_AT + 4));
    const g = v128.load64_zero(load<usize>(at, BATCH + AZIMUTH_AT + 8));
    const h = v128.load64_zero(load<usize>(at, BATCH + AZIMUTH_AT + 12));
    const ef = i32x4.shuffle(e, f, 0, 4, 1, 5),
      gh = i32x4.shuffle(g, h, 0, 4, 1, 5);
    const left = i64x2.shuffle(ef, gh, 0, 2),
      right = i64x2.shuffle(ef, gh, 1, 3);
    const azimuthShare = v128.load(at, BATCH + AZIMUTH_SHARE);
    let around = mix(left, right, azimuthShare);
    if (azimuthVaries) around = mix(around, mixLow(left, right, azimuthShare), rowShare);

    const gain = f32x4.pmax(f32x4.add(f32x4.mul(shaped, around), even), floor);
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

// @inline
function mix(from: v128, to: v128, share: v128): v128 {
  return f32x4.add(from, f32x4.mul(f32x4.sub(to, from), share));
}

/** The same for the floats in the low halves of the words. */
// @inline
function mixLow(from: v128, to: v128, share: v128): v128 {
  return mix(i32x4.shl(from, 16), i32x4.shl(to, 16), share);
}

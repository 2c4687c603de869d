// Reads the tables. One load brings a cell's four corners, each word holding two 16-bit floats.
import { SUM_0, SUM_1 } from './batch';
import {
  AZIMUTH_AT,
  AZIMUTH_SHARE,
  BEST,
  COLUMN_SHARE,
  DENSITY,
  PROFILE_AT,
  REGION_SPREAD,
  ROW_SHARE,
  SPREAD,
  TWO_23_BITS,
} from './scratch';
import { Source } from './records';

/**
 * The highest value over poses and regions is kept until the last of them, and then added to the sums with the weights of
 * the `first` term. The usual source has one pose, no region and no floor, and gets loops with no branch in them.
 */
export function gather(
  term: Source,
  first: Source,
  hasEarlier: bool,
  isLast: bool,
  toDensity: bool,
  bytes: usize,
): void {
  if (hasEarlier || !isLast || term.floor > 0) keepHighest(term, first, hasEarlier, isLast, toDensity, bytes);
  else if (toDensity) addByKind(term, true, bytes);
  else addByKind(term, false, bytes);
}

// @inline
function addByKind(term: Source, toDensity: bool, bytes: usize): void {
  if (term.azimuthStride != 0) addAlone(term, true, true, toDensity, bytes);
  else if (term.keyMax > 1) addAlone(term, true, false, toDensity, bytes);
  else addAlone(term, false, false, toDensity, bytes);
}

// @inline
function addAlone(term: Source, hasRows: bool, azimuthVaries: bool, toDensity: bool, bytes: usize): void {
  const weight0 = f32x4.splat(toDensity ? term.density : term.weight0),
    weight1 = f32x4.splat(term.weight1);
  const profile = term.profile,
    azimuth = term.azimuth;
  let at: usize = 0;
  do {
    const gain = gainAt(at, profile, aroundAt(at, azimuth, azimuthVaries), hasRows);
    add(at, f32x4.mul(gain, v128.load(at, SPREAD)), weight0, weight1, toDensity);
  } while ((at += 16) < bytes);
}

function keepHighest(
  term: Source,
  first: Source,
  hasEarlier: bool,
  isLast: bool,
  toDensity: bool,
  bytes: usize,
): void {
  const weight0 = f32x4.splat(toDensity ? first.density : first.weight0),
    weight1 = f32x4.splat(first.weight1);
  const profile = term.profile,
    azimuth = term.azimuth,
    azimuthVaries = term.azimuthStride != 0;
  const floor = f32x4.splat(term.floor);
  const spreads = first.elsewhere ? REGION_SPREAD : SPREAD;
  let at: usize = 0;
  do {
    const gain = f32x4.pmax(gainAt(at, profile, aroundAt(at, azimuth, azimuthVaries), true), floor);
    let value = f32x4.mul(gain, v128.load(spreads + at));
    if (hasEarlier) value = f32x4.pmax(value, v128.load(at, BEST));
    if (isLast) add(at, value, weight0, weight1, toDensity);
    else v128.store(at, value, BEST);
  } while ((at += 16) < bytes);
}

// @inline
function add(at: usize, value: v128, weight0: v128, weight1: v128, toDensity: bool): void {
  if (toDensity) {
    v128.store(at, f32x4.add(v128.load(at, DENSITY), f32x4.mul(value, weight0)), DENSITY);
  } else {
    v128.store(at, f32x4.add(v128.load(at, SUM_0), f32x4.mul(value, weight0)), SUM_0);
    v128.store(at, f32x4.add(v128.load(at, SUM_1), f32x4.mul(value, weight1)), SUM_1);
  }
}

// @inline
function aroundAt(at: usize, table: usize, varies: bool): v128 {
  const base = table - <usize>(TWO_23_BITS << 2);
  const a = v128.load64_zero(base + (load<usize>(at, AZIMUTH_AT) << 2));
  const b = v128.load64_zero(base + (load<usize>(at, AZIMUTH_AT + 4) << 2));
  const c = v128.load64_zero(base + (load<usize>(at, AZIMUTH_AT + 8) << 2));
  const d = v128.load64_zero(base + (load<usize>(at, AZIMUTH_AT + 12) << 2));
  const ab = i32x4.shuffle(a, b, 0, 4, 1, 5),
    cd = i32x4.shuffle(c, d, 0, 4, 1, 5);
  const left = i64x2.shuffle(ab, cd, 0, 2),
    right = i64x2.shuffle(ab, cd, 1, 3);
  const share = v128.load(at, AZIMUTH_SHARE);
  const near = mix(left, right, share);
  if (!varies) return near;
  return mix(near, mix(i32x4.shl(left, 16), i32x4.shl(right, 16), share), v128.load(at, ROW_SHARE));
}

// @inline
function gainAt(at: usize, table: usize, around: v128, hasRows: bool): v128 {
  const base = table - <usize>(TWO_23_BITS << 3);
  const a = v128.load(base + (load<usize>(at, PROFILE_AT) << 3));
  const b = v128.load(base + (load<usize>(at, PROFILE_AT + 4) << 3));
  const c = v128.load(base + (load<usize>(at, PROFILE_AT + 8) << 3));
  const d = v128.load(base + (load<usize>(at, PROFILE_AT + 12) << 3));
  const abLeft = i32x4.shuffle(a, b, 0, 4, 1, 5),
    abRight = i32x4.shuffle(a, b, 2, 6, 3, 7);
  const cdLeft = i32x4.shuffle(c, d, 0, 4, 1, 5),
    cdRight = i32x4.shuffle(c, d, 2, 6, 3, 7);
  const share = v128.load(at, COLUMN_SHARE);
  const nearLeft = i64x2.shuffle(abLeft, cdLeft, 0, 2),
    nearRight = i64x2.shuffle(abRight, cdRight, 0, 2);
  const near = mix(gainOf(nearLeft, around), gainOf(nearRight, around), share);
  if (!hasRows) return near;
  const farLeft = i64x2.shuffle(abLeft, cdLeft, 1, 3),
    farRight = i64x2.shuffle(abRight, cdRight, 1, 3);
  return mix(near, mix(gainOf(farLeft, around), gainOf(farRight, around), share), v128.load(at, ROW_SHARE));
}

/** directional × around + omnidirectional. */
// @inline
function gainOf(node: v128, around: v128): v128 {
  return f32x4.add(f32x4.mul(node, around), i32x4.shl(node, 16));
}

// @inline
function mix(from: v128, to: v128, share: v128): v128 {
  return f32x4.add(from, f32x4.mul(f32x4.sub(to, from), share));
}

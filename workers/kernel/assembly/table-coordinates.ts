// From a point to its place in a gain table, four points at a time and with no transcendental call.
// `src/field/table-nodes.ts` goes the other way.
import { Source } from './records';

// V8 rebuilds a vector literal with three instructions at each use, even inside a loop. One read from a mutable
// global stays in a register.
export let ONE = f32x4.splat(1);
export let TWO = f32x4.splat(2);
export let SIGN = i32x4.splat(0x80000000);
export let MAGNITUDE = i32x4.splat(0x7fffffff);
/** Twice MIN_RANGE_M. */
export let LEAST_SPAN = f32x4.splat(0.02);
/** Gives points on the axis an azimuth of 0. */
export let NUDGE = f32x4.splat(1e-12);

/**
 * Columns are counted from here. At this size a float's low six bits are its fraction, so a mask splits it,
 * which is cheaper than rounding and converting.
 */
export const BIAS: f32 = 131072;
export const BIAS_BITS: i32 = 0x48000000;
export const FRACTION_BITS: i32 = 6;

/** The sum of the distances to the two foci. */
// @inline
export function spanOf(offAxis2: v128, along: v128, focal: v128, least: v128): v128 {
  const below = f32x4.sub(along, focal);
  const above = f32x4.add(along, focal);
  const first = f32x4.sqrt(f32x4.add(offAxis2, f32x4.mul(below, below)));
  const second = f32x4.sqrt(f32x4.add(offAxis2, f32x4.mul(above, above)));
  return f32x4.pmax(f32x4.add(first, second), least);
}

/** The exponent and top mantissa bits of this key are the row, and the other bits the way to the next row. */
// @inline
export function rowBitsOf(span2: v128, scale: v128, offset: v128, most: v128, one: v128): v128 {
  const key = f32x4.sub(f32x4.mul(span2, scale), offset);
  return i32x4.sub(f32x4.pmin(f32x4.pmax(key, one), most), one);
}

/** A line table's elevation: ±(1 − √(1 − |sine|)) is nearly even in angle, where the sine itself would be coarse at the poles. */
// @inline
export function warpedOf(sine: v128, one: v128, sign: v128, magnitude: v128): v128 {
  const fromPole = f32x4.sqrt(v128.and(f32x4.sub(one, v128.and(sine, magnitude)), magnitude));
  return v128.xor(f32x4.sub(one, fromPole), v128.and(sine, sign));
}

/** A beam table's: the bits of the squared chord from the axis, which keeps its precision at tiny angles, unlike a cosine. */
// @inline
export function chordBitsOf(offAxis2: v128, sine: v128, spread: v128, perCore2: v128, one: v128): v128 {
  const short = f32x4.sub(one, sine);
  const chord2 = f32x4.add(f32x4.mul(offAxis2, spread), f32x4.mul(short, short));
  return f32x4.convert_i32x4_s(i32x4.sub(f32x4.add(f32x4.mul(chord2, perCore2), one), one));
}

/** The column at an elevation of 0, by either measure. */
// @inline
export function firstColumnOf(source: Source): f32 {
  return BIAS + (source.isBeam ? 1 : source.columnBase);
}

/** The diamond angle, from −2 behind on the left through 0 ahead to 2 behind on the right. */
// @inline
export function diamondOf(x: v128, y: v128, one: v128, sign: v128, magnitude: v128): v128 {
  const ahead = f32x4.div(y, f32x4.add(v128.and(x, magnitude), v128.and(y, magnitude)));
  return v128.xor(f32x4.sub(one, ahead), v128.and(x, sign));
}

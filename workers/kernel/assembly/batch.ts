import { BATCH_POINTS } from '../constants';

/** Bytes in one array of a batch. */
export const ARRAY: usize = 4 * BATCH_POINTS;

// The caller fills X, Y and Z, which follow each other, and reads the sums.
export const X: usize = memory.data(3 * <i32>ARRAY, 16);
export const Y: usize = X + ARRAY;
export const Z: usize = X + 2 * ARRAY;
/** Each lane's point values. */
export const SUM_0: usize = memory.data(<i32>ARRAY, 16);
export const SUM_1: usize = memory.data(<i32>ARRAY, 16);
/** What counts towards each lane's mean over a body. Filled only on request, and only where emitters have paths. */
export const BODY_SUM_0: usize = memory.data(<i32>ARRAY, 16);
export const BODY_SUM_1: usize = memory.data(<i32>ARRAY, 16);

// @inline
export function putPoint(slot: i32, x: f64, y: f64, z: f64): void {
  store<f32>(slot << 2, <f32>x, X);
  store<f32>(slot << 2, <f32>y, Y);
  store<f32>(slot << 2, <f32>z, Z);
}

// @inline
export function sumsOf(lane: i32): usize {
  return lane == 0 ? SUM_0 : SUM_1;
}

/** The bytes of an array that these points fill, in whole vectors. */
// @inline
export function bytesOf(points: i32): usize {
  return ((<usize>(points + 3)) & ~3) << 2;
}

/** For a few vectors this is quicker than `memory.fill`, which calls out of the module. */
// @inline
export function clear(array: usize, bytes: usize): void {
  const zero = f32x4.splat(0);
  let at: usize = 0;
  do v128.store(array + at, zero);
  while ((at += 16) < bytes);
}

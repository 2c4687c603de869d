/** Bytes in one array of a batch: 256 points, so that a batch and its scratch stay in the L1 cache. */
const ARRAY: usize = 1024;
export const BATCH_POINTS = 256;

export const BATCH: usize = memory.data(5 * 1024, 16);

// The caller fills X, Y and Z and reads the two sums.
export const X: usize = BATCH;
export const Y: usize = BATCH + ARRAY;
export const Z: usize = BATCH + 2 * ARRAY;
export const PUBLIC: usize = BATCH + 3 * ARRAY;
export const OCCUPATIONAL: usize = BATCH + 4 * ARRAY;

// @inline
export function putPoint(slot: i32, x: f64, y: f64, z: f64): void {
  store<f32>(slot << 2, <f32>x, X);
  store<f32>(slot << 2, <f32>y, Y);
  store<f32>(slot << 2, <f32>z, Z);
}

// @inline
export function sumsOf(tier: i32): usize {
  return tier == 0 ? PUBLIC : OCCUPATIONAL;
}

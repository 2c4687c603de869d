// WebAssembly's own min and max pay for handling NaN.
// @inline
export function larger(a: f32, b: f32): f32 {
  return f32x4.extract_lane(f32x4.pmax(f32x4.splat(a), f32x4.splat(b)), 0);
}

// @inline
export function smaller(a: f32, b: f32): f32 {
  return f32x4.extract_lane(f32x4.pmin(f32x4.splat(a), f32x4.splat(b)), 0);
}

/** Of a vector's four parts. */
// @inline
export function totalOf(parts: v128): f32 {
  const pairs = f32x4.add(parts, f32x4.shuffle(parts, parts, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}

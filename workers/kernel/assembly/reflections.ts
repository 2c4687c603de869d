// What the images add, on a tile's lattice. Near a zone's surface a roof has over a hundred images at each point, and
// together they vary more slowly than the direct field does. So zones take the direct sum D at every point, but the whole
// sum T only at some, and interpolate the amplitude r that the images add:
//
//     r = √T − √D          sum = (√D + r)²
//
// The lattice is filled from coarse to fine, one axis at a time. A new point lies midway between two known ones. It takes
// their mean, unless r is uneven there and a zone's surface may pass: then it gets the whole sum. A point on a tile's face
// depends on that face alone, so neighbouring tiles agree to the bit.
import { BATCH_POINTS, LEAF_CELLS, POINTS, ROW, SHEET, TILE_CELLS, ZONE_COUNT } from '../constants';
import { ARRAY, bytesOf, putPoint, SUM_0, SUM_1, X } from './batch';
import { laneOf, planeOf, strideOf, timesOf } from './lattice';
import { BoxBounds } from './records';
import { larger, smaller } from './scalars';
import { sumActive } from './sum-active';

/** Tuned, against the zones' "nothing missed" test, as shares of a zone's threshold in amplitude. r is uneven if it changes by this much. */
const UNEVEN: f32 = 0.04;
/** A surface may pass between two points if their sums, widened by that difference, reach into this range. */
const NEAR_FROM: f32 = 0.85;
const NEAR_TO: f32 = 1.05;
/**
 * Tuned likewise. A reflected lobe can stand between two points that agree, so r may be higher there by its own size for
 * each `LOBE_M` to them, up to `MOST_HIDDEN` times. That widens the sums, and this share of it counts as a change.
 */
const LOBE_M: f32 = 0.3;
const MOST_HIDDEN: f32 = 1.5;
const HIDDEN_AS_CHANGE: f32 = 0.3;
/** Chosen: room for single-precision rounding. */
const ROUNDING_FACTOR: f32 = 1.0001;
/** Points between the lattice's are rounded to so many parts of a cell, as a power of two, which every tile does alike. */
const PART_BITS = 4;

/** For each lattice point, the vector (√T, √T, r, r) of the two lanes. */
const NODES: usize = memory.data(16 * POINTS, 16);
const LEAVES_ACROSS = TILE_CELLS / LEAF_CELLS;
/** For each leaf, the vector (−r, −r, r, r) at its highest. */
const EXTREMES: usize = memory.data(16 * LEAVES_ACROSS * LEAVES_ACROSS * LEAVES_ACROSS, 16);

/** The lattice points that wait for their whole sums, and each lane's √T for them. */
const WAITING: usize = memory.data(4 * BATCH_POINTS, 16);
const WHOLE: usize = memory.data(2 * <i32>ARRAY, 16);
let waiting = 0;
/** Of the tile: the boxes that have every path, and the direct ones alone. */
let allPaths: usize = 0;
let directPaths: usize = 0;
let perCell: f32 = 0;
/** Whether the tile under way has what its images add interpolated. */
export let isInterpolated = false;

export function forgetReflections(): void {
  isInterpolated = false;
}

/**
 * Takes whole sums every `coarsest` cells, and where they are needed down to every `finest`. `caution`, from 0 to 1, is how
 * much of a hidden lobe is allowed for.
 */
export function sampleReflections(
  all: usize,
  direct: usize,
  coarsest: i32,
  finest: i32,
  caution: f32,
  cell: f64,
): void {
  isInterpolated = true;
  allPaths = all;
  directPaths = direct;
  perCell = <f32>(1 / cell);
  for (let leaf = 0; leaf < LEAVES_ACROSS * LEAVES_ACROSS * LEAVES_ACROSS; leaf++)
    v128.store(leaf << 4, f32x4.splat(-Infinity), EXTREMES);
  // Upwards first: points over each other mostly see the same walls, and so fill whole vectors.
  for (let i = 0; i <= TILE_CELLS; i += coarsest)
    for (let j = 0; j <= TILE_CELLS; j += coarsest)
      for (let k = 0; k <= TILE_CELLS; k += coarsest) requestReflection(i + j * ROW + k * SHEET);
  settleReflections();
  for (let step = coarsest >> 1; step > 0; step >>= 1) {
    const hidden: f32 = caution * smaller(MOST_HIDDEN, <f32>step / (perCell * LOBE_M));
    for (let axis = 0; axis < 3; axis++) fillAlong(axis, step, step >= finest, hidden);
  }
  for (let k = 0; k <= TILE_CELLS; k += LEAF_CELLS)
    for (let j = 0; j <= TILE_CELLS; j += LEAF_CELLS)
      for (let i = 0; i <= TILE_CELLS; i += LEAF_CELLS) widenLeavesAround(i, j, k);
}

/** The points that are `step` cells along this axis from two known ones. */
function fillAlong(axis: i32, step: i32, mayRefine: bool, hidden: f32): void {
  const apart = (<usize>(step * strideOf(axis))) << 4;
  const strideJ = axis > 1 ? step : 2 * step,
    strideI = axis > 0 ? step : 2 * step;
  // No zone's threshold is below 1.
  const even = mayRefine ? f32x4(Infinity, Infinity, UNEVEN, UNEVEN) : f32x4.splat(Infinity);
  const half = f32x4.splat(0.5),
    asChange = f32x4.splat(HIDDEN_AS_CHANGE * hidden);
  for (let k = axis == 2 ? step : 0; k <= TILE_CELLS; k += 2 * step) {
    for (let j = axis == 1 ? step : 0; j <= TILE_CELLS; j += strideJ) {
      const row = NODES + ((<usize>(j * ROW + k * SHEET)) << 4);
      for (let i = axis == 0 ? step : 0; i <= TILE_CELLS; i += strideI) {
        const at = row + ((<usize>i) << 4);
        const before = v128.load(at - apart),
          after = v128.load(at + apart);
        v128.store(at, f32x4.mul(f32x4.add(before, after), half));
        const change = f32x4.pmax(
          f32x4.abs(f32x4.sub(before, after)),
          f32x4.mul(f32x4.pmax(before, after), asChange),
        );
        if (!v128.any_true(f32x4.gt(change, even))) continue;
        if (isUnevenNearSurface(at - apart, at + apart, hidden)) requestReflection(i + j * ROW + k * SHEET);
      }
    }
  }
  settleReflections();
}

// @inline
function isUnevenNearSurface(before: usize, after: usize, hidden: f32): bool {
  let isSo = false;
  for (let zone = 0; zone < ZONE_COUNT; zone++) {
    const lane = (<usize>laneOf(zone)) << 2,
      threshold = sqrt<f32>(timesOf(zone));
    const first = load<f32>(before + lane),
      second = load<f32>(after + lane);
    const change = abs<f32>(load<f32>(before + lane, 8) - load<f32>(after + lane, 8));
    const unseen = hidden * larger(load<f32>(before + lane, 8), load<f32>(after + lane, 8));
    if (larger(change, HIDDEN_AS_CHANGE * unseen) <= UNEVEN * threshold) continue;
    if (larger(first, second) + larger(change, unseen) < NEAR_FROM * threshold) continue;
    if (smaller(first, second) - change / 2 < NEAR_TO * threshold) isSo = true;
  }
  return isSo;
}

/** Asks for the whole sum at a lattice point. It is there after `settleReflections`. */
export function requestReflection(point: i32): void {
  putPoint(waiting, planeOf(0, point % ROW), planeOf(1, (point / ROW) % ROW), planeOf(2, point / SHEET));
  store<i32>(waiting << 2, point, WAITING);
  if (++waiting == BATCH_POINTS) settleReflections();
}

export function settleReflections(): void {
  sumActive(changetype<BoxBounds>(allPaths), waiting, false);
  for (let at: usize = 0; at < bytesOf(waiting); at += 16) {
    v128.store(at, f32x4.sqrt(v128.load(at, SUM_0)), WHOLE);
    v128.store(at, f32x4.sqrt(v128.load(at, SUM_1)), WHOLE + ARRAY);
  }
  sumActive(changetype<BoxBounds>(directPaths), waiting, false);
  for (let slot = 0; slot < waiting; slot++) {
    const at = slot << 2,
      point = load<i32>(at, WAITING);
    const whole0 = load<f32>(at, WHOLE),
      whole1 = load<f32>(at, WHOLE + ARRAY);
    const added0 = larger(0, whole0 - sqrt<f32>(load<f32>(at, SUM_0))),
      added1 = larger(0, whole1 - sqrt<f32>(load<f32>(at, SUM_1)));
    v128.store(point << 4, f32x4(whole0, whole1, added0, added1), NODES);
    widenLeavesAround(point % ROW, (point / ROW) % ROW, point / SHEET);
  }
  waiting = 0;
}

/** A mean lies between its two points, so a leaf's extremes are at its corners or where it has a whole sum. */
function widenLeavesAround(i: i32, j: i32, k: i32): void {
  const node = v128.load((i + j * ROW + k * SHEET) << 4, NODES);
  const extremes = f32x4.shuffle(f32x4.neg(node), node, 2, 3, 6, 7);
  for (let c = leafOf(k - 1); c <= leafOf(k); c++) {
    for (let b = leafOf(j - 1); b <= leafOf(j); b++) {
      for (let a = leafOf(i - 1); a <= leafOf(i); a++) {
        const at = extremesAt(a, b, c);
        v128.store(at, f32x4.pmax(v128.load(at), extremes));
      }
    }
  }
}

// @inline
function leafOf(cell: i32): i32 {
  return <i32>(<u32>min(TILE_CELLS - 1, max(0, cell)) / LEAF_CELLS);
}

// @inline
function extremesAt(a: i32, b: i32, c: i32): usize {
  return EXTREMES + ((<usize>(a + LEAVES_ACROSS * (b + LEAVES_ACROSS * c))) << 4);
}

/** The leaf that holds this coordinate. */
// @inline
function leafAt(axis: i32, metres: f32): i32 {
  return leafOf(<i32>((metres - <f32>planeOf(axis, 0)) * perCell));
}

/** Raises a cube's bounds on the direct sum to bounds on the interpolated one. It is whole leaves, or lies within one. */
export function boundReflections(box: BoxBounds, x: f32, y: f32, z: f32, half: f32): void {
  const by = larger(0, half - <f32>0.5 / perCell);
  const firstA = leafAt(0, x - by),
    lastA = leafAt(0, x + by),
    firstB = leafAt(1, y - by),
    lastB = leafAt(1, y + by),
    lastC = leafAt(2, z + by);
  let extremes = f32x4.splat(-Infinity);
  for (let c = leafAt(2, z - by); c <= lastC; c++)
    for (let b = firstB; b <= lastB; b++)
      for (let a = firstA; a <= lastA; a++) extremes = f32x4.pmax(extremes, v128.load(extremesAt(a, b, c)));
  // In the order of the box's bounds: low and high of one lane, then of the other.
  const added = f32x4.abs(f32x4.shuffle(extremes, extremes, 0, 2, 1, 3));
  const room = f32x4(1 / ROUNDING_FACTOR, ROUNDING_FACTOR, 1 / ROUNDING_FACTOR, ROUNDING_FACTOR);
  v128.store(changetype<usize>(box), f32x4.mul(withAdded(v128.load(changetype<usize>(box)), added), room));
}

// @inline
function withAdded(direct: v128, added: v128): v128 {
  const amplitude = f32x4.add(f32x4.sqrt(direct), added);
  return f32x4.mul(amplitude, amplitude);
}

/** For each axis, where the batch's points are in the tile, in parts of a cell. */
const PARTS: usize = memory.data(3 * <i32>ARRAY, 16);
/** Each lane's r at them. */
const ADDED: usize = memory.data(2 * <i32>ARRAY, 16);
/** Each lane's sums as `addReflections` leaves them, but with the frozen sources at their lowest. */
export const LOWEST_SUMS: usize = memory.data(2 * <i32>ARRAY, 16);

/**
 * Turns the batch's direct sums into interpolated ones. Like them, these leave out the box's frozen sources, but for
 * their share in the images' fringe, which is taken at its highest.
 */
export function addReflections(box: BoxBounds, points: i32): void {
  const bytes = bytesOf(points);
  const scale = f32x4.splat(perCell * <f32>(1 << PART_BITS)),
    most = f32x4.splat(<f32>(TILE_CELLS << PART_BITS));
  for (let axis = 0; axis < 3; axis++) {
    const corner = f32x4.splat(<f32>planeOf(axis, 0));
    for (let at = <usize>axis * ARRAY, end = at + bytes; at < end; at += 16) {
      const parts = f32x4.nearest(f32x4.mul(f32x4.sub(v128.load(at, X), corner), scale));
      v128.store(at, i32x4.trunc_sat_f32x4_s(f32x4.pmin(f32x4.pmax(parts, f32x4.splat(0)), most)), PARTS);
    }
  }
  for (let at: usize = 0; at < (<usize>points) << 2; at += 4) {
    const node = nodeAt(load<i32>(at, PARTS), load<i32>(at, PARTS + ARRAY), load<i32>(at, PARTS + 2 * ARRAY));
    store<f32>(at, f32x4.extract_lane(node, 2), ADDED);
    store<f32>(at, f32x4.extract_lane(node, 3), ADDED + ARRAY);
  }
  addToLane(SUM_0, 0, box.frozenLow0, box.frozenHigh0, bytes);
  addToLane(SUM_1, ARRAY, box.frozenLow1, box.frozenHigh1, bytes);
}

function addToLane(sums: usize, lane: usize, frozenLow: f32, frozenHigh: f32, bytes: usize): void {
  const low = f32x4.splat(frozenLow),
    high = f32x4.splat(frozenHigh);
  for (let at: usize = 0; at < bytes; at += 16) {
    const active = v128.load(sums + at),
      added = v128.load(lane + at, ADDED);
    v128.store(sums + at, f32x4.sub(withAdded(f32x4.add(active, high), added), high));
    v128.store(lane + at, f32x4.sub(withAdded(f32x4.add(active, low), added), low), LOWEST_SUMS);
  }
}

/** Linear along each axis, between the corners of the cell. */
// @inline
function nodeAt(u: i32, v: i32, w: i32): v128 {
  const mask = (1 << PART_BITS) - 1;
  const at = NODES + ((<usize>((u >> PART_BITS) + (v >> PART_BITS) * ROW + (w >> PART_BITS) * SHEET)) << 4);
  if (((u | v | w) & mask) == 0) return v128.load(at);
  const bottom = onSheet(at, u & mask, v & mask);
  return w & mask ? between(bottom, onSheet(at + 16 * SHEET, u & mask, v & mask), w & mask) : bottom;
}

// @inline
function onSheet(at: usize, u: i32, v: i32): v128 {
  const front = onRow(at, u);
  return v ? between(front, onRow(at + 16 * ROW, u), v) : front;
}

// @inline
function onRow(at: usize, u: i32): v128 {
  return u ? between(v128.load(at), v128.load(at, 16), u) : v128.load(at);
}

// @inline
function between(from: v128, to: v128, parts: i32): v128 {
  return f32x4.add(from, f32x4.mul(f32x4.sub(to, from), f32x4.splat(<f32>parts / <f32>(1 << PART_BITS))));
}

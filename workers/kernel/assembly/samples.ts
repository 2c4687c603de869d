// Which zones hold a lattice point is always what the full sum would say, but that sum is taken only where needed.
import { BATCH_POINTS, LEAF_CELLS, POINTS, ROW, SHEET, ZONE_COUNT } from '../constants';
import { ARRAY, SUM_1, SUM_0, putPoint, sumsOf, X, Y, Z } from './batch';
import { frozenHighOf, frozenLowOf, highOf, sumInBox } from './box-bounds';
import { BoxBounds } from './records';
import { forgetReflections, LOWEST_SUMS } from './reflections';
import { EXACT, FLAGS, planeOf, SEEN, laneOf, timesOf, VALUES } from './lattice';

/** Sums taken in another order differ by less than this. */
const ROUNDING: f32 = 1.0001;

/** For each slot of the batch, its lattice point and the flags found for it. */
const POINT_IN: usize = memory.data(4 * BATCH_POINTS, 16);
const FLAGS_IN: usize = memory.data(4 * BATCH_POINTS, 16);

/** The points whose full sums are wanted, with room for one more to be written and not counted. */
const WAITING: usize = memory.data(4 * POINTS + 4, 16);
let waiting = 0;

export function clearSamples(): void {
  forgetReflections();
  memory.fill(FLAGS, 0, POINTS);
  waiting = 0;
}

/**
 * Places a leaf's points from the few sources that vary across it, and the bounds of the rest. Points that this leaves
 * in doubt wait for `settle`.
 */
export function estimate(box: BoxBounds, i0: i32, j0: i32, k0: i32): void {
  let bytes: usize = 0;
  for (let k = k0; k <= k0 + LEAF_CELLS; k++) {
    const z = <f32>planeOf(2, k);
    for (let j = j0; j <= j0 + LEAF_CELLS; j++) {
      const y = <f32>planeOf(1, j);
      for (let i = i0, point = i0 + j * ROW + k * SHEET; i <= i0 + LEAF_CELLS; i++, point++) {
        // A point that a neighbouring leaf has placed is overwritten by the next, which spares a branch.
        store<f32>(bytes, <f32>planeOf(0, i), X);
        store<f32>(bytes, y, Y);
        store<f32>(bytes, z, Z);
        store<i32>(bytes, point, POINT_IN);
        bytes += (<usize>(load<u8>(point, FLAGS) == 0)) << 2;
      }
    }
  }
  sumInBox(box, <i32>(bytes >> 2), false);

  fillFlags(SEEN, bytes);
  for (let zone = 0; zone < ZONE_COUNT; zone++) {
    const lane = laneOf(zone),
      times = timesOf(zone);
    if (highOf(box, lane) <= times) continue;
    const surelyOut = times / ROUNDING - frozenHighOf(box, lane);
    const surelyIn = times * ROUNDING - frozenLowOf(box, lane);
    classify(
      zone,
      surelyOut,
      box.interpolates ? LOWEST_SUMS + <usize>lane * ARRAY : sumsOf(lane),
      surelyIn,
      bytes,
    );
  }

  const frozen0 = box.frozenHigh0,
    frozen1 = box.frozenHigh1;
  let count = waiting;
  for (let at: usize = 0; at < bytes; at += 4) {
    const point = keep(at, frozen0, frozen1);
    const flags = load<i32>(at, FLAGS_IN);
    store<u8>(point, flags, FLAGS);
    store<i32>(count << 2, point, WAITING);
    count += <i32>(flags >= EXACT);
  }
  waiting = count;
}

/** Asks for the full sum at a point. It is there after `settle`. */
export function request(point: i32): void {
  const flags = <i32>load<u8>(point, FLAGS);
  store<u8>(point, flags | EXACT, FLAGS);
  store<i32>(waiting << 2, point, WAITING);
  waiting += <i32>(flags < EXACT);
}

/** `all` is the box that has every source. */
export function settle(all: BoxBounds): void {
  for (let start = 0; start < waiting; start += BATCH_POINTS) {
    const count = min(BATCH_POINTS, waiting - start);
    const bytes = (<usize>count) << 2;
    for (let at: usize = 0; at < bytes; at += 4) {
      const point = load<u32>(((<usize>start) << 2) + at, WAITING);
      const row = point / ROW,
        sheet = point / SHEET;
      putPoint(
        <i32>(at >> 2),
        planeOf(0, point - row * ROW),
        planeOf(1, row - sheet * ROW),
        planeOf(2, sheet),
      );
      store<i32>(at, point, POINT_IN);
    }
    sumInBox(all, count, false);
    fillFlags(0, bytes);
    for (let zone = 0; zone < ZONE_COUNT; zone++)
      classify(zone, Infinity, sumsOf(laneOf(zone)), timesOf(zone), bytes);
    for (let at: usize = 0; at < bytes; at += 4) {
      const point = keep(at, 0, 0);
      store<u8>(point, load<u8>(point, FLAGS) | load<i32>(at, FLAGS_IN), FLAGS);
    }
  }
  waiting = 0;
}

// @inline
function fillFlags(flags: i32, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) v128.store(at, i32x4.splat(flags), FLAGS_IN);
}

/** Marks the batch's points that are in the zone, and those in doubt as wanting their full sum. */
// @inline
function classify(zone: i32, surelyOut: f32, lowest: usize, surelyIn: f32, bytes: usize): void {
  const sums = sumsOf(laneOf(zone));
  const out = f32x4.splat(surelyOut),
    inside = f32x4.splat(surelyIn);
  const bit = i32x4.splat(1 << zone),
    exact = i32x4.splat(EXACT);
  for (let at: usize = 0; at < bytes; at += 16) {
    const sum = v128.load(sums + at);
    const flags = v128.bitselect(
      bit,
      v128.and(exact, f32x4.ge(sum, out)),
      f32x4.gt(v128.load(lowest + at), inside),
    );
    v128.store(at, v128.or(v128.load(at, FLAGS_IN), flags), FLAGS_IN);
  }
}

/** Stores one slot's sums at its lattice point, and gives that point. */
// @inline
function keep(at: usize, frozen0: f32, frozen1: f32): i32 {
  const point = load<i32>(at, POINT_IN);
  store<f32>(point << 2, load<f32>(at, SUM_0) + frozen0, VALUES);
  store<f32>(point << 2, load<f32>(at, SUM_1) + frozen1, VALUES + 4 * POINTS);
  return point;
}

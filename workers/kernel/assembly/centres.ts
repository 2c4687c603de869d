import { OCCUPATIONAL, PUBLIC, X, Y, Z } from './batch';
import { Frame, sumFrame } from './frame';
import { casesOfRow, LEAF_CELLS, planeOf, POINTS, ROW, SHEET, tierOf, VALUES } from './lattice';

/** The cells that `tryCentres` finds, by their lowest points. */
export const FOUND: usize = memory.data(4 * LEAF_CELLS * LEAF_CELLS * LEAF_CELLS, 16);

/**
 * Samples the centres of a leaf's cells that have no corner in the zone but one above `least`. Gives the number of them
 * where the frame's sources add up to `enough`.
 */
export function tryCentres(frame: Frame, i0: i32, j0: i32, k0: i32, zone: i32, least: f32, enough: f32): i32 {
  const tier = tierOf(zone);
  const threshold = f32x4.splat(least);
  let bytes: usize = 0;
  for (let k = k0; k < k0 + LEAF_CELLS; k++) {
    for (let j = j0; j < j0 + LEAF_CELLS; j++) {
      const first = i0 + j * ROW + k * SHEET;
      const values = VALUES + ((<usize>(tier * POINTS + first)) << 2);
      const highest = f32x4.pmax(highestOfFace(values), highestOfFace(values + 4 * SHEET));
      const empty = i8x16.bitmask(i8x16.eq(i32x4.splat(casesOfRow(first, zone)), i32x4.splat(0)));
      for (let cells = i32x4.bitmask(f32x4.gt(highest, threshold)) & empty; cells != 0; cells &= cells - 1) {
        store<f32>(bytes, centreOf(0, i0 + ctz(cells)), X);
        store<f32>(bytes, centreOf(1, j), Y);
        store<f32>(bytes, centreOf(2, k), Z);
        store<i32>(bytes, first + ctz(cells), FOUND);
        bytes += 4;
      }
    }
  }
  if (bytes == 0) return 0;
  sumFrame(frame, <i32>(bytes >> 2));
  const sums = tier == 0 ? PUBLIC : OCCUPATIONAL;
  let found = 0;
  for (let at: usize = 0; at < bytes; at += 4) {
    if (load<f32>(sums + at) >= enough) store<i32>(found++ << 2, load<i32>(at, FOUND), FOUND);
  }
  return found;
}

/** The highest of the four lower corners of each of a row's four cells. */
// @inline
function highestOfFace(values: usize): v128 {
  const front = f32x4.pmax(v128.load(values), v128.load(values, 4));
  return f32x4.pmax(front, f32x4.pmax(v128.load(values, 4 * ROW), v128.load(values, 4 * ROW + 4)));
}

// @inline
function centreOf(axis: i32, index: i32): f32 {
  return <f32>((planeOf(axis, index) + planeOf(axis, index + 1)) / 2);
}

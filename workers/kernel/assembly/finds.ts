// What the searches of `thin-lobes.ts` and `ridges.ts` have in common.
import { LEAF_CELLS } from '../constants';
import { sumsOf } from './batch';
import { frozenHighOf, frozenLowOf, sumInBox } from './box-bounds';
import { BoxBounds } from './records';
import { laneOf } from './lattice';

/** Chosen: a point counts once it is this many times the threshold. Any nearer to 1, and every surface would be searched. */
export const WELL_INSIDE: f32 = 1.09;

/** The lattice points that a search of one leaf finds. It may find one from each corner of each cell. */
export const FOUND: usize = memory.data(4 * 8 * LEAF_CELLS * LEAF_CELLS * LEAF_CELLS, 16);

/** What the sources that are not frozen must add up to, for a point that is surely inside and may be well inside. */
export function enoughFor(box: BoxBounds, lane: i32, times: f32): f32 {
  return max(WELL_INSIDE * times - frozenHighOf(box, lane), times - frozenLowOf(box, lane));
}

/**
 * Sums the batch's `count` points, which stand for the lattice points in FOUND after the first `found`. Keeps those that
 * reach `enough`, and gives the new number found.
 */
export function keepFinds(box: BoxBounds, zone: i32, enough: f32, found: i32, count: i32): i32 {
  sumInBox(box, count, false);
  const sums = sumsOf(laneOf(zone));
  let kept = found;
  for (let slot = 0; slot < count; slot++) {
    if (load<f32>(sums + (slot << 2)) >= enough)
      store<i32>(kept++ << 2, load<i32>((found + slot) << 2, FOUND), FOUND);
  }
  return kept;
}

// What the searches of `hunt.ts` and `ridges.ts` have in common.
import { sumsOf } from './batch';
import { Frame, frozenHighOf, frozenLowOf, sumFrame } from './frame';
import { LEAF_CELLS, tierOf } from './lattice';

/** A point counts once it is this many times the threshold. Any nearer to 1, and every surface would be searched. */
export const MARGIN: f32 = 1.09;

/** The lattice points that a search of one leaf finds. It may find one from each corner of each cell. */
export const FOUND: usize = memory.data(4 * 8 * LEAF_CELLS * LEAF_CELLS * LEAF_CELLS, 16);

/** What the sources that are not frozen must add up to, for a point that is surely inside and may be well inside. */
export function enoughFor(frame: Frame, tier: i32, times: f32): f32 {
  return max(MARGIN * times - frozenHighOf(frame, tier), times - frozenLowOf(frame, tier));
}

/**
 * Sums the batch's `count` points, which stand for the lattice points in FOUND after the first `found`. Keeps those that
 * reach `enough`, and gives the new number found.
 */
export function keepFinds(frame: Frame, zone: i32, enough: f32, found: i32, count: i32): i32 {
  sumFrame(frame, count);
  const sums = sumsOf(tierOf(zone));
  let kept = found;
  for (let slot = 0; slot < count; slot++) {
    if (load<f32>(sums + (slot << 2)) >= enough)
      store<i32>(kept++ << 2, load<i32>((found + slot) << 2, FOUND), FOUND);
  }
  return kept;
}

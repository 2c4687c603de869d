import { sumPaths } from './path-sum';
import { BoxBounds } from './records';
import { sumList } from './sum';

/** Sums what is active in the box, at the first `points` points of the batch. */
export function sumInBox(box: BoxBounds, points: i32, forBodies: bool): void {
  const list = changetype<usize>(box) + offsetof<BoxBounds>();
  if (points == 0) return;
  if (box.hasPaths) sumPaths(list, box.count, points, forBodies);
  else sumList(list, box.count, points);
}

// @inline
export function highOf(box: BoxBounds, lane: i32): f32 {
  return lane == 0 ? box.high0 : box.high1;
}

// @inline
export function frozenLowOf(box: BoxBounds, lane: i32): f32 {
  return lane == 0 ? box.frozenLow0 : box.frozenLow1;
}

// @inline
export function frozenHighOf(box: BoxBounds, lane: i32): f32 {
  return lane == 0 ? box.frozenHigh0 : box.frozenHigh1;
}

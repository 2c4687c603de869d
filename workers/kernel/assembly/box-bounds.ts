import { BoxBounds } from './records';
import { addReflections } from './reflections';
import { sumActive } from './sum-active';

/** Sums what is active in the box, at the first `points` points of the batch. */
export function sumInBox(box: BoxBounds, points: i32, forBodies: bool): void {
  sumActive(box, points, forBodies);
  if (box.interpolates) addReflections(box, points);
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

import { sumPaths } from './path-sum';
import { BoxBounds } from './records';
import { sumList } from './sum';

/** Sums the list that follows the box's record, at the first `points` points of the batch. */
export function sumActive(box: BoxBounds, points: i32, forBodies: bool): void {
  const list = changetype<usize>(box) + offsetof<BoxBounds>();
  if (points == 0) return;
  if (box.hasPaths) sumPaths(list, box.count, points, forBodies);
  else sumList(list, box.count, points);
}

import type { Box } from '../../geometry/vectors.ts';

/** Tuned: each level of clusters costs one pass of bounds, so it pays only if it splits in about eight. */
const SPLITS_PER_LEVEL = 3;
const MOST_LEVELS = 12;

function boxOf(boxes: readonly Box[], members: readonly number[]): Box {
  const box: Box = { min: [Infinity, Infinity, Infinity], max: [-Infinity, -Infinity, -Infinity] };
  for (const n of members) {
    for (let axis = 0; axis < 3; axis++) {
      box.min[axis] = Math.min(box.min[axis], boxes[n].min[axis]);
      box.max[axis] = Math.max(box.max[axis], boxes[n].max[axis]);
    }
  }
  return box;
}

/** Across the middle of the longest side. Boxes that all lie together stay so. */
function halves(boxes: readonly Box[], members: number[]): number[][] {
  const { min, max } = boxOf(boxes, members);
  const sides = max.map((high, axis) => high - min[axis]);
  const axis = sides.indexOf(Math.max(...sides));
  const parts: number[][] = [[], []];
  for (const n of members)
    parts[Number(boxes[n].min[axis] + boxes[n].max[axis] > min[axis] + max[axis])].push(n);
  return parts.filter((part) => part.length > 0);
}

/**
 * Sorts boxes into ever smaller clusters, down to about `most` in each. `enter` is called with each cluster's own box,
 * parents first and from depth 1, and `visit` with the indexes in each smallest cluster, right after it is entered.
 */
export function walkClusters(
  boxes: readonly Box[],
  most: number,
  enter: (depth: number, box: Box, members: number[]) => void,
  visit: (depth: number, members: number[]) => void,
): void {
  const walk = (depth: number, members: number[]): void => {
    enter(depth, boxOf(boxes, members), members);
    let parts = [members];
    for (let n = 0; n < SPLITS_PER_LEVEL && depth < MOST_LEVELS; n++) {
      parts = parts.flatMap((part) => (part.length > most ? halves(boxes, part) : [part]));
    }
    if (parts.length === 1) visit(depth, members);
    else for (const part of parts) walk(depth + 1, part);
  };
  if (boxes.length > 0) walk(1, [...boxes.keys()]);
}

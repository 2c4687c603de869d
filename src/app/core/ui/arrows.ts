import type { Vec2 } from '../../../geometry/vectors.ts';

/** Each arrow key as a step to the right and up. */
export const ARROWS = new Map<string, Vec2>([
  ['ArrowRight', [1, 0]],
  ['ArrowLeft', [-1, 0]],
  ['ArrowUp', [0, 1]],
  ['ArrowDown', [0, -1]],
]);

import type { Vec3 } from '../../geometry/vectors.ts';
import type { Extent } from './extent.ts';

/** One position. */
export function pointExtent(at: Vec3): Extent {
  const box = { min: at, max: at };
  return {
    box,
    cells: () => [{ box, sizeM: 0, index: [0, 0, 0], pointAt: () => at, split: () => [] }],
    nearest: () => at,
    around: () => [],
    leastOf: (distanceM) => distanceM(at),
  };
}

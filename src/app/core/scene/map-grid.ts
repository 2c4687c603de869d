import type { Vec2 } from '../../../geometry/vectors.ts';
import { boundsOf } from '../../../geometry/polygon.ts';
import type { MapGrid } from '../../../field/map-grid.ts';

export { pointsOf, type MapGrid } from '../../../field/map-grid.ts';

const MOST_SIDE = 2048;

/** A level grid of about `samples` points over an outline's bounds, no finer than `finestM`. */
export function gridOver(outline: readonly Vec2[], z: number, samples: number, finestM = 0.1): MapGrid {
  const { min, max } = boundsOf(outline);
  const [width, depth] = [max[0] - min[0], max[1] - min[1]];
  const cellM = Math.max(finestM, Math.sqrt((width * depth) / samples));
  const [across, along] = [width, depth].map((side) => Math.min(MOST_SIDE - 1, Math.ceil(side / cellM)));
  return {
    origin: [...min, z],
    across: [width / across, 0, 0],
    along: [0, depth / along, 0],
    columns: across + 1,
    rows: along + 1,
  };
}

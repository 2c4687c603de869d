import { boundsOf } from '../../geometry/polygon.ts';
import type { Rectangle } from '../../geometry/region.ts';
import type { Vec2 } from '../../geometry/vectors.ts';
import type { Sampler } from '../search/sampler.ts';

const CELLS = 16;
const LEAST_PATCH_M = 1;
/** Chosen: the share of the threshold that may be added by taking faint sources as constant. */
const TOLERANCE = 0.02;

/** Rectangles, apart from each other, outside which the level for feet at `z` is certainly not above the threshold. */
export function patchesIn(whole: Rectangle, z: number, sampler: Sampler, threshold: number): Rectangle[] {
  const cellM = longestSideOf(whole) / CELLS;
  const cells: Rectangle[] = [];
  for (let n = 0; n < CELLS * CELLS; n++) {
    const min: Vec2 = [whole.min[0] + (n % CELLS) * cellM, whole.min[1] + Math.floor(n / CELLS) * cellM];
    if (min[0] >= whole.max[0] || min[1] >= whole.max[1]) continue;
    cells.push({
      min,
      max: [Math.min(whole.max[0], min[0] + cellM), Math.min(whole.max[1], min[1] + cellM)],
    });
  }
  const bounds = sampler.boundsOver(
    cells.map(({ min, max }) => ({ min: [...min, z], max: [...max, z] })),
    TOLERANCE * threshold,
    threshold,
  );
  return cells
    .filter((_, n) => bounds[n].high > threshold)
    .reduce<Rectangle[]>((patches, cell) => mergedInto(patches, cell, cellM / 2), [])
    .flatMap((patch) => {
      const sideM = longestSideOf(patch);
      const isWorthAnotherLook = sideM > LEAST_PATCH_M && sideM < longestSideOf(whole) / 2;
      return isWorthAnotherLook ? patchesIn(patch, z, sampler, threshold) : [patch];
    });
}

export const longestSideOf = ({ min, max }: Rectangle): number => Math.max(max[0] - min[0], max[1] - min[1]);

function mergedInto(patches: Rectangle[], added: Rectangle, gapM: number): Rectangle[] {
  const touching = patches.filter(({ min, max }) =>
    [0, 1].every((axis) => min[axis] < added.max[axis] + gapM && max[axis] > added.min[axis] - gapM),
  );
  if (touching.length === 0) return [...patches, added];
  const merged = boundsOf([added, ...touching].flatMap(({ min, max }) => [min, max]));
  return mergedInto(
    patches.filter((patch) => !touching.includes(patch)),
    merged,
    gapM,
  );
}

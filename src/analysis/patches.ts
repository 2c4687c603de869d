import type { Vec2 } from '../geometry/vectors.ts';
import { boundsOf } from '../geometry/polygon.ts';
import type { ZoneLevel } from '../rules/zones.ts';
import type { Gauge } from './gauge.ts';
import type { Rectangle } from '../geometry/region.ts';

const CELLS = 16;
const LEAST_PATCH_M = 1;

/** Rectangles, apart from each other, outside which the level is certainly not exceeded. */
export function patchesIn(whole: Rectangle, gauge: Gauge, level: ZoneLevel): Rectangle[] {
  const cellM = longestSideOf(whole) / CELLS;
  const mayExceed = (part: Rectangle): boolean => gauge.highestIn(part, level.tier) > level.times;
  if (!mayExceed(whole)) return [];

  let patches: Rectangle[] = [];
  for (let n = 0; n < CELLS * CELLS; n++) {
    const min: Vec2 = [whole.min[0] + (n % CELLS) * cellM, whole.min[1] + Math.floor(n / CELLS) * cellM];
    if (min[0] >= whole.max[0] || min[1] >= whole.max[1]) continue;
    const max: Vec2 = [Math.min(whole.max[0], min[0] + cellM), Math.min(whole.max[1], min[1] + cellM)];
    if (mayExceed({ min, max })) patches = mergedInto(patches, { min, max }, cellM / 2);
  }
  return patches.flatMap((patch) => {
    const sideM = longestSideOf(patch);
    return sideM > LEAST_PATCH_M && sideM < longestSideOf(whole) / 2
      ? patchesIn(patch, gauge, level)
      : [patch];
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

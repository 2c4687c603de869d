import type { Box, Vec3 } from '../geometry/vectors.ts';
import type { Kernel } from './kernel.ts';

/** Tuned: how much of a limit frozen sources may leave uncertain, since only a rough reach is wanted. */
const TOLERANCE = 0.3;
/** Tuned: a box is split until it is this share of the reach. */
const FINEST_SHARE = 1 / 4;

/**
 * How far outside the box around the antennas a limit can be reached. Every image is further from a point than its antenna
 * is, so n images stretch the direct reach by a factor of 1 + n at the most. That is far too much, so bounds clear what
 * they can of it.
 */
export function reachOf(kernel: Kernel, antennas: Box, mostImages: number): number {
  let reachM = kernel.directReachM;
  const visit = (depth: number, min: Vec3, sizeM: number): void => {
    const max = min.map((low) => low + sizeM) as Vec3;
    const outM = Math.max(...min.map((low, k) => Math.max(antennas.min[k] - low, max[k] - antennas.max[k])));
    if (outM <= reachM || Math.max(...kernel.narrow(depth, { min, max }, [TOLERANCE, TOLERANCE]).high) < 1)
      return;
    if (sizeM <= FINEST_SHARE * reachM) return void (reachM = outM);
    for (let c = 0; c < 8; c++)
      visit(depth + 1, min.map((low, k) => low + (((c >> k) & 1) * sizeM) / 2) as Vec3, sizeM / 2);
  };
  const furthestM = reachM * (1 + mostImages);
  if (furthestM === reachM) return reachM;
  const spreadM = Math.max(...antennas.max.map((high, k) => high - antennas.min[k]));
  visit(1, antennas.min.map((low) => low - furthestM) as Vec3, spreadM + 2 * furthestM);
  return Math.min(reachM, furthestM);
}

import type { Box, Vec3 } from '../../geometry/vectors.ts';
import type { Bounds, Sampler } from './sampler.ts';

/** Chosen: the backdrop sets a limit's worth of room, so a hundredth of a limit is detail enough for it. */
const BACKDROP_TOLERANCE = { bounds: 0.02, levels: 0.002 };

/**
 * One level, weighted by what a second is at the same position:
 *
 *     value = own × weightOf(backdrop)          `weightOf` never falls as the backdrop rises
 */
export function pairedSampler(own: Sampler, backdrop: Sampler, weightOf: (level: number) => number): Sampler {
  const heaviest = weightOf(Infinity);
  const paired = <Levels extends Float32Array | number[]>(first: Levels, second: ArrayLike<number>): Levels =>
    first.map((level: number, n: number) => level * weightOf(second[n])) as Levels;
  return {
    sharpAt: own.sharpAt,
    levels: (positions: readonly Vec3[], tolerance = 0) =>
      paired(
        own.levels(positions, tolerance / heaviest),
        backdrop.levels(positions, BACKDROP_TOLERANCE.levels),
      ),
    boundsOver(boxes: readonly Box[], tolerance = 0, decisive?: number): Bounds[] {
      const behind = backdrop.boundsOver(boxes, BACKDROP_TOLERANCE.bounds, 1);
      return own
        .boundsOver(boxes, tolerance / heaviest, decisive && decisive / heaviest)
        .map(({ low, high, detailM }, n) => {
          const [least, most] = [weightOf(behind[n].low), weightOf(behind[n].high)];
          return {
            low: low * least,
            high: high * most,
            detailM: most > least ? Math.min(detailM, behind[n].detailM) : detailM,
          };
        });
    },
    exact: (positions) => paired(own.exact(positions), backdrop.exact(positions)),
    exactNear(at) {
      const near = own.exactNear(at);
      return (positions) => paired(near(positions), backdrop.levels(positions));
    },
  };
}

/** Tuned: steep enough that the weight has fallen to a third at 1% under the limit, and smooth enough to climb along. */
const EDGE_POWER = 100;

/** One level, but only where the total is over a limit. It fades just outside, which errs high. */
export const whereOver = (own: Sampler, total: Sampler, limit: number): Sampler =>
  pairedSampler(own, total, (level) => Math.min(1, level / limit) ** EDGE_POWER);

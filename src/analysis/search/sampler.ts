import type { Box, Vec3 } from '../../geometry/vectors.ts';

/** What is known of a quantity over a box of positions. It is certain, but for the part that faint images add to a body. */
export interface Bounds {
  low: number;
  high: number;
  /** The size of the finest structure that matters there. */
  detailM: number;
}

/**
 * A quantity that the search can find the highest value of. `tolerance` is how far too high a quick reading may be, in
 * return for taking the sources that hardly vary as constant. With 0, none is.
 */
export interface Sampler {
  /** Positions beside which a peak can be too sharp for any grid. */
  readonly sharpAt: readonly Vec3[];
  /** By the kernel. */
  levels(positions: readonly Vec3[], tolerance?: number): Float32Array;
  /** Bounds that lie on both sides of `decisive` are worth more work to tighten. */
  boundsOver(boxes: readonly Box[], tolerance?: number, decisive?: number): Bounds[];
  /** In double precision. */
  exact(positions: readonly Vec3[]): number[];
  /** A quicker `exact` that rises and falls as it does close to one position. */
  exactNear(at: Vec3): (positions: readonly Vec3[]) => number[];
}

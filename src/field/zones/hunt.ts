// The kernel's searches for what is thinner than the cell. `workers/kernel/assembly/hunt.ts` has the method.
import type { Frames } from '../frames.ts';
import { ZONE_TIERS, ZONE_TIMES } from './lattice.ts';
import type { Samples } from './samples.ts';

/** Puts a lattice point into a zone, or the cell whose lowest point it is. */
export type Force = (point: number, zone: number) => void;

/** A search of the leaf with this lowest point, whose frame is at `depth`. */
export type LeafSearch = (
  samples: Samples,
  depth: number,
  i0: number,
  j0: number,
  k0: number,
  zone: number,
  force: Force,
) => void;

/** Forces the cells that have no corner in the zone, but hide a lobe of it. */
export const huntInLeaf: LeafSearch = ({ kernel, cellM, found }, depth, i0, j0, k0, zone, force) => {
  const frame = kernel.frames.addressOf(depth);
  const count = kernel.wasm.hunt(frame, kernel.frames.addressOf(depth + 1) - frame, i0, j0, k0, zone, cellM);
  for (let i = 0; i < count; i++) force(found[i], zone);
};

/** What the sources that are not frozen must add up to, for a point that is surely inside and may be well inside. */
export const enoughFor = (frames: Frames, depth: number, zone: number): number =>
  frames.enough(depth, ZONE_TIERS[zone], ZONE_TIMES[zone]);

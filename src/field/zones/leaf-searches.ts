// The kernel's searches for what is thinner than the cell. `thin-lobes.ts` and `ridges.ts` there have the methods.
import type { Force } from './lattice.ts';
import type { Samples } from './samples.ts';

/** A search of the leaf with this lowest point, whose box is at `depth`. */
type LeafSearch = (
  samples: Samples,
  depth: number,
  i0: number,
  j0: number,
  k0: number,
  zone: number,
  force: Force,
) => void;

/** Forces the cells that have no corner in the zone, but hide a lobe of it. */
export const findThinLobes: LeafSearch = (
  { kernel, boxes, cellM, found },
  depth,
  i0,
  j0,
  k0,
  zone,
  force,
) => {
  const count = kernel.wasm.findThinLobes(boxes.addressOf(depth), boxes.strideBytes, i0, j0, k0, zone, cellM);
  for (let i = 0; i < count; i++) force(found[i], zone);
};

/** Close to an antenna, forces the lattice points beside a ridge that flat triangles would shave off the surface. */
export const coverRidges: LeafSearch = ({ kernel, boxes, cellM, found }, depth, i0, j0, k0, zone, force) => {
  if (boxes.detail(depth) >= cellM) return;
  const count = kernel.wasm.findRidges(boxes.addressOf(depth), i0, j0, k0, zone, cellM);
  for (let i = 0; i < count; i++) force(found[i], zone);
};

import { enoughFor, type LeafSearch } from './hunt.ts';

/** Close to an antenna, forces the lattice points beside a ridge that flat triangles would shave off the surface. */
export const coverRidges: LeafSearch = ({ kernel, cellM, found }, depth, i0, j0, k0, zone, force) => {
  const { frames, wasm } = kernel;
  if (frames.detail(depth) >= cellM) return;
  const count = wasm.findRidges(
    frames.addressOf(depth),
    i0,
    j0,
    k0,
    zone,
    cellM,
    enoughFor(frames, depth, zone),
  );
  for (let i = 0; i < count; i++) force(found[i], zone);
};

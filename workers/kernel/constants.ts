// What the kernel and its callers must agree on. This file is both TypeScript and AssemblyScript, and both import it.
// In AssemblyScript a number with a point is a double, and one without is an integer.

/** Tuned: with this many points, a batch and its scratch stay in the L1 cache. */
export const BATCH_POINTS = 256;

/** Tuned: a tile, the unit of work on zones, has this many cells a side. */
export const TILE_CELLS = 32;
/** Bounds decide cubes down to this many cells a side; below it, points are cheaper. Marching reads a row as one word. */
export const LEAF_CELLS = 4;
/** How far apart neighbours along y and z are in a tile's arrays, and how many points those hold. */
export const ROW = TILE_CELLS + 1;
export const SHEET = ROW * ROW;
export const POINTS = SHEET * ROW;
/** So many nested zones are drawn at once. */
export const ZONE_COUNT = 3;

/** Up to this many transmitters of one antenna share the work on its paths: one for each part of a SIMD vector. */
export const GROUP_SIZE = 4;

/** Nine floats: the rows of a rotation. */
export const POSE_BYTES = 36;
/** Chosen: a face has no more rectangles than this. One that would is taken as the rectangle around them all. */
export const MOST_PATCHES = 1024;

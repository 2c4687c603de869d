// Lattice points are whole multiples of the cell from the kernel's origin. A tile is the unit of work.
import { ROW, SHEET, TILE_CELLS } from '../../../workers/kernel/constants.ts';
import type { Vec3 } from '../../geometry/vectors.ts';

export { LEAF_CELLS, POINTS, ROW, SHEET, TILE_CELLS, ZONE_COUNT } from '../../../workers/kernel/constants.ts';

/** How far apart neighbours along x, y and z are in a tile's arrays. */
export const STRIDES = [1, ROW, SHEET] as const;
/** A cell's corners, from its lowest one. */
export const CORNERS = Int32Array.from(
  { length: 8 },
  (_, c) => (c & 1) + ((c >> 1) & 1) * STRIDES[1] + (c >> 2) * STRIDES[2],
);

export const isOnFace = (plane: number): boolean => plane === 0 || plane === TILE_CELLS;

/** Its lowest corner, counted in tiles. */
export type Tile = Vec3;

/** Puts a lattice point into a zone, or the cell whose lowest point it is. */
export type Force = (point: number, zone: number) => void;

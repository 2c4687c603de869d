import type { Vec3 } from '../../geometry/vectors.ts';
import { ZONE_LEVELS } from '../../rules/zones.ts';
import type { Frames, TierIndex } from '../frames.ts';

// Lattice points are whole multiples of the cell from the kernel's origin. A tile is the unit of work.
export const TILE_CELLS = 32;
/** Bounds decide cubes down to this many cells a side; below it, points are cheaper. Marching reads a row of them as one word. */
export const LEAF_CELLS = 4;
export const TILE_POINTS = TILE_CELLS + 1;
/** How far apart neighbours along x, y and z are in a tile's arrays. */
export const ROW = TILE_POINTS;
export const SHEET = TILE_POINTS * TILE_POINTS;
export const STRIDES = [1, ROW, SHEET] as const;
/** A cell's corners, from its lowest one. */
export const CORNERS = Int32Array.from(
  { length: 8 },
  (_, c) => (c & 1) + ((c >> 1) & 1) * STRIDES[1] + (c >> 2) * STRIDES[2],
);

export const isOnFace = (plane: number): boolean => plane === 0 || plane === TILE_CELLS;

/** Its lowest corner, counted in tiles. */
export type Tile = Vec3;

// Sets of zones are bit masks in the order of ZONE_LEVELS.
export const ZONE_COUNT = ZONE_LEVELS.length;
export const ALL_ZONES = (1 << ZONE_COUNT) - 1;
export const ZONE_TIERS = ZONE_LEVELS.map(({ tier }): TierIndex => (tier === 'public' ? 0 : 1));
export const ZONE_TIMES = ZONE_LEVELS.map(({ times }) => times);

/** The share of a zone's threshold that frozen sources may leave uncertain. More saves bounds but costs points. */
const FREEZE_BUDGET = 0.08;

/** By set of zones, each tier's budget: that of its lowest threshold in the set. */
export const BUDGETS = [0, 1].map((tier) =>
  Float64Array.from(
    { length: ALL_ZONES + 1 },
    (_, zones) =>
      FREEZE_BUDGET *
      Math.min(1e9, ...ZONE_TIMES.filter((_times, zone) => zones & (1 << zone) && ZONE_TIERS[zone] === tier)),
  ),
);

/** Bounds the cube with this lowest corner and size, and gives those of `zones` whose surface may cross it. */
export function zonesCrossing(
  frames: Frames,
  depth: number,
  x: number,
  y: number,
  z: number,
  size: number,
  zones: number,
): number {
  const half = size / 2;
  frames.narrow(depth, x + half, y + half, z + half, half, half, half, BUDGETS[0][zones], BUDGETS[1][zones]);
  let crossing = 0;
  for (let zone = 0; zone < ZONE_COUNT; zone++) {
    const tier = ZONE_TIERS[zone];
    if (frames.high(depth, tier) > ZONE_TIMES[zone] && frames.low(depth, tier) <= ZONE_TIMES[zone])
      crossing |= 1 << zone;
  }
  return crossing & zones;
}

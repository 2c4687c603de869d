import { isOnFace, STRIDES, TILE_CELLS, ROW, type Tile } from './lattice.ts';
import type { Forced, TileJob } from './tile.ts';

/** A tile to mesh again, and where its result goes; a tile that had no surface before goes on the end. */
export interface Revisit extends TileJob {
  index: number;
}

/** A point forced inside on a tile's face must be inside for its neighbours too, or the surface would crack. */
export function revisitsOf(tiles: readonly Tile[], forcedByTile: readonly Forced[]): Revisit[] {
  const indexOf = new Map(tiles.map((tile, index) => [tile.join(), index]));
  const revisits = new Map<string, Required<Revisit>>();
  let count = tiles.length;

  const force = (tile: Tile, point: number, zones: number): void => {
    const key = tile.join();
    const known = indexOf.get(key);
    const own = known === undefined ? undefined : forcedByTile[known];
    if ((zones & ~(own?.get(point) ?? 0)) === 0) return;
    const revisit = revisits.get(key) ?? { tile, forced: new Map(own), index: known ?? count++ };
    revisit.forced.set(point, (revisit.forced.get(point) ?? 0) | zones);
    revisits.set(key, revisit);
  };

  forcedByTile.forEach((forced, index) => {
    for (const [point, zones] of forced) {
      const [alongX, alongY, alongZ] = STRIDES.map((stride) => {
        const plane = Math.floor(point / stride) % ROW;
        return isOnFace(plane) ? [0, plane === 0 ? -1 : 1] : [0];
      });
      const [x, y, z] = tiles[index];
      for (const dx of alongX) {
        for (const dy of alongY) {
          for (const dz of alongZ) {
            if (dx === 0 && dy === 0 && dz === 0) continue;
            force(
              [x + dx, y + dy, z + dz],
              point - TILE_CELLS * (dx + dy * STRIDES[1] + dz * STRIDES[2]),
              zones,
            );
          }
        }
      }
    }
  });
  return [...revisits.values()];
}

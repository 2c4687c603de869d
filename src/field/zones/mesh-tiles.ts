import type { Vec3 } from '../../geometry/vectors.ts';
import { TILE_CELLS, type Tile } from './lattice.ts';
import { revisitsOf } from './seams.ts';
import type { TileJob, TileMesh } from './tile.ts';

/**
 * Meshes the planned tiles, and then whatever it takes to close the surfaces: the tiles that a surface runs into, and
 * those with a point that a neighbour forced. `mesh` is called with the planned tiles first.
 */
export async function meshTiles(
  planned: readonly Tile[],
  cellM: number,
  mesh: (jobs: TileJob[]) => Promise<TileMesh[]>,
): Promise<TileMesh[]> {
  const tiles: Tile[] = [];
  const meshes: TileMesh[] = [];
  for (let added = planned; added.length > 0; added = tilesEntered(tiles, meshes, cellM)) {
    (await mesh(added.map((tile) => ({ tile })))).forEach((each, n) => {
      tiles.push(added[n]);
      meshes.push(each);
    });
    if (tilesEntered(tiles, meshes, cellM).length > 0) continue;
    const revisits = revisitsOf(
      tiles,
      meshes.map(({ forced }) => forced),
    );
    (await mesh(revisits)).forEach((again, n) => {
      const { index, tile } = revisits[n];
      [tiles[index], meshes[index]] = [tile, again];
    });
  }
  return meshes;
}

/** The tiles, not yet meshed, that share a face which a surface reaches. */
function tilesEntered(tiles: readonly Tile[], meshes: readonly TileMesh[], cellM: number): Tile[] {
  const known = new Set(tiles.map(String));
  const entered: Tile[] = [];
  const enter = (from: Tile, axis: number, way: number): void => {
    const tile = from.with(axis, from[axis] + way) as Vec3;
    if (!known.has(String(tile))) entered.push(tile);
    known.add(String(tile));
  };
  tiles.forEach((tile, n) => {
    for (const piece of meshes[n].pieces) {
      for (let axis = 0; piece && axis < 3; axis++) {
        if (piece.min[axis] <= Math.fround(tile[axis] * TILE_CELLS * cellM)) enter(tile, axis, -1);
        if (piece.max[axis] >= Math.fround((tile[axis] + 1) * TILE_CELLS * cellM)) enter(tile, axis, 1);
      }
    }
  });
  return entered;
}

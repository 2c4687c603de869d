// Marching cubes over a tile's sampled cells, for one zone at a time.
import { LEAF_CELLS, POINTS, ROW, SHEET, TILE_CELLS } from '../constants';
import { casesOfRow, isOnFace } from './lattice';

export const EDGES = 3 * POINTS;
const CELLS = TILE_CELLS * TILE_CELLS * TILE_CELLS;

/** The caller's: for each case, sixteen 16-bit words. The first is the number of edges that follow. */
export const CASES: usize = memory.data(256 * 32, 16);
/** The caller's: the lowest point of each leaf to march. */
export const LEAVES: usize = memory.data((4 * CELLS) / (LEAF_CELLS * LEAF_CELLS * LEAF_CELLS), 16);

export const INDICES: usize = memory.data(4 * 15 * CELLS, 16);
/** 1 for each vertex on the tile's faces. */
export const SHARED: usize = memory.data(EDGES, 16);

/** The vertex on each lattice edge, plus 1, and the other way round. An edge is 3 × its lower point + its axis. */
const VERTEX_AT: usize = memory.data(4 * EDGES, 16);
export const EDGE_OF: usize = memory.data(4 * EDGES, 16);
/** The edges in the order that marching meets them, and then their vertices' final numbers. */
const MARCHED: usize = memory.data(4 * EDGES + 4, 16);
export let vertices = 0;

/** Fills INDICES and SHARED, and gives their number. */
export function march(leaves: i32, zone: i32): i32 {
  let filled = 0;
  let count = 0;
  for (let leaf = 0; leaf < leaves; leaf++) {
    for (let row = 0; row < LEAF_CELLS * LEAF_CELLS; row++) {
      const start = load<i32>(leaf << 2, LEAVES) + (row & 3) * ROW + (row >> 2) * SHEET;
      let cases = casesOfRow(start, zone);
      if (cases == 0 || cases == -1) continue;
      for (let point = start; point < start + LEAF_CELLS; point++, cases >>= 8) {
        const first = (cases & 255) << 5;
        for (let at = first, end = first + 2 * load<u16>(first, CASES); at < end; at += 2) {
          const edge = 3 * point + load<u16>(at, CASES + 2);
          const known = load<i32>(edge << 2, VERTEX_AT);
          store<i32>(count << 2, edge, MARCHED);
          count += <i32>(known == 0);
          const vertex = select<i32>(known, count, known);
          store<i32>(edge << 2, vertex, VERTEX_AT);
          store<i32>(filled++ << 2, vertex - 1, INDICES);
        }
      }
    }
  }
  vertices = count;
  sortShared(filled);
  return filled;
}

/** Moves the vertices on the tile's faces to the end, so that the others can be copied in one piece when tiles are joined. */
function sortShared(indices: i32): void {
  let inner = 0,
    shared = vertices;
  for (let vertex = 0; vertex < vertices; vertex++) {
    const edge = load<u32>(vertex << 2, MARCHED);
    const from = edge / 3;
    const faces = isOnFace(from % ROW) | (isOnFace((from / ROW) % ROW) << 1) | (isOnFace(from / SHEET) << 2);
    const isShared = (faces & ~(1 << (edge % 3))) != 0;
    const number = isShared ? --shared : inner++;
    store<u8>(number, isShared, SHARED);
    store<i32>(number << 2, edge, EDGE_OF);
    store<i32>(vertex << 2, number, MARCHED);
    store<i32>(edge << 2, 0, VERTEX_AT);
  }
  for (let at = 0; at < 4 * indices; at += 4)
    store<i32>(at, load<i32>(load<i32>(at, INDICES) << 2, MARCHED), INDICES);
}

import { CUBE_CASES } from './cube-cases.ts';
import {
  CORNERS,
  isOnFace,
  LEAF_CELLS,
  ROW,
  SHEET,
  STRIDES,
  TILE_CELLS,
  TILE_POINTS,
  ZONE_COUNT,
  ZONE_TIERS,
  ZONE_TIMES,
} from './lattice.ts';
import { pieceOf, type Piece } from './piece.ts';
import type { Samples } from './samples.ts';

const EDGES = 3 * TILE_POINTS ** 3;
/** An outside corner counts as no lower than this share of the threshold, or a null would pull the surface in. */
const DEEPEST = 0.1;
/** Vertices keep this share of an edge from its ends: no triangle is degenerate, and nested zones never coincide. */
const CLEARANCE = 0.01;

/**
 * Flat triangles cut the corners of a curved surface. Where the level is steep, and that would leave out points
 * well above the threshold, vertices move outwards by up to this share of the cell.
 */
const ALLOWANCE = 0.25;
/** The fall along an edge, as a natural logarithm, that gets the whole allowance. */
const STEEP = 1.8;

/** Marching cubes over a tile's sampled cells, for one zone at a time. */
export class Marcher {
  readonly #samples: Samples;
  /** The vertex on each lattice edge, plus 1. */
  readonly #vertexAt = new Int32Array(EDGES);
  readonly #edgeOf = new Int32Array(EDGES);
  readonly #indices = new Uint32Array(15 * TILE_CELLS ** 3);

  constructor(samples: Samples) {
    this.#samples = samples;
  }

  /** `leaves` are given by their lowest points. */
  march(leaves: readonly number[], zone: number): Piece | undefined {
    const samples = this.#samples;
    const words = new DataView(samples.flags.buffer);
    const indices = this.#indices,
      vertexAt = this.#vertexAt,
      edgeOf = this.#edgeOf;
    let filled = 0;
    let vertices = 0;

    for (const leaf of leaves) {
      for (let row = 0; row < LEAF_CELLS * LEAF_CELLS; row++) {
        const start = leaf + (row & 3) * ROW + (row >> 2) * SHEET;
        // The cases of a row's four cells, one a byte.
        let cases = 0;
        for (let c = 0; c < 8; c++)
          cases |= ((words.getInt32(start + CORNERS[c], true) >> zone) & 0x01010101) << c;
        if (cases === 0 || cases === -1) continue;
        for (let point = start; point < start + LEAF_CELLS; point++, cases >>= 8) {
          for (let e = CASE_STARTS[cases & 255], end = CASE_STARTS[(cases & 255) + 1]; e < end; e++) {
            const edge = 3 * point + CASE_EDGES[e];
            if (vertexAt[edge] === 0) {
              edgeOf[vertices] = edge;
              vertexAt[edge] = ++vertices;
            }
            indices[filled++] = vertexAt[edge] - 1;
          }
        }
      }
    }
    if (filled === 0) return undefined;

    for (let vertex = 0; vertex < vertices; vertex++) {
      const from = (edgeOf[vertex] / 3) | 0;
      vertexAt[edgeOf[vertex]] = 0;
      samples.request(from);
      samples.request(from + STRIDES[edgeOf[vertex] - 3 * from]);
    }
    samples.settle();
    return this.#place(vertices, zone, indices.slice(0, filled));
  }

  #place(vertices: number, zone: number, indices: Uint32Array): Piece {
    const { flags, values, planes, cellM } = this.#samples;
    const sums = values[ZONE_TIERS[zone]];
    const times = ZONE_TIMES[zone];
    const positions = new Float32Array(3 * vertices);
    const shared = new Uint8Array(vertices);
    for (let vertex = 0; vertex < vertices; vertex++) {
      const from = (this.#edgeOf[vertex] / 3) | 0;
      const axis = this.#edgeOf[vertex] - 3 * from;
      const to = from + STRIDES[axis];
      const startsInside = (flags[from] & (1 << zone)) !== 0;
      // In logarithms, 1/r² is convex, so the crossing errs outwards. A point forced inside may be under 1.
      const above = Math.log(Math.max(1, sums[startsInside ? from : to] / times));
      const drop = above - Math.log(Math.max(DEEPEST, sums[startsInside ? to : from] / times)) + 1e-12;
      const share = above / drop + ALLOWANCE * Math.min(1, drop / STEEP);
      const outwards = Math.min(
        1 - CLEARANCE * (zone + 1),
        Math.max(CLEARANCE, share) + CLEARANCE * (ZONE_COUNT - 1 - zone) * Math.min(1, drop),
      );

      const row = (from / ROW) | 0;
      const k = (row / ROW) | 0;
      const j = row - k * ROW;
      const i = from - row * ROW;
      const offset = (startsInside ? outwards : 1 - outwards) * cellM;
      positions[3 * vertex] = planes[0][i] + (axis === 0 ? offset : 0);
      positions[3 * vertex + 1] = planes[1][j] + (axis === 1 ? offset : 0);
      positions[3 * vertex + 2] = planes[2][k] + (axis === 2 ? offset : 0);
      shared[vertex] = Number(
        (axis !== 0 && isOnFace(i)) || (axis !== 1 && isOnFace(j)) || (axis !== 2 && isOnFace(k)),
      );
    }
    return pieceOf(positions, indices, shared);
  }
}

/** The cases one after another, each edge as a lattice edge relative to the cube's first. */
const CASE_EDGES = Int32Array.from(
  CUBE_CASES.flatMap((edges) => [...edges]),
  (edge) => 3 * CORNERS[Math.floor(edge / 3)] + (edge % 3),
);
const CASE_STARTS = new Int32Array(CUBE_CASES.length + 1);
CUBE_CASES.forEach((edges, inside) => (CASE_STARTS[inside + 1] = CASE_STARTS[inside] + edges.length));

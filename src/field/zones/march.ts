import { CUBE_CASES } from './cube-cases.ts';
import { CORNERS, STRIDES, TILE_CELLS, TILE_POINTS, ZONE_COUNT, ZONE_TIERS, ZONE_TIMES } from './lattice.ts';
import type { Samples } from './samples.ts';

/** One tile's part of a zone's surface. */
export interface Piece {
  positions: Float32Array;
  indices: Uint32Array;
  /** 1 for each vertex on the tile's faces, which a neighbour has too. */
  shared: Uint8Array;
}

const EDGES = 3 * TILE_POINTS ** 3;
/** An outside corner counts as no lower than this share of the threshold, or a null would pull the surface in. */
const DEEPEST = 0.1;
/** Vertices keep this share of an edge from its ends: no triangle is degenerate, and nested zones never coincide. */
const CLEARANCE = 0.01;

/** Marching cubes over a tile's sampled cells, for one zone at a time. */
export class Marcher {
  readonly #samples: Samples;
  /** The vertex on each lattice edge, plus 1. */
  readonly #vertexAt = new Int32Array(EDGES);
  readonly #edgeOf = new Int32Array(EDGES);
  readonly #positions = new Float32Array(3 * EDGES);
  readonly #shared = new Uint8Array(EDGES);
  readonly #indices = new Uint32Array(15 * TILE_CELLS ** 3);
  #vertices = 0;

  constructor(samples: Samples) {
    this.#samples = samples;
  }

  /** `leaves` are the lowest points of cubes of `cells` cells. */
  march(leaves: readonly number[], cells: number, zone: number): Piece | undefined {
    const { flags } = this.#samples;
    const [indices, vertexAt] = [this.#indices, this.#vertexAt];
    let filled = 0;
    this.#vertices = 0;
    /** The four corners of the face at x, as the even bits of a case. */
    const face = (at: number): number =>
      ((flags[at] >> zone) & 1) |
      (((flags[at + STRIDES[1]] >> zone) & 1) << 2) |
      (((flags[at + STRIDES[2]] >> zone) & 1) << 4) |
      (((flags[at + STRIDES[1] + STRIDES[2]] >> zone) & 1) << 6);

    for (const leaf of leaves) {
      for (let k = 0; k < cells; k++) {
        for (let j = 0; j < cells; j++) {
          const start = leaf + j * STRIDES[1] + k * STRIDES[2];
          let right = face(start);
          for (let point = start; point < start + cells; point++) {
            const left = right;
            right = face(point + 1);
            const inside = left | (right << 1);
            if (inside === 0 || inside === 255) continue;
            const edges = CUBE_CASES[inside];
            for (let e = 0; e < edges.length; e++) {
              const edge = 3 * point + EDGE_OFFSETS[edges[e]];
              indices[filled++] = (vertexAt[edge] || this.#addVertex(edge, zone)) - 1;
            }
          }
        }
      }
    }
    if (filled === 0) return undefined;
    for (let vertex = 0; vertex < this.#vertices; vertex++) vertexAt[this.#edgeOf[vertex]] = 0;
    return {
      positions: this.#positions.slice(0, 3 * this.#vertices),
      indices: indices.slice(0, filled),
      shared: this.#shared.slice(0, this.#vertices),
    };
  }

  #addVertex(edge: number, zone: number): number {
    const { flags, values, planes, cellM } = this.#samples;
    const axis = edge % 3;
    const from = (edge - axis) / 3;
    const to = from + STRIDES[axis];
    const startsInside = ((flags[from] >> zone) & 1) === 1;
    const sums = values[ZONE_TIERS[zone]];
    // In logarithms, 1/r² is convex, so the crossing errs outwards. A point forced inside may be under 1.
    const above = Math.log(Math.max(1, sums[startsInside ? from : to] / ZONE_TIMES[zone]));
    const below = -Math.log(Math.max(DEEPEST, sums[startsInside ? to : from] / ZONE_TIMES[zone]));
    const outwards = Math.min(
      1 - CLEARANCE,
      Math.max(CLEARANCE * (ZONE_COUNT - zone), above / (above + below) || 0),
    );

    const vertex = this.#vertices++;
    let isShared = 0;
    for (let each = 0, rest = from; each < 3; each++, rest = (rest / TILE_POINTS) | 0) {
      const plane = rest % TILE_POINTS;
      const offset = each === axis ? (startsInside ? outwards : 1 - outwards) * cellM : 0;
      this.#positions[3 * vertex + each] = planes[each][plane] + offset;
      if (each !== axis && (plane === 0 || plane === TILE_CELLS)) isShared = 1;
    }
    this.#shared[vertex] = isShared;
    this.#edgeOf[vertex] = edge;
    this.#vertexAt[edge] = vertex + 1;
    return vertex + 1;
  }
}

/** From a cube's edge number to the lattice edge, relative to the cube's first. */
const EDGE_OFFSETS = Int32Array.from(
  { length: 24 },
  (_, edge) => 3 * CORNERS[Math.floor(edge / 3)] + (edge % 3),
);

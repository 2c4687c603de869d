import type { Kernel } from '../kernel.ts';
import { hiddenFactor, Hunter } from './hunt.ts';
import {
  ALL_ZONES,
  CORNERS,
  STRIDES,
  TILE_CELLS,
  TILE_POINTS,
  ZONE_COUNT,
  zonesCrossing,
  type Tile,
} from './lattice.ts';
import { Marcher, type Piece } from './march.ts';
import type { Quality } from './plan.ts';
import { Samples } from './samples.ts';

/** Lattice points that count as inside because a cell beside them hides part of a zone: point → set of zones. */
export type Forced = Map<number, number>;

export interface TileJob {
  tile: Tile;
  /** Given on a second visit, once the neighbours' finds are known. The tile is then not searched again. */
  forced?: Forced;
}

export interface TileMesh {
  /** By zone. */
  pieces: (Piece | undefined)[];
  forced: Forced;
}

/** Bounds decide cubes down to this many cells a side; below it, points are cheaper. */
const LEAF_CELLS = 4;
const MARGINS: Record<Quality, number> = { fine: 1.08, normal: 1.08, preview: 3 };

/** Meshes tiles: an octree of bounds, samples in the leaves that stay undecided, then marching cubes. */
export class TileMesher {
  readonly #samples = new Samples();
  readonly #hunter = new Hunter(this.#samples);
  readonly #marcher = new Marcher(this.#samples);
  /** Lowest point → the zones that may cross it. */
  #leaves = new Map<number, number>();
  #forced: Forced = new Map();
  #hunts = true;

  mesh(kernel: Kernel, cellM: number, quality: Quality, { tile, forced }: TileJob): TileMesh {
    const samples = this.#samples;
    samples.start(kernel, cellM, tile);
    this.#hunter.margin = MARGINS[quality];
    this.#leaves = new Map();
    this.#forced = forced ?? new Map();
    this.#hunts = !forced;
    this.#visit(1, 0, 0, 0, TILE_CELLS, ALL_ZONES);
    for (const [point, zones] of this.#forced) this.#addLeavesAround(point, zones);
    samples.flush();
    for (const [point, zones] of this.#forced) samples.flags[point] |= zones;

    const pieces = Array.from({ length: ZONE_COUNT }, (_, zone) => {
      const leaves: number[] = [];
      this.#leaves.forEach((zones, leaf) => zones & (1 << zone) && leaves.push(leaf));
      return this.#marcher.march(leaves, LEAF_CELLS, zone);
    });
    return { pieces, forced: this.#forced };
  }

  #visit(depth: number, i: number, j: number, k: number, cells: number, parentZones: number): void {
    const { kernel, planes, cellM } = this.#samples;
    const zones = zonesCrossing(
      kernel.frames,
      depth,
      planes[0][i],
      planes[1][j],
      planes[2][k],
      cells * cellM,
      parentZones,
    );
    if (zones === 0) return;
    if (cells > LEAF_CELLS) {
      const half = cells / 2;
      for (let c = 0; c < 8; c++)
        this.#visit(
          depth + 1,
          i + (c & 1) * half,
          j + ((c >> 1) & 1) * half,
          k + (c >> 2) * half,
          half,
          zones,
        );
      return;
    }
    this.#addLeaf(i, j, k, zones);
    if (!this.#hunts || hiddenFactor(cellM, kernel.frames.detail(depth)) < this.#hunter.margin) return;
    this.#samples.flush();
    for (let zone = 0; zone < ZONE_COUNT; zone++) {
      if (zones & (1 << zone)) this.#hunter.searchLeaf(depth, i, j, k, cells, zone, this.#forceCell);
    }
  }

  /** The whole cell goes into the zone, and into those around it so that they stay nested. */
  readonly #forceCell = (i: number, j: number, k: number, zone: number): void => {
    for (const corner of CORNERS) {
      const point = i + j * STRIDES[1] + k * STRIDES[2] + corner;
      const missing = ((2 << zone) - 1) & ~this.#samples.flags[point];
      if (missing) this.#forced.set(point, (this.#forced.get(point) ?? 0) | missing);
    }
  };

  #addLeaf(i: number, j: number, k: number, zones: number): void {
    const leaf = i + j * STRIDES[1] + k * STRIDES[2];
    const known = this.#leaves.get(leaf);
    this.#leaves.set(leaf, (known ?? 0) | zones);
    if (known === undefined) this.#samples.request(i, j, k, LEAF_CELLS);
  }

  #addLeavesAround(point: number, zones: number): void {
    const [i, j, k] = STRIDES.map((stride) => Math.floor(point / stride) % TILE_POINTS);
    const leafOf = (cell: number): number => Math.min(TILE_CELLS - 1, Math.max(0, cell)) & -LEAF_CELLS;
    for (let c = 0; c < 8; c++)
      this.#addLeaf(leafOf(i - (c & 1)), leafOf(j - ((c >> 1) & 1)), leafOf(k - (c >> 2)), zones);
  }
}

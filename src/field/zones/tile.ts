import type { Kernel } from '../kernel.ts';
import {
  CORNERS,
  LEAF_CELLS,
  ROW,
  SHEET,
  STRIDES,
  TILE_CELLS,
  ZONE_COUNT,
  type Force,
  type Tile,
} from './lattice.ts';
import { coverRidges, findThinLobes } from './leaf-searches.ts';
import { Marcher } from './march.ts';
import type { Piece } from './piece.ts';
import type { Quality } from './plan.ts';
import { Samples } from './samples.ts';
import { forceSeeds } from './seeds.ts';
import { ALL_ZONES, zonesCrossing } from './thresholds.ts';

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

/** Meshes tiles: an octree of bounds, samples in the leaves that stay undecided, then marching cubes. */
export class TileMesher {
  readonly #samples = new Samples();
  readonly #marcher = new Marcher(this.#samples);
  /** Lowest point → the zones that may cross it. */
  #leaves = new Map<number, number>();
  /** Points that must end up inside, whatever their sums. */
  #wanted: Forced = new Map();
  #searches = true;

  mesh(kernel: Kernel, cellM: number, quality: Quality, { tile, forced: given }: TileJob): TileMesh {
    const samples = this.#samples;
    samples.start(kernel, cellM, tile, quality);
    this.#leaves = new Map();
    this.#wanted = given ?? new Map();
    this.#searches = !given && quality !== 'preview';
    this.#visit(1, 0, 0, 0, TILE_CELLS, ALL_ZONES);
    if (!given) forceSeeds(samples, this.#forceCell, this.#forcePoint);
    const forced = this.#force();

    const pieces = Array.from({ length: ZONE_COUNT }, (_, zone) => {
      const leaves: number[] = [];
      this.#leaves.forEach((zones, leaf) => zones & (1 << zone) && leaves.push(leaf));
      return this.#marcher.march(leaves, zone);
    });
    return { pieces, forced };
  }

  #visit(depth: number, i: number, j: number, k: number, cells: number, parentZones: number): void {
    const samples = this.#samples;
    const { boxes, planes, cellM } = samples;
    const zones = zonesCrossing(
      boxes,
      depth,
      planes[0][i],
      planes[1][j],
      planes[2][k],
      cells * cellM,
      parentZones,
    );
    if (zones === 0) return;
    if (cells > LEAF_CELLS) {
      const half = cells >> 1;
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
    this.#leaves.set(i + j * ROW + k * SHEET, zones);
    samples.estimate(depth, i, j, k);
    for (let zone = 0; this.#searches && zone < ZONE_COUNT; zone++) {
      if ((zones & (1 << zone)) === 0) continue;
      findThinLobes(samples, depth, i, j, k, zone, this.#forceCell);
      coverRidges(samples, depth, i, j, k, zone, this.#forcePoint);
    }
  }

  /** Into the zones around this one too, so that they stay nested. */
  readonly #forcePoint: Force = (point, zone) => {
    this.#wanted.set(point, (this.#wanted.get(point) ?? 0) | ((2 << zone) - 1));
  };

  readonly #forceCell: Force = (point, zone) => {
    for (const corner of CORNERS) this.#forcePoint(point + corner, zone);
  };

  /** Puts the wanted points inside, and gives those that were not inside already. */
  #force(): Forced {
    const samples = this.#samples;
    for (const point of this.#wanted.keys()) samples.request(point);
    samples.settle();
    const forced: Forced = new Map();
    for (const [point, zones] of this.#wanted) {
      const missing = zones & ~samples.flags[point];
      if (missing) forced.set(point, missing);
    }
    for (const [point, zones] of forced) this.#addLeavesAround(point, zones);
    samples.settle();
    for (const [point, zones] of forced) samples.flags[point] |= zones;
    return forced;
  }

  #addLeavesAround(point: number, zones: number): void {
    const [i0, j0, k0] = STRIDES.map((stride) => Math.floor(point / stride) % ROW);
    for (let c = 0; c < 8; c++) {
      const [i, j, k] = [leafOf(i0 - (c & 1)), leafOf(j0 - ((c >> 1) & 1)), leafOf(k0 - (c >> 2))];
      const leaf = i + j * ROW + k * SHEET;
      if (!this.#leaves.has(leaf)) this.#samples.estimate(0, i, j, k);
      this.#leaves.set(leaf, (this.#leaves.get(leaf) ?? 0) | zones);
    }
  }
}

const leafOf = (cell: number): number => Math.min(TILE_CELLS - 1, Math.max(0, cell)) & -LEAF_CELLS;

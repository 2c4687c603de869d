import { RECORDS } from '../../../workers/kernel/memory.ts';
import { SPARE_DEPTH } from '../box-stack.ts';
import type { Kernel } from '../kernel.ts';
import { POINTS, ROW, TILE_CELLS, ZONE_COUNT, type Tile } from './lattice.ts';
import { TOLERANCES, ZONE_LANES, ZONE_TIMES } from './thresholds.ts';

/**
 * A tile's lattice points, which live in the kernel's memory from `start` until it next loads. Which zones hold a point
 * is always what the full sum would say, so neighbouring tiles agree on the points that they share.
 */
export class Samples {
  /** The set of zones that each point is inside, in the low bits. */
  flags!: Uint8Array;
  /** Where the lattice planes lie, by axis, relative to the kernel's origin. */
  planes!: Float64Array[];
  /** The lattice points that the kernel's last search found. */
  found!: Int32Array;
  kernel!: Kernel;
  cellM = 0;
  /** The box whose sum is the full sum, in the tile and one cell around it. */
  fullDepth = 0;

  start(kernel: Kernel, cellM: number, tile: Tile): void {
    const { wasm } = kernel;
    if (this.flags?.buffer !== wasm.memory.buffer) this.#attach(kernel);
    this.kernel = kernel;
    this.cellM = cellM;
    wasm.clearSamples();
    for (let axis = 0; axis < 3; axis++) {
      for (let i = 0; i < ROW; i++) this.planes[axis][i] = (tile[axis] * TILE_CELLS + i) * cellM;
    }
    // With no tolerance, narrowing leaves out only the paths that cannot reach the tile at all.
    this.fullDepth = kernel.hasPaths ? SPARE_DEPTH : 0;
    if (!kernel.hasPaths) return;
    const [x, y, z] = this.planes.map((plane) => plane[TILE_CELLS / 2]);
    const half = (TILE_CELLS / 2 + 1) * cellM;
    kernel.boxes.narrow(SPARE_DEPTH, x, y, z, half, half, half, 0, 0, false);
  }

  /**
   * Places a leaf's points from the few sources that vary across it, in the box at `depth`, and the bounds of
   * the rest. Points that this leaves in doubt wait for `settle`.
   */
  estimate(depth: number, i0: number, j0: number, k0: number): void {
    this.kernel.wasm.estimate(this.kernel.boxes.addressOf(depth), i0, j0, k0);
  }

  /** Asks for the full sum at a point. It is there after `settle`. */
  request(point: number): void {
    this.kernel.wasm.request(point);
  }

  settle(): void {
    this.kernel.wasm.settle(this.kernel.boxes.addressOf(this.fullDepth));
  }

  #attach({ wasm, memory }: Kernel): void {
    const { buffer } = wasm.memory;
    this.flags = new Uint8Array(buffer, wasm.FLAGS.value, POINTS);
    this.planes = [0, 1, 2].map((axis) => new Float64Array(buffer, wasm.PLANES.value + 8 * ROW * axis, ROW));
    this.found = new Int32Array(buffer, wasm.FOUND.value);
    for (let zone = 0; zone < ZONE_COUNT; zone++) {
      memory.write(wasm.ZONES.value + zone * RECORDS.ZoneLevel.bytes, RECORDS.ZoneLevel, {
        lane: ZONE_LANES[zone],
        times: ZONE_TIMES[zone],
        tolerance0: TOLERANCES[0][1 << zone],
        tolerance1: TOLERANCES[1][1 << zone],
      });
    }
  }
}

import type { Kernel } from '../kernel.ts';
import { BUDGETS, TILE_CELLS, TILE_POINTS, ZONE_TIERS, ZONE_TIMES, type Tile } from './lattice.ts';

const POINTS = TILE_POINTS ** 3;
const ZONES = ZONE_TIERS.flatMap((tier, zone) => [
  tier,
  ZONE_TIMES[zone],
  ...BUDGETS.map((budgets) => budgets[1 << zone]),
]);

/**
 * A tile's lattice points, which live in the kernel's memory from `start` until it next loads. Which zones hold a point
 * is always what the full sum would say, so neighbouring tiles agree on the points that they share.
 */
export class Samples {
  /** By tier: the full sum for an exact point, an upper bound for the others. */
  values!: Float32Array[];
  /** The set of zones that each point is inside, in the low bits. */
  flags!: Uint8Array;
  /** Where the lattice planes lie, by axis, relative to the kernel's origin. */
  planes!: Float64Array[];
  /** The lattice points that the kernel's last search found. */
  found!: Int32Array;
  kernel!: Kernel;
  cellM = 0;

  start(kernel: Kernel, cellM: number, tile: Tile): void {
    const { wasm } = kernel;
    const { buffer } = wasm.memory;
    if (this.flags?.buffer !== buffer) {
      const [values, planes] = [wasm.VALUES.value, wasm.PLANES.value];
      this.values = [0, 1].map((tier) => new Float32Array(buffer, values + 4 * POINTS * tier, POINTS));
      this.flags = new Uint8Array(buffer, wasm.FLAGS.value, POINTS);
      this.planes = [0, 1, 2].map(
        (axis) => new Float64Array(buffer, planes + 8 * TILE_POINTS * axis, TILE_POINTS),
      );
      this.found = new Int32Array(buffer, wasm.FOUND.value);
      new Float32Array(buffer, wasm.ZONES.value).set(ZONES);
    }
    this.kernel = kernel;
    this.cellM = cellM;
    wasm.clearSamples();
    for (let axis = 0; axis < 3; axis++) {
      for (let i = 0; i < TILE_POINTS; i++) this.planes[axis][i] = (tile[axis] * TILE_CELLS + i) * cellM;
    }
  }

  /**
   * Places a leaf's points from the few sources that vary across it, in the frame at `depth`, and the bounds of
   * the rest. Points that this leaves in doubt wait for `settle`.
   */
  estimate(depth: number, i0: number, j0: number, k0: number): void {
    this.kernel.wasm.estimate(this.kernel.frames.addressOf(depth), i0, j0, k0);
  }

  /** Asks for the full sum at a point. It is there after `settle`. */
  request(point: number): void {
    this.kernel.wasm.request(point);
  }

  settle(): void {
    this.kernel.wasm.settle(this.kernel.frames.addressOf(0));
  }
}

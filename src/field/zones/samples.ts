import { BATCH_POINTS, type Kernel } from '../kernel.ts';
import {
  STRIDES,
  TILE_CELLS,
  TILE_POINTS,
  ZONE_COUNT,
  ZONE_TIERS,
  ZONE_TIMES,
  type Tile,
} from './lattice.ts';

const POINTS = TILE_POINTS ** 3;
/** In `flags`, above the bits of the zones that hold the point. */
const SAMPLED = 0x80;

/**
 * The sums at those of a tile's lattice points that are asked for. Every emitter is summed, always in the same
 * order, so that neighbouring tiles agree to the bit on the points that they share.
 */
export class Samples {
  /** By tier. */
  readonly values = [new Float32Array(POINTS), new Float32Array(POINTS)];
  /** The set of zones that each point is inside. */
  readonly flags = new Uint8Array(POINTS);
  /** Where the lattice planes lie, by axis, relative to the kernel's origin. */
  readonly planes = [0, 1, 2].map(() => new Float64Array(TILE_POINTS));
  kernel!: Kernel;
  cellM = 0;
  readonly #waiting = new Int32Array(BATCH_POINTS);
  #count = 0;

  start(kernel: Kernel, cellM: number, tile: Tile): void {
    this.kernel = kernel;
    this.cellM = cellM;
    this.flags.fill(0);
    for (let axis = 0; axis < 3; axis++) {
      for (let i = 0; i < TILE_POINTS; i++) this.planes[axis][i] = (tile[axis] * TILE_CELLS + i) * cellM;
    }
  }

  /** Asks for every point of a cube of cells. The values are there after `flush`. */
  request(i0: number, j0: number, k0: number, cells: number): void {
    const { flags, planes } = this;
    const { x, y, z } = this.kernel.batch;
    for (let k = k0; k <= k0 + cells; k++) {
      for (let j = j0; j <= j0 + cells; j++) {
        for (let i = i0, point = i0 + j * STRIDES[1] + k * STRIDES[2]; i <= i0 + cells; i++, point++) {
          if (flags[point] !== 0) continue;
          flags[point] = SAMPLED;
          const slot = this.#count++;
          this.#waiting[slot] = point;
          x[slot] = planes[0][i];
          y[slot] = planes[1][j];
          z[slot] = planes[2][k];
          if (this.#count === BATCH_POINTS) this.flush();
        }
      }
    }
  }

  flush(): void {
    const { kernel, flags, values } = this;
    const count = this.#count;
    const waiting = this.#waiting;
    if (count === 0) return;
    kernel.frames.sum(0, count);
    const sums = [kernel.batch.public, kernel.batch.occupational];
    for (let zone = 0; zone < ZONE_COUNT; zone++) {
      const [sum, kept, times] = [sums[ZONE_TIERS[zone]], values[ZONE_TIERS[zone]], ZONE_TIMES[zone]];
      for (let slot = 0; slot < count; slot++) {
        kept[waiting[slot]] = sum[slot];
        if (sum[slot] > times) flags[waiting[slot]] |= 1 << zone;
      }
    }
    this.#count = 0;
  }
}

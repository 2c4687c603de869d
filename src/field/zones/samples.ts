import { BATCH_POINTS, type Kernel } from '../kernel.ts';
import {
  LEAF_CELLS,
  ROW,
  SHEET,
  TILE_CELLS,
  TILE_POINTS,
  ZONE_COUNT,
  ZONE_TIERS,
  ZONE_TIMES,
  type Tile,
} from './lattice.ts';

const POINTS = TILE_POINTS ** 3;
// In `flags`, above the bits of the zones that hold the point.
const SEEN = 0x40;
const EXACT = 0x80;
/** Sums taken in another order differ by less than this. */
const ROUNDING = 1.0001;

/**
 * A tile's lattice points. Which zones hold a point is always what the full sum would say, so neighbouring
 * tiles agree on the points that they share; but the full sum is taken only where it is needed.
 */
export class Samples {
  /** By tier: the full sum for an exact point, an upper bound for the others. */
  readonly values = [new Float32Array(POINTS), new Float32Array(POINTS)];
  /** The set of zones that each point is inside. */
  readonly flags = new Uint8Array(POINTS);
  /** Where the lattice planes lie, by axis, relative to the kernel's origin. */
  readonly planes = [0, 1, 2].map(() => new Float64Array(TILE_POINTS));
  kernel!: Kernel;
  cellM = 0;
  readonly #inBatch = new Int32Array(BATCH_POINTS);
  readonly #waiting = new Int32Array(POINTS);
  #waitingCount = 0;

  start(kernel: Kernel, cellM: number, tile: Tile): void {
    this.kernel = kernel;
    this.cellM = cellM;
    this.flags.fill(0);
    for (let axis = 0; axis < 3; axis++) {
      for (let i = 0; i < TILE_POINTS; i++) this.planes[axis][i] = (tile[axis] * TILE_CELLS + i) * cellM;
    }
  }

  /**
   * Places a leaf's points from the few sources that vary across it, in the frame at `depth`, and the bounds of
   * the rest. Points that this leaves in doubt wait for `settle`.
   */
  estimate(depth: number, i0: number, j0: number, k0: number): void {
    const { flags, values, kernel } = this;
    const { frames, batch } = kernel;
    const { x, y, z } = batch;
    const inBatch = this.#inBatch;
    const xs = this.planes[0],
      ys = this.planes[1],
      zs = this.planes[2];
    let count = 0;
    for (let k = k0; k <= k0 + LEAF_CELLS; k++) {
      for (let j = j0; j <= j0 + LEAF_CELLS; j++) {
        for (let i = i0, point = i0 + j * ROW + k * SHEET; i <= i0 + LEAF_CELLS; i++, point++) {
          if (flags[point] !== 0) continue;
          flags[point] = SEEN;
          x[count] = xs[i];
          y[count] = ys[j];
          z[count] = zs[k];
          inBatch[count++] = point;
        }
      }
    }
    frames.sum(depth, count);

    const publicRest = frames.frozenHigh(depth, 0),
      occupationalRest = frames.frozenHigh(depth, 1);
    const publicSums = batch.public,
      occupationalSums = batch.occupational;
    const publicValues = values[0],
      occupationalValues = values[1];
    for (let slot = 0; slot < count; slot++) {
      publicValues[inBatch[slot]] = publicSums[slot] + publicRest;
      occupationalValues[inBatch[slot]] = occupationalSums[slot] + occupationalRest;
    }
    for (let zone = 0; zone < ZONE_COUNT; zone++) {
      const tier = ZONE_TIERS[zone];
      if (frames.high(depth, tier) <= ZONE_TIMES[zone]) continue;
      const sums = tier === 0 ? publicSums : occupationalSums;
      const surelyOut = ZONE_TIMES[zone] / ROUNDING - frames.frozenHigh(depth, tier);
      const surelyIn = ZONE_TIMES[zone] * ROUNDING - frames.frozenLow(depth, tier);
      for (let slot = 0; slot < count; slot++) {
        if (sums[slot] > surelyIn) flags[inBatch[slot]] |= 1 << zone;
        else if (sums[slot] >= surelyOut) this.request(inBatch[slot]);
      }
    }
  }

  /** Asks for the full sum at a point. It is there after `settle`. */
  request(point: number): void {
    if (this.flags[point] & EXACT) return;
    this.flags[point] |= EXACT;
    this.#waiting[this.#waitingCount++] = point;
  }

  settle(): void {
    const { flags, values, kernel } = this;
    const { frames, batch } = kernel;
    const { x, y, z } = batch;
    const waiting = this.#waiting;
    const xs = this.planes[0],
      ys = this.planes[1],
      zs = this.planes[2];
    for (let start = 0; start < this.#waitingCount; start += BATCH_POINTS) {
      const count = Math.min(BATCH_POINTS, this.#waitingCount - start);
      for (let slot = 0; slot < count; slot++) {
        const point = waiting[start + slot];
        const row = (point / ROW) | 0;
        const sheet = (row / ROW) | 0;
        x[slot] = xs[point - row * ROW];
        y[slot] = ys[row - sheet * ROW];
        z[slot] = zs[sheet];
      }
      frames.sum(0, count);
      for (let zone = 0; zone < ZONE_COUNT; zone++) {
        const sums = ZONE_TIERS[zone] === 0 ? batch.public : batch.occupational;
        const kept = values[ZONE_TIERS[zone]];
        const times = ZONE_TIMES[zone];
        for (let slot = 0; slot < count; slot++) {
          kept[waiting[start + slot]] = sums[slot];
          if (sums[slot] > times) flags[waiting[start + slot]] |= 1 << zone;
        }
      }
    }
    this.#waitingCount = 0;
  }
}

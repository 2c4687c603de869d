// Finds what slips between lattice points: a source, a beam or the tip of a lobe that is thinner than the cell.
import { CORNERS, STRIDES, ZONE_TIERS, ZONE_TIMES, zonesCrossing } from './lattice.ts';
import type { Samples } from './samples.ts';

/** A side lobe between lattice points can stand above them by this many dB × (cell / detail)². */
const HIDDEN_DB = 18;
/** The search stops at boxes this share of the local detail, or after this many halvings. */
const FINEST_SHARE = 1 / 5;
const MOST_HALVINGS = 14;
/** A cell that the surface crosses is searched only for detail below this share of the cell. */
const THIN_SHARE = 1 / 2;

/** By how much a sum can exceed its samples, where they lie `stepM` apart. */
export const hiddenFactor = (stepM: number, detailM: number): number =>
  Math.exp((Math.LN10 / 10) * HIDDEN_DB * (stepM / detailM) ** 2);

export class Hunter {
  readonly #samples: Samples;
  /** A point counts once it is this many times the threshold. Just above 1, every surface would be searched. */
  margin = 1;
  // The cell being searched.
  #zone = 0;
  #point = 0;
  #isCrossed = false;
  readonly #corner = new Float64Array(3);

  constructor(samples: Samples) {
    this.#samples = samples;
  }

  /** Calls `found` for each cell of a leaf in which the lattice misses part of the zone. `depth` is the leaf's frame. */
  searchLeaf(
    depth: number,
    i0: number,
    j0: number,
    k0: number,
    cells: number,
    zone: number,
    found: (i: number, j: number, k: number, zone: number) => void,
  ): void {
    const { values, cellM, planes, kernel } = this.#samples;
    const { frames } = kernel;
    const [sums, times] = [values[ZONE_TIERS[zone]], ZONE_TIMES[zone]];
    const target = this.margin * times;
    if (frames.high(depth, ZONE_TIERS[zone]) < target) return;
    const least = target / hiddenFactor(cellM, frames.detail(depth));
    const most = frames.detail(depth) < THIN_SHARE * cellM ? Infinity : times;

    for (let k = k0; k < k0 + cells; k++) {
      for (let j = j0; j < j0 + cells; j++) {
        for (let i = i0, point = i0 + j * STRIDES[1] + k * STRIDES[2]; i < i0 + cells; i++, point++) {
          let [low, high] = [sums[point], sums[point]];
          for (let c = 1; c < 8; c++) {
            const sum = sums[point + CORNERS[c]];
            if (sum < low) low = sum;
            if (sum > high) high = sum;
          }
          if (low > times || high < least || high > most) continue;

          zonesCrossing(frames, depth + 1, planes[0][i], planes[1][j], planes[2][k], cellM, 1 << zone);
          const detailM = frames.detail(depth + 1);
          if (high > times ? detailM >= THIN_SHARE * cellM : high * hiddenFactor(cellM, detailM) < target)
            continue;
          this.#zone = zone;
          this.#point = point;
          this.#isCrossed = high > times;
          this.#corner[0] = planes[0][i];
          this.#corner[1] = planes[1][j];
          this.#corner[2] = planes[2][k];
          if (this.#search(depth + 1, planes[0][i], planes[1][j], planes[2][k], cellM, MOST_HALVINGS))
            found(i, j, k, zone);
        }
      }
    }
  }

  /** Whether the cube, whose bounds are at `depth`, holds a point well above the threshold that the surface leaves out. */
  #search(depth: number, x: number, y: number, z: number, size: number, halvings: number): boolean {
    const { frames, batch } = this.#samples.kernel;
    const tier = ZONE_TIERS[this.#zone];
    const target = this.margin * ZONE_TIMES[this.#zone];
    if (frames.high(depth, tier) < target) return false;

    const half = size / 2;
    for (let c = 0; c < 8; c++) {
      batch.x[c] = x + ((c & 1) + 0.5) * half;
      batch.y[c] = y + (((c >> 1) & 1) + 0.5) * half;
      batch.z[c] = z + ((c >> 2) + 0.5) * half;
    }
    frames.sum(depth, 8);
    const sums = tier === 0 ? batch.public : batch.occupational;
    let highest = 0;
    let enclosed = 0;
    for (let c = 0; c < 8; c++) {
      const sum = sums[c] + frames.frozenHigh(depth, tier);
      const isEnclosed = this.#isCrossed && this.#isEnclosed(batch.x[c], batch.y[c], batch.z[c]);
      if (sum >= target && !isEnclosed) return true;
      if (isEnclosed) enclosed++;
      highest = Math.max(highest, sum);
    }
    const detailM = frames.detail(depth);
    if (enclosed === 8 || halvings === 0 || half < FINEST_SHARE * detailM) return false;
    // The samples stop short of the cube's faces, so they count as twice as far apart.
    if (highest * hiddenFactor(size, detailM) < target) return false;

    for (let c = 0; c < 8; c++) {
      const [childX, childY, childZ] = [x + (c & 1) * half, y + ((c >> 1) & 1) * half, z + (c >> 2) * half];
      zonesCrossing(frames, depth + 1, childX, childY, childZ, half, 1 << this.#zone);
      if (this.#search(depth + 1, childX, childY, childZ, half, halvings - 1)) return true;
    }
    return false;
  }

  /** Whether the cell's corners, interpolated as the mesh does it, put the point inside the zone. */
  #isEnclosed(x: number, y: number, z: number): boolean {
    const { values, cellM } = this.#samples;
    const sums = values[ZONE_TIERS[this.#zone]];
    const [u, v, w] = [
      (x - this.#corner[0]) / cellM,
      (y - this.#corner[1]) / cellM,
      (z - this.#corner[2]) / cellM,
    ];
    let level = 0;
    for (let c = 0; c < 8; c++) {
      const weight = (c & 1 ? u : 1 - u) * (c & 2 ? v : 1 - v) * (c & 4 ? w : 1 - w);
      level += weight * Math.log(sums[this.#point + CORNERS[c]] / ZONE_TIMES[this.#zone]);
    }
    return level > 0;
  }
}

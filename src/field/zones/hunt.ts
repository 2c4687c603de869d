// Finds what slips between lattice points: side lobes, and the tips of lobes, that are thinner than the cell.
import type { Frames } from '../frames.ts';
import type { Kernel } from '../kernel.ts';
import { CORNERS, LEAF_CELLS, ROW, SHEET, ZONE_TIERS, ZONE_TIMES, zonesCrossing } from './lattice.ts';
import type { Samples } from './samples.ts';

/** Puts a lattice point into a zone, or the cell whose lowest point it is. */
export type Force = (point: number, zone: number) => void;

/** A point counts once it is this many times the threshold. Any nearer to 1, and every surface would be searched. */
const MARGIN = 1.09;
/** A side lobe between lattice points can stand above them by this many dB × (step / detail)². */
const HIDDEN_DB = 18;
/** The search stops at boxes this share of the local detail, or after this many halvings. */
const FINEST_SHARE = 0.6;
const MOST_HALVINGS = 14;

/** By how much a sum can exceed its samples, where they lie `stepM` apart. */
const hiddenFactor = (stepM: number, detailM: number): number =>
  Math.exp((Math.LN10 / 10) * HIDDEN_DB * (stepM / detailM) * (stepM / detailM));

/** The 27 points of a block of eight cells, and which of them are each cell's corners, as bits. */
const BLOCK_POINTS = Int32Array.from(
  { length: 27 },
  (_, i) => (i % 3) + (Math.floor(i / 3) % 3) * ROW + Math.floor(i / 9) * SHEET,
);
const CELL_POINTS = CORNERS.map((cell) =>
  CORNERS.reduce((bits, corner) => bits | (1 << BLOCK_POINTS.indexOf(cell + corner)), 0),
);

/** Searches those cells of a leaf that have no corner in the zone. `depth` is the leaf's frame. */
export function huntInLeaf(
  samples: Samples,
  depth: number,
  i0: number,
  j0: number,
  k0: number,
  zone: number,
  force: Force,
): void {
  const { cellM, planes, kernel } = samples;
  const { frames } = kernel;
  const tier = ZONE_TIERS[zone];
  const target = MARGIN * ZONE_TIMES[zone];
  const least = target / hiddenFactor(cellM, frames.detail(depth));
  if (frames.high(depth, tier) < target || least > ZONE_TIMES[zone]) return;

  // Where no detail is finer than the cell, its centre is sample enough, and far cheaper than bounds.
  if (frames.detail(depth) >= cellM) {
    const { wasm } = kernel;
    const found = wasm.tryCentres(
      frames.addressOf(depth),
      i0,
      j0,
      k0,
      zone,
      least,
      enoughFor(frames, depth, zone),
    );
    if (found > 0)
      for (const cell of new Int32Array(wasm.memory.buffer, wasm.FOUND.value, found)) force(cell, zone);
    return;
  }

  // By blocks of two cells a side, so that one bound can rule out eight cells.
  for (let k = k0; k < k0 + LEAF_CELLS; k += 2) {
    for (let j = j0; j < j0 + LEAF_CELLS; j += 2) {
      for (let i = i0; i < i0 + LEAF_CELLS; i += 2) {
        const point = i + j * ROW + k * SHEET;
        if (suspectsOf(samples, point, zone, least) === 0) continue;
        const x = planes[0][i],
          y = planes[1][j],
          z = planes[2][k];
        zonesCrossing(frames, depth + 1, x, y, z, 2 * cellM, 1 << zone);
        if (frames.high(depth + 1, tier) < target) continue;
        const suspects = suspectsOf(
          samples,
          point,
          zone,
          target / hiddenFactor(cellM, frames.detail(depth + 1)),
        );
        const found = search(samples.kernel, depth + 1, x, y, z, cellM, suspects, zone, MOST_HALVINGS);
        for (let c = 0; c < 8; c++) if (found & (1 << c)) force(point + CORNERS[c], zone);
      }
    }
  }
}

/** What the sources that are not frozen must add up to, for a point that is surely inside and may be well inside. */
export function enoughFor(frames: Frames, depth: number, zone: number): number {
  const tier = ZONE_TIERS[zone];
  return Math.max(
    MARGIN * ZONE_TIMES[zone] - frames.frozenHigh(depth, tier),
    ZONE_TIMES[zone] - frames.frozenLow(depth, tier),
  );
}

/** A block's cells that have no corner inside but one above `least`, as bits. */
function suspectsOf({ values, flags }: Samples, block: number, zone: number, least: number): number {
  const sums = values[ZONE_TIERS[zone]];
  let inside = 0;
  let high = 0;
  for (let i = 0; i < 27; i++) {
    const point = block + BLOCK_POINTS[i];
    inside |= ((flags[point] >> zone) & 1) << i;
    high |= Number(sums[point] > least) << i;
  }
  let suspects = 0;
  for (let c = 0; c < 8; c++)
    if ((inside & CELL_POINTS[c]) === 0 && (high & CELL_POINTS[c]) !== 0) suspects |= 1 << c;
  return suspects;
}

/**
 * Of the `suspects` among the eight cubes of this size that make up the frame at `depth`, gives those that hold
 * a point well above the zone's threshold. Both are bit masks.
 */
function search(
  kernel: Kernel,
  depth: number,
  x: number,
  y: number,
  z: number,
  size: number,
  suspects: number,
  zone: number,
  halvings: number,
): number {
  if (suspects === 0) return 0;
  const { frames, batch } = kernel;
  const tier = ZONE_TIERS[zone];
  const target = MARGIN * ZONE_TIMES[zone];
  const half = size / 2;
  let count = 0;
  for (let cube = 0; cube < 8; cube++) {
    for (let c = 0; c < 8 && suspects & (1 << cube); c++, count++) {
      batch.x[count] = x + (2 * (cube & 1) + (c & 1) + 0.5) * half;
      batch.y[count] = y + ((cube & 2) + ((c >> 1) & 1) + 0.5) * half;
      batch.z[count] = z + (2 * (cube >> 2) + (c >> 2) + 0.5) * half;
    }
  }
  frames.sum(depth, count);

  const sums = tier === 0 ? batch.public : batch.occupational;
  const short = target - frames.frozenHigh(depth, tier);
  const enough = enoughFor(frames, depth, zone);
  const isResolved = halvings === 0 || half < FINEST_SHARE * frames.detail(depth);
  // The samples stop short of a cube's faces, so they count as twice as far apart.
  const doubtful = isResolved ? Infinity : short / hiddenFactor(size, frames.detail(depth));
  let found = 0;
  let deeper = 0;
  for (let cube = 0, at = 0; cube < 8; cube++) {
    for (let c = 0; c < 8 && suspects & (1 << cube); c++, at++) {
      if (sums[at] >= enough) found |= 1 << cube;
      else if (sums[at] >= doubtful) deeper |= 1 << cube;
    }
  }

  for (let cube = 0; cube < 8; cube++) {
    // Within one cell, the first find settles it.
    if (found !== 0 && halvings < MOST_HALVINGS) break;
    if ((deeper & ~found & (1 << cube)) === 0) continue;
    const cubeX = x + (cube & 1) * size,
      cubeY = y + ((cube >> 1) & 1) * size,
      cubeZ = z + (cube >> 2) * size;
    zonesCrossing(frames, depth + 1, cubeX, cubeY, cubeZ, size, 1 << zone);
    if (frames.high(depth + 1, tier) < target) continue;
    if (search(kernel, depth + 1, cubeX, cubeY, cubeZ, half, 0xff, zone, halvings - 1)) found |= 1 << cube;
  }
  return found;
}

// The images' bounds are loose, so four in five of the tiles that they allow hold no surface. A few samples tell which to
// begin with. A surface that runs into any other tile is followed there, so only a whole island can be overlooked.
import type { Vec3 } from '../../geometry/vectors.ts';
import type { Kernel } from '../kernel.ts';
import { perLane, type Lanes } from '../lanes.ts';
import { beamLengthOf, beamsOf, stretchInTile } from './beams.ts';
import { TILE_CELLS, ZONE_COUNT } from './lattice.ts';
import { ALL_ZONES, narrowToCube, ZONE_LANES, ZONE_TIMES } from './thresholds.ts';

/** Chosen: a tile is sampled at its corners and midway between them. */
const ACROSS = 3;
/** Chosen: between its samples, what the images add to the amplitude is taken to be within this factor of their range. */
const HIDDEN = 1.5;
/** Tuned: the direct field is bounded in parts of the tile, halved this often. */
const HALVINGS = 3;

const NOTHING: Lanes<number> = [0, 0];

/** Whether a surface of the direct field alone may cross the tile with this lowest corner. */
export const mayHoldDirectSurface = (kernel: Kernel, corner: Vec3, cellM: number): boolean =>
  mayCross(kernel, 1, corner, TILE_CELLS * cellM, NOTHING, NOTHING);

/** The same with the images, whose bounds are in the box at `depth`. */
export function mayHoldSurface(kernel: Kernel, depth: number, corner: Vec3, cellM: number): boolean {
  const { alone } = kernel.direct;
  const { x, y, z, sums } = kernel.batch;
  const count = ACROSS ** 3;
  const apartM = (TILE_CELLS * cellM) / (ACROSS - 1);
  for (let n = 0; n < count; n++) {
    x[n] = corner[0] + apartM * Math.floor(n / ACROSS ** 2);
    y[n] = corner[1] + apartM * (Math.floor(n / ACROSS) % ACROSS);
    z[n] = corner[2] + apartM * (n % ACROSS);
  }
  alone.sum(0, count);
  const direct = perLane((lane) => sums[lane].slice(0, count));
  kernel.boxes.sum(depth, count);
  const addedWith = (lane: 0 | 1, frozen: number): Float32Array =>
    direct[lane].map((own, n) => Math.sqrt(sums[lane][n] + frozen) - Math.sqrt(own));
  const least = perLane((lane) => Math.max(0, Math.min(...addedWith(lane, 0))) / HIDDEN);
  const most = perLane((lane) => Math.max(...addedWith(lane, kernel.boxes.frozenHigh(depth, lane))) * HIDDEN);
  return (
    mayCross(kernel, 1, corner, TILE_CELLS * cellM, least, most) || holdsReflectedBeam(kernel, corner, cellM)
  );
}

/** Whether (√direct + r)² can be at a threshold in this cube, for r from `least` to `most`. */
function mayCross(
  kernel: Kernel,
  depth: number,
  corner: Vec3,
  size: number,
  least: Lanes<number>,
  most: Lanes<number>,
): boolean {
  const boxes = kernel.direct.alone;
  const half = size / 2;
  const [x, y, z] = corner;
  narrowToCube(boxes, depth, x, y, z, half, ALL_ZONES);
  let crosses = false;
  for (let zone = 0; zone < ZONE_COUNT; zone++) {
    const [lane, threshold] = [ZONE_LANES[zone], Math.sqrt(ZONE_TIMES[zone])];
    crosses ||=
      Math.sqrt(boxes.high(depth, lane)) + most[lane] > threshold &&
      Math.sqrt(boxes.low(depth, lane)) + least[lane] <= threshold;
  }
  if (!crosses || depth > HALVINGS) return crosses;
  for (let c = 0; c < 8; c++) {
    const part: Vec3 = [x + (c & 1) * half, y + ((c >> 1) & 1) * half, z + (c >> 2) * half];
    if (mayCross(kernel, depth + 1, part, half, least, most)) return true;
  }
  return false;
}

const holdsReflectedBeam = ({ sources }: Kernel, corner: Vec3, cellM: number): boolean =>
  sources.some((source) =>
    beamsOf(source).some(
      (beam) => beam.fromM > 0 && stretchInTile(beam, beamLengthOf(source), corner, cellM),
    ),
  );

import { RECORDS } from '../../../workers/kernel/memory.ts';
import { clamp, type Vec3 } from '../../geometry/vectors.ts';
import { SPARE_DEPTH, type BoxStack } from '../box-stack.ts';
import type { Kernel } from '../kernel.ts';
import type { Lanes } from '../lanes.ts';
import { POINTS, ROW, TILE_CELLS, ZONE_COUNT, type Tile } from './lattice.ts';
import { interpolatesImages, type Quality } from './plan.ts';
import { pointsOnReflectedBeams } from './reflected-beams.ts';
import { TOLERANCES, ZONE_LANES, ZONE_TIMES } from './thresholds.ts';

/** Chosen: no reflection that a person could stand in is much narrower than this. */
const NARROWEST_REFLECTION_M = 1;

/**
 * Tuned: up to this many images, a hidden lobe is allowed for in full. With more, each sum costs more, and what they add is
 * spread over more of them and so is smoother. In full, the example rooftop's zones would take three times as long.
 */
const FULL_CAUTION_IMAGES = 600;
const LEAST_CAUTION = 0.25;

const cautionOf = ({ imageCount }: Kernel, quality: Quality): number =>
  quality === 'preview' ? 0 : clamp(FULL_CAUTION_IMAGES / imageCount, LEAST_CAUTION, 1);

/** In cells, how far apart the sums over all paths are taken: everywhere, and where they are needed most. */
function wholeSumsApart(cellM: number, quality: Quality): { coarsest: number; finest: number } {
  if (quality === 'preview') return { coarsest: 8, finest: 2 };
  return { coarsest: 8 * cellM <= NARROWEST_REFLECTION_M ? 8 : 4, finest: 1 };
}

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
  /** What the tile is searched by. At depth 0 they give the full sum. */
  boxes!: BoxStack;
  #wholeDepth = 0;

  start(kernel: Kernel, cellM: number, tile: Tile, quality: Quality): void {
    const { wasm } = kernel;
    const interpolates = interpolatesImages(kernel, quality);
    this.boxes = interpolates ? kernel.direct.inTile : kernel.boxes;
    if (this.flags?.buffer !== wasm.memory.buffer) this.#attach(kernel);
    this.kernel = kernel;
    this.cellM = cellM;
    wasm.clearSamples();
    for (let axis = 0; axis < 3; axis++) {
      for (let i = 0; i < ROW; i++) this.planes[axis][i] = (tile[axis] * TILE_CELLS + i) * cellM;
    }
    this.#wholeDepth = interpolates ? SPARE_DEPTH : 0;
    if (interpolates) this.#sampleReflections(tile, quality);
  }

  /** Each lane's sum over all paths, with nothing interpolated, in the tile or up to a cell outside it. */
  wholeSumsAt(positions: readonly Vec3[]): Lanes<Float32Array> {
    const { origin } = this.kernel;
    const inSite = positions.flatMap((position) => position.map((metres, axis) => origin[axis] + metres));
    return this.kernel.sum(inSite, this.#wholeDepth);
  }

  /**
   * Places a leaf's points from the few sources that vary across it, in the box at `depth`, and the bounds of
   * the rest. Points that this leaves in doubt wait for `settle`.
   */
  estimate(depth: number, i0: number, j0: number, k0: number): void {
    this.kernel.wasm.estimate(this.boxes.addressOf(depth), i0, j0, k0);
  }

  /** Asks for the full sum at a point. It is there after `settle`. */
  request(point: number): void {
    this.kernel.wasm.request(point);
  }

  settle(): void {
    this.kernel.wasm.settle(this.boxes.addressOf(0));
  }

  #sampleReflections(tile: Tile, quality: Quality): void {
    const { kernel, cellM } = this;
    const { wasm, boxes } = kernel;
    const [x, y, z] = this.planes.map((plane) => plane[TILE_CELLS / 2]);
    const half = (TILE_CELLS / 2 + 1) * cellM;
    // With no tolerance, narrowing leaves out only the paths that cannot reach the tile at all.
    boxes.narrow(SPARE_DEPTH, x, y, z, half, half, half, 0, 0, false);
    const { coarsest, finest } = wholeSumsApart(cellM, quality);
    wasm.sampleReflections(
      boxes.addressOf(SPARE_DEPTH),
      kernel.direct.alone.addressOf(0),
      coarsest,
      finest,
      cautionOf(kernel, quality),
      cellM,
    );
    if (quality === 'preview') return;
    for (const point of pointsOnReflectedBeams(kernel.sources, tile, cellM, coarsest))
      wasm.requestReflection(point);
    wasm.settleReflections();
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

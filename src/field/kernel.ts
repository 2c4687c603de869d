import { BATCH_POINTS } from '../../workers/kernel/constants.ts';
import { instantiateKernel } from '../../workers/kernel/instance.ts';
import { KernelMemory } from '../../workers/kernel/memory.ts';
import { boxAround, type Box, type Vec3 } from '../geometry/vectors.ts';
import { needsPaths } from '../propagation/propagation.ts';
import type { PerTier } from '../rules/standard.ts';
import { BoxStack, type ActiveList } from './box-stack.ts';
import type { Emitter } from './emitter.ts';
import { LANES, perLane, type Lanes } from './lanes.ts';
import { addGroups, NO_PATHS, type Member } from './path-records.ts';
import { reachOf } from './reach.ts';
import { Residents } from './residents.ts';
import { addSources, sourcesOfEmitter, type Source } from './source-record.ts';
import type { Tables } from './tables.ts';

/** Exposure at each point, as a share of each tier's limit: 1 is the limit. */
export type Levels = PerTier<Float32Array>;

/** Views of the kernel's own memory: fill x, y and z relative to `origin`, sum, and read the two lanes. */
export interface Batch {
  x: Float32Array;
  y: Float32Array;
  z: Float32Array;
  sums: Lanes<Float32Array>;
  bodySums: Lanes<Float32Array>;
}

/** What is known of each lane's sum over a box. */
export interface SumBounds {
  low: Lanes<number>;
  high: Lanes<number>;
  /** The size of the finest structure among the sources that vary by more than the tolerance. */
  detailM: number;
}

/** Values at points that lie on bodies. They differ only where a floor reflects. */
export interface SampleSums {
  /** The point values. */
  crest: Lanes<Float32Array>;
  /** What counts towards the mean over the body. */
  overBody: Lanes<Float32Array>;
}

/** Boxes whose sums have the direct paths and no images, which is how zones are searched. */
export interface DirectBoxes {
  alone: BoxStack;
  /** With what the images add interpolated, in the tile under way. */
  inTile: BoxStack;
}

/** As a tolerance, in the kernel's single precision. */
export const UNLIMITED = 1e30;

/** Chosen: room for the tables' rounding, on a distance. */
const REACH_ALLOWANCE = 1.02;

/** The WebAssembly SIMD kernel, on the calling thread. Loading is cheap once the emitters' tables are built. */
export class Kernel {
  readonly wasm = instantiateKernel();
  readonly memory = new KernelMemory(this.wasm.memory, this.wasm.HEAP.value);
  readonly #residents = new Residents(this.memory);
  #mostImages = 0;
  #reachM?: number;
  #members: readonly Member[] = [];
  #direct?: DirectBoxes;

  emitters: readonly Emitter[] = [];
  /** The kernel works in single precision, so coordinates are taken from here, among the antennas. */
  origin: Vec3 = [0, 0, 0];
  /** By the direct paths alone, no limit is reached further than this from the nearest antenna. */
  directReachM = 0;
  /** One for each term of each emitter that is on air. */
  sources: readonly Source[] = [];
  /** Whether any source's field jumps at the edge of a region. */
  hasSteps = false;
  /** Whether any emitter has images or shields. */
  hasPaths = false;
  /** Whether any has images. */
  hasImages = false;
  /** Over all emitters. */
  imageCount = 0;
  batch!: Batch;
  boxes!: BoxStack;

  constructor(emitters: readonly Emitter[] = []) {
    this.load(emitters);
  }

  /** Tables built elsewhere, to spare the next `load` from building them. */
  offer(key: string, tables: Tables): void {
    this.#residents.offer(key, tables);
  }

  /** The tables of an emitter that is loaded. */
  tablesFor(emitter: Emitter): Tables {
    return this.#residents.tablesFor(emitter).tables;
  }

  /** Replaces the emitters that the kernel sums. */
  load(emitters: readonly Emitter[]): this {
    const { wasm, memory } = this;
    const paths = this.#residents.admit(emitters);
    const origin = originOf(emitters);
    const mounts = new Map<string, number>();
    const members = emitters
      .map((emitter, i): Member => {
        const sources = sourcesOfEmitter(emitter, this.#residents.tablesFor(emitter), origin, mounts);
        return { emitter, sources, paths: paths[i] };
      })
      .filter(({ sources }) => sources.length > 0);

    this.emitters = emitters;
    this.origin = origin;
    this.sources = members.flatMap(({ sources }) => sources);
    this.hasSteps = this.sources.some(({ term }) => term.region);
    this.hasPaths = emitters.some(({ propagation }) => needsPaths(propagation));
    const atOneMetre = this.sources.reduce((sum, { weights }) => sum + Math.max(...weights), 0);
    this.directReachM = REACH_ALLOWANCE * Math.sqrt(atOneMetre);
    this.#mostImages = paths.reduce((most, { count }) => Math.max(most, count), 0);
    this.imageCount = paths.reduce((sum, { count }) => sum + count, 0);
    this.hasImages = this.imageCount > 0;
    this.#members = members;
    this.#reachM = this.#direct = undefined;

    const list = this.hasPaths ? addGroups(memory, members, origin) : addPlainList(memory, members);
    this.boxes = new BoxStack(wasm, memory, list);
    this.#viewBatch();
    return this;
  }

  /** Without images, both are `boxes`. */
  get direct(): DirectBoxes {
    const { wasm, memory, boxes } = this;
    if (!this.hasImages) return { alone: boxes, inTile: boxes };
    if (!this.#direct) {
      const members = this.#members.map((member) => ({ ...member, paths: NO_PATHS }));
      const isShielded = this.emitters.some(({ propagation }) => propagation.shields);
      const list = isShielded ? addGroups(memory, members, this.origin) : addPlainList(memory, members);
      this.#direct = {
        alone: new BoxStack(wasm, memory, list),
        inTile: new BoxStack(wasm, memory, list, true),
      };
      this.#viewBatch();
    }
    return this.#direct;
  }

  #viewBatch(): void {
    const { wasm } = this;
    const array = ({ value }: WebAssembly.Global): Float32Array =>
      new Float32Array(wasm.memory.buffer, value, BATCH_POINTS);
    if (this.batch?.x.buffer !== wasm.memory.buffer) {
      this.batch = {
        x: array(wasm.X),
        y: array(wasm.Y),
        z: array(wasm.Z),
        sums: [array(wasm.SUM_0), array(wasm.SUM_1)],
        bodySums: [array(wasm.BODY_SUM_0), array(wasm.BODY_SUM_1)],
      };
    }
  }

  /** No limit is reached further than this outside the box around the antennas. */
  get reachM(): number {
    return (this.#reachM ??= reachOf(this, boxOfEmitters(this.emitters), this.#mostImages));
  }

  /**
   * Point values at x, y, z triples in the site's frame. At a depth above 0 the points must lie in the box that was last
   * narrowed to at that depth, and the sources that it froze count at their upper bounds.
   */
  sum(points: ArrayLike<number>, depth = 0): Lanes<Float32Array> {
    const [first, second] = this.#sum(points, depth, false);
    return [first, second];
  }

  /** The same, for points that lie on bodies. */
  sumOnBodies(points: ArrayLike<number>, depth = 0): SampleSums {
    const [first, second, ...onBodies] = this.#sum(points, depth, this.hasPaths);
    const crest: Lanes<Float32Array> = [first, second];
    return { crest, overBody: this.hasPaths ? [onBodies[0], onBodies[1]] : crest };
  }

  /**
   * Bounds each lane's sum, at points and on bodies, over a box that lies inside the one last narrowed to at `depth − 1`;
   * depth 0 is all of space. Sources that vary little across the box are frozen, images that cannot matter there are
   * dropped, and both cost nothing at greater depths. Together they leave no more than `tolerance` between their bounds.
   * Where emitters have paths, so is each transmitter or image that leaves no more than `faint`.
   */
  narrow(depth: number, { min, max }: Box, tolerance: Lanes<number> = [0, 0], faint = 0): SumBounds {
    const { boxes, origin } = this;
    boxes.narrow(
      depth,
      (min[0] + max[0]) / 2 - origin[0],
      (min[1] + max[1]) / 2 - origin[1],
      (min[2] + max[2]) / 2 - origin[2],
      (max[0] - min[0]) / 2,
      (max[1] - min[1]) / 2,
      (max[2] - min[2]) / 2,
      tolerance[0],
      tolerance[1],
      true,
      faint,
    );
    return {
      low: [boxes.low(depth, 0), boxes.low(depth, 1)],
      high: [boxes.high(depth, 0), boxes.high(depth, 1)],
      detailM: boxes.detail(depth),
    };
  }

  /** One array for each lane, and two more for bodies. */
  #sum(points: ArrayLike<number>, depth: number, forBodies: boolean): Float32Array[] {
    const { batch, boxes } = this;
    const count = points.length / 3;
    const outputs = forBodies ? [...batch.sums, ...batch.bodySums] : batch.sums;
    const sums = outputs.map(() => new Float32Array(count));
    for (let start = 0; start < count; start += BATCH_POINTS) {
      const size = Math.min(BATCH_POINTS, count - start);
      fillBatch(batch, points, start, size, this.origin);
      boxes.sum(depth, size, forBodies);
      for (let n = 0; n < sums.length; n++) sums[n].set(outputs[n].subarray(0, size), start);
    }
    const frozen = perLane((lane) => boxes.frozenHigh(depth, lane));
    sums.forEach((values, n) => {
      const rest = frozen[n % LANES.length];
      if (rest > 0) for (let i = 0; i < count; i++) values[i] += rest;
    });
    return sums;
  }
}

function addPlainList(memory: KernelMemory, members: readonly Member[]): ActiveList {
  const listed = members.flatMap(({ sources }) => addSources(memory, sources));
  return {
    address: memory.addWords(listed),
    bytes: 4 * listed.length,
    count: listed.length,
    hasPaths: false,
  };
}

function fillBatch(
  { x, y, z }: Batch,
  points: ArrayLike<number>,
  start: number,
  size: number,
  origin: Vec3,
): void {
  const x0 = origin[0],
    y0 = origin[1],
    z0 = origin[2];
  for (let i = 0, at = 3 * start; i < size; i++, at += 3) {
    x[i] = points[at] - x0;
    y[i] = points[at + 1] - y0;
    z[i] = points[at + 2] - z0;
  }
}

/** A whole multiple of 8 m, so that the zones' lattice stays put while one antenna moves. */
function originOf(emitters: readonly Emitter[]): Vec3 {
  const { min, max } = boxOfEmitters(emitters);
  return min.map((low, axis) => 8 * Math.round((low + max[axis]) / 16)) as Vec3;
}

export const boxOfEmitters = (emitters: readonly Emitter[]): Box =>
  boxAround(emitters.map(({ position }) => position));

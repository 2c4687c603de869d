import { instantiateKernel } from '../../workers/kernel/instance.ts';
import { boxAround, type Box, type Vec3 } from '../geometry/vectors.ts';
import type { PerTier } from '../rules/standard.ts';
import type { Emitter } from './emitter.ts';
import { Frames } from './frames.ts';
import { LANES, perLane, type Lanes } from './lanes.ts';
import { sweepOf } from './pose.ts';
import { bytesOfSource, writeSource, type Source, type TermAddresses } from './source-record.ts';
import { tablesOf, type Tables } from './tables.ts';

/** Exposure at each point, as a share of each tier's limit: 1 is the limit. */
export type Levels = PerTier<Float32Array>;

export const BATCH_POINTS = 256;

/** Views of the kernel's own memory: fill x, y and z relative to `origin`, sum, and read the two lanes. */
export interface Batch {
  x: Float32Array;
  y: Float32Array;
  z: Float32Array;
  sums: Lanes<Float32Array>;
}

/** What is known of each lane's sum over a box. */
export interface SumBounds {
  low: Lanes<number>;
  high: Lanes<number>;
  /** The size of the finest structure among the sources that vary by more than the tolerance. */
  detailM: number;
}

interface Resident {
  tables: Tables;
  addresses: TermAddresses[];
}

const PAGE_BYTES = 65_536;
/** Tables that are no longer in use are kept, in case they return, until they take this much. */
const SPARE_TABLE_BYTES = 48e6;

/** The WebAssembly SIMD kernel, on the calling thread. Loading is cheap once the emitters' tables are built. */
export class Kernel {
  readonly wasm = instantiateKernel();
  readonly #resident = new Map<string, Resident>();
  readonly #offered = new Map<string, Tables>();
  readonly #heap = 16 * Math.ceil(this.wasm.HEAP.value / 16);
  #top = this.#heap;

  emitters: readonly Emitter[] = [];
  /** The kernel works in single precision, so coordinates are taken from here, among the antennas. */
  origin: Vec3 = [0, 0, 0];
  /** No limit is reached further than this from the nearest antenna. */
  reachM = 0;
  /** One for each term of each emitter that is on air. */
  sources: readonly Source[] = [];
  /** Whether any source's field jumps at the edge of a region. */
  hasSteps = false;
  batch!: Batch;
  frames!: Frames;

  constructor(emitters: readonly Emitter[] = []) {
    this.load(emitters);
  }

  /** Tables built elsewhere, to spare the next `load` from building them. */
  offer(key: string, tables: Tables): void {
    this.#offered.set(key, tables);
  }

  /** The tables of an emitter that is loaded. */
  tablesFor({ key }: Emitter): Tables {
    return (this.#resident.get(key) as Resident).tables;
  }

  /** Replaces the emitters that the kernel sums. */
  load(emitters: readonly Emitter[]): this {
    this.#admit(emitters);
    this.emitters = emitters;
    this.origin = originOf(emitters);
    const mounts = new Map<string, number>();
    const sources = emitters.flatMap((emitter) => this.#sourcesOf(emitter, mounts));
    this.sources = sources;
    this.hasSteps = sources.some(({ term }) => term.region);
    const atOneMetre = sources.reduce((sum, { weights }) => sum + Math.max(...weights), 0);
    this.reachM = 1.02 * Math.sqrt(atOneMetre);

    let end = this.#top;
    const addresses = sources.map((source) => (end += bytesOfSource(source)) - bytesOfSource(source));
    const buffer = this.#reserve(end + Frames.bytesFor(sources.length));
    const [floats, words] = [new Float32Array(buffer), new Int32Array(buffer)];
    sources.forEach((source, i) => writeSource(floats, words, addresses[i], source));
    // The term after one with a region is reached through it.
    const listed = addresses.filter((_, i) => !sources[i - 1]?.term.region);
    this.frames = new Frames(this.wasm, end, listed);

    const array = (i: number): Float32Array =>
      new Float32Array(buffer, this.wasm.BATCH.value + 4 * BATCH_POINTS * i, BATCH_POINTS);
    this.batch = { x: array(0), y: array(1), z: array(2), sums: [array(3), array(4)] };
    return this;
  }

  /**
   * Point values at x, y, z triples in the site's frame. At a depth above 0 the points must lie in the box that was last
   * narrowed to at that depth, and the sources that it froze count at their upper bounds.
   */
  sum(points: ArrayLike<number>, depth = 0): Lanes<Float32Array> {
    const count = points.length / 3;
    const sums = perLane(() => new Float32Array(count));
    for (let start = 0; start < count; start += BATCH_POINTS) {
      const size = Math.min(BATCH_POINTS, count - start);
      fillBatch(this.batch, points, start, size, this.origin);
      this.frames.sum(depth, size);
      for (const lane of LANES) sums[lane].set(this.batch.sums[lane].subarray(0, size), start);
    }
    for (const lane of LANES) {
      const frozen = this.frames.frozenHigh(depth, lane);
      if (frozen > 0) for (let i = 0; i < count; i++) sums[lane][i] += frozen;
    }
    return sums;
  }

  /**
   * Bounds each lane's sum over a box that lies inside the one last narrowed to at `depth − 1`; depth 0 is all of space.
   * Sources that vary little across the box are frozen, and cost nothing at greater depths. Together they leave no
   * more than `tolerance` between their bounds.
   */
  narrow(depth: number, { min, max }: Box, tolerance: Lanes<number> = [0, 0]): SumBounds {
    const { frames, origin } = this;
    frames.narrow(
      depth,
      (min[0] + max[0]) / 2 - origin[0],
      (min[1] + max[1]) / 2 - origin[1],
      (min[2] + max[2]) / 2 - origin[2],
      (max[0] - min[0]) / 2,
      (max[1] - min[1]) / 2,
      (max[2] - min[2]) / 2,
      tolerance[0],
      tolerance[1],
    );
    return {
      low: [frames.low(depth, 0), frames.low(depth, 1)],
      high: [frames.high(depth, 0), frames.high(depth, 1)],
      detailM: frames.detail(depth),
    };
  }

  #sourcesOf(emitter: Emitter, mounts: Map<string, number>): Source[] {
    const { tables, addresses } = this.#resident.get(emitter.key) as Resident;
    const { poses, allowance } = sweepOf(emitter.azimuthDeg, emitter.downtiltDeg, tables.beamwidthRad);
    const watts = emitter.powerW * emitter.propagation.factor * allowance;
    if (watts === 0) return [];
    const mountOf = (axis: string): number => {
      const key =
        poses.length > 1
          ? String(mounts.size)
          : [axis, emitter.position, emitter.azimuthDeg, emitter.downtiltDeg.from].join();
      if (!mounts.has(key)) mounts.set(key, mounts.size);
      return mounts.get(key) as number;
    };
    return tables.terms.map((term, i) => ({
      position: emitter.position.map((value, axis) => value - this.origin[axis]) as Vec3,
      poses,
      mount: mountOf(term.axis),
      weights: perLane((lane) => watts * term.peak * emitter.weights[lane]),
      term,
      addresses: addresses[i],
      lobeRad: tables.lobeRad,
      finestM: tables.finestM,
    }));
  }

  #admit(emitters: readonly Emitter[]): void {
    if (emitters.some(({ key }) => !this.#resident.has(key))) {
      const needed = new Set(emitters.map(({ key }) => key));
      const spare = [...this.#resident].filter(([key]) => !needed.has(key));
      if (spare.reduce((sum, [, { tables }]) => sum + bytesOfTables(tables), 0) > SPARE_TABLE_BYTES) {
        for (const [key, { tables }] of this.#resident) this.offer(key, tables);
        this.#resident.clear();
        this.#top = this.#heap;
      }
      for (const emitter of emitters) {
        if (this.#resident.has(emitter.key)) continue;
        const tables = this.#offered.get(emitter.key) ?? tablesOf(emitter);
        const addresses = arraysOf(tables).map(
          (arrays) => arrays.map((array) => this.#store(array)) as TermAddresses,
        );
        this.#resident.set(emitter.key, { tables, addresses });
      }
    }
    this.#offered.clear();
  }

  #store(array: Uint32Array | Uint16Array): number {
    const address = this.#top;
    this.#top += 16 * Math.ceil(array.byteLength / 16);
    const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
    new Uint8Array(this.#reserve(this.#top)).set(bytes, address);
    return address;
  }

  #reserve(bytes: number): ArrayBuffer {
    const { memory } = this.wasm;
    const short = bytes - memory.buffer.byteLength;
    // Growing is slow, so take a quarter more than is there. Untouched pages cost nothing.
    if (short > 0) memory.grow(Math.ceil((short + memory.buffer.byteLength / 4) / PAGE_BYTES));
    return memory.buffer;
  }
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

const arraysOf = ({ terms }: Tables): (Uint32Array | Uint16Array)[][] =>
  terms.map((term) => [term.profile, term.profileTree.entries, term.azimuth, term.azimuthTree.entries]);

const bytesOfTables = (tables: Tables): number =>
  arraysOf(tables)
    .flat()
    .reduce((sum, array) => sum + array.byteLength, 0);

/** A whole multiple of 8 m, so that the zones' lattice stays put while one antenna moves. */
function originOf(emitters: readonly Emitter[]): Vec3 {
  const { min, max } = boxOfEmitters(emitters);
  return min.map((low, axis) => 8 * Math.round((low + max[axis]) / 16)) as Vec3;
}

export const boxOfEmitters = (emitters: readonly Emitter[]): Box =>
  boxAround(emitters.map(({ position }) => position));

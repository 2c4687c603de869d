import { instantiateKernel } from '../../workers/kernel/instance.ts';
import { boxAround, type Box, type Vec3 } from '../geometry/vectors.ts';
import { perTier, type PerTier } from '../rules/standard.ts';
import type { Emitter } from './emitter.ts';
import { Frames } from './frames.ts';
import { sweepOf } from './pose.ts';
import { bytesOfSource, writeSource, type Source, type TermAddresses } from './source-record.ts';
import { tablesOf, type Tables } from './tables.ts';

/** Exposure at each point, as a share of each tier's limit: 1 is the limit. */
export type Levels = PerTier<Float32Array>;

export const BATCH_POINTS = 256;

/** Views of the kernel's own memory: fill x, y and z relative to `origin`, sum, and read the two tiers. */
export interface Batch extends Levels {
  x: Float32Array;
  y: Float32Array;
  z: Float32Array;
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
    const atOneMetre = sources.reduce(
      (sum, { weights }) => sum + Math.max(weights.public, weights.occupational),
      0,
    );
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
    this.batch = { x: array(0), y: array(1), z: array(2), public: array(3), occupational: array(4) };
    return this;
  }

  /** Point values at x, y, z triples in the site's frame. */
  sum(points: ArrayLike<number>): Levels {
    const count = points.length / 3;
    const levels = perTier(() => new Float32Array(count));
    const { public: publicSums, occupational } = this.batch;
    for (let start = 0; start < count; start += BATCH_POINTS) {
      const size = Math.min(BATCH_POINTS, count - start);
      fillBatch(this.batch, points, start, size, this.origin);
      this.frames.sum(0, size);
      levels.public.set(publicSums.subarray(0, size), start);
      levels.occupational.set(occupational.subarray(0, size), start);
    }
    return levels;
  }

  /** No point value in the box is below `low` or above `high`. */
  boundsOver({ min, max }: Box): PerTier<{ low: number; high: number }> {
    const [x, y, z] = this.origin.map((origin, axis) => (min[axis] + max[axis]) / 2 - origin);
    const [halfX, halfY, halfZ] = min.map((low, axis) => (max[axis] - low) / 2);
    this.frames.narrow(1, x, y, z, halfX, halfY, halfZ, 0, 0);
    return perTier((tier) => {
      const index = tier === 'public' ? 0 : 1;
      return { low: this.frames.low(1, index), high: this.frames.high(1, index) };
    });
  }

  #sourcesOf(emitter: Emitter, mounts: Map<string, number>): Source[] {
    const { tables, addresses } = this.#resident.get(emitter.key) as Resident;
    const { poses, allowance } = sweepOf(emitter.azimuthDeg, emitter.downtiltDeg, tables.beamwidthRad);
    const watts = emitter.powerW * emitter.reflection * allowance;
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
      weights: perTier((tier) => watts * term.peak * emitter.weights[tier]),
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

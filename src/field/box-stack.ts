import type { KernelExports } from '../../workers/kernel/instance.ts';
import { RECORDS, type KernelMemory } from '../../workers/kernel/memory.ts';
import type { Lane } from './lanes.ts';

/** Chosen: the deepest search, for thin lobes in a leaf of a tile, takes about half of these. */
const DEPTHS = 48;
/** For a box that is narrowed straight from depth 0, and must outlast a search at the other depths. */
export const SPARE_DEPTH = DEPTHS - 1;

const { bytes: HEAD_BYTES, fields } = RECORDS.BoxBounds;
const LOW = [fields.low0.at, fields.low1.at];
const HIGH = [fields.high0.at, fields.high1.at];
const FROZEN_HIGH = [fields.frozenHigh0.at, fields.frozenHigh1.at];

/** Everything that the kernel sums, as the list that follows a `BoxBounds` record. */
export interface ActiveList {
  address: number;
  bytes: number;
  count: number;
  hasPaths: boolean;
}

/**
 * A stack of nested boxes, each with bounds on both sums and the sources that still vary within it.
 * Depth 0 is all of space. Coordinates are relative to the kernel's origin.
 */
export class BoxStack {
  /** From one box to the next. */
  readonly strideBytes: number;
  readonly #wasm: KernelExports;
  readonly #memory: KernelMemory;
  readonly #start: number;

  /** With `interpolates`, sums and bounds hold only in the tile whose reflections were last sampled. */
  constructor(
    wasm: KernelExports,
    memory: KernelMemory,
    { address, bytes, count, hasPaths }: ActiveList,
    interpolates = false,
  ) {
    this.#wasm = wasm;
    this.#memory = memory;
    this.strideBytes = HEAD_BYTES + bytes;
    this.#start = memory.allocate(DEPTHS * this.strideBytes);
    memory.write(this.#start, RECORDS.BoxBounds, {
      low0: 0,
      high0: Infinity,
      low1: 0,
      high1: Infinity,
      frozenLow0: 0,
      frozenHigh0: 0,
      frozenLow1: 0,
      frozenHigh1: 0,
      detail: 0,
      count,
      hasPaths: Number(hasPaths),
      interpolates: Number(interpolates),
    });
    memory.words.copyWithin((this.#start + HEAD_BYTES) / 4, address / 4, (address + bytes) / 4);
  }

  /**
   * Bounds a box that lies inside the one at `depth − 1`. A tolerance is how much of that lane's limit may be given up,
   * in all, by freezing sources at their bounds. With `forBodies`, the bounds also hold what counts on a body.
   * `faint` is as for `Kernel.narrow`.
   */
  narrow(
    depth: number,
    x: number,
    y: number,
    z: number,
    halfX: number,
    halfY: number,
    halfZ: number,
    tolerance0: number,
    tolerance1: number,
    forBodies: boolean,
    faint = 0,
  ): void {
    if (depth >= DEPTHS) throw new RangeError(`the kernel nests no more than ${DEPTHS} boxes`);
    const parent = this.addressOf(depth === SPARE_DEPTH ? 0 : depth - 1);
    this.#wasm.narrow(
      parent,
      this.addressOf(depth),
      x,
      y,
      z,
      halfX,
      halfY,
      halfZ,
      tolerance0,
      tolerance1,
      faint,
      +forBodies,
    );
  }

  /** Sums the sources that are not frozen at this depth, at the first `points` points of the kernel's batch. */
  sum(depth: number, points: number, forBodies = false): void {
    this.#wasm.sumInBox(this.addressOf(depth), points, +forBodies);
  }

  low(depth: number, lane: Lane): number {
    return this.#read(depth, LOW[lane]);
  }

  high(depth: number, lane: Lane): number {
    return this.#read(depth, HIGH[lane]);
  }

  frozenHigh(depth: number, lane: Lane): number {
    return this.#read(depth, FROZEN_HIGH[lane]);
  }

  /** The size of the finest structure in the box, in metres. */
  detail(depth: number): number {
    return this.#read(depth, fields.detail.at);
  }

  /** Where the box's record is in the kernel's memory. */
  addressOf(depth: number): number {
    return this.#start + depth * this.strideBytes;
  }

  #read(depth: number, offset: number): number {
    return this.#memory.floats[(this.addressOf(depth) + offset) >>> 2];
  }
}

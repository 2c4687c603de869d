import type { KernelExports } from '../../workers/kernel/instance.ts';

const DEPTHS = 96;
// Word offsets in the `Frame` of `workers/kernel/assembly/frame.ts`.
const FROZEN = 4;
const DETAIL = 8;
const COUNT = 9;
const HEAD = 10;

/** 0 for the public sum, 1 for the occupational. */
export type TierIndex = 0 | 1;

/**
 * A stack of nested boxes, each with bounds on both sums and the sources that still vary within it.
 * Depth 0 is all of space. Coordinates are relative to the kernel's origin.
 */
export class Frames {
  readonly #wasm: KernelExports;
  readonly #floats: Float32Array;
  readonly #words: Int32Array;
  readonly #start: number;
  readonly #stride: number;

  static bytesFor(sources: number): number {
    return 4 * DEPTHS * (HEAD + sources);
  }

  constructor(wasm: KernelExports, address: number, sources: number[]) {
    this.#wasm = wasm;
    this.#floats = new Float32Array(wasm.memory.buffer);
    this.#words = new Int32Array(wasm.memory.buffer);
    this.#start = address / 4;
    this.#stride = HEAD + sources.length;
    this.#words.fill(0, this.#start, this.#start + HEAD);
    this.#floats.set([0, Infinity, 0, Infinity], this.#start);
    this.#words[this.#start + COUNT] = sources.length;
    this.#words.set(sources, this.#start + HEAD);
  }

  /**
   * Bounds a box that lies inside the one at `depth − 1`. A budget is how much of that tier's limit may be
   * given up, in all, by freezing sources at their bounds.
   */
  narrow(
    depth: number,
    x: number,
    y: number,
    z: number,
    halfX: number,
    halfY: number,
    halfZ: number,
    publicBudget: number,
    occupationalBudget: number,
  ): void {
    const child = this.addressOf(depth);
    this.#wasm.narrow(
      child - 4 * this.#stride,
      child,
      x,
      y,
      z,
      halfX,
      halfY,
      halfZ,
      publicBudget,
      occupationalBudget,
    );
  }

  /** Sums the sources that are not frozen at this depth, at the first `points` points of the kernel's batch. */
  sum(depth: number, points: number): void {
    const at = this.#at(depth);
    this.#wasm.sumList(4 * (at + HEAD), this.#words[at + COUNT], points);
  }

  low(depth: number, tier: TierIndex): number {
    return this.#floats[this.#at(depth) + 2 * tier];
  }

  high(depth: number, tier: TierIndex): number {
    return this.#floats[this.#at(depth) + 2 * tier + 1];
  }

  frozenLow(depth: number, tier: TierIndex): number {
    return this.#floats[this.#at(depth) + FROZEN + 2 * tier];
  }

  frozenHigh(depth: number, tier: TierIndex): number {
    return this.#floats[this.#at(depth) + FROZEN + 2 * tier + 1];
  }

  /** What the sources that are not frozen must add up to, for a point to count as hidden in a zone of this threshold. */
  enough(depth: number, tier: TierIndex, times: number): number {
    return this.#wasm.enoughFor(this.addressOf(depth), tier, times);
  }

  /** The size of the finest structure in the box, in metres. */
  detail(depth: number): number {
    return this.#floats[this.#at(depth) + DETAIL];
  }

  /** Where the frame is in the kernel's memory. */
  addressOf(depth: number): number {
    return 4 * this.#at(depth);
  }

  #at(depth: number): number {
    return this.#start + depth * this.#stride;
  }
}

import { CUBE_CASES } from './cube-cases.ts';
import { CORNERS } from './lattice.ts';
import { pieceOf, type Piece } from './piece.ts';
import type { Samples } from './samples.ts';

/** Tuned: where a model has steps, an edge that falls by this much, as a natural logarithm, is taken to hold one. */
const STEP = 0.2;

/** Sixteen words a case: the number of its edges, then each as a lattice edge relative to the cube's first. */
const CASES = new Uint16Array(16 * CUBE_CASES.length);
CUBE_CASES.forEach((edges, i) =>
  CASES.set(
    [edges.length, ...Array.from(edges, (edge) => 3 * CORNERS[Math.floor(edge / 3)] + (edge % 3))],
    16 * i,
  ),
);

/** Marching cubes over a tile's sampled cells, for one zone at a time. The kernel does the marching. */
export class Marcher {
  readonly #samples: Samples;

  constructor(samples: Samples) {
    this.#samples = samples;
  }

  /** `leaves` are given by their lowest points. */
  march(leaves: readonly number[], zone: number): Piece | undefined {
    if (leaves.length === 0) return undefined;
    const { kernel, boxes, cellM } = this.#samples;
    const { wasm, hasSteps } = kernel;
    const { buffer } = wasm.memory;
    new Uint16Array(buffer, wasm.CASES.value).set(CASES);
    new Int32Array(buffer, wasm.LEAVES.value).set(leaves);
    const indices = wasm.march(leaves.length, zone);
    if (indices === 0) return undefined;
    const vertices = wasm.place(boxes.addressOf(0), zone, cellM, hasSteps ? STEP : Infinity);
    return pieceOf(
      new Float32Array(buffer, wasm.POSITIONS.value, 3 * vertices),
      new Uint32Array(buffer, wasm.INDICES.value, indices),
      new Uint8Array(buffer, wasm.SHARED.value, vertices),
    );
  }
}

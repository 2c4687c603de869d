import { KERNEL_BASE64 } from './binary.ts';

/** Where the tile's arrays are. The files of `assembly/` that export them say what they hold. */
type TileArrays =
  'VALUES' | 'FLAGS' | 'PLANES' | 'ZONES' | 'FOUND' | 'CASES' | 'LEAVES' | 'INDICES' | 'POSITIONS' | 'SHARED';

type LeafSearch = [i0: number, j0: number, k0: number, zone: number, cellM: number];

/** The exports of `assembly/index.ts`. A frame is given by its address. */
export interface KernelExports extends Record<TileArrays, WebAssembly.Global> {
  memory: WebAssembly.Memory;
  BATCH: WebAssembly.Global;
  HEAP: WebAssembly.Global;
  sumList(list: number, count: number, points: number): void;
  narrow(
    parent: number,
    child: number,
    x: number,
    y: number,
    z: number,
    halfX: number,
    halfY: number,
    halfZ: number,
    publicBudget: number,
    occupationalBudget: number,
  ): void;
  clearSamples(): void;
  estimate(frame: number, i0: number, j0: number, k0: number): void;
  request(point: number): void;
  settle(all: number): void;
  enoughFor(frame: number, tier: number, times: number): number;
  hunt(frame: number, frameBytes: number, ...leaf: LeafSearch): number;
  findRidges(frame: number, ...leaf: [...LeafSearch, enough: number]): number;
  march(leaves: number, zone: number): number;
  place(all: number, zone: number, cellM: number, step: number): number;
}

let compiled: WebAssembly.Module | undefined;

export function instantiateKernel(): KernelExports {
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(KERNEL_BASE64), (char) => char.charCodeAt(0)));
  return new WebAssembly.Instance(compiled).exports as unknown as KernelExports;
}

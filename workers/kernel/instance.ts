import { KERNEL_BASE64 } from './binary.ts';

/** Where the arrays of a batch and of a tile are. The files of `assembly/` that export them say what they hold. */
type BatchArrays = 'X' | 'Y' | 'Z' | 'SUM_0' | 'SUM_1' | 'BODY_SUM_0' | 'BODY_SUM_1';
type TileArrays =
  'FLAGS' | 'PLANES' | 'ZONES' | 'FOUND' | 'CASES' | 'LEAVES' | 'INDICES' | 'POSITIONS' | 'SHARED';

type LeafSearch = [i0: number, j0: number, k0: number, zone: number, cellM: number];

/** The exports of `assembly/index.ts`. A box is given by the address of its `BoxBounds`, and a yes or no as 1 or 0. */
export interface KernelExports extends Record<BatchArrays | TileArrays, WebAssembly.Global> {
  memory: WebAssembly.Memory;
  HEAP: WebAssembly.Global;
  sumInBox(box: number, points: number, forBodies: number): void;
  narrow(
    parent: number,
    child: number,
    x: number,
    y: number,
    z: number,
    halfX: number,
    halfY: number,
    halfZ: number,
    tolerance0: number,
    tolerance1: number,
    faint: number,
    forBodies: number,
  ): void;
  sampleReflections(
    allPaths: number,
    directPaths: number,
    coarsest: number,
    finest: number,
    caution: number,
    cellM: number,
  ): void;
  requestReflection(point: number): void;
  settleReflections(): void;
  clearSamples(): void;
  estimate(box: number, i0: number, j0: number, k0: number): void;
  request(point: number): void;
  settle(fullBox: number): void;
  findThinLobes(box: number, boxBytes: number, ...leaf: LeafSearch): number;
  findRidges(box: number, ...leaf: LeafSearch): number;
  march(leaves: number, zone: number): number;
  place(fullBox: number, zone: number, cellM: number, step: number): number;
}

let compiled: WebAssembly.Module | undefined;

export function instantiateKernel(): KernelExports {
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(KERNEL_BASE64), (char) => char.charCodeAt(0)));
  return new WebAssembly.Instance(compiled).exports as unknown as KernelExports;
}

import { KERNEL_BASE64 } from './binary.ts';

/** The exports of `assembly/index.ts`. */
export interface KernelExports {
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
}

let compiled: WebAssembly.Module | undefined;

export function instantiateKernel(): KernelExports {
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(KERNEL_BASE64), (char) => char.charCodeAt(0)));
  return new WebAssembly.Instance(compiled).exports as unknown as KernelExports;
}

import type { ReactNode } from 'react';

/** The least WebAssembly module that needs SIMD: `(func (result v128) i32.const 0 i8x16.splat)`. */
// prettier-ignore
const SIMD_PROBE = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11);

/** What the app needs and this browser lacks, if anything. */
export function lackedByBrowser(): string | undefined {
  if (typeof WebAssembly !== 'object') return 'WebAssembly, which a security setting may have switched off';
  if (!WebAssembly.validate(SIMD_PROBE)) return 'WebAssembly SIMD';
  return 'toSorted' in Array.prototype ? undefined : 'the JavaScript of 2023';
}

export const Unsupported = ({ lacked }: { lacked: string }): ReactNode => (
  <main className="unsupported" role="alert">
    <h1>Isofield cannot run in this browser</h1>
    <p>It computes everything on your own device, and for that it needs {lacked}.</p>
    <p>
      Use Chrome or Edge 111, Firefox 121 or Safari 16.4, or a later version. Sites that are stored here are
      left as they are.
    </p>
  </main>
);

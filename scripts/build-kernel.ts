// Compiles the AssemblyScript kernel into a module that holds it as text, which loads the same way everywhere.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import asc from 'assemblyscript/asc';

const flags =
  '--enable simd --runtime stub -O3 --noAssert --zeroFilledMemory --use abort= --outFile kernel.wasm'.split(
    ' ',
  );
const { error } = await asc.main(['workers/kernel/assembly/index.ts', ...flags], {
  stderr: process.stderr,
  // A decorator on a function is not TypeScript, so the sources hide it from the linter in a comment.
  readFile: (name, folder) => {
    const path = resolve(folder, name);
    return existsSync(path) ? readFileSync(path, 'utf8').replaceAll('// @inline', '@inline') : null;
  },
  writeFile: (_name, wasm) => {
    const base64 = Buffer.from(wasm).toString('base64');
    writeFileSync('workers/kernel/binary.ts', `export const KERNEL_BASE64: string = '${base64}';\n`);
  },
});
if (error) process.exit(1);

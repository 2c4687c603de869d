// Compiles the AssemblyScript kernel into a module that holds it as text, which loads the same way everywhere. The module
// also gives the layout of the kernel's records as the compiler made it, so that no offset is written down twice.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Class, Program, PropertyPrototype } from 'assemblyscript';
import asc from 'assemblyscript/asc';
import { Transform } from 'assemblyscript/transform';

const RECORDS_FILE = 'workers/kernel/assembly/records';
const FLAGS =
  '--enable simd --runtime stub -O3 --noAssert --zeroFilledMemory --use abort= --outFile kernel.wasm';
const KINDS: Record<string, string> = { f32: 'float', v128: 'vector' };

const records: Record<string, unknown> = {};

function layoutOf(record: Class): unknown {
  const fields = [...(record.members?.values() ?? [])].flatMap((member) => {
    const field = (member as PropertyPrototype).instance;
    return field
      ? [[field.name, { at: field.memoryOffset, kind: KINDS[field.type.toString()] ?? 'word' }]]
      : [];
  });
  return { bytes: record.nextMemoryOffset, fields: Object.fromEntries(fields) };
}

function noteRecords({ instancesByName }: Program): void {
  for (const [path, element] of instancesByName) {
    if (path === `${RECORDS_FILE}/${element.name}` && /^\w+$/.test(element.name))
      records[element.name] = layoutOf(element as Class);
  }
}

class RecordLayouts extends Transform {
  afterCompile(): void {
    noteRecords(this.program);
  }
}

const { error } = await asc.main(['workers/kernel/assembly/index.ts', ...FLAGS.split(' ')], {
  stderr: process.stderr,
  transforms: [RecordLayouts as unknown as Transform],
  // A decorator on a function is not TypeScript, so the sources hide it from the linter in a comment.
  readFile: (name, folder) => {
    const path = resolve(folder, name);
    return existsSync(path) ? readFileSync(path, 'utf8').replaceAll('// @inline', '@inline') : null;
  },
  writeFile: (_name, wasm) =>
    writeFileSync(
      'workers/kernel/binary.ts',
      `export const KERNEL_BASE64: string = '${Buffer.from(wasm).toString('base64')}';\n` +
        `export const RECORDS = ${JSON.stringify(records)} as const;\n`,
    ),
});
if (error) process.exit(1);

import { readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { InputError } from '../base/errors.ts';

const MOST_BYTES = 200e6;

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

function inputErrorFrom(error: unknown, doing: string, file: string): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`cannot ${doing} it: ${CAUSES[code] ?? message}`, { file });
}

export async function readInput(path: string): Promise<Uint8Array> {
  try {
    if ((await stat(path)).size > MOST_BYTES) throw new Error(`it is larger than ${MOST_BYTES / 1e6} MB`);
    return await readFile(path);
  } catch (error) {
    throw inputErrorFrom(error, 'read', path);
  }
}

export function refuseToOverwrite(input: string, out: string, what: string): void {
  if (resolve(input) === resolve(out)) throw new InputError(`--out would overwrite ${what}`, { file: input });
}

/** Writes beside the target and renames, so that a failure leaves an existing file as it was. */
export async function writeOutput(
  path: string,
  content: string | Uint8Array | Iterable<string>,
): Promise<void> {
  const partial = `${path}.${process.pid}.partial`;
  try {
    const existing = await stat(path).catch(() => undefined);
    // A device or a pipe, such as /dev/stdout, must not be replaced.
    if (existing && !existing.isFile()) return await writeFile(path, content);
    await writeFile(partial, content, { mode: existing?.mode });
    await rename(partial, path);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    throw inputErrorFrom(error, 'write', path);
  }
}

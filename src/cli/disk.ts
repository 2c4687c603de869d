// Every command reads and writes through this file, which sees to it that no output replaces one of the run's inputs.
// The outputs are declared before the command starts, and each input is held against them as it is read.
import {
  accessSync,
  constants,
  fstatSync,
  lstatSync,
  readlinkSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
  type BigIntStats,
} from 'node:fs';
import { readFile, rename, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { InputError } from '../base/errors.ts';
import { print } from './output.ts';

export interface Output {
  flag: string;
  path: string;
}

type Content = string | Uint8Array | Iterable<string>;

const MOST_BYTES = 200e6;
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EISDIR: 'this is a folder, not a file',
  ELOOP: 'its links run in a circle',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

// All by `identityOf`.
const outputs = new Map<string, Output>();
const inputs = new Map<string, string>();
const rewritable = new Set<string>();

function inputErrorFrom(error: unknown, doing: string, file: string): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`cannot ${doing} it: ${CAUSES[code] ?? message}`, { file });
}

const statusOf = (path: string): BigIntStats | undefined =>
  statSync(path, { bigint: true, throwIfNoEntry: false });
const inodeOf = ({ dev, ino }: BigIntStats): string => `${dev}:${ino}`;

/** Where a path leads once its links are followed. The file need not exist, but its folder must. */
function targetOf(path: string): string {
  if (statusOf(path)) return realpathSync.native(path);
  const folder = realpathSync.native(dirname(path));
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return join(folder, basename(path));
  const link = readlinkSync(path);
  return targetOf(isAbsolute(link) ? link : folder + sep + link);
}

/** The same for every path to one file: through links, as a hard link, or in another case where the disk ignores case. */
function identityOf(path: string): string {
  try {
    const status = statusOf(path);
    // One terminal may be both /dev/stdin and /dev/stdout.
    if (status && !status.isFile()) return resolve(path);
    // Some network disks give every file the number 0.
    return status?.ino ? inodeOf(status) : targetOf(path);
  } catch {
    return resolve(path);
  }
}

/** Checks, before any work is done, that each output can be written and that no two are one file. */
export function declareOutputs(declared: Output[]): void {
  for (const output of declared) {
    const { flag, path } = output;
    if (path === '') throw new InputError('must name a file', { at: flag });
    try {
      const status = statusOf(path);
      if (status?.isDirectory() || /[/\\]$/.test(path)) throw new Error(CAUSES.EISDIR);
      if (!status || status.isFile()) accessSync(dirname(targetOf(path)), constants.W_OK);
    } catch (error) {
      throw inputErrorFrom(error, 'write', path);
    }
    const other = outputs.get(identityOf(path));
    if (other) throw new InputError(`"${path}" would overwrite the file of ${other.flag}`, { at: flag });
    outputs.set(identityOf(path), output);
  }
}

export const isOutput = (path: string): boolean => outputs.has(identityOf(path));

/** For a command that writes back all that it read from this file. Call it before the file is read. */
export function allowRewrite(path: string): void {
  rewritable.add(identityOf(path));
}

const overwriting = (input: string, by: string, what = 'one of the inputs'): InputError =>
  new InputError(`${by} would overwrite ${what}: choose another name`, { file: input });

/** Counts a file among the run's inputs, and stops the run if it is an output too. `readInput` does this by itself. */
export function protectInput(path: string, what?: string): void {
  const identity = identityOf(path);
  if (rewritable.has(identity)) return;
  const output = outputs.get(identity);
  if (output) throw overwriting(path, output.flag, what);
  inputs.set(identity, path);
}

export async function readInput(path: string): Promise<Uint8Array> {
  protectInput(path);
  try {
    if ((await stat(path)).size > MOST_BYTES) throw new Error(`it is larger than ${MOST_BYTES / 1e6} MB`);
    return await readFile(path);
  } catch (error) {
    throw inputErrorFrom(error, 'read', path);
  }
}

/** A link is written through. A failure or Ctrl+C leaves an existing file as it was. */
export async function writeOutput(path: string, content: Content): Promise<void> {
  const input = inputs.get(identityOf(path));
  if (input !== undefined) throw overwriting(input, `"${path}"`);
  try {
    const existing = statusOf(path);
    // A device, a pipe, or the file that standard output goes to, must not be replaced.
    if (existing && !existing.isFile()) await writeFile(path, content);
    else if (existing?.ino && inodeOf(existing) === inodeOf(fstatSync(1, { bigint: true })))
      await printAll(content);
    else await replaceFile(targetOf(path), content, existing && Number(existing.mode));
  } catch (error) {
    throw inputErrorFrom(error, 'write', path);
  }
}

async function printAll(content: Content): Promise<void> {
  for (const part of typeof content === 'string' || content instanceof Uint8Array ? [content] : content)
    await print(part);
}

/** Writes beside the target, then renames. */
async function replaceFile(target: string, content: Content, mode?: number): Promise<void> {
  const partial = `${target}.${process.pid}.partial`;
  const tidy = (): void => {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
    process.off('exit', tidy);
    rmSync(partial, { force: true });
  };
  const stop = (signal: NodeJS.Signals): void => {
    tidy();
    process.kill(process.pid, signal);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  process.on('exit', tidy);
  try {
    // Made at once, so that a write still on its way cannot bring it back after `tidy`.
    writeFileSync(partial, '', { mode: mode === undefined ? undefined : mode | constants.S_IWUSR });
    await writeFile(partial, content, { flag: 'r+' });
    await rename(partial, target);
  } finally {
    tidy();
  }
}

import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { InputError } from '../../base/errors.ts';
import { MOST_FILE_BYTES, MOST_UNPACKED_BYTES, MOST_ZIP_ENTRIES } from '../../formats/limits.ts';
import { companionPathsOf } from '../../formats/patterns/companion.ts';
import { readFiles } from '../../formats/patterns/read.ts';
import { decodeText } from '../../formats/text.ts';
import type { NamedFile } from '../../formats/zip.ts';
import { filesOf } from '../../site/embed.ts';
import { isOutput, readInput } from '../disk.ts';
import { loadSiteFile } from '../load-site.ts';

/** Datasheets and pictures share vendors' folders, and are not worth opening. */
const NOT_PATTERNS = /^\.|^node_modules$|\.(?:pdf|png|jpe?g|gif|docx?|xlsx?|pptx?|dwg|exe)$/i;

/** The files of a folder and its subfolders, of a site, or one file. */
export async function patternFilesAt(path: string): Promise<NamedFile[]> {
  if ((await stat(path).catch(() => undefined))?.isDirectory()) return filesInFolder(path);
  const bytes = await readInput(path);
  const isSite = decodeText(bytes.subarray(0, 400)).trimStart().startsWith('{');
  return isSite ? filesOf(await loadSiteFile(path)) : [{ name: basename(path), bytes }];
}

async function filesInFolder(root: string): Promise<NamedFile[]> {
  const files: NamedFile[] = [];
  let [seen, totalBytes] = [0, 0];
  // A link may lead back to a folder above it.
  const visited = new Set<string>();
  const walk = async (folder: string): Promise<void> => {
    const real = await realpath(join(root, folder));
    if (visited.has(real)) return;
    visited.add(real);
    for (const entry of await readdir(join(root, folder)).catch(() => [])) {
      const name = folder + entry;
      const info = NOT_PATTERNS.test(entry) ? undefined : await stat(join(root, name)).catch(() => undefined);
      if (++seen > MOST_ZIP_ENTRIES || totalBytes > MOST_UNPACKED_BYTES) {
        const limit = `${MOST_ZIP_ENTRIES} files or ${MOST_UNPACKED_BYTES / 1e6} MB`;
        throw new InputError(`the folder holds more than ${limit}: name a folder within it`, { file: root });
      }
      if (info?.isDirectory()) await walk(`${name}/`);
      if (!info?.isFile() || info.size > MOST_FILE_BYTES) continue;
      if (isOutput(join(root, name)) && !(await holdsPatterns(join(root, name)))) continue;
      totalBytes += info.size;
      files.push({ name, bytes: await readInput(join(root, name)) });
    }
  };
  await walk('');
  return files;
}

/** The output of an earlier run may lie among the patterns, and is no input. A pattern file, even a broken one, is. */
async function holdsPatterns(path: string): Promise<boolean> {
  const { byFile, faults } = readFiles([{ name: basename(path), bytes: await readFile(path) }]);
  return byFile.size + faults.length > 0;
}

/** Those of the named files, and their companions, that exist relative to a folder. */
export async function filesBeside(folder: string, names: string[]): Promise<NamedFile[]> {
  const files: NamedFile[] = [];
  for (const name of new Set(names.flatMap((each) => [each, ...companionPathsOf(each)]))) {
    const path = resolve(folder, name.replaceAll('\\', '/'));
    if ((await stat(path).catch(() => undefined))?.isFile())
      files.push({ name, bytes: await readInput(path) });
  }
  return files;
}

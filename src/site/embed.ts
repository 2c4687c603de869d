import { base64FromBytes, bytesFromBase64 } from '../formats/base64.ts';
import { companionPathsOf } from '../formats/patterns/companion.ts';
import { takesCompanion } from '../formats/patterns/read.ts';
import { decodeText } from '../formats/text.ts';
import { isZip, type NamedFile } from '../formats/zip.ts';
import type { EmbeddedFiles, SiteFile } from './schema/site-file.ts';

/** Gives a file's bytes by the path that the site uses for it, or undefined when there is no such file. */
export type FileReader = (path: string) => Promise<Uint8Array | undefined>;

/** A pattern file as a site's `files` holds it. */
export const embeddedFrom = (bytes: Uint8Array): EmbeddedFiles[string] =>
  isZip(bytes) ? { base64: base64FromBytes(bytes) } : decodeText(bytes);

/** The files that a site holds, as they would be on disk. */
export const filesOf = ({ files = {} }: SiteFile): NamedFile[] =>
  Object.entries(files).map(([name, content]) => ({
    name,
    bytes: typeof content === 'string' ? new TextEncoder().encode(content) : bytesFromBase64(content.base64),
  }));

/** The pattern files that a site names, and those that would hold their other cut. */
export function patternPathsOf({ antennas }: SiteFile): Set<string> {
  const patterns = antennas.flatMap(({ transmitters }) => transmitters.map(({ pattern = {} }) => pattern));
  return new Set(
    patterns.flatMap(({ file, verticalFile }) =>
      file === undefined
        ? []
        : [file, ...(verticalFile === undefined ? companionPathsOf(file) : [verticalFile])],
    ),
  );
}

/**
 * A self-contained copy of the site file. A second file is taken only where it will be read as the pattern's other cut,
 * so that a site cannot carry off a file that it merely names. One that cannot be found is left for `siteFromFile` to name.
 */
export async function embedFiles(file: SiteFile, read: FileReader): Promise<SiteFile> {
  const files = new Map(Object.entries(file.files ?? {}));
  const embed = async (path: string): Promise<boolean> => {
    const bytes = files.has(path) ? undefined : await read(path);
    if (bytes) files.set(path, embeddedFrom(bytes));
    return files.has(path);
  };
  const done = new Set<string>();
  for (const { pattern: { file: path, verticalFile } = {} } of file.antennas.flatMap(
    ({ transmitters }) => transmitters,
  )) {
    const key = JSON.stringify([path, verticalFile]);
    if (path === undefined || done.has(key)) continue;
    done.add(key);
    await embed(path);
    const nearby = Object.hasOwn(file.files ?? {}, path) ? [] : companionPathsOf(path);
    const others = verticalFile === undefined ? nearby : [verticalFile];
    const content = files.get(path);
    if (others.length === 0 || typeof content !== 'string' || !takesCompanion(content, path)) continue;
    for (const other of others) if (await embed(other)) break;
  }
  return { ...file, files: Object.fromEntries(files) };
}

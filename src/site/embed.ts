import { base64FromBytes, bytesFromBase64 } from '../formats/base64.ts';
import { companionPathsOf } from '../formats/patterns/companion.ts';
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

/** A self-contained copy of the site file. A file that cannot be found is left for `siteFromFile` to name. */
export async function embedFiles(file: SiteFile, read: FileReader): Promise<SiteFile> {
  const files = new Map(Object.entries(file.files ?? {}));
  const wanted = new Set<string>();
  for (const { pattern } of file.antennas.flatMap(({ transmitters }) => transmitters)) {
    if (pattern?.file === undefined) continue;
    wanted.add(pattern.file);
    if (pattern.verticalFile !== undefined) wanted.add(pattern.verticalFile);
    else if (!files.has(pattern.file)) for (const path of companionPathsOf(pattern.file)) wanted.add(path);
  }
  for (const path of wanted) {
    const bytes = files.has(path) ? undefined : await read(path);
    if (bytes) files.set(path, embeddedFrom(bytes));
  }
  return { ...file, files: Object.fromEntries(files) };
}

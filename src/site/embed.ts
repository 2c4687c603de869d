import { decodeText } from '../formats/text.ts';
import type { SiteFile } from './schema/site-file.ts';

/** Gives a file's bytes by the path that the site uses for it, or undefined when there is no such file. */
export type FileReader = (path: string) => Promise<Uint8Array | undefined>;

/** A self-contained copy of the site file. A file that cannot be found is left for `siteFromFile` to name. */
export async function embedFiles(file: SiteFile, read: FileReader): Promise<SiteFile> {
  const files = { ...file.files };
  for (const { pattern } of file.antennas.flatMap(({ transmitters }) => transmitters)) {
    if (pattern?.file === undefined || Object.hasOwn(files, pattern.file)) continue;
    const bytes = await read(pattern.file);
    if (bytes) files[pattern.file] = decodeText(bytes);
  }
  return { ...file, files };
}

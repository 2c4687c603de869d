import { isInputError } from '../../../base/errors.ts';
import { filesInZip, isZip, type NamedFile } from '../../../formats/zip.ts';
import { embeddedFrom } from '../../../site/embed.ts';
import type { EmbeddedFiles } from '../../../site/schema/site-file.ts';
import { shareEqual } from '../state/share-equal.ts';

/** A damaged zip is explained where its patterns are read. */
function entriesOf(bytes: Uint8Array): NamedFile[] {
  try {
    return isZip(bytes) ? filesInZip(bytes) : [];
  } catch (error) {
    if (isInputError(error)) return [];
    throw error;
  }
}

/**
 * What to put before the names of new pattern files. Where one would replace a different file of the same name,
 * and so change other antennas, they all go in a numbered folder. A site holds an imported zip as its files.
 */
export function freeFolderFor(files: NamedFile[], held: EmbeddedFiles = {}): string {
  const paths = Object.keys(held);
  const differs = (path: string, bytes: Uint8Array): boolean =>
    Object.hasOwn(held, path) && shareEqual(held[path], embeddedFrom(bytes)) !== held[path];
  const clashes = (path: string, bytes: Uint8Array): boolean =>
    differs(path, bytes) ||
    (paths.some((each) => each.startsWith(`${path}/`)) &&
      entriesOf(bytes).some((entry) => differs(`${path}/${entry.name}`, entry.bytes)));
  let folder = '';
  for (let n = 2; files.some(({ name, bytes }) => clashes(folder + name, bytes)); n++) folder = `${n}/`;
  return folder;
}

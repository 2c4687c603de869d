import type { EmbeddedFiles } from '../../../site/schema/site-file.ts';
import { useDocument } from '../state/document.ts';
import { bytesOf } from '../ui/files.ts';
import { embedPatterns } from './pattern-files.ts';

/** The user's files, ready to join the open site's `files`. */
export async function loadPatterns(picked: File[]): Promise<EmbeddedFiles> {
  const named = await Promise.all(
    picked.map(async (file) => ({ name: file.name, bytes: await bytesOf(file) })),
  );
  return embedPatterns(named, useDocument.getState().file.files);
}

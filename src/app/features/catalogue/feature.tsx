import type { Feature } from '../../core/shell/features.ts';
import { showCatalogue } from './show-catalogue.tsx';

/** Asked last, so whatever is left is a pattern file or is refused as not being one. */
async function onFiles(files: File[]): Promise<boolean> {
  const { loadPatterns } = await import('./load-patterns.ts');
  showCatalogue(await loadPatterns(files));
  return true;
}

export default { order: 27, onFiles } satisfies Feature;

import { IconAntenna } from '@tabler/icons-react';
import type { Feature } from '../../core/shell/features.ts';
import { showCatalogue } from './show-catalogue.tsx';

/** Asked last, so whatever is left is a pattern file or is refused as not being one. */
async function onFiles(files: File[]): Promise<boolean> {
  const { loadPatterns } = await import('../../core/edit/load-patterns.ts');
  showCatalogue(await loadPatterns(files));
  return true;
}

export default {
  order: 27,
  onFiles,
  tools: [
    {
      id: 'antenna',
      order: 10,
      label: 'Antenna',
      fullLabel: 'Add antenna',
      icon: IconAntenna,
      run: () => showCatalogue(),
    },
  ],
} satisfies Feature;

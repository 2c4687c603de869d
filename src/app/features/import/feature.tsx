import { IconTableExport, IconTableImport } from '@tabler/icons-react';
import type { Feature } from '../../core/shell/features.ts';
import { useView } from '../../core/state/view.ts';
import { attempt } from '../../core/ui/notify.ts';

function onPaste({ target, clipboardData }: ClipboardEvent): void {
  const text = clipboardData?.getData('text/plain') ?? '';
  const isTyping = target instanceof Element && target.closest('input, textarea, [contenteditable]');
  if (isTyping || useView.getState().mode || !text.includes('\t')) return;
  void attempt('Could not import that', async () => (await import('./open.tsx')).importPasted(text));
}

export default {
  order: 25,
  fileMenu: [
    {
      label: 'Import inventory…',
      icon: IconTableImport,
      run: async () => (await import('./open.tsx')).openImport(),
    },
  ],
  exportMenu: [
    {
      label: 'Export inventory (CSV)',
      icon: IconTableExport,
      run: async () => (await import('./export.ts')).exportInventory(),
    },
  ],
  starts: [
    {
      order: 20,
      title: 'An inventory',
      about: 'A spreadsheet of antennas, with their pattern files',
      run: async () => (await import('./open.tsx')).openImport(),
    },
  ],
  onFiles: async (files) => (await import('./open.tsx')).importFiles(files),
  onStart: () => window.addEventListener('paste', onPaste),
} satisfies Feature;

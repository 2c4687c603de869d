import { IconBuildingSkyscraper, IconFolderOpen } from '@tabler/icons-react';
import { baseNameOf } from '../../../formats/patterns/draft.ts';
import { parseSiteFile } from '../../../site/parse.ts';
import { fetchOwn, setParameter } from '../../core/shell/address.ts';
import { closeDialog, showDialog } from '../../core/shell/dialog.tsx';
import type { Feature } from '../../core/shell/features.ts';
import { takeFiles } from '../../core/shell/take-files.ts';
import { openSite, useDocument } from '../../core/state/document.ts';
import { ChoiceList } from '../../core/ui/choice-list.tsx';
import { pickFiles } from '../../core/ui/files.ts';
import { attempt } from '../../core/ui/notify.ts';
import { EXAMPLES, openExample } from './examples.ts';

/** `isofield SITE` serves the site beside the app, and names it in the address. */
async function openServedSite(): Promise<boolean> {
  const path = new URLSearchParams(location.search).get('site');
  if (path === null) return false;
  openSite(parseSiteFile(await fetchOwn(path), path), 'file', baseNameOf(path));
  // From the first edit on, a reload must bring back the user's work rather than the file.
  const unsubscribe = useDocument.subscribe(({ file, source }, last) => {
    if (file === last.file || source === 'lesson' || last.source === 'lesson') return;
    setParameter('site', undefined);
    unsubscribe();
  });
  return true;
}

function showExamples(): void {
  const choose = (id: string): Promise<void> =>
    attempt('Could not open the example', () => openExample(id).then(closeDialog));
  showDialog({ title: 'Examples', content: <ChoiceList choices={EXAMPLES} onChoose={choose} /> });
}

export default {
  order: 0,
  fileMenu: [
    { label: 'Open…', icon: IconFolderOpen, run: () => pickFiles().then(takeFiles) },
    { label: 'Examples…', icon: IconBuildingSkyscraper, run: showExamples },
  ],
  starts: [
    { order: 90, title: 'An example', about: 'A finished site to explore and change', run: showExamples },
  ],
  onFiles: async (files) => (await import('./open-files.tsx')).openFiles(files),
  firstSite: [
    { order: 20, open: openServedSite },
    { order: 100, open: () => openExample('rooftop').then(() => true) },
  ],
} satisfies Feature;

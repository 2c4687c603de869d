import './storage.css';
import { IconDeviceFloppy, IconHistory } from '@tabler/icons-react';
import { lazy } from 'react';
import { showDialog } from '../../core/shell/dialog.tsx';
import type { Feature } from '../../core/shell/features.ts';
import { saveFile } from '../../core/state/save-file.ts';
import { startAutosave } from './autosave.ts';
import { guardLeaving, resumeLatest, resumeTab } from './resume.ts';
import { announceFailures, SavingStatus } from './saving-status.tsx';

const RecentSites = lazy(() => import('./recent-sites.tsx'));

function onKey(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.key.toLowerCase() !== 's') return;
  event.preventDefault();
  saveFile();
}

export default {
  order: 4,
  fileMenu: [
    {
      label: 'Recent sites…',
      icon: IconHistory,
      run: () => showDialog({ title: 'Recent sites', content: <RecentSites /> }),
    },
    { label: 'Save as file', icon: IconDeviceFloppy, shortcut: 'Ctrl+S', run: saveFile },
  ],
  Toolbar: SavingStatus,
  onStart: () => {
    startAutosave();
    announceFailures();
    guardLeaving();
    window.addEventListener('keydown', onKey);
  },
  firstSite: [
    { order: 15, open: resumeTab },
    { order: 40, open: resumeLatest },
  ],
} satisfies Feature;

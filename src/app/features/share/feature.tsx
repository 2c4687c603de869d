import { IconLink } from '@tabler/icons-react';
import { lazy } from 'react';
import { showDialog } from '../../core/shell/dialog.tsx';
import type { Feature } from '../../core/shell/features.ts';
import { openSite, useDocument } from '../../core/state/document.ts';
import { attempt } from '../../core/ui/notify.ts';

const ShareDialog = lazy(() => import('./share-dialog.tsx'));

const hasLink = (): boolean => location.hash.startsWith('#site=');

async function openLink(): Promise<boolean> {
  if (!hasLink()) return false;
  const { siteFileFromFragment } = await import('./link.ts');
  openSite(await siteFileFromFragment(location.hash), 'link');
  // Once the site changes, the address would hand out an old copy of it.
  const fragment = location.hash;
  const stop = useDocument.subscribe(({ file }, last) => {
    if (file === last.file) return;
    stop();
    if (location.hash === fragment)
      history.replaceState(history.state, '', location.pathname + location.search);
  });
  return true;
}

export default {
  order: 5,
  fileMenu: [
    {
      label: 'Share as link…',
      icon: IconLink,
      run: () => showDialog({ title: 'Share as link', content: <ShareDialog /> }),
    },
  ],
  onStart: () => window.addEventListener('hashchange', () => attempt('Could not open the site', openLink)),
  firstSite: [{ order: 30, open: openLink }],
} satisfies Feature;

import { Button } from '@mantine/core';
import { IconFilePlus } from '@tabler/icons-react';
import { lazy, type ReactNode } from 'react';
import { showDialog } from '../../core/shell/dialog.tsx';
import type { Feature } from '../../core/shell/features.ts';
import { useDocument } from '../../core/state/document.ts';

const NewSite = lazy(() => import('./new-site.tsx'));

const showNewSite = (): void => showDialog({ title: 'New site', size: 'md', content: <NewSite /> });

/** A first visit shows an example, and should also show the way out of it. */
function StartButton(): ReactNode {
  return (
    useDocument(({ source }) => source === 'example') && (
      <Button
        variant="default"
        visibleFrom="sm"
        leftSection={<IconFilePlus size={14} />}
        onClick={showNewSite}
      >
        Start your own site
      </Button>
    )
  );
}

export default {
  order: -1,
  fileMenu: [{ label: 'New site…', icon: IconFilePlus, run: showNewSite }],
  Toolbar: StartButton,
} satisfies Feature;

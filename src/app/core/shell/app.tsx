import { MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { useEffect, type ReactNode } from 'react';
import { Viewport } from '../scene/viewport.tsx';
import { isEditable, useView } from '../state/view.ts';
import { Guarded } from '../ui/guarded.tsx';
import { DialogHost } from './dialog.tsx';
import { DropTarget } from './drop-target.tsx';
import { features } from './features.ts';
import { Header } from './header.tsx';
import { SidePanel } from './side-panel.tsx';
import { StatusBar } from './status-bar.tsx';
import { theme } from './theme.ts';

function Dock(): ReactNode {
  const dockId = useView((view) => (isEditable(view) ? view.dock : undefined));
  const dock = features.flatMap(({ docks = [] }) => docks).find(({ id }) => id === dockId);
  if (!dock) return null;
  return (
    <section className="dock" aria-label={dock.label}>
      <Guarded key={dock.id}>
        <dock.Content />
      </Guarded>
    </section>
  );
}

export function App(): ReactNode {
  const isPresenting = useView((view) => view.isPresenting);
  useEffect(() => void document.documentElement.classList.toggle('presenting', isPresenting), [isPresenting]);
  return (
    <MantineProvider theme={theme} defaultColorScheme="auto">
      <div className="app">
        <Header />
        <main className="stage">
          <Viewport />
          <Dock />
        </main>
        <SidePanel />
        <StatusBar />
      </div>
      <DialogHost />
      <DropTarget />
      <Notifications position="top-center" limit={6} />
    </MantineProvider>
  );
}

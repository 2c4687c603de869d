import '@mantine/core/styles.css';
import '@mantine/notifications/styles.css';
import './shell/shell.css';
import { createRoot } from 'react-dom/client';
import { App } from './shell/app.tsx';
import { features, register, type Feature } from './shell/features.ts';
import { openFirstSite } from './shell/first-site.ts';
import { handle } from './shell/handle.ts';
import { followSite } from './state/zones.ts';
import { attempt } from './ui/notify.ts';

async function start(): Promise<void> {
  for (const feature of features) await attempt('Could not start', () => feature.onStart?.());
  await openFirstSite();
}

register(Object.values(import.meta.glob<Feature>('./*/feature.tsx', { eager: true, import: 'default' })));
Object.assign(window, { isofield: handle });
followSite();
createRoot(document.getElementById('app')!).render(<App />);
void start();

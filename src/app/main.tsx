import './core/shell/mantine.css';
import '@mantine/notifications/styles.css';
import './core/shell/shell.css';
import './core/exposure/gauges.css';
import './core/fields/fields.css';
import './core/tools/tools.css';
import { createRoot, type Root } from 'react-dom/client';
import { App } from './core/shell/app.tsx';
import { features, register, type Feature } from './core/shell/features.ts';
import { openFirstSite } from './core/shell/first-site.ts';
import { handle } from './core/shell/handle.ts';
import { Unsupported, lackedByBrowser } from './core/shell/support.tsx';
import { followSite } from './core/state/zones.ts';
import { attempt } from './core/ui/notify.ts';

async function start(root: Root): Promise<void> {
  register(
    Object.values(import.meta.glob<Feature>('./features/*/feature.tsx', { eager: true, import: 'default' })),
  );
  Object.assign(window, { isofield: handle });
  followSite();
  root.render(<App />);
  for (const feature of features) await attempt('Could not start', () => feature.onStart?.());
  await openFirstSite();
}

const root = createRoot(document.getElementById('app')!);
const lacked = lackedByBrowser();
if (lacked) root.render(<Unsupported lacked={lacked} />);
else void start(root);

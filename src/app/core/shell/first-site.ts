import { useDocument } from '../state/document.ts';
import { attempt } from '../ui/notify.ts';
import { features } from './features.ts';

/** Opens the site that the address, the stored work or else the examples offer. */
export async function openFirstSite(): Promise<void> {
  const openers = features.flatMap(({ firstSite = [] }) => firstSite).sort((a, b) => a.order - b.order);
  const { opened } = useDocument.getState();
  let isOpen = false;
  for (const { open } of openers) {
    if (isOpen || useDocument.getState().opened !== opened) return;
    await attempt('Could not open that', async () => (isOpen = await open()));
  }
}

import type { Feature } from '../../core/shell/features.ts';
import { useZones } from '../../core/state/zones.ts';
import { notify } from '../../core/ui/notify.ts';

/** Stores the whole app for use offline. An open tab keeps its version, so an update never interrupts work. */
async function keepOffline(): Promise<void> {
  const registration = await navigator.serviceWorker.register('./sw.js');
  const announce = (): void => {
    if (!registration.waiting || !navigator.serviceWorker.controller) return;
    notify(
      'It starts once you have closed every Isofield tab. Your sites stay as they are.',
      'A new version is ready',
    );
  };
  registration.addEventListener('updatefound', () =>
    registration.installing?.addEventListener('statechange', announce),
  );
  announce();
}

const feature: Feature = {
  order: 90,
  onStart() {
    if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
    // Not before the first zones, which should have the network and the processor to themselves.
    const stop = useZones.subscribe(({ status }) => {
      if (status === 'working') return;
      stop();
      // Where service workers are blocked, the app still works online.
      keepOffline().catch(() => undefined);
    });
  },
};

export default feature;

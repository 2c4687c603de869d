import { create } from 'zustand';
import { messageOf } from '../../../base/errors.ts';
import type { Zones } from '../../../field/zones/surface.ts';
import { useDocument } from './document.ts';
import { engine } from './engine.ts';
import { useView } from './view.ts';

export interface ZonesState {
  /** Only when `ready` do `zones` show the site as it is, at full quality. */
  status: 'working' | 'ready' | 'failed';
  zones?: Zones;
  progress: number;
  error?: string;
}

export const useZones = create<ZonesState>(() => ({ status: 'working', progress: 0 }));

/** A drag that rests this long gets sharp zones without being let go. */
const REST_MS = 300;
/** Where sharp zones come this fast, a coarse preview would only flicker. */
const QUICK_MS = 250;

let latest = 0;
let isPreviewing = false;
let lastSharpMs = Infinity;
let rest: ReturnType<typeof setTimeout> | undefined;

async function compute(isPreview: boolean): Promise<void> {
  const request = ++latest;
  const { emitters } = useDocument.getState();
  const started = performance.now();
  clearTimeout(rest);
  isPreviewing = isPreview;
  useZones.setState({ status: 'working', error: undefined, progress: isPreview ? 0 : 0.3 });
  const onProgress = (share: number): void => {
    const progress = Math.floor(10 * (isPreview ? 0.3 * share : 0.3 + 0.7 * share)) / 10;
    if (request === latest && progress > useZones.getState().progress) useZones.setState({ progress });
  };
  const quality = isPreview ? 'preview' : useView.getState().zoneQuality;
  const outcome = await engine.zones(emitters, { quality, onProgress }).then(
    (zones): Partial<ZonesState> => ({ zones, status: isPreview ? 'working' : 'ready' }),
    (error): Partial<ZonesState> => ({ zones: undefined, status: 'failed', error: messageOf(error) }),
  );
  if (request !== latest) return;
  isPreviewing = false;
  if (!isPreview) lastSharpMs = performance.now() - started;
  useZones.setState(outcome);

  const now = useDocument.getState();
  if (now.emitters !== emitters) void compute(true);
  // An error stays on show until the site changes or the user tries again.
  else if (outcome.status === 'working')
    rest = setTimeout(() => void compute(false), now.isGesturing ? REST_MS : 0);
}

export const recomputeZones = (): void => void compute(true);

/** Keeps the zones in step with the site. A preview is never cut short, or a drag would show none. */
export function followSite(): void {
  useDocument.subscribe(({ emitters, opened, isGesturing }, last) => {
    if (opened !== last.opened) {
      useZones.setState({ zones: undefined });
      lastSharpMs = Infinity;
      void compute(true);
    } else if (emitters !== last.emitters && !isPreviewing) {
      void compute(isGesturing || lastSharpMs > QUICK_MS);
    }
  });
  useView.subscribe(({ zoneQuality }, last) => {
    if (zoneQuality !== last.zoneQuality) void compute(false);
  });
}

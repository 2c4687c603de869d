import { spawnWith, usualWorkers } from '../../workers/browser/threads.ts';
// Inlined, because bundlers differ in how they find a dependency's worker files.
// oxlint-disable-next-line import/default
import FieldWorker from '../../workers/browser/worker.ts?worker&inline';
import { Engine } from '../../workers/engine.ts';
import type { Site } from '../site/site.ts';
import { zonesWith, type ZonesOptions, type ZonesResult } from './zones.ts';

export * from './common.ts';

/** As in Node, on web workers. */
export const zones = (site: Site, options: ZonesOptions = {}): Promise<ZonesResult> =>
  zonesWith(
    (workers = usualWorkers()) =>
      new Engine(
        spawnWith(() => new FieldWorker()),
        workers,
      ),
    site,
    options,
  );

import { spawnWith, usualWorkers } from '../../workers/browser/threads.ts';
// Inlined, because bundlers differ in how they find a dependency's worker files.
// oxlint-disable-next-line import/default
import FieldWorker from '../../workers/browser/worker.ts?worker&inline';
import { Engine } from '../../workers/engine.ts';
import type { MapFormat } from '../geo/export/map-file.ts';
import type { Site } from '../site/site.ts';
import { mapFileWith, zonesWith, type ZonesOptions, type ZonesResult } from './zones.ts';

export * from './common.ts';

const createEngine = (workers = usualWorkers()): Engine =>
  new Engine(
    spawnWith(() => new FieldWorker()),
    workers,
  );

/** As in Node, on web workers. */
export const zones = (site: Site, options: ZonesOptions = {}): Promise<ZonesResult> =>
  zonesWith(createEngine, site, options);

/** As in Node. */
export const mapFile = (site: Site, format: MapFormat, options: ZonesOptions = {}): Promise<Uint8Array> =>
  mapFileWith(createEngine, site, format, options);

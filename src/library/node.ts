import { createNodeEngine } from '../../workers/node/engine.ts';
import type { Site } from '../site/site.ts';
import { zonesWith, type ZonesOptions, type ZonesResult } from './zones.ts';

export * from './common.ts';
export { loadSite } from '../cli/load-site.ts';

/** The closed surfaces inside which each limit is exceeded. Workers are started for the call, and stopped after it. */
export const zones = (site: Site, options: ZonesOptions = {}): Promise<ZonesResult> =>
  zonesWith(createNodeEngine, site, options);

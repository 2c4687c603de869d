import { createNodeEngine } from '../../workers/node/engine.ts';
import type { MapFormat } from '../geo/export/map-file.ts';
import type { Site } from '../site/site.ts';
import { mapFileWith, zonesWith, type ZonesOptions, type ZonesResult } from './zones.ts';

export * from './common.ts';
export { loadSite } from '../cli/load-site.ts';

/** The closed surfaces inside which each limit is exceeded. Workers are started for the call, and stopped after it. */
export const zones = (site: Site, options: ZonesOptions = {}): Promise<ZonesResult> =>
  zonesWith(createNodeEngine, site, options);

/** A site's antennas, zones and findings, as the bytes of a file for Google Earth or a GIS. */
export const mapFile = (site: Site, format: MapFormat, options: ZonesOptions = {}): Promise<Uint8Array> =>
  mapFileWith(createNodeEngine, site, format, options);

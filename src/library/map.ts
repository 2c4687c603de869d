// The site on the map, as the package offers it. The readers are loaded only when they are called.
import type { ImportOptions } from '../geo/surroundings/import.ts';
import type { Summary } from '../geo/surroundings/summary.ts';
import { parseSiteFile, restoreSiteFile } from '../site/parse.ts';
import type { SiteFile } from '../site/schema/site-file.ts';

export { coordinatesFromXy, xyFromCoordinates, type Coordinates } from '../geo/frame.ts';
export type { MapFormat } from '../geo/export/map-file.ts';
export type { ImportOptions as SurroundingsOptions };

export interface SurroundingsResult extends Summary {
  /** A new site file, for `readSite` or to save. */
  file: SiteFile;
  warnings: string[];
}

/** Adds a map file's buildings to a site file, in place of any earlier import. Each is bytes, text or parsed JSON. */
export async function surroundings(
  site: Uint8Array | string | SiteFile,
  buildings: Uint8Array | string | object,
  options: ImportOptions = {},
): Promise<SurroundingsResult> {
  const { siteName = 'site' } = options;
  const isRaw = typeof site === 'string' || site instanceof Uint8Array;
  const bytes =
    buildings instanceof Uint8Array
      ? buildings
      : new TextEncoder().encode(typeof buildings === 'string' ? buildings : JSON.stringify(buildings));
  const { importBuildings } = await import('../geo/surroundings/import.ts');
  const given = isRaw ? parseSiteFile(site, siteName) : restoreSiteFile(site, siteName);
  const { file, summary, warnings } = await importBuildings(given, bytes, options);
  return { file, ...summary, warnings };
}

import type { Site } from '../../site/site.ts';
import { geoJsonFrom } from './geojson.ts';
import { kmzFrom } from './kmz.ts';
import { layersOf, type MapResults } from './layers.ts';

export type MapFormat = 'kmz' | 'geojson';

/** A site's antennas, zones and findings, as a file for Google Earth or a GIS. */
export function mapFileFrom(format: MapFormat, site: Site, results: MapResults): Uint8Array {
  const layers = layersOf(site, results);
  return format === 'kmz' ? kmzFrom(layers) : new TextEncoder().encode(geoJsonFrom(layers));
}

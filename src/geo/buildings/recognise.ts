import { decodeText } from '../../formats/text.ts';

/** Enough for the comments and the metadata that come before anything telling. */
export const HEAD_BYTES = 16_000;

const SIGNS = {
  osm: /<osm[\s>]/,
  kml: /<(\w+:)?(kml|Placemark)[\s>]/,
  json: /"type"\s*:\s*"(FeatureCollection|Feature|CityJSON|(Multi)?Polygon)"|"(elements|features)"\s*:\s*\[|"CityObjects"\s*:/,
};

/** The kind of buildings file that this seems to be, from its start alone. */
export function formatOf(bytes: Uint8Array): keyof typeof SIGNS | 'shp' | 'pbf' | undefined {
  if (bytes.subarray(0, 4).join() === '0,0,39,10') return 'shp';
  if (String.fromCharCode(...bytes.subarray(6, 15)) === 'OSMHeader') return 'pbf';
  const head = decodeText(bytes.subarray(0, HEAD_BYTES)).trimStart();
  const kinds = head.startsWith('<') ? (['osm', 'kml'] as const) : (['json'] as const);
  return kinds.find((kind) => SIGNS[kind].test(head));
}

// RFC 7946, except that a position's third number is its height above the ground: a site knows no other.
import type { Region } from '../../geometry/region.ts';
import { rounded, type MapLayers, type Marker } from './layers.ts';

export function geoJsonFrom(layers: MapLayers): string {
  const { name, description, attribution, positionOf, groundZ } = layers;
  const point = (layer: string, marker: Marker): object => ({
    type: 'Feature',
    properties: { layer, name: marker.name, description: marker.description, ...marker.properties },
    geometry: { type: 'Point', coordinates: positionOf(marker.at) },
  });
  const prism = (properties: object, region: Region, base: number, top: number): object => ({
    type: 'Feature',
    properties: { ...properties, baseM: rounded(base - groundZ, 3), topM: rounded(top - groundZ, 3) },
    geometry: {
      type: 'MultiPolygon',
      coordinates: region.map((rings) =>
        rings.map((ring) => [...ring, ring[0]].map(([x, y]) => positionOf([x, y, top]))),
      ),
    },
  });
  const features = [
    ...layers.zones.flatMap(({ id: zone, label, colour: fill, slabs, shadow }) => [
      prism({ layer: 'zone', zone, name: label, fill }, shadow, slabs[0].base, slabs[slabs.length - 1].top),
      ...slabs.map(({ region, base, top }) =>
        prism({ layer: 'zone-slab', zone, name: label, fill }, region, base, top),
      ),
    ]),
    ...layers.findings.map((marker) => point('finding', marker)),
    ...layers.antennas.map((marker) => point('antenna', marker)),
  ];
  return `${JSON.stringify({ type: 'FeatureCollection', name, description, attribution, features })}\n`;
}

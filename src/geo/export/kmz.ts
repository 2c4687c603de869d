// OGC KML 2.2, zipped. It names no picture on the web, so opening it tells no server where the site is.
import { strToU8, zipSync } from 'fflate';
import { sidesOf } from '../../geometry/region.ts';
import type { Vec2 } from '../../geometry/vectors.ts';
import type { MapLayers, Marker } from './layers.ts';
import type { Slab } from './slabs.ts';

/** Chosen: places that comply are listed, but only the worst few show at first. */
const SHOWN_FINDINGS = 10;
const ABOVE_GROUND = '<altitudeMode>relativeToGround</altitudeMode>';
const MARKER_COLOURS = { antenna: '#ffffff', complies: '#2f9e44', exceeds: '#e03131' };

const escaped = (text: string): string =>
  text
    .replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    // XML has no way to hold these.
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');

const tag = (name: string, ...content: string[]): string => `<${name}>${content.join('')}</${name}>`;

/** A viewer shows a description as HTML, so its text is escaped once more. */
const described = (name: string, description?: string): string =>
  tag('name', escaped(name)) + (description ? tag('description', escaped(escaped(description))) : '');

/** KML writes opacity, blue, green, red. */
const colourOf = (hex: string, opacity = 'ff'): string =>
  tag('color', opacity, hex.slice(5, 7), hex.slice(3, 5), hex.slice(1, 3));

/** With no balloon of its own a viewer would show the name and the data as HTML. */
const BALLOON = tag('BalloonStyle', tag('text', '$[description]'));
const style = (id: string, ...parts: string[]): string =>
  `<Style id="${id}">${parts.join('')}${BALLOON}</Style>\n`;

const folder = (name: string, placemarks: string[]): string =>
  placemarks.length > 0 ? tag('Folder', described(name), '\n', ...placemarks) : '';

function placemark(
  marker: Pick<Marker, 'name' | 'description'>,
  styleId: string,
  rest: string,
  isShown = true,
): string {
  const head = described(marker.name, marker.description).replace(
    '</name>',
    isShown ? '$&' : `$&${tag('visibility', '0')}`,
  );
  return `${tag('Placemark', head, tag('styleUrl', `#${styleId}`), rest)}\n`;
}

export function kmzFrom(layers: MapLayers): Uint8Array {
  const { antennas, zones, findings, attribution, groundZ } = layers;
  const coordinates = (points: readonly number[][]): string =>
    tag('coordinates', points.map((point) => layers.positionOf(point).join(',')).join(' '));
  const polygon = (rings: number[][][], mode = ABOVE_GROUND): string =>
    tag(
      'Polygon',
      mode,
      ...rings.map((ring, i) =>
        tag(
          i === 0 ? 'outerBoundaryIs' : 'innerBoundaryIs',
          tag('LinearRing', coordinates([...ring, ring[0]])),
        ),
      ),
    );
  const level = (rings: Vec2[][], z: number): number[][][] =>
    rings.map((ring) => ring.map((corner) => [...corner, z]));
  const facesOf = ({ region, base, top }: Slab): string[] =>
    region.flatMap((rings) => [
      polygon(level(rings, base)),
      polygon(level(rings, top)),
      ...rings.flatMap(sidesOf).map(([a, b]) =>
        polygon([
          [
            [...a, base],
            [...b, base],
            [...b, top],
            [...a, top],
          ],
        ]),
      ),
    ]);
  const point = ({ at, properties }: Marker): string => {
    const data = Object.entries(properties).flatMap(([key, value]) =>
      value === undefined ? [] : `<Data name="${key}">${tag('value', escaped(String(value)))}</Data>`,
    );
    return tag('ExtendedData', ...data) + tag('Point', ABOVE_GROUND, coordinates([at]));
  };
  const several = (geometries: string[]): string => `<MultiGeometry>${geometries.join('')}</MultiGeometry>`;
  const pointers = antennas.flatMap(({ at, pointsTo }) =>
    pointsTo ? tag('LineString', ABOVE_GROUND, coordinates([at, pointsTo])) : [],
  );

  const content = [
    described(layers.name, layers.description + (attribution ? ` Buildings: ${attribution}` : '')),
    '\n',
    ...Object.entries(MARKER_COLOURS).map(([id, colour]) =>
      style(
        id,
        tag('IconStyle', colourOf(colour), tag('scale', '0.7')),
        tag('LabelStyle', tag('scale', '0.7')),
        tag('LineStyle', colourOf(colour), tag('width', '2')),
      ),
    ),
    ...zones.map(({ colour }, i) =>
      style(`zone-${i}`, tag('PolyStyle', colourOf(colour, '50'), tag('outline', '0'))),
    ),
    folder('Antennas', [
      ...antennas.map((antenna) => placemark(antenna, 'antenna', point(antenna))),
      ...(pointers.length > 0
        ? [placemark({ name: 'Azimuths', description: 'From true north.' }, 'antenna', several(pointers))]
        : []),
    ]),
    folder(
      'Zones',
      zones.map(({ label, slabs }, i) =>
        placemark({ name: label, description: label }, `zone-${i}`, several(slabs.flatMap(facesOf))),
      ),
    ),
    folder(
      'Zones seen from above',
      zones.map(({ label, shadow }, i) =>
        placemark(
          { name: `${label}, at any height`, description: label },
          `zone-${i}`,
          several(shadow.map((rings) => polygon(level(rings, groundZ), ''))),
          false,
        ),
      ),
    ),
    folder(
      'Findings',
      findings.map((finding, rank) =>
        placemark(
          finding,
          finding.compliant ? 'complies' : 'exceeds',
          point(finding),
          !finding.compliant || rank < SHOWN_FINDINGS,
        ),
      ),
    ),
  ];
  const kml = `<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2">${tag('Document', ...content)}</kml>\n`;
  return zipSync({ 'doc.kml': strToU8(kml) });
}

import { coordinatesFromXy } from '../../src/geo/frame.ts';
import { withSurroundings } from '../../src/geo/surroundings/edit.ts';
import { findNeighbours } from '../../src/geo/surroundings/find.ts';
import { siteFromFile } from '../../src/site/resolve.ts';

export const ORIGIN = { latitude: 47, longitude: 8 };

export const siteAt = (origin = ORIGIN, rest = {}) => ({
  version: 1,
  origin,
  antennas: [{ id: 'A', position: [0, 0, 30], transmitters: [{ frequency: '900 MHz', eirp: '100 W' }] }],
  ...rest,
});

export const box = (x, y, width, depth = width) => [
  [x, y],
  [x + width, y],
  [x + width, y + depth],
  [x, y + depth],
];

/** A ring in metres as a closed one in longitude and latitude. */
export const onMap = (ring) =>
  [...ring, ring[0]].map((corner) => {
    const { longitude, latitude } = coordinatesFromXy(ORIGIN, corner);
    return [longitude, latitude];
  });

export const feature = (id, properties, ...rings) => ({
  type: 'Feature',
  id,
  properties,
  geometry: { type: 'Polygon', coordinates: rings.map(onMap) },
});

export const collection = (...features) => ({ type: 'FeatureCollection', features });

export const bytesOf = (content) =>
  content instanceof Uint8Array
    ? content
    : new TextEncoder().encode(typeof content === 'string' ? content : JSON.stringify(content));

export const found = (content, search = {}) =>
  findNeighbours(bytesOf(content), 'map', { origin: ORIGIN, ...search });

export const imported = async (content, site = siteAt(), search = {}, change = {}) =>
  withSurroundings(site, await found(content, { origin: site.origin, ...search }), change);

/** The structures by id, as the engine sees them. */
export const structuresOf = (file) =>
  Object.fromEntries(siteFromFile(file).structures.map((each) => [each.id, each]));

const ringArea = (ring) =>
  Math.abs(ring.reduce((sum, [x, y], i) => sum + ring.at(i - 1)[0] * y - ring.at(i - 1)[1] * x, 0)) / 2;
export const areaOf = ({ outline, holes = [] }) =>
  holes.reduce((left, hole) => left - ringArea(hole), ringArea(outline));

/** From a point to the nearest side. */
export const distanceTo = ({ outline }, [px, py] = [0, 0]) =>
  Math.min(
    ...outline.map(([x, y], i) => {
      const [dx, dy] = [outline.at(i - 1)[0] - x, outline.at(i - 1)[1] - y];
      const t = Math.max(0, Math.min(1, ((px - x) * dx + (py - y) * dy) / (dx * dx + dy * dy)));
      return Math.hypot(x + t * dx - px, y + t * dy - py);
    }),
  );

/** A ring of corners with heights, as KML writes it. */
export const kmlRing = (ring, z) =>
  `<LinearRing><coordinates>${onMap(ring)
    .map((corner) => [...corner, z].join())
    .join('\n')}</coordinates></LinearRing>`;

/** A DXF is group codes and values, one to a line. */
export const dxfLine = (layer, x0, y0, x1, y1) => [0, 'LINE', 8, layer, 10, x0, 20, y0, 11, x1, 21, y1];
const section = (name, content) => [0, 'SECTION', 2, name, ...content, 0, 'ENDSEC'];
export const dxfOf = (entities, { unit = 0, blocks = [] } = {}) =>
  [
    ...section('HEADER', [9, '$INSUNITS', 70, unit]),
    ...section('BLOCKS', blocks),
    ...section('ENTITIES', entities),
    0,
    'EOF',
    '',
  ].join('\n');

// OpenStreetMap's own model, as XML or as Overpass JSON: ways list their nodes, and relations join ways into rings.
import { listed } from '../../formats/listed.ts';
import { contains } from '../../geometry/polygon.ts';
import type { Vec2 } from '../../geometry/vectors.ts';
import { buildingsAmong, type Feature } from './geojson.ts';
import {
  listIn,
  objectIn,
  OSM_CREDIT,
  WGS84,
  type BuildingFile,
  type Json,
  type Polygon,
  type ReadOptions,
} from './source.ts';
import { elementsIn, type XmlElement } from './xml.ts';

/** Undefined where the file lacks a node. */
type Line = Vec2[] | undefined;

export function readOsmXml(bytes: Uint8Array, options: ReadOptions): BuildingFile {
  const elements: Json[] = [];
  elementsIn(bytes, ['node', 'way', 'relation'], (element) => {
    // An editor's file keeps what was deleted in it.
    const { action, visible } = element.attributes;
    if (action !== 'delete' && visible !== 'false') elements.push(asOverpass(element));
  });
  return readOverpass(elements, options);
}

function asOverpass({ name: type, attributes, children }: XmlElement): Json {
  const named = (name: string): XmlElement[] => children.filter((child) => child.name === name);
  if (type === 'node') return { type, id: attributes.id, lat: attributes.lat, lon: attributes.lon };
  const nodes = named('nd').map((node) => node.attributes);
  return {
    type,
    // A member states its own type here.
    ...attributes,
    tags: Object.fromEntries(named('tag').map(({ attributes: { k, v } }) => [k, v])),
    nodes: nodes.map(({ ref }) => ref),
    geometry: nodes[0]?.lat === undefined ? undefined : nodes,
    members: named('member').map(asOverpass),
  };
}

export function readOverpass(elements: Json[], options: ReadOptions): BuildingFile {
  const ofType = (type: string): Json[] => elements.filter((element) => element.type === type);
  const nodes = new Map(ofType('node').map((node) => [String(node.id), node]));
  const lineOf = ({ geometry, nodes: refs }: Json): Line => {
    const corners = geometry ? listIn(geometry) : listIn(refs).map((ref) => nodes.get(String(ref)));
    const line = corners.map(objectIn).map(({ lon, lat }): Vec2 => [Number(lon), Number(lat)]);
    return line.length > 1 && line.flat().every(Number.isFinite) ? line : undefined;
  };
  const ways = new Map(ofType('way').map((way) => [String(way.id), way]));
  const polygonsOf = (element: Json): Polygon[] | undefined => {
    if (element.type === 'way') return ringsFrom([lineOf(element)])?.map((ring) => [ring]);
    const members = listIn(element.members).map(objectIn);
    const [outer, inner] = [false, true].map((isInner) =>
      ringsFrom(
        members
          .filter(({ type, role }) => type === 'way' && (role === 'inner') === isInner)
          .map((member) => lineOf(member.geometry ? member : (ways.get(String(member.ref)) ?? {}))),
      ),
    );
    // A courtyard that is cut short counts as part of the building.
    return outer?.map((ring) => [ring, ...(inner ?? []).filter((hole) => isHoleOf(hole, ring))]);
  };

  const features = new Map<string, Feature>();
  const incomplete: string[] = [];
  for (const element of [...ofType('way'), ...ofType('relation')]) {
    const properties = objectIn(element.tags);
    // A relation of the type "building" only groups outlines that are in the file by themselves.
    if (!(properties.building ?? properties['building:part']) || properties.type === 'building') continue;
    const id = `${String(element.type)}/${String(element.id)}`;
    const polygons = polygonsOf(element);
    if (polygons?.length) features.set(id, { id, properties, polygons });
    else incomplete.push(id);
  }
  const file = buildingsAmong([...features.values()], options);
  if (incomplete.length > 0) {
    file.notes?.push(
      `Left out, as the file lacks some of their corners: ${listed(incomplete, 5)}. Download a larger area, or end the Overpass query with "out geom;".`,
    );
  }
  return { ...file, referenceSystem: WGS84, attribution: OSM_CREDIT };
}

const isHoleOf = (hole: Vec2[], ring: Vec2[]): boolean =>
  hole.filter(([x, y]) => contains(ring, x, y)).length >= hole.length / 2;

/** Joins lines end to end, in either direction. Undefined unless all of them close. */
function ringsFrom(lines: Line[]): Vec2[][] | undefined {
  const loose = lines.filter((line) => line !== undefined);
  if (loose.length < lines.length) return undefined;
  const rings: Vec2[][] = [];
  for (let ring = loose.shift(); ring; ring = loose.shift()) {
    while (!isSame(ring[0], ring.at(-1))) {
      const end: Vec2 = ring[ring.length - 1];
      const next = loose.findIndex((line) => isSame(line[0], end) || isSame(line.at(-1), end));
      if (next < 0) return undefined;
      const [line] = loose.splice(next, 1);
      ring = ring.concat((isSame(line[0], end) ? line : line.toReversed()).slice(1));
    }
    rings.push(ring);
  }
  return rings;
}

const isSame = (a?: Vec2, b?: Vec2): boolean => a?.[0] === b?.[0] && a?.[1] === b?.[1];

// GeoJSON features, as OpenStreetMap's exporters, Overture and GIS programs write them. Shapefiles come through here too.
import { describedBy, isUnderground, numericColumnsOf } from './properties.ts';
import {
  listIn,
  objectIn,
  OSM_CREDIT,
  textIn,
  WGS84,
  type BuildingFile,
  type Json,
  type Polygon,
  type ReadOptions,
  type SourceBuilding,
} from './source.ts';

/** OpenStreetMap's keys for areas that are not buildings, unless they also say that they are. */
const OTHER_AREAS = 'landuse natural leisure highway railway waterway boundary barrier place amenity'.split(
  ' ',
);
const OSM_ID = /^(way|relation)\/\d+$/;

export interface Feature {
  id?: string;
  properties: Json;
  polygons: Polygon[];
}

/** `documents` has one entry, or one for each line of a GeoJSON sequence. */
export function readGeoJson(documents: Json[], options: ReadOptions): BuildingFile {
  const all = documents.flatMap((each) => (each.features ? listIn(each.features).map(objectIn) : [each]));
  const withLines = (lines: boolean): Feature[] =>
    all.map((feature) => featureFrom(feature, lines)).filter(({ polygons }) => polygons.length > 0);
  // Outlines from CAD are closed lines. Beside polygons, such lines are mostly the same buildings again.
  const areas = withLines(false);
  const file = buildingsAmong(areas.length > 0 ? areas : withLines(true), options);
  const [{ crs, attribution, copyright, license }] = documents;
  const { name, code } = objectIn(objectIn(crs).properties);
  return {
    ...file,
    referenceSystem: textIn(name) ?? textIn(code) ?? textIn(crs) ?? WGS84,
    attribution: textIn(attribution) ?? file.attribution ?? textIn(copyright) ?? textIn(license),
  };
}

function featureFrom(feature: Json, lines: boolean): Feature {
  const own = objectIn(feature.properties);
  // ogr2ogr gathers the tags that have no column as "key"=>"value".
  const gathered = [...(textIn(own.other_tags) ?? '').matchAll(/"([^"]+)"=>"([^"]*)"/g)];
  const properties = {
    ...own,
    ...objectIn(own.tags),
    ...Object.fromEntries(gathered.map((m) => m.slice(1))),
  };
  const idColumn = Object.keys(own).find((key) => /^(@?id|cleabs|identificatie|egid|uuid)$/i.test(key));
  const osmId = textIn(own.osm_way_id) ?? textIn(own.osm_id);
  return {
    id: textIn(feature.id) ?? textIn(idColumn && own[idColumn]) ?? osmId,
    properties,
    polygons: polygonsOf('geometry' in feature ? objectIn(feature.geometry) : feature, lines),
  };
}

function polygonsOf({ type, coordinates, geometries }: Json, lines: boolean): Polygon[] {
  const ringsOf = (rings: unknown): Polygon =>
    listIn(rings).map((ring) => listIn(ring).map((corner) => listIn(corner).map(numberIn)));
  const closed = (rings: unknown): Polygon[] =>
    ringsOf(rings).flatMap((ring) => (lines && String(ring[0]) === String(ring.at(-1)) ? [[ring]] : []));
  switch (textIn(type)?.toLowerCase()) {
    case 'polygon':
      return [ringsOf(coordinates)];
    case 'multipolygon':
      return listIn(coordinates).map(ringsOf);
    case 'linestring':
      return closed([coordinates]);
    case 'multilinestring':
      return closed(coordinates);
    case 'geometrycollection':
      return listIn(geometries).flatMap((each) => polygonsOf(objectIn(each), lines));
    default:
      return [];
  }
}

const numberIn = (value: unknown): number => (typeof value === 'number' ? value : Number(textIn(value)));

function isBuilding(properties: Json): boolean {
  const [whole, part] = [textIn(properties.building), textIn(properties['building:part'])];
  if (whole === 'no') return part !== undefined && part !== 'no';
  return whole !== undefined || part !== undefined || !OTHER_AREAS.some((key) => textIn(properties[key]));
}

export function buildingsAmong(features: Feature[], options: ReadOptions): BuildingFile {
  const kept = features.filter(({ properties }) => isBuilding(properties) && !isUnderground(properties));
  const left = features.length - kept.length;
  return {
    buildings: kept.map((feature) => buildingFrom(feature, options)),
    columns: numericColumnsOf(
      kept.map(({ properties }) => properties),
      options,
    ),
    attribution: creditFor(kept),
    notes: left > 0 ? [`Outlines left out as underground or not buildings: ${left}.`] : [],
  };
}

function buildingFrom({ id, properties, polygons }: Feature, options: ReadOptions): SourceBuilding {
  const building: SourceBuilding = { ...describedBy(properties, options), id, polygons };
  // Overture names the source of a height that is not from the outline's own source.
  const isEstimate = sourcesOf(properties).some(
    ({ property, dataset }) => textIn(property)?.endsWith('height') && /\bML\b/.test(textIn(dataset) ?? ''),
  );
  if (isEstimate && building.height) building.heightFrom ??= 'estimate';
  // Polygons of one feature that have corners one above another are walls.
  building.isSolid = polygons.some(([ring = []]) =>
    ring.some(
      ([x, y, z], i) => i > 0 && x === ring[i - 1][0] && y === ring[i - 1][1] && z > ring[i - 1][2] + 1,
    ),
  );
  return building.isSolid ? { ...building, ...spanOf(polygons) } : building;
}

/** The ground and the height of a solid whose corners are given above a datum. */
export function spanOf(faces: Polygon[]): { groundLevel: number; height: number; heightFrom: undefined } {
  let [low, high] = [Infinity, -Infinity];
  for (const [, , z] of faces.flat(2))
    if (Number.isFinite(z)) [low, high] = [Math.min(low, z), Math.max(high, z)];
  return { groundLevel: low, height: high - low, heightFrom: undefined };
}

const sourcesOf = ({ sources }: Json): Json[] => listIn(sources).map(objectIn);

/** The data sets that can be told by their ids and columns. */
function creditFor(features: Feature[]): string | undefined {
  const has = (column: string): boolean =>
    features.some(({ properties }) => properties[column] !== undefined);
  const sets = new Set(
    features.flatMap(({ properties }) =>
      sourcesOf(properties).flatMap(({ dataset }) => textIn(dataset) ?? []),
    ),
  );
  if (sets.size > 0) {
    const names = [...sets].map((name) => (name === 'OpenStreetMap' ? OSM_CREDIT : name));
    return `Overture Maps Foundation, from ${names.sort().join(', ')}`;
  }
  if (has('Z_MIN_SOL') && has('HAUTEUR')) return 'IGN, BD TOPO';
  const isOsm =
    features.some(({ id }) => OSM_ID.test(id ?? '')) || ['osm_id', '@id', 'building:levels'].some(has);
  return isOsm ? OSM_CREDIT : undefined;
}

// KML's polygons. A corner's third number is a height only under some values of `altitudeMode`.
import { spanOf } from './geojson.ts';
import { describedBy, numericColumnsOf } from './properties.ts';
import {
  WGS84,
  type BuildingFile,
  type Json,
  type Polygon,
  type ReadOptions,
  type SourceBuilding,
} from './source.ts';
import { descendantsOf, elementsIn, textOf, type XmlElement } from './xml.ts';

export function readKml(bytes: Uint8Array, options: ReadOptions): BuildingFile {
  const found: XmlElement[] = [];
  elementsIn(bytes, ['Placemark', 'author'], (element) => found.push(element));
  const placemarks = found.filter(({ name }) => name === 'Placemark');
  const author = found.find(({ name }) => name === 'author');
  const models = placemarks.filter((placemark) => descendantsOf(placemark, 'Model').length > 0).length;
  return {
    referenceSystem: WGS84,
    attribution: author && textOf(author, 'name'),
    buildings: placemarks.flatMap((placemark) => buildingsOf(placemark, options)),
    columns: numericColumnsOf(placemarks.map(dataOf), options),
    notes: models > 0 ? [`COLLADA models left out, as only polygons are read: ${models}.`] : [],
  };
}

function dataOf(placemark: XmlElement): Json {
  const data = [...descendantsOf(placemark, 'Data'), ...descendantsOf(placemark, 'SimpleData')];
  return Object.fromEntries(data.map((each) => [each.attributes.name, textOf(each, 'value') ?? each.text]));
}

function buildingsOf(placemark: XmlElement, options: ReadOptions): SourceBuilding[] {
  const described = describedBy(dataOf(placemark), options);
  const id = textOf(placemark, 'name') ?? placemark.attributes.id;
  const polygons = descendantsOf(placemark, 'Polygon');
  const isExtruded = (polygon: XmlElement): boolean => /^(1|true)$/.test(textOf(polygon, 'extrude') ?? '');
  // Polygons above the ground that do not reach down to it are the faces of one solid.
  const isSolid =
    polygons.length > 1 && polygons.every((each) => modeOf(each) !== 'clamped' && !isExtruded(each));
  return (isSolid ? [polygons] : polygons.map((polygon) => [polygon])).map((faces) => {
    const building = { ...described, id, isSolid, polygons: faces.map(ringsOf) };
    const { groundLevel, height } = spanOf(building.polygons);
    const [mode, top] = [modeOf(faces[0]), groundLevel + height];
    if (mode === 'clamped' || !Number.isFinite(top) || top === 0 || options.heightColumn) return building;
    if (mode === 'relative') return top > 0 ? { ...building, height: top, heightFrom: undefined } : building;
    return isSolid && height > 1
      ? { ...building, groundLevel, height, heightFrom: undefined }
      : { ...building, topLevel: top };
  });
}

function modeOf(polygon: XmlElement): 'clamped' | 'relative' | 'absolute' {
  const mode = textOf(polygon, 'altitudeMode')?.toLowerCase() ?? '';
  if (mode === 'absolute') return mode;
  return mode.startsWith('relative') ? 'relative' : 'clamped';
}

const ringsOf = (polygon: XmlElement): Polygon =>
  ['outerBoundaryIs', 'innerBoundaryIs']
    .flatMap((name) => descendantsOf(polygon, name))
    .flatMap((boundary) => descendantsOf(boundary, 'coordinates'))
    .map(({ text }) =>
      text
        .trim()
        .replace(/\s+/g, ' ')
        .replace(/ ?, ?/g, ',')
        .split(' ')
        .map((corner) => corner.split(',').map(Number)),
    );

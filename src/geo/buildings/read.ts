import { InputError } from '../../base/errors.ts';
import { checkFileSize } from '../../formats/limits.ts';
import { decodeText, linesOf } from '../../formats/text.ts';
import { filesInZip, isZip, type NamedFile } from '../../formats/zip.ts';
import { parseJson } from '../../site/parse.ts';
import { readCityJson } from './cityjson.ts';
import { readGeoJson } from './geojson.ts';
import { formatOf } from './recognise.ts';
import { listIn, objectIn, textIn, type BuildingFile, type Json, type ReadOptions } from './source.ts';

const FORMATS = 'GeoJSON, OpenStreetMap XML, Overpass JSON, KML, KMZ, CityJSON or a zipped shapefile';

/** Reads a file of buildings. Its format is told by its content. */
export async function readBuildings(bytes: Uint8Array, options: ReadOptions = {}): Promise<BuildingFile> {
  checkFileSize(bytes);
  if (isZip(bytes)) return readZipped(filesInZip(bytes), options);
  const format = formatOf(bytes);
  if (format === 'osm') return (await import('./osm.ts')).readOsmXml(bytes, options);
  if (format === 'kml') return (await import('./kml.ts')).readKml(bytes, options);
  if (format === 'shp')
    throw new InputError(
      'a .shp file has outlines only: zip it with its .dbf and .prj files, and give the zip',
    );
  if (format === 'pbf')
    throw new InputError('PBF files are not read: convert it to OpenStreetMap XML with osmium');
  const text = decodeText(bytes).trim();
  if (text === '') throw new InputError('the file is empty');
  if (/^[\p{Cc}\s]*[{[/]/u.test(text)) return readJson(documentsIn(text), options);
  throw new InputError(`this is not a file of buildings: expected ${FORMATS}`);
}

async function readZipped(files: NamedFile[], options: ReadOptions): Promise<BuildingFile> {
  if (files.some(({ name }) => /\.shp$/i.test(name)))
    return (await import('./shapefile.ts')).readShapefile(files, options);
  const inner = files.filter(({ bytes }) => formatOf(bytes));
  if (inner.length === 0) throw new InputError(`the zip holds no file of buildings: expected ${FORMATS}`);
  if (inner.length > 1 && inner.some(({ bytes }) => formatOf(bytes) !== 'kml'))
    throw new InputError('the zip holds several files of buildings: unpack it, and give one of them');
  // A KMZ's main file may only link to the others.
  const read = await Promise.all(inner.map(({ bytes }) => readBuildings(bytes, options)));
  return {
    ...read[0],
    buildings: read.flatMap(({ buildings }) => buildings),
    notes: read.flatMap(({ notes = [] }) => notes),
  };
}

/** One JSON document, a list of features, or a sequence with one document on each line. */
function documentsIn(text: string): Json[] {
  const lines = linesOf(text.replaceAll('\u001E', '')).filter((line) => line.trim() !== '');
  const isSequence = lines.length > 1 && lines.slice(0, 2).every((line) => /^\{.*\}\s*$/s.test(line));
  return (isSequence ? lines : [text.replace('\u001E', '')]).flatMap(parsed).map(objectIn);

  function parsed(json: string, line: number): unknown {
    try {
      return JSON.parse(json);
    } catch {
      // Slower, but it allows comments, and says where the fault is.
      return parseJson('\n'.repeat(line) + withoutNaN(json), '');
    }
  }
}

/** Python writes a missing number as NaN, which JSON does not have. */
const withoutNaN = (json: string): string =>
  json.replace(/(?<=[:,[]\s{0,40})(NaN|-?Infinity)(?=\s*[,}\]])/g, 'null');

async function readJson(documents: Json[], options: ReadOptions): Promise<BuildingFile> {
  const [{ type, elements, remark, features } = {}] = documents;
  if (type === 'CityJSON') return readCityJson(documents, options);
  if (elements) {
    if (/error/.test(textIn(remark) ?? ''))
      throw new InputError(`Overpass did not finish the query, so buildings are missing: ${textIn(remark)}`);
    return (await import('./osm.ts')).readOverpass(listIn(elements).map(objectIn), options);
  }
  if (features || /^(Feature|(Multi)?Polygon|GeometryCollection)/i.test(textIn(type) ?? ''))
    return readGeoJson(documents, options);
  throw new InputError(`this JSON is not a file of buildings: expected ${FORMATS}`);
}

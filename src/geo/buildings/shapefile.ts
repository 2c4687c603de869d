// oxlint-disable-next-line typescript/triple-slash-reference -- shpjs has no types, and the library's build must find these
/// <reference path="./shpjs.d.ts" />
import { parseDbf, parseShp } from 'shpjs';
import { InputError } from '../../base/errors.ts';
import { decodeText } from '../../formats/text.ts';
import type { NamedFile } from '../../formats/zip.ts';
import { readGeoJson } from './geojson.ts';
import type { BuildingFile, ReadOptions } from './source.ts';

/** Shape types of the ESRI Shapefile Technical Description. */
const POLYGON_TYPES = [5, 15, 25];
const MULTIPATCH = 31;
const HEADER_BYTES = 100;
/** How the layer of buildings is named where a download has several. */
const BUILDING_LAYER = /build|b[aâ]ti|geb[aä]e?ude|gebouw|pand|edific|footprint/i;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const typeOf = ({ bytes }: NamedFile): number =>
  bytes.length < HEADER_BYTES ? 0 : viewOf(bytes).getInt32(32, true);

export function readShapefile(files: NamedFile[], options: ReadOptions): BuildingFile {
  const shp = layerAmong(files.filter(({ name }) => /\.shp$/i.test(name)));
  const [dbf, prj, cpg] = ['dbf', 'prj', 'cpg'].map(
    (ending) =>
      files.find(({ name }) => name.toLowerCase() === shp.name.toLowerCase().replace(/shp$/, ending))?.bytes,
  );
  let features;
  try {
    // The header gives the file's length in 16-bit words. shpjs would read a part of a file without a word.
    if (2 * viewOf(shp.bytes).getInt32(24) > shp.bytes.length) throw new Error('cut short');
    if (dbf && viewOf(dbf).getUint32(4, true) * Math.max(1, viewOf(dbf).getUint16(10, true)) > dbf.length)
      throw new Error('cut short');
    const rows = dbf ? parseDbf(dbf, cpg ? decodeText(cpg) : 'windows-1252') : [];
    features = parseShp(shp.bytes).map((geometry, i) => ({ geometry, properties: rows[i] }));
  } catch {
    throw new InputError('the shapefile is damaged or cut short', { at: shp.name });
  }
  const file = readGeoJson([{ features }], options);
  if (!dbf) file.notes?.push(`There is no .dbf file beside ${shp.name}, so it has no heights.`);
  return { ...file, referenceSystem: (prj && decodeText(prj).trim()) || undefined };
}

function layerAmong(layers: NamedFile[]): NamedFile {
  if (layers.length > 0 && layers.every((layer) => typeOf(layer) === MULTIPATCH))
    throw new InputError(
      'multipatch shapefiles are not read: save the footprints as polygons, or use CityJSON',
    );
  const areas = layers.filter((layer) => POLYGON_TYPES.includes(typeOf(layer)));
  const named = areas.filter(({ name }) => BUILDING_LAYER.test(name.replace(/.*\//, '')));
  const choices = named.length > 0 ? named : areas.length > 0 ? areas : layers;
  if (choices.length === 1) return choices[0];
  throw new InputError(
    `the zip holds several layers (${choices.map(({ name }) => name).join(', ')}): zip the one with the buildings alone`,
  );
}

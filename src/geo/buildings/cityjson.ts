// CityJSON 1.0 to 2.0, and its sequences. Each building or part becomes a prism from its lowest corner to its highest.
import { spanOf } from './geojson.ts';
import { describedBy } from './properties.ts';
import {
  listIn,
  objectIn,
  textIn,
  type BuildingFile,
  type Json,
  type Polygon,
  type ReadOptions,
  type SourceBuilding,
} from './source.ts';

/** A model flatter than this is a footprint. */
const FLAT_M = 0.1;
/** Chosen: a part that starts less than this above its building's lowest corner stands on sloping ground. */
const RAISED_M = 2;

/** In a sequence the first document has the transform and the metadata, and each other one has its own vertices. */
export function readCityJson(documents: Json[], options: ReadOptions): BuildingFile {
  const [{ metadata, transform }] = documents;
  const { referenceSystem, pointOfContact, title, datasetTitle } = objectIn(metadata);
  const contact = objectIn(pointOfContact);
  const isBag = documents.some(({ CityObjects }) =>
    Object.values(objectIn(CityObjects)).some(
      (each) => 'b3_h_maaiveld' in objectIn(objectIn(each).attributes),
    ),
  );
  const credit = [title ?? datasetTitle, contact.organization ?? contact.contactName].flatMap(
    (each) => textIn(each) ?? [],
  );
  return {
    referenceSystem: textIn(referenceSystem),
    attribution: isBag ? '© 3DBAG by tudelft3d and 3DGI' : credit.join(', ') || undefined,
    buildings: documents.flatMap((each) => buildingsIn(each, objectIn(transform), options)),
  };
}

function buildingsIn(
  { CityObjects, vertices }: Json,
  transform: Json,
  options: ReadOptions,
): SourceBuilding[] {
  const objects = objectIn(CityObjects);
  const [scale, translate] = [listIn(transform.scale ?? [1, 1, 1]), listIn(transform.translate ?? [0, 0, 0])];
  const cornerAt = (index: unknown): number[] =>
    listIn(listIn(vertices)[Number(index)]).map(
      (value, axis) => Number(value ?? NaN) * Number(scale[axis] ?? NaN) + Number(translate[axis] ?? NaN),
    );
  const typeOf = (id: unknown): unknown => objectIn(objects[String(id)]).type;
  const isWhole = (id: string): boolean =>
    typeOf(id) === 'Building' ||
    (typeOf(id) === 'BuildingPart' &&
      !listIn(objectIn(objects[id]).parents).some((parent) => String(typeOf(parent)).startsWith('Building')));

  return Object.keys(objects)
    .filter(isWhole)
    .flatMap((id) => {
      const family = new Set([id]);
      for (const member of family) {
        for (const child of listIn(objectIn(objects[member]).children))
          if (typeOf(child) === 'BuildingPart') family.add(String(child));
      }
      const shapes = [...family]
        .map((member) => facesIn(finestOf(objectIn(objects[member])).boundaries, cornerAt))
        .filter((faces) => faces.length > 0);
      return partsOf(id, shapes, objectIn(objectIn(objects[id]).attributes), options);
    });
}

function partsOf(id: string, shapes: Polygon[][], attributes: Json, options: ReadOptions): SourceBuilding[] {
  const described = describedBy(attributes, options);
  const solids = shapes
    .map((polygons) => ({ polygons, ...spanOf(polygons) }))
    .filter(({ height }) => height > FLAT_M);
  if (solids.length === 0) return shapes.map((polygons) => ({ ...described, id, polygons, isSolid: true }));
  const lowest = Math.min(...solids.map(({ groundLevel }) => groundLevel));
  return solids.map(({ polygons, groundLevel, height }) => {
    const raisedM = groundLevel - lowest;
    const heights =
      raisedM < RAISED_M
        ? { groundLevel, height }
        : { groundLevel: lowest, minHeight: raisedM, height: raisedM + height };
    return { id, name: described.name, polygons, isSolid: true, ...heights };
  });
}

/** The geometry with the highest level of detail. */
const finestOf = ({ geometry }: Json): Json =>
  listIn(geometry)
    .map(objectIn)
    .filter(({ type }) => /Surface|Solid/.test(String(type)))
    .reduce((best, each) => (Number(each.lod) < Number(best.lod) ? best : each), {});

/** Solids, shells and surfaces are lists within lists. A face is a list of rings, and a ring a list of vertex numbers. */
function facesIn(boundaries: unknown, cornerAt: (index: unknown) => number[]): Polygon[] {
  const list = listIn(boundaries);
  if (typeof listIn(list[0])[0] === 'number') return [list.map((ring) => listIn(ring).map(cornerAt))];
  return list.flatMap((inner) => facesIn(inner, cornerAt));
}

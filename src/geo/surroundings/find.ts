// From a file's bytes to the buildings around a site, in its frame. This is the slow part of an import.
import { InputError, withinAsync } from '../../base/errors.ts';
import { listed } from '../../formats/listed.ts';
import { distanceBetween } from '../../geometry/region.ts';
import type { Vec2 } from '../../geometry/vectors.ts';
import { formatNumber } from '../../units/format.ts';
import { readBuildings } from '../buildings/read.ts';
import { WGS84, type BuildingFile, type ReadOptions, type SourceBuilding } from '../buildings/source.ts';
import { coordinatesText, xyFromCoordinates, type Coordinates } from '../frame.ts';
import { conversionFrom, NAME_THE_SYSTEM, type ToCoordinates } from '../reference-systems/convert.ts';
import { MOST_BUILDINGS, USUAL_RADIUS_M, type Found, type Search } from './search.ts';
import {
  centreOf,
  distanceFrom,
  floorAreaOf,
  shadowOf,
  shapesFrom,
  toCentimetre,
  type Shape,
} from './shape.ts';
import { commonHeightOf, usualHeightsOf, type Outlined } from './usual-heights.ts';
import type { Neighbour } from './neighbour.ts';

/** No building reaches this far from its first corner, so one that starts further out needs no closer look. */
const LONGEST_BUILDING_M = 2000;
const LONGEST_TEXT = 80;

interface Located {
  source: SourceBuilding & { id: string };
  /** Of its first corner. */
  at: Coordinates;
}

const isOnEarth = ({ latitude, longitude }: Coordinates): boolean =>
  Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360;

async function locate(
  bytes: Uint8Array,
  options: ReadOptions & Pick<Search, 'referenceSystem'>,
): Promise<{ file: BuildingFile; toCoordinates: ToCoordinates; located: Located[] }> {
  const file = await readBuildings(bytes, options);
  const cornerOf = ({ polygons }: SourceBuilding): number[] => polygons[0]?.[0]?.[0] ?? [];
  const sample = file.buildings.map(cornerOf).find(([x, y]) => Number.isFinite(x + y));
  if (!sample)
    throw new InputError(['the file holds no outlines of buildings.', ...(file.notes ?? [])].join(' '));
  const system = options.referenceSystem ?? file.referenceSystem;
  const toCoordinates = await conversionFrom(system ?? WGS84);
  const located = file.buildings.map((source, i) => ({
    source: { ...source, id: source.id?.slice(0, LONGEST_TEXT).trim() || `building ${i + 1}` },
    at: toCoordinates(cornerOf(source)),
  }));
  if (located.filter(({ at }) => isOnEarth(at)).length <= located.length / 2) {
    const corner = sample.slice(0, 2).map(toCentimetre).join(', ');
    const cause =
      options.referenceSystem === undefined && (system ?? WGS84) === WGS84
        ? 'are not longitude and latitude, and it does not say what they are'
        : 'do not fit its reference system';
    throw new InputError(
      `the file's coordinates, such as ${corner}, ${cause}: ${NAME_THE_SYSTEM}, such as EPSG:2056`,
    );
  }
  return { file, toCoordinates, located };
}

/** The first corner of the building nearest to the middle of the file, as a start for a site with no origin. */
export function middleOfFile(
  bytes: Uint8Array,
  fileName: string,
  options: Partial<Search>,
): Promise<Coordinates> {
  return withinAsync({ file: fileName }, async () => {
    const places = (await locate(bytes, options)).located.map(({ at }) => at).filter(isOnEarth);
    const median = (key: keyof Coordinates): number =>
      places.map((place) => place[key]).sort((a, b) => a - b)[places.length >> 1];
    return nearestTo({ latitude: median('latitude'), longitude: median('longitude') }, places).at;
  });
}

export function findNeighbours(bytes: Uint8Array, fileName: string, search: Search): Promise<Found> {
  return withinAsync({ file: fileName }, async () => {
    const { origin, radiusM = USUAL_RADIUS_M, around = [0, 0] } = search;
    const { file, toCoordinates, located } = await locate(bytes, search);
    const xyOf = (corner: number[]): Vec2 => xyFromCoordinates(origin, toCoordinates(corner));
    const near: (Outlined & { id: string; awayM: number })[] = [];
    const faulty: string[] = [];
    let nearestM = Infinity;
    for (const { source, at } of located) {
      const isFar = distanceBetween(xyFromCoordinates(origin, at), around) > radiusM + LONGEST_BUILDING_M;
      if (isFar && source.polygons.length === 1) continue;
      const polygons = source.polygons.map((rings) => rings.map((ring) => ring.map(xyOf)));
      const corners = polygons.flat(2);
      if (isFar && corners.every((corner) => distanceBetween(corner, around) > radiusM)) continue;
      const isSound = corners.every(([x, y]) => Number.isFinite(x + y));
      const shapes = !isSound ? [] : source.isSolid ? shadowOf(polygons) : polygons.flatMap(shapesFrom);
      if (shapes.length === 0) faulty.push(source.id);
      for (const shape of shapes) {
        const awayM = distanceFrom(around, shape);
        nearestM = Math.min(nearestM, awayM);
        if (awayM <= radiusM) near.push({ id: source.id, source, shape, awayM });
      }
    }
    if (near.length === 0) throw tooFar(located, origin, radiusM, nearestM);
    if (near.length > MOST_BUILDINGS) {
      const fitsM = Math.ceil(near.map(({ awayM }) => awayM).sort((a, b) => a - b)[MOST_BUILDINGS]) - 1;
      throw new InputError(
        `${near.length} buildings lie within ${radiusM} m, and a site takes ${MOST_BUILDINGS} at most: use a radius of ${fitsM} m or less`,
      );
    }
    const usualHeights = usualHeightsOf(near);
    return {
      file: fileName.replace(/.*[/\\]/, ''),
      origin,
      radiusM,
      attribution: file.attribution,
      columns: file.columns ?? [],
      commonHeight: commonHeightOf(near),
      neighbours: withGroundLevels(
        near.map(({ id, source, shape }, i) => neighbourFrom(id, source, shape, usualHeights[i])),
      ),
      notes: [
        ...(file.notes ?? []),
        ...(faulty.length > 0
          ? [`Left out, as their outlines are faulty or enclose nothing: ${listed(faulty, 5)}.`]
          : []),
      ],
    };
  });
}

function neighbourFrom(id: string, source: SourceBuilding, shape: Shape, usualHeight?: number): Neighbour {
  const { name, height, minHeight, groundLevel, topLevel, heightFrom, storeys, sensitive } = source;
  const lengths = Object.entries({ height, usualHeight, minHeight, groundLevel, topLevel }).flatMap(
    ([key, metres]) =>
      metres !== undefined && Math.abs(metres) < 1e4 ? [[key, Number(metres.toFixed(3))]] : [],
  );
  return {
    id,
    shape,
    centre: centreOf(shape),
    areaM2: floorAreaOf(shape),
    facts: {
      name: name?.slice(0, LONGEST_TEXT),
      ...Object.fromEntries(lengths),
      heightFrom,
      storeys,
      sensitive,
    },
  };
}

/** Where a file gives the ground under some buildings only, each of the others stands on that of the nearest. */
function withGroundLevels(neighbours: Neighbour[]): Neighbour[] {
  const levelled = neighbours.filter(({ facts }) => facts.groundLevel !== undefined);
  return neighbours.map((each) => {
    if (levelled.length === 0 || each.facts.groundLevel !== undefined) return each;
    const awayM = ({ centre }: Neighbour): number => distanceBetween(centre, each.centre);
    const nearest = levelled.reduce((best, other) => (awayM(other) < awayM(best) ? other : best));
    return { ...each, facts: { ...each.facts, groundLevel: nearest.facts.groundLevel } };
  });
}

const nearestTo = (origin: Coordinates, places: Coordinates[]): { at: Coordinates; awayM: number } =>
  places
    .map((at) => ({ at, awayM: Math.hypot(...xyFromCoordinates(origin, at)) }))
    .reduce((best, each) => (each.awayM < best.awayM ? each : best));

function tooFar(located: Located[], origin: Coordinates, radiusM: number, nearestM: number): InputError {
  const places = located.map(({ at }) => at).filter(isOnEarth);
  const nearest = nearestTo(origin, places);
  const awayM = Math.min(nearestM, nearest.awayM);
  if (awayM <= radiusM) return new InputError('the outlines near the site are faulty or enclose nothing');
  const swapped = nearestTo({ latitude: origin.longitude, longitude: origin.latitude }, places);
  const advice =
    awayM < LONGEST_BUILDING_M
      ? 'Check the origin, or use a larger radius'
      : swapped.awayM < LONGEST_BUILDING_M
        ? 'Latitude and longitude seem to have changed places, in the origin or in the file'
        : "Check the origin and the file's reference system";
  const away = awayM < 1000 ? `${Math.ceil(awayM)} m` : `${formatNumber(awayM / 1000)} km`;
  return new InputError(
    `no building lies within ${radiusM} m of the site, whose origin is ${coordinatesText(origin)}. The nearest is ${away} away, at ${coordinatesText(nearest.at)}. ${advice}`,
  );
}

// Heights, floors and use, from OpenStreetMap's tags and the columns of other data sets.
import { InputError, isInputError } from '../../base/errors.ts';
import { listed } from '../../formats/listed.ts';
import { metresFromText } from '../../units/parse.ts';
import { METRES_PER_FOOT } from '../../units/physics.ts';
import { STOREY_M, textIn, type Json, type ReadOptions, type SourceBuilding } from './source.ts';

/** The tallest building is 828 m high. Anything above this is a code for "unknown", such as 9999. */
const TALLEST_M = 900;
const MOST_STOREYS = 200;
/** Chosen: a height that gives floors outside this range does not agree with the count of floors. */
const STOREY_RANGE_M = [2.2, 6];

/** Each quantity's names, the most trusted first, in lower case and without punctuation. A shapefile keeps ten letters. */
const NAMES = {
  height:
    'height buildingheight bldgheight measuredheight hauteur hoehe höhe hoogte altezza altura heightm heightft renderheight relhmax estheight',
  minHeight: 'minheight renderminheight',
  roofHeight: 'roofheight',
  groundLevel: 'zminsol b3hmaaiveld hmaaiveld abshmin groundlevel',
  topLevel: 'zmaxtoit b3hdakmax abshmax',
  levels: 'buildinglevels numfloors levels floors storeys stories storeysaboveground nbetages',
  roofLevels: 'rooflevels',
  minLevel: 'buildingminlevel minfloor',
};

/** Values of `building` and of Overture's `class` that have one floor, and where no one lives or works. */
const OUTBUILDINGS = /^(roof|carport|garages?|shed|toilets|service|transformer_tower|shelter|container)$/;
const ONE_FLOOR = /^(kiosk|hut|cabin|bungalow|greenhouse|guardhouse)$/;

const keyOf = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** Of a list such as "3;5" or a range such as "3-5", the largest. Anything unreadable is unknown. */
function lengthIn(value: unknown, metresPerUnit: number): number | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? value * metresPerUnit : undefined;
  const lengths = (textIn(value)?.split(/;|(?<=\d) ?- ?(?=\d)/) ?? []).flatMap((text) => {
    try {
      return metresFromText(text) * (/\d\s*$/.test(text) ? metresPerUnit : 1);
    } catch (error) {
      if (isInputError(error)) return [];
      throw error;
    }
  });
  return lengths.length > 0 ? Math.max(...lengths) : undefined;
}

export type Description = Omit<SourceBuilding, 'polygons'>;

export function describedBy(properties: Json, { heightColumn, heightUnit }: ReadOptions): Description {
  const values = new Map(Object.entries(properties).map(([name, value]) => [keyOf(name), value]));
  const word = (key: string): string => textIn(values.get(key))?.toLowerCase() ?? '';
  const first = (names: string, low: number, high: number, unit = heightUnit): number | undefined =>
    names
      .split(' ')
      .map((key) => lengthIn(values.get(key), unit === 'ft' || key.endsWith('ft') ? METRES_PER_FOOT : 1))
      .find((value) => value !== undefined && value > low && value <= high);
  const length = (names: string): number | undefined => first(names, 0, TALLEST_M);
  const count = (names: string): number | undefined => first(names, 0, MOST_STOREYS, 'm');
  // A table writes 0 for a level that it lacks.
  const level = (names: string): number | undefined => first(names, -500, 9000) || undefined;

  const [levels, roofLevels] = [count(NAMES.levels), count(NAMES.roofLevels) ?? 0];
  const minLevel = count(NAMES.minLevel) ?? 0;
  const slopes = !['', 'flat'].includes(word('roofshape'));
  const roofM = length(NAMES.roofHeight) ?? STOREY_M * (roofLevels || (slopes ? 1 : 0));
  const groundLevel = level(NAMES.groundLevel);
  const topLevel = heightColumn ? undefined : level(NAMES.topLevel);
  // A height column may stop at the eaves, where the levels reach the ridge.
  const toRidge = topLevel === undefined || groundLevel === undefined ? 0 : topLevel - groundLevel;
  const given =
    Math.max(length(heightColumn ? keyOf(heightColumn) : NAMES.height) ?? 0, toRidge) || undefined;
  const height = given ?? (levels && levels * STOREY_M + roofM);
  const storeyM = given && levels ? given / (levels + roofLevels) : STOREY_M;
  const minHeight = length(NAMES.minHeight) ?? (minLevel * storeyM || undefined);

  const storeys = levels && levels + roofLevels - minLevel;
  const eachM = height && storeys ? (height - (minHeight ?? 0)) / storeys : 0;
  const use = word('building') || word('class');
  return {
    name: nameIn(properties, values),
    height,
    heightFrom: height && !given ? 'floors' : undefined,
    minHeight,
    groundLevel,
    storeys:
      Number.isInteger(storeys) && eachM >= STOREY_RANGE_M[0] && eachM <= STOREY_RANGE_M[1]
        ? Math.min(MOST_STOREYS, storeys ?? 1)
        : undefined,
    sensitive: OUTBUILDINGS.test(use) ? false : undefined,
    isLow: OUTBUILDINGS.test(use) || ONE_FLOOR.test(use),
    isPart: values.has('buildingid') || !['', 'no'].includes(word('buildingpart')),
  };
}

function nameIn({ names }: Json, values: Map<string, unknown>): string | undefined {
  const [street, number] = ['addrstreet', 'addrhousenumber'].map((key) => textIn(values.get(key)));
  const address = street && `${street} ${number ?? ''}`.trim();
  return textIn(values.get('name')) ?? textIn((names as Json | undefined)?.primary) ?? address;
}

export const isUnderground = (properties: Json): boolean =>
  properties.is_underground === true || properties.location === 'underground';

/** The columns that hold a number above zero. A height column that the user named must be among them. */
export function numericColumnsOf(rows: Json[], { heightColumn }: ReadOptions): string[] {
  const found = new Set<string>();
  for (const row of rows) {
    for (const [name, value] of Object.entries(row))
      if (!found.has(name) && /^\d*[.,]?\d*[1-9][\d.,]* ?(m|ft)?$/.test(textIn(value)?.slice(0, 30) ?? ''))
        found.add(name);
  }
  const columns = [...found];
  if (heightColumn && !columns.some((name) => keyOf(name) === keyOf(heightColumn))) {
    const others = columns.length > 0 ? `. These have numbers: ${listed(columns, 30)}` : '';
    throw new InputError(`no column "${heightColumn}" holds heights${others}`);
  }
  return columns;
}

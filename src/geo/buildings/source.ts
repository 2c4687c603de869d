import type { ImportedBuilding } from '../../site/schema/position.ts';

/** An outer ring and then its holes, in the file's own coordinates. */
export type Polygon = number[][][];

/** What a file says about a building, apart from its shape. */
export type Facts = Pick<
  ImportedBuilding,
  'name' | 'height' | 'heightFrom' | 'minHeight' | 'groundLevel' | 'topLevel' | 'storeys' | 'sensitive'
>;

export interface SourceBuilding extends Facts {
  id?: string;
  polygons: Polygon[];
  /** The polygons are the faces of a solid, and its footprint is their shadow. */
  isSolid?: boolean;
  /** It is part of another outline in the file, as a tower is of its podium. */
  isPart?: boolean;
  /** By its use it has one floor: a garage, a shed or a kiosk. */
  isLow?: boolean;
}

/** What every reader gives. */
export interface BuildingFile {
  /** As the file names it. Absent if it does not say, and its format has no rule. */
  referenceSystem?: string;
  attribution?: string;
  buildings: SourceBuilding[];
  /** The columns with numbers in them, for the user to pick the height from. */
  columns?: string[];
  notes?: string[];
}

export interface ReadOptions {
  /** The column or property that holds the height, in place of the usual names. */
  heightColumn?: string;
  /** The unit of heights and levels that state none: metres by default. */
  heightUnit?: 'm' | 'ft';
}

/** Chosen: the height of a floor that OpenStreetMap's 3D renderers take. */
export const STOREY_M = 3;

export const WGS84 = 'EPSG:4326';
export const OSM_CREDIT = '© OpenStreetMap contributors (ODbL)';

// Files are read as they come, so nothing in them is trusted to have its proper shape.
export type Json = Record<string, unknown>;
export const objectIn = (value: unknown): Json =>
  typeof value === 'object' && value !== null ? (value as Json) : {};
export const listIn = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
export const textIn = (value: unknown): string | undefined =>
  (typeof value === 'string' || Number.isFinite(value)
    ? String(value)
        .replace(/\p{Cc}+/gu, ' ')
        .trim()
    : '') || undefined;

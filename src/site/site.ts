import type { PatternSource } from '../antenna/pattern.ts';
import type { AntennaKind, ModelName, Size } from '../antenna/radiator.ts';
import type { Range, Vec2, Vec3 } from '../geometry/vectors.ts';
import type { StandardChoice } from '../rules/catalogue.ts';
import type { Tier } from '../rules/standard.ts';
import type { Keying } from '../rules/time-average.ts';
import type { controlFields } from './schema/controls.ts';
import type { FieldsOf } from './schema/fields.ts';
import type { positionFields, provenanceFields } from './schema/position.ts';
import type { reportFields } from './schema/report.ts';
import type { antennaRuleFields, ruleFields, transmitterRuleFields } from './schema/rules.ts';

/** Who can be somewhere: the people of one of the standard's tiers, or no one. */
export type Access = Tier | 'none';
export const ACCESSES = ['public', 'occupational', 'none'] as const;

export const MATERIALS = ['concrete', 'metal', 'brick', 'glass', 'wood', 'soil', 'wet-soil'] as const;
export type Material = (typeof MATERIALS)[number];

/** How reflections are allowed for: by one factor, or by images in the ground and the structures. */
export interface Reflection {
  /** The factor on power density. It is 1 with `surfaces`. */
  reflection: number;
  surfaces?: boolean;
}

/**
 * A site, checked, in SI units and with its patterns read. Plain data, and never changed in place. Programs may build
 * their own, so a field that is optional here keeps its default in `src/scene`.
 */
export interface Site
  extends
    Reflection,
    FieldsOf<typeof controlFields & typeof positionFields & typeof ruleFields & typeof reportFields> {
  name: string;
  info: SiteInfo;
  standard: StandardChoice;
  model: ModelName;
  maxPatternLossDb?: number;
  clearanceM?: number;
  groundAccess?: Access;
  groundMaterial?: Material;
  antennas: Antenna[];
  structures: Structure[];
  areas: Area[];
  points: NamedPoint[];
  routes?: Route[];
  /** What reading the file turned up. The models add warnings of their own. */
  warnings: string[];
}

/** For the report's cover. */
export interface SiteInfo {
  id?: string;
  address?: string;
  structureType?: string;
  /** The operator that the report is written for. */
  client?: string;
  preparedBy?: string;
  contact?: string;
  notes?: string;
}

export interface Antenna extends FieldsOf<typeof antennaRuleFields> {
  id: string;
  /** Empty when the file names none. */
  operator: string;
  /** The maker's name for it. */
  model?: string;
  kind?: AntennaKind;
  /** The centre of the aperture. */
  position: Vec3;
  /** Clockwise from north. */
  azimuthDeg: number;
  /** The file gave no azimuth, so it points north. */
  lacksAzimuth?: boolean;
  /** Mechanical, positive down. A range asks for the worst case over it. */
  downtiltDeg: Range;
  size: Size;
  enabled: boolean;
  proposed: boolean;
  /** Names of the fields whose values were assumed rather than given. */
  assumed: string[];
  transmitters: Transmitter[];
}

export interface Transmitter extends FieldsOf<typeof transmitterRuleFields> {
  name?: string;
  frequencyMHz: Range;
  /** Into the antenna while on air: all `count` transmitters together, after loss. */
  inputW: number;
  /** `inputW` times the peak gain. */
  eirpW: number;
  /** Of one transmitter before loss; absent when the file gave ERP or EIRP. */
  powerW?: number;
  count: number;
  lossDb: number;
  duty: number;
  powerReduction: number;
  keying?: Keying;
  pattern: PatternSource;
  enabled: boolean;
  /** The equipment is classed for occupational use only. */
  occupationalOnly: boolean;
  assumed: string[];
}

export const STRUCTURE_KINDS = ['building', 'penthouse', 'parapet', 'mast', 'tower', 'equipment'] as const;
export type StructureKind = (typeof STRUCTURE_KINDS)[number];

export interface Structure extends FieldsOf<typeof provenanceFields> {
  id: string;
  kind: StructureKind;
  outline: Vec2[];
  base: number;
  top: number;
  holes?: Vec2[][];
  /** Who can be inside. */
  access?: Access;
  /** Who can be on the part of its top that no area covers. */
  roofAccess?: Access;
  storeys?: number;
  material?: Material;
  wallLossDb?: number;
  roofLossDb?: number;
  sensitive?: boolean;
}

/** Its reflection is its own, or else the site's. */
export interface Area extends Reflection {
  id: string;
  outline: Vec2[];
  holes?: Vec2[][];
  z: number;
  /** The file gave no height, so it lies at zero. */
  lacksZ?: boolean;
  access: Tier;
  sensitive?: boolean;
}

/** Its reflection is its own, or else the site's. */
export interface NamedPoint extends Reflection {
  id: string;
  position: Vec3;
  access: Tier;
  sensitive?: boolean;
  attenuationDb: number;
  measuredWm2?: number;
}

/** A ladder, stair, ramp or walkway. */
export interface Route {
  id: string;
  /** Where the feet go. */
  path: Vec3[];
  access: Tier;
}

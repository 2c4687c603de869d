import type { PatternSource } from '../antenna/pattern.ts';
import type { AntennaKind, ModelName, Size } from '../antenna/radiator.ts';
import type { Range, Vec2, Vec3 } from '../geometry/vectors.ts';
import type { StandardChoice } from '../rules/catalogue.ts';
import type { Tier } from '../rules/standard.ts';
import type { Keying } from '../rules/time-average.ts';

/** A site, checked, in SI units and with its patterns read. Plain data. */
export interface Site {
  name: string;
  info: SiteInfo;
  standard: StandardChoice;
  model: ModelName;
  reflection: number;
  maxPatternLossDb?: number;
  antennas: Antenna[];
  structures: Structure[];
  areas: Area[];
  points: NamedPoint[];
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

export interface Antenna {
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
  /** Mechanical, positive down. A range asks for the worst case over it. */
  downtiltDeg: Range;
  size: Size;
  enabled: boolean;
  proposed: boolean;
  /** Names of the fields whose values were assumed rather than given. */
  assumed: string[];
  transmitters: Transmitter[];
}

export interface Transmitter {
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

export interface Structure {
  id: string;
  kind: StructureKind;
  outline: Vec2[];
  base: number;
  top: number;
}

export interface Area {
  id: string;
  outline: Vec2[];
  z: number;
  access: Tier;
  /** Its own, or else the site's. */
  reflection: number;
}

export interface NamedPoint {
  id: string;
  position: Vec3;
  access: Tier;
  /** Its own, or else the site's. */
  reflection: number;
  attenuationDb: number;
  measuredWm2?: number;
}

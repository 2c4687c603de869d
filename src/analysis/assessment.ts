// What `assess` answers. All of it is plain data. Percentages are of a tier's limit: 100 is the limit.
import type { Vec2, Vec3 } from '../geometry/vectors.ts';
import type { PerTier, Tier } from '../rules/standard.ts';
import type { ZoneId, ZoneSign } from '../rules/zones.ts';
import type { Exemption } from './exemption.ts';
import type { Grid } from '../geometry/grid.ts';
import type { Region } from '../geometry/region.ts';

export type Verdict = 'compliant' | 'not-compliant' | 'nothing-to-assess';

/** The mitigation category of 47 CFR 1.1307(b)(4). */
export type Category = 1 | 2 | 3 | 4;

export interface Assessment {
  verdict: Verdict;
  /** False too for a site with no areas and no points. */
  compliant: boolean;
  areas: AreaResult[];
  points: PointResult[];
  ground: GroundResult;
  /** Every operator on air, in the site's order. An antenna that names none counts under ''. */
  operators: string[];
  /** The verdict without the proposed antennas, where there are any. */
  existing?: { compliant: boolean };
  /** Under FCC rules only. The category is the highest of any area or point. */
  fcc?: { category: Category; exemption: Exemption };
  /** The site's, the models' and the assessment's own. */
  warnings: string[];
}

export interface OperatorShare {
  operator: string;
  /** Of each limit, not of the total. */
  percent: PerTier<number>;
}

/** The exposure at one place, in double precision. */
export interface Spot {
  /** On an area, where the feet are. */
  at: Vec3;
  /** What a verdict follows: on an area the mean over the body, or the peak on it where that limit is nearer. */
  percent: PerTier<number>;
  powerDensityWm2: number;
  fieldVm: number;
  /** So close to an antenna that the value is a bound which errs high, not an estimate. */
  isBound: boolean;
  /** They add up to `percent`. The largest comes first. */
  shares: OperatorShare[];
}

export interface AreaLevels {
  /** Against the limit for the area's access. */
  compliant: boolean;
  maxPublicPercent: number;
  maxOccupationalPercent: number;
  /** Where the feet are when the level is highest against the limit for the area's access. */
  at: Vec3;
  overPublicM2: number;
  overOccupationalM2: number;
}

export interface AreaResult extends AreaLevels {
  id: string;
  access: Tier;
  z: number;
  /** Where people can stand: the area less the structures on it. */
  floor: Region;
  floorM2: number;
  /** The worst spot against each tier's limit. */
  highest: PerTier<Spot>;
  /** The operators above 5% of the limit for the area's access, somewhere that this limit is exceeded. */
  responsible: string[];
  /** The same for each tier's limit, with the most that each operator reaches there. The largest comes first. */
  overFivePercent: PerTier<{ operator: string; percent: number }[]>;
  /** Only the levels that are exceeded, from the lowest up. Each lies within those before it. */
  zones: AreaZone[];
  barriers: Barrier[];
  /** Under FCC rules only. */
  category?: Category;
  /** Without the proposed antennas, where there are any. */
  existing?: AreaLevels;
  /** The highest level from the client's antennas alone, where `info.client` names an operator. */
  clientPercent?: PerTier<number>;
  /** Absent with `maps: false`. */
  map?: AreaMap;
}

/** The part of a floor where a standing person is above a level. */
export interface AreaZone {
  id: ZoneId;
  region: Region;
  areaM2: number;
}

/** A line to keep people behind, a little outside one zone. */
export interface Barrier {
  zone: ZoneId;
  /** False for the public limit on an occupational area, where control of the way in does the job. */
  required: boolean;
  /** A closed outline of what it keeps people out of, cut to the floor. */
  outline: Vec2[];
  /** The stretches to build: the outline less the floor's own edges and walls. Empty if it takes in the whole floor. */
  runs: Vec2[][];
  lengthM: number;
  sign: Sign;
  signsAt: Vec2[];
}

export interface Sign extends ZoneSign {
  /** What it says under the signal word. */
  text: string;
}

/** Values at the centres of a grid's cells. */
export interface AreaMap extends Grid {
  /** 1 where the cell's centre is on the floor. The other cells have values too, so that contours reach the edges. */
  onFloor: Uint8Array;
  percent: PerTier<Float32Array>;
  /** The index in `Assessment.operators` of the operator with the largest share. */
  leader: Uint16Array;
  /** Absent where the standard allows no time averaging. */
  stay?: StayMap;
}

export interface StayMap {
  periodMinutes: number;
  /** How long a worker may stay in each period: infinite within the occupational limit. */
  minutes: Float32Array;
}

/** A named point: the value at its position, less its attenuation. */
export interface PointResult extends Spot {
  id: string;
  access: Tier;
  compliant: boolean;
  responsible: string[];
  category?: Category;
  existing?: { compliant: boolean; percent: PerTier<number> };
  /**
   * `ratio` is measured over what the existing antennas are predicted to give, and the percentages take the
   * measurement to have their mix of bands. Both are NaN where they give nothing.
   */
  measured?: { powerDensityWm2: number; fieldVm: number; ratio: number; percent: PerTier<number> };
}

/** The highest point value at `heightM` above flat ground, in rings around the antennas. No verdict follows it. */
export interface GroundResult {
  centre: Vec2;
  z: number;
  heightM: number;
  reflection: number;
  rings: GroundRing[];
}

export interface GroundRing extends Spot {
  fromM: number;
  toM: number;
  /** The public percentage without the proposed antennas, where there are any. */
  existingPercent?: number;
}

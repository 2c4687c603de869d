// What `assess` answers. All of it is plain data. Percentages are of a tier's limit: 100 is the limit.
import type { Grid } from '../geometry/grid.ts';
import type { Region } from '../geometry/region.ts';
import type { Vec2, Vec3 } from '../geometry/vectors.ts';
import type { PlaceName } from '../places/place.ts';
import type { Installation } from '../rules/ch-nisv/installations.ts';
import type { Category } from '../rules/fcc/categories.ts';
import type { Exemption } from '../rules/fcc/exemption.ts';
import type { PerTier, Tier } from '../rules/standard.ts';
import type { Uncertainty } from '../rules/uncertainty.ts';
import type { ZoneId, ZoneSign } from '../rules/zones.ts';
import type { Access } from '../site/site.ts';
import type { ControlFindings } from './controls/findings.ts';

export type { Category };

export type Verdict = 'compliant' | 'not-compliant' | 'nothing-to-assess';

/** The verdict, telling apart a site that needs its proposed barriers, locks and signs. */
export type Standing = 'complies' | 'complies-with-measures' | 'does-not-comply' | 'not-assessed';

export interface Assessment {
  verdict: Verdict;
  /** Whether all of `places` comply. False too for a site with nothing drawn. */
  compliant: boolean;
  standing: Standing;
  /** Every place that was judged, the worst first. */
  places: PlaceResult[];
  /** The drawn areas in detail, in the site's order, less what lies behind barriers. */
  areas: AreaResult[];
  /** The same for the floor behind each barrier, and for roofs and open ground that are over a limit or carry antennas. */
  floors: FloorResult[];
  points: PointResult[];
  ground: GroundResult;
  /** Doubts about the model itself. Each is also a warning. */
  checks: Check[];
  /** The site's barriers, entrances and signs, and what is wrong with them. */
  controls: ControlFindings;
  /** What the verdict covers, in a sentence. */
  coverage: string;
  /** What it rests on. */
  basis: Premise[];
  distances: SafeDistances[];
  /** The limits that hold beside the standard's, where there are any. */
  criteria?: CriterionResult[];
  /** Under Swiss rules only. */
  installations?: Installation[];
  /** The budget and the decision rule that every verdict here follows, where the site has one. */
  uncertainty?: Uncertainty;
  /** The structures whose assumed height could change the verdict, where any height is assumed. */
  heightsThatMatter?: string[];
  /** Every operator on air, in the site's order. An antenna that names none counts under ''. */
  operators: string[];
  /** The verdict without the proposed antennas and controls, where there are any. */
  existing?: { compliant: boolean };
  /** What the proposed antennas add, where there are any. */
  newcomer?: Newcomer;
  /** The verdict if no power reduction factor were enforced, where any is applied, with the further places that would be over, the worst first. */
  withoutPowerReduction?: { compliant: boolean; over: Finding[] };
  /** Under FCC rules only. The category is the highest of any place, closed or not. */
  fcc?: { category: Category; exemption: Exemption };
  /** The site's, the models' and the assessment's own. */
  warnings: string[];
}

/** The highest level in one place against one limit. */
export interface Level {
  /** The id of the criterion: a tier, or one of `Assessment.criteria`. */
  criterion: string;
  /** What the percentage is of, as in "public limit". */
  limit: string;
  percent: number;
  /** Where the limit is a field strength. */
  fieldVm?: number;
  limitVm?: number;
  /** Where the feet are, or a named point itself. */
  at: Vec3;
  /** The place is so far below the worst ones that it was only proved to be under `percent`. Show it as "under". */
  isUpperBound?: true;
}

/** A level, with its place. */
export type Finding = Level & { place: PlaceName };

export interface PlaceResult extends PlaceName {
  access: Tier;
  /** With every limit that governs it. */
  compliant: boolean;
  maxPublicPercent: number;
  maxOccupationalPercent: number;
  /** Where the level is highest against the limit for its access. */
  at: Vec3;
  /** Of the limits that govern it, the one that it comes nearest to or goes furthest over. */
  worst: Level;
  /** The two maxima were only proved to be no higher, and there is no `spot`. */
  isUpperBound?: true;
  /** The exposure at `at`, with each operator's share. */
  spot?: Spot;
  /** For the inside of a structure with storeys: the one that `at` is on, from 1. */
  storey?: number;
  /** The operators above 5% of the limit for its access where that is exceeded, with the most that each reaches there. */
  responsible: OperatorPercent[];
  /** Under FCC rules only. */
  category?: Category;
  /** Without the proposed antennas and controls, where there are any. */
  existing?: { compliant: boolean; maxPublicPercent: number; maxOccupationalPercent: number };
  /** For a route. */
  profile?: RouteSample[];
  stretches?: Stretch[];
}

export interface RouteSample {
  alongM: number;
  at: Vec3;
  publicPercent: number;
  occupationalPercent: number;
}

/** A part of a route that is over one tier's limit. */
export interface Stretch {
  tier: Tier;
  fromM: number;
  toM: number;
  /** The heights of the feet at its two ends. */
  fromZ: number;
  toZ: number;
  maxPercent: number;
  /** How long a worker may stay at its worst spot in each period. Only for the occupational limit, on a worker's route. */
  stay?: { minutes: number; periodMinutes: number };
}

export interface Check {
  /** The id of the antenna, structure or area that it concerns. */
  subject: string;
  message: string;
}

export interface Premise {
  /** A few words, for a list beside the verdict. */
  title: string;
  text: string;
}

/** How far one antenna alone keeps the point value above each limit, from its centre, and never under 0.2 m. */
export interface SafeDistances {
  antenna: string;
  publicM: number;
  occupationalM: number;
}

export interface CriterionResult {
  id: string;
  label: string;
  limitVm?: number;
  /** False too where it governs no place. */
  compliant: boolean;
  /** The places that it governs, the worst first. */
  places: CriterionPlace[];
}

export interface CriterionPlace extends PlaceName, Level {
  compliant: boolean;
  storey?: number;
  /** So near the limit that the rule expects a measurement. */
  needsMeasurement?: boolean;
  /** Each antenna's part at `at`, for the worst few places. Percentages add, and field strengths add as squares. */
  antennas?: { antenna: string; percent: number; fieldVm?: number }[];
}

export interface Newcomer {
  antennas: string[];
  /** The most that they alone use of any place's limit. */
  adds: Finding;
  /** The most that they use of a limit where it is exceeded. Absent where none is. */
  whereOver?: Finding;
  /** The same with their operator's existing antennas, where it has any: the 5% is an operator's, not an antenna's. */
  operatorPercentWhereOver?: number;
  /** The operator uses more than 5% of a limit where it is exceeded. */
  sharesResponsibility: boolean;
  /** The places that comply without them, and do not with them. */
  putsOver: PlaceName[];
}

export interface OperatorPercent {
  operator: string;
  percent: number;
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
  /** With every limit that governs it. */
  compliant: boolean;
  maxPublicPercent: number;
  maxOccupationalPercent: number;
  /** Where the feet are when the level is highest against the limit for the area's access. */
  at: Vec3;
  overPublicM2: number;
  overOccupationalM2: number;
}

export type AreaResult = FloorResult & { access: Tier };

/** A level floor. One that is closed has its levels against the occupational limit, and complies whatever they are. */
export interface FloorResult extends AreaLevels, PlaceName {
  access: Access;
  z: number;
  /** Where people can stand: the area less structures and the clearance round housings. */
  floor: Region;
  floorM2: number;
  /** The worst spot against each tier's limit. */
  highest: PerTier<Spot>;
  /** The operators above 5% of the limit for the area's access, somewhere that this limit is exceeded. */
  responsible: string[];
  /** The same for each tier's limit, with the most that each operator reaches there. The largest comes first. */
  overFivePercent: PerTier<OperatorPercent[]>;
  /** Only the levels that are exceeded, from the lowest up. Each lies within those before it. */
  zones: AreaZone[];
  barriers: Barrier[];
  /** Under FCC rules only. */
  category?: Category;
  /** The whole floor without the proposed antennas and controls, where there are any. */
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
  /** The factor, or 1 with `surfaces`. */
  reflection: number;
  surfaces?: boolean;
  rings: GroundRing[];
}

export interface GroundRing extends Spot {
  fromM: number;
  toM: number;
  /** The public percentage without the proposed antennas, where there are any. */
  existingPercent?: number;
}

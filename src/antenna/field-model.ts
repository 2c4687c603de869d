import type { Range } from '../geometry/vectors.ts';
import type { AntennaKind, Size } from './radiator.ts';

/** Chosen: distances are never taken as less than this, which keeps every model finite at the antenna's centre. */
export const MIN_RANGE_M = 0.01;

interface CoordinatesBase {
  /** The polar axis: the antenna's own vertical, or its boresight. */
  axis: 'vertical' | 'boresight';
  /**
   * The ranges that the table's rows span. Beyond `farM` the gain in each direction is held, so the model must
   * have settled by then; likewise inside `nearM`. Equal values give a gain that does not depend on range.
   */
  nearM: number;
  farM: number;
  rowsPerOctave: 2 | 4 | 8 | 16 | 32;
  /** Steps of the azimuth table around the whole circle. */
  azimuthColumns: number;
  /** Whether `Term.around` depends on range. */
  azimuthVaries: boolean;
}

/**
 * Prolate spheroidal coordinates, with foci on the axis at ±`focalM`. Range is the semi-minor axis of the
 * spheroid through the point. A line source between the foci has the same number of lobes across the columns at
 * every range, so one table resolves it from beside its elements to infinity. With no focal length the coordinates
 * are spherical, and `nearM` must then be `MIN_RANGE_M` unless it equals `farM`.
 */
export interface LineCoordinates extends CoordinatesBase {
  shape: 'line';
  focalM: number;
  /** Steps from pole to pole, of about 230°/`columns` each far away. */
  columns: number;
}

/** Spherical coordinates whose columns crowd around the axis, for pencil beams. `nearM` must be `MIN_RANGE_M`. */
export interface BeamCoordinates extends CoordinatesBase {
  shape: 'beam';
  /** Columns are evenly spaced inside this angle from the axis, and grow in proportion outside it. */
  coreRad: number;
  /** Per octave of angle. */
  columnsPerOctave: 16 | 32 | 64 | 128;
}

export type TableCoordinates = LineCoordinates | BeamCoordinates;

/** W/m² per watt into the antenna. */
export interface Profile {
  /** The part that follows `Term.around`. */
  directional: number;
  /** The part that is the same at every azimuth. */
  omnidirectional: number;
}

/** All points that are within each of these limits, about a table's axis. */
export interface FormulaRegion {
  offAxisM: number;
  alongM: Range;
  rangeM: number;
}

/**
 * One summand of a model, in the form that the kernel evaluates:
 * `max(directional × around + omnidirectional, floorGain / 4πa²)`, where a is the mean distance to the table's foci.
 */
export interface Term {
  coordinates: TableCoordinates;
  /** At `offAxisM` from the table's axis and `alongM` along it (up, or forwards). Always finite. */
  profile(offAxisM: number, alongM: number): Profile;
  /**
   * A factor by azimuth about the table's axis, from −π to π. About the vertical, 0 is boresight and π/2 is to
   * the right; about boresight, 0 is down and π/2 is to the right.
   */
  around(azimuthRad: number, rangeM: number): number;
  floorGain: number;
  /** What a term adds to the model's first one. */
  lobes?: 'rear' | 'steered';
  /**
   * For a model with steps, which no table can follow. All its terms but the last have a region, and all have one
   * axis. They do not add: the first whose region holds the point gives the value.
   */
  region?: FormulaRegion;
}

/** How one radiator spreads its power, in its own frame: x right, y boresight, z up. */
export interface FieldModel {
  terms: Term[];
  /** As given, or as inferred from the pattern. */
  kind: AntennaKind;
  /** As given, or as estimated from the beamwidths. */
  size: Size;
  /** The narrowest lobe's half-power width, which tells searches how finely to look. */
  beamwidthRad: number;
  /** 2D²/λ. */
  farFieldM: number;
  /** Whether the value at this point is a bound that errs high rather than an estimate. */
  isBound(x: number, y: number, z: number): boolean;
  /** One sentence on how the antenna was modelled, for the report. */
  method: string;
  /** Assumptions and fallbacks, without the antenna's name. */
  warnings: string[];
}

/** What each model has to supply. */
export type ModelParts = Pick<FieldModel, 'terms' | 'isBound' | 'method' | 'warnings'>;

import type { Range } from '../geometry/vectors.ts';

/** Loss below the peak gain around a whole circle. Angles ascend within [0, 360); losses are finite and ≥ 0. */
export interface Cut {
  anglesDeg: number[];
  lossDb: number[];
}

/** A pattern file's content, in one convention whatever its format. Each cut reaches 0 dB. */
export interface Pattern {
  name: string;
  format: string;
  frequencyMHz: number | null;
  gainDbi: number;
  /** Clockwise from boresight, seen from above. */
  horizontal: Cut;
  /** 0 is the front horizon, 90 straight down, 180 the rear horizon. Electrical tilt is already in it. */
  vertical: Cut;
}

/** Gain alone: it holds in every direction. */
export interface GainOnly {
  type: 'gain';
  gainDbi: number;
}

export interface Datasheet {
  type: 'datasheet';
  gainDbi: number;
  /** 360 for an omni. Where one is missing, it is estimated from the gain and the other. */
  horizontalBeamwidthDeg?: number;
  verticalBeamwidthDeg?: number;
  frontToBackDb?: number;
  /** Positive down. A range asks for the worst case over it. */
  electricalTiltDeg: Range;
  /** Where a beamforming antenna can steer its beam: clockwise from boresight, and positive down. */
  horizontalScanDeg?: Range;
  verticalScanDeg?: Range;
}

export interface Measured {
  type: 'measured';
  /** The highest gain among the beams. */
  gainDbi: number;
  /** One pattern, or several whose envelope counts: a set of beams, or the files across a tilt range. */
  beams: Pattern[];
  /** Tilts that the beam can take, positive down. Set only for a range: a single tilt just picks the file. */
  electricalTiltDeg?: Range;
}

/** All that is known of how one transmitter's power leaves its antenna. */
export type PatternSource = GainOnly | Datasheet | Measured;

import type { Range } from '../geometry/vectors.ts';
import type { AntennaKind } from './kinds/index.ts';
import type { PatternSource } from './pattern.ts';

export { ANTENNA_KINDS, type AntennaKind } from './kinds/index.ts';

export const MODEL_NAMES = ['auto', 'far-field', 'oet65'] as const;
export type ModelName = (typeof MODEL_NAMES)[number];

/** What the user gave of an antenna's size. A dish has a diameter; a yagi's boom is its depth. */
export interface Size {
  heightM?: number;
  widthM?: number;
  depthM?: number;
  diameterM?: number;
}

/**
 * Everything that decides one transmitter's gain tables, and nothing else: power, position, azimuth and
 * mechanical tilt are left out, so that changing them recompiles nothing. Plain data.
 */
export interface Radiator {
  model: ModelName;
  kind?: AntennaKind;
  size: Size;
  frequencyMHz: Range;
  pattern: PatternSource;
  maxPatternLossDb?: number;
}

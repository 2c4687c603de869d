import type { ModelName } from '../antenna/radiator.ts';
import type { Vec2 } from '../geometry/vectors.ts';
import type { StandardChoice } from './catalogue.ts';
import type { ExtraLimit } from './extra-limits.ts';
import type { NationalRuleId } from './national.ts';
import type { RatedAntenna } from './sources.ts';
import type { Budget } from './uncertainty.ts';

/** A factor on power density, or else images in the ground and the structures. */
export interface RatedReflection {
  reflection?: number;
  surfaces?: boolean;
}

/** What the rules read of a site. A `Site` has all of it, with the same meanings. */
export interface RatedSite extends RatedReflection {
  standard: StandardChoice;
  antennas: RatedAntenna[];
  rules?: NationalRuleId;
  extraLimits?: ExtraLimit[];
  uncertainty?: Budget;
  model?: ModelName;
  maxPatternLossDb?: number;
  structures?: { outline: Vec2[] }[];
  areas?: RatedReflection[];
  points?: RatedReflection[];
}

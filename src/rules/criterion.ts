import type { ModelName } from '../antenna/radiator.ts';
import type { RatedAntenna, RatedTransmitter } from './sources.ts';
import type { Tier } from './standard.ts';

export type { RatedAntenna, RatedTransmitter };

/** What a criterion asks of a place, to know whether it holds there. */
export interface PlaceUse {
  access: Tier;
  /** Of sensitive use or long stay. */
  sensitive: boolean;
}

/** The share of a limit that one transmitter uses with 1 W/m², taken after its duty and power reduction. */
export interface Weights {
  /** Against the mean over a body, or the value at a point. 0 for a source that does not count. */
  mean: number;
  /** Against the highest value on a body. 0 where there is no such limit. */
  peak: number;
}

export const NOT_COUNTED: Weights = { mean: 0, peak: 0 };

/** The way that a rule has its levels worked out, in place of the site's own. */
export interface PrescribedMethod {
  model?: ModelName;
  /** A factor on power density, in place of any other reflection. */
  reflection?: number;
  /** The most loss that a pattern may be credited with, in place of the site's. */
  maxPatternLossDb?: number;
  /** The level is the value at this height above the feet, and not the mean over a body. */
  heightM?: number;
}

/**
 * One thing that must hold: limits, the sources that count, and the places that it governs.
 *
 *     share(p) = Σ over transmitters of weight · S(p)          1 is the limit
 */
export interface Criterion {
  /** A standard's own two have their tier's name. */
  id: string;
  /** What a percentage is of, as in "40% of the public limit". */
  label: string;
  governs(place: PlaceUse): boolean;
  weightsOf(antenna: RatedAntenna, transmitter: RatedTransmitter): Weights;
  /** The highest share that complies: 1, unless a decision rule allows for uncertainty. */
  allowedShare: number;
  method?: PrescribedMethod;
  /**
   * The limit as a field strength, where the rule states one. Where it varies with frequency, this is the lowest among
   * the site's bands, and limitVm·√share is the field in that band which would use as much of the limit.
   */
  limitVm?: number;
  /** Above this share of the limit's field strength, the rule expects a measurement. */
  measureAboveFieldShare?: number;
}

/** Whether a share of the criterion's limit complies. Every verdict is made here. Exactly the limit complies. */
export const judge = ({ allowedShare }: Pick<Criterion, 'allowedShare'>, share: number): boolean =>
  share <= allowedShare;

import type { Range } from '../geometry/vectors.ts';
import type { Weights } from './criterion.ts';
import { strictestWm2 } from './limits.ts';
import { totalOf, type RatedTransmitter } from './sources.ts';
import type { TierLimits } from './standard.ts';
import { worstBurstShare, worstWindowShare } from './time-average.ts';

export const stimulates = ({ stimulation }: TierLimits, mhz: Range): boolean =>
  strictestWm2(stimulation, mhz) < Infinity;

/** Whether the whole-body limit is held against the highest value on a body in this band. */
export const takesMaximum = ({ overBody, maximumAboveMHz = Infinity }: TierLimits, mhz: Range): boolean =>
  overBody === 'maximum' || mhz.to > maximumAboveMHz;

export const limitsBriefExposure = ({ local }: TierLimits, mhz: Range): boolean =>
  mhz.to > (local?.briefAboveMHz ?? Infinity);

/**
 * How a tier's limits weigh each of a site's transmitters. A weight is 1 / limit, for whichever limit is nearest:
 *
 *     heating        the share of the worst averaging window spent on air / S_limit
 *     local heating  the same, with the local limit's window and value
 *     a pulse        1 / (times · S_limit), at the power on air
 *     stimulation    n / S_limit, at the power on air, where n carriers stimulate
 *
 * Stimulating fields add linearly, and (Σ√x)² ≤ n·Σx, which is exact for equal carriers.
 */
export function weigherOf(
  limits: TierLimits,
  transmitters: readonly RatedTransmitter[],
): (transmitter: RatedTransmitter) => Weights {
  const { wholeBody, averagingMinutes, local, pulse, stimulation } = limits;
  const carriers = totalOf(
    transmitters.filter(({ frequencyMHz }) => stimulates(limits, frequencyMHz)).map(({ count }) => count),
  );
  return ({ frequencyMHz: mhz, keying, duty, powerReduction }) => {
    const onAirShare = (minutes: (mhz: number) => number, shareOver = worstWindowShare): number =>
      Math.max(shareOver(keying, minutes(mhz.from)), shareOver(keying, minutes(mhz.to)));
    const onAirOverAverage = duty * powerReduction > 0 ? 1 / (duty * powerReduction) : 0;

    const heating = onAirShare(averagingMinutes) / strictestWm2(wholeBody, mhz);
    const pulsed =
      pulse && mhz.to > pulse.aboveMHz ? onAirOverAverage / (pulse.times * strictestWm2(wholeBody, mhz)) : 0;
    const stimulating = (carriers * onAirOverAverage) / strictestWm2(stimulation, mhz);
    const localHeating = local
      ? onAirShare(local.averagingMinutes, limitsBriefExposure(limits, mhz) ? worstBurstShare : undefined) /
        strictestWm2(local.bands, mhz)
      : 0;

    // The local limit binds the mean too, which is never above the peak. That is what holds a burst at a point.
    const mean = Math.max(heating, localHeating, pulsed, stimulating);
    return { mean, peak: Math.max(takesMaximum(limits, mhz) ? mean : 0, localHeating, stimulating) };
  };
}

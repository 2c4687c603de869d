import { standardOf, type StandardChoice } from './catalogue.ts';
import type { Criterion, RatedAntenna, RatedTransmitter, Weights } from './criterion.ts';
import { strictestWm2 } from './limits.ts';
import { perTier, TIERS, type Band, type PerTier, type TierLimits } from './standard.ts';
import { worstWindowShare } from './time-average.ts';

/** What the criteria ask of a site. */
export interface RatedSite {
  standard: StandardChoice;
  antennas: RatedAntenna[];
}

/** The standard's own two criteria. Each governs the places with its access. */
export function tierCriteriaOf({ standard, antennas }: RatedSite): PerTier<Criterion> {
  const { tiers } = standardOf(standard);
  const live = antennas.flatMap(({ enabled, transmitters }) =>
    transmitters.filter((each) => enabled && each.enabled),
  );
  return perTier((tier): Criterion => {
    const limits = tiers[tier];
    const stimulating = live.filter(
      ({ frequencyMHz }) => strictestWm2(limits.stimulation, frequencyMHz) < Infinity,
    );
    return {
      id: tier,
      label: `${tier} limit`,
      governs: ({ access }) => access === tier,
      weightsOf: (_, transmitter) => weightsOf(transmitter, limits, stimulating.length),
      allowedShare: 1,
    };
  });
}

/** The criteria that hold beside the standard's. */
export const extraCriteriaOf = (_site: RatedSite): Criterion[] => [];

/** Every criterion that the site is held to, the standard's first. */
export function criteriaOf(site: RatedSite): Criterion[] {
  const tiers = tierCriteriaOf(site);
  return [...TIERS.map((tier) => tiers[tier]), ...extraCriteriaOf(site)];
}

function weightsOf(transmitter: RatedTransmitter, limits: TierLimits, stimulating: number): Weights {
  const { frequencyMHz: mhz, keying, duty, powerReduction } = transmitter;
  const averaged = (bands: Band[], minutes: (mhz: number) => number): number =>
    Math.max(worstWindowShare(keying, minutes(mhz.from)), worstWindowShare(keying, minutes(mhz.to))) /
    strictestWm2(bands, mhz);
  // Stimulation gets no time average, and its n field ratios add: (Σ√x)² is at most n·Σx.
  const share = duty * powerReduction;
  const instant = share > 0 ? stimulating / share / strictestWm2(limits.stimulation, mhz) : 0;
  const mean = Math.max(averaged(limits.wholeBody, limits.averagingMinutes), instant);
  const local = limits.local ? averaged(limits.local.bands, limits.local.averagingMinutes) : 0;
  return { mean, peak: limits.overBody === 'maximum' ? mean : Math.max(local, instant) };
}

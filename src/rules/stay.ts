import { standardOf } from './catalogue.ts';
import type { RatedSite } from './rated-site.ts';
import { sourcesOf } from './sources.ts';
import type { Tier } from './standard.ts';
import { briefPeriodShare } from './time-average.ts';
import { limitsBriefExposure, stimulates } from './weights.ts';

/** Above ten times the limit, 47 CFR 1.1307(b)(4) asks for less power rather than less time. It is applied to all. */
const MOST_TIMES = 10;

/** How long someone may stay where the level is over a limit. */
export interface StayRule {
  /** The shortest averaging time of any limit that holds at the site. */
  periodMinutes: number;
  /**
   * Minutes in each period: infinite within the limit. `share` is of the limit as the site runs, and `onAirShare` with
   * the site `onAir`. `onAirPeakShare` is that of the local limit alone; without it, `onAirShare` stands in and errs safe.
   * Under a decision rule, divide each by the criterion's `allowedShare` first.
   */
  minutes(share: number, onAirShare: number, onAirPeakShare?: number): number;
}

/** Undefined where a limit holds at every instant, as those on nerve stimulation do, or where nothing is on air. */
export function stayRuleOf(site: RatedSite, tier: Tier = 'occupational'): StayRule | undefined {
  const limits = standardOf(site.standard).tiers[tier];
  const { averagingMinutes, local, pulse } = limits;
  const transmitters = sourcesOf(site.antennas).map(({ transmitter }) => transmitter);
  const bands = transmitters.map(({ frequencyMHz }) => frequencyMHz);
  if (bands.length === 0 || bands.some((mhz) => stimulates(limits, mhz))) return undefined;
  // A shorter stay does not lower a pulse's peak, which is the nearer limit below this duty.
  if (pulse && transmitters.some(({ duty }) => duty > 0 && duty * pulse.times < 1)) return undefined;

  const periodMinutes = bands
    .flatMap(({ from, to }) => [from, to])
    .reduce(
      (least, mhz) => Math.min(least, averagingMinutes(mhz), local?.averagingMinutes(mhz) ?? Infinity),
      Infinity,
    );
  const limitsBrief = bands.some((mhz) => limitsBriefExposure(limits, mhz));
  return {
    periodMinutes,
    minutes(share, onAirShare, onAirPeakShare = onAirShare) {
      if (share <= 1) return Infinity;
      if (share > MOST_TIMES) return 0;
      return periodMinutes * Math.min(1 / onAirShare, limitsBrief ? briefPeriodShare(onAirPeakShare) : 1);
    },
  };
}

/** Duty, power reduction and off times are averages over the period, and a short stay may fall wholly at full power. */
export const onAir = <Site extends RatedSite>(site: Site): Site => ({
  ...site,
  antennas: site.antennas.map((antenna) => ({
    ...antenna,
    transmitters: antenna.transmitters.map((transmitter) => ({
      ...transmitter,
      duty: Math.ceil(transmitter.duty),
      powerReduction: Math.ceil(transmitter.powerReduction),
      keying: undefined,
    })),
  })),
});

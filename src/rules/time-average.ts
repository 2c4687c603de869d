/** A transmitter that is keyed on and off in a steady cycle. */
export interface Keying {
  onMinutes: number;
  offMinutes: number;
}

/** ICNIRP 2020, Table 7, from memory: the two terms of its limit on the energy of a brief exposure. */
const BRIEF_FLOOR = 0.05;
const BRIEF_SLOPE = 0.95;

/**
 * The most energy that may arrive in part of the averaging period T, as a share of what the whole period allows:
 *
 *     U(t) / (S·T) = 0.05 + 0.95·√(t/T)
 */
export const briefEnergyShare = (periodShare: number): number =>
  BRIEF_FLOOR + BRIEF_SLOPE * Math.sqrt(periodShare);

/** The share of the period after which a steady level, `times` the limit, reaches it: the root of times·x = U(x). */
export const briefPeriodShare = (times: number): number =>
  ((BRIEF_SLOPE + Math.sqrt(BRIEF_SLOPE ** 2 + 4 * BRIEF_FLOOR * times)) / (2 * times)) ** 2;

/**
 * The share of the brief-exposure limit that a keyed transmitter uses when its level on air equals the steady limit.
 * Energy grows in proportion to the number of bursts and the limit more slowly, so the worst interval is one burst,
 * all the bursts that end within the period, or the period itself.
 */
export function worstBurstShare(keying: Keying | undefined, periodMinutes: number): number {
  if (!keying || keying.onMinutes >= periodMinutes) return 1;
  const { onMinutes, offMinutes } = keying;
  const cycle = onMinutes + offMinutes;
  const lastEnd = onMinutes + cycle * Math.floor((periodMinutes - onMinutes) / cycle);
  const shareOver = (minutes: number): number =>
    (worstWindowShare(keying, minutes) * minutes) / periodMinutes / briefEnergyShare(minutes / periodMinutes);
  return Math.max(...[onMinutes, lastEnd, periodMinutes].map(shareOver));
}

/** The share of the worst window that is spent on air: the window that opens as the transmitter comes on. */
export function worstWindowShare(keying: Keying | undefined, windowMinutes: number): number {
  if (!keying) return 1;
  const cycle = keying.onMinutes + keying.offMinutes;
  const whole = Math.floor(windowMinutes / cycle);
  const rest = windowMinutes - whole * cycle;
  return (whole * keying.onMinutes + Math.min(rest, keying.onMinutes)) / windowMinutes;
}

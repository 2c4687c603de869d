/** A transmitter that is keyed on and off in a steady cycle. */
export interface Keying {
  onMinutes: number;
  offMinutes: number;
}

/** The share of the worst window that is spent on air: the window that opens as the transmitter comes on. */
export function worstWindowShare(keying: Keying | undefined, windowMinutes: number): number {
  if (!keying) return 1;
  const cycle = keying.onMinutes + keying.offMinutes;
  const whole = Math.floor(windowMinutes / cycle);
  const rest = windowMinutes - whole * cycle;
  return (whole * keying.onMinutes + Math.min(rest, keying.onMinutes)) / windowMinutes;
}

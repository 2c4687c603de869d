import { InputError } from '../base/errors.ts';
import type { Range } from '../geometry/vectors.ts';
import { formatFrequency } from '../units/format.ts';
import type { Band, Standard, Tier } from './standard.ts';

/** The lowest limit anywhere in the range; infinite where the table has no row. */
export function strictestWm2(bands: readonly Band[] = [], mhz: Range): number {
  let lowest = Infinity;
  for (const { fromMHz, toMHz, limitWm2 } of bands) {
    const [from, to] = [Math.max(fromMHz, mhz.from), Math.min(toMHz, mhz.to)];
    if (from <= to) lowest = Math.min(lowest, limitWm2(from), limitWm2(to));
  }
  return lowest;
}

/** The limit that a steady transmitter is held to. Throws when the standard does not cover the range. */
export function limitWm2(standard: Standard, tier: Tier, mhz: Range): number {
  const { wholeBody, stimulation } = standard.tiers[tier];
  const spans = spansOf(wholeBody);
  if (!spans.some(({ from, to }) => from <= mhz.from && mhz.to <= to)) {
    const covered = spans
      .map(({ from, to }) => [from, to].map((f) => formatFrequency({ from: f, to: f })).join(' to '))
      .join(', ');
    throw new InputError(
      `${formatFrequency(mhz)} is outside the range of ${standard.name}, whose ${tier} limits cover ${covered}`,
    );
  }
  return Math.min(strictestWm2(wholeBody, mhz), strictestWm2(stimulation, mhz));
}

function spansOf(bands: readonly Band[]): Range[] {
  const spans: Range[] = [];
  for (const { fromMHz, toMHz } of bands.toSorted((a, b) => a.fromMHz - b.fromMHz)) {
    const last = spans.at(-1);
    if (last && fromMHz <= last.to) last.to = Math.max(last.to, toMHz);
    else spans.push({ from: fromMHz, to: toMHz });
  }
  return spans;
}

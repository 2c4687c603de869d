import { InputError } from '../base/errors.ts';
import type { Range } from '../geometry/vectors.ts';
import { formatFrequency } from '../units/format.ts';
import { vmFromWm2 } from '../units/physics.ts';
import type { Source } from './sources.ts';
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

/** The lowest limit on any of these sources, as a field strength. Where none has one, the lowest in the table. */
export function lowestLimitVm(bands: readonly Band[], sources: readonly Source[]): number {
  const lowest = sources.reduce(
    (least, { transmitter }) => Math.min(least, strictestWm2(bands, transmitter.frequencyMHz)),
    Infinity,
  );
  const wm2 = lowest < Infinity ? lowest : strictestWm2(bands, { from: 0, to: Infinity });
  // A limit typed as 6 V/m comes back as 6, and not 6.000000000000001.
  return Number(vmFromWm2(wm2).toPrecision(12));
}

/** Whether the table has a row for every frequency in the range. */
export const covers = (bands: readonly Band[], mhz: Range): boolean =>
  spansOf(bands).some(({ from, to }) => from <= mhz.from && mhz.to <= to);

/** The limit that a steady transmitter is held to. Throws when the standard does not cover the range. */
export function limitWm2(standard: Standard, tier: Tier, mhz: Range): number {
  const { wholeBody, stimulation } = standard.tiers[tier];
  if (!covers(wholeBody, mhz)) {
    const covered = spansOf(wholeBody)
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

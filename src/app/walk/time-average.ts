import type { Emitter } from '../../field/emitter.ts';
import type { Standard, Tier } from '../../standards/standard.ts';

/** A level that holds from `seconds` until the next sample. */
export interface Sample {
  seconds: number;
  percent: number;
}

/** The shortest window that any transmitter calls for, which errs high. */
export function windowMinutesOf({ tiers }: Standard, tier: Tier, emitters: readonly Emitter[]): number {
  const { averagingMinutes, local, wholeBody } = tiers[tier];
  const frequencies = emitters.flatMap(({ radiator: { frequencyMHz } }) => [
    frequencyMHz.from,
    frequencyMHz.to,
  ]);
  if (frequencies.length === 0) return averagingMinutes(wholeBody[0].toMHz);
  return Math.min(
    ...frequencies.flatMap((mhz) => [averagingMinutes(mhz), local?.averagingMinutes(mhz) ?? Infinity]),
  );
}

/** The mean over the window that ends at `now`. Time before the first sample counts as no exposure. */
export function averageOf(samples: readonly Sample[], now: number, windowSeconds: number): number {
  let dose = 0;
  for (let i = samples.length - 1, until = now; i >= 0 && until > now - windowSeconds; i--) {
    const from = Math.max(samples[i].seconds, now - windowSeconds);
    dose += samples[i].percent * (until - from);
    until = from;
  }
  return dose / windowSeconds;
}

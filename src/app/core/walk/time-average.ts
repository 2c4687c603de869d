import { clamp } from '../../../geometry/vectors.ts';

/** A level that holds from `seconds` until the next sample. */
export interface Sample {
  seconds: number;
  percent: number;
}

/** The mean over the window that ends at `now`. Time before the first sample counts as no exposure. */
export function averageOf(samples: readonly Sample[], now: number, windowSeconds: number): number {
  let dose = 0;
  for (let i = samples.length - 1, until = now; i >= 0 && until > now - windowSeconds; i--) {
    const from = clamp(samples[i].seconds, now - windowSeconds, until);
    dose += samples[i].percent * (until - from);
    until = from;
  }
  return dose / windowSeconds;
}

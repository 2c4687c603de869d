import type { Range } from '../geometry/vectors.ts';

/** A range's ends, and even steps between them: of at most `step`, unless that takes more than `most`. */
export function stepsAcross({ from, to }: Range, step: number, most = Infinity): number[] {
  const steps = Math.min(most, Math.ceil((to - from) / step));
  return Array.from({ length: steps + 1 }, (_, i) => from + ((to - from) * i) / Math.max(1, steps));
}

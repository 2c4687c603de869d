/**
 * The weight by which one expression gives way to another: 0 up to `from`, 1 from `to`, and between them
 * 3t² − 2t³ with t = ln(value/from) / ln(to/from). It has no step and no corner, so a table can follow the result.
 */
export function smoothStep(value: number, from: number, to: number): number {
  if (value <= from) return 0;
  if (value >= to) return 1;
  const t = Math.log(value / from) / Math.log(to / from);
  return t * t * (3 - 2 * t);
}

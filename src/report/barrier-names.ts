import type { AreaResult } from '../analysis/assessment.ts';

/** For each area, its barriers' numbers, such as `2.1`: the same in the report and in the DXF drawing. */
export const barrierNames = (areas: readonly AreaResult[]): string[][] =>
  areas.map(({ barriers }, area) => barriers.map((_, barrier) => `${area + 1}.${barrier + 1}`));

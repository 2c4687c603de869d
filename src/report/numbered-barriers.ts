import type { AreaResult, Barrier } from '../analysis/assessment.ts';

export interface NumberedBarrier extends Barrier {
  /** Such as `#2`: the same in the report and in the DXF drawing. */
  number: string;
}

/** For each area, the barriers that are required, numbered through the whole site. */
export function numberedBarriers(areas: readonly AreaResult[]): NumberedBarrier[][] {
  let count = 0;
  return areas.map(({ barriers }) =>
    barriers.filter(({ required }) => required).map((barrier) => ({ ...barrier, number: `#${++count}` })),
  );
}

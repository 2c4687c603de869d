import { useMemo } from 'react';
import { runsOn } from '../../../analysis/controls/runs.ts';
import type { Vec2 } from '../../../geometry/vectors.ts';
import type { SiteBarrier } from '../../../site/schema/controls.ts';
import { useDocument } from '../../core/state/document.ts';

/** What there is to build of a barrier. It follows the barrier and the floors, and no antenna. */
export function useRuns(barrier: SiteBarrier): Vec2[][] {
  const structures = useDocument(({ site }) => site.structures);
  const areas = useDocument(({ site }) => site.areas);
  return useMemo(
    () => runsOn({ ...useDocument.getState().site, structures, areas }, barrier),
    [barrier, structures, areas],
  );
}

import solverUrl from 'highs/runtime?url';
import type { MountBounds } from '../../../analysis/placement/mount-bounds.ts';
import { place, type Placement } from '../../../analysis/placement/place.ts';
import { locateSolver } from '../../../analysis/workplan/least-loss.ts';
import type { Site } from '../../../site/site.ts';

export { headroom } from '../../../analysis/headroom/headroom.ts';
export { workplan } from '../../../analysis/workplan/workplan.ts';

locateSolver(solverUrl);

/** Chosen: each report of progress is a message to the page. */
const PROGRESS_STEP = 0.02;

export function findMounts(
  site: Site,
  antenna: string,
  area: string,
  bounds: MountBounds,
  onProgress: (share: number) => void,
): Placement {
  let shown = -1;
  return place(site, antenna, area, {
    ...bounds,
    onProgress(share) {
      if (share - shown >= PROGRESS_STEP) onProgress((shown = share));
    },
  });
}

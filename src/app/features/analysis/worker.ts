import { expose } from 'comlink';
import solverUrl from 'highs/runtime?url';
import { assess } from '../../../analysis/assess/assess.ts';
import { headroom } from '../../../analysis/headroom/headroom.ts';
import { locateSolver } from '../../../analysis/workplan/least-loss.ts';
import type { MountBounds } from '../../../analysis/placement/mount-bounds.ts';
import { place, type Placement } from '../../../analysis/placement/place.ts';
import { workplan } from '../../../analysis/workplan/workplan.ts';
import type { Site } from '../../../site/site.ts';

locateSolver(solverUrl);

const questions = {
  assess,
  headroom,
  workplan,
  place(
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
        if (share - shown >= 0.02) onProgress((shown = share));
      },
    });
  },
};

export type Questions = typeof questions;

expose(questions);

import { lazy } from 'react';
import type { Vec3 } from '../../../geometry/vectors.ts';
import { apply, inspect } from '../edit/commands.ts';
import { freeId } from '../edit/ids.ts';
import { startTool } from '../tools/active-tool.ts';

const PlaceTool = lazy(() => import('../tools/place-tool.tsx'));

/** About where a survey meter is held. */
const POINT_HEIGHT_M = 1.5;

function addPoint(position: Vec3): void {
  const id = apply((draft, site) => {
    const free = freeId(site.points, 'Point 1');
    (draft.points ??= []).push({ id: free, position, access: 'public' });
    return free;
  });
  inspect([{ list: 'points', id }]);
}

export const startPoint = (): void =>
  startTool('point', <PlaceTool title="Named point" heightM={POINT_HEIGHT_M} onPlace={addPoint} />);

import type { Vec3 } from '../../../geometry/vectors.ts';
import { startPlacing } from '../../core/draw/start.tsx';
import { apply, inspect } from '../../core/edit/commands.ts';
import { freeId } from '../../core/edit/ids.ts';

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

export const startPoint = (): void => startPlacing('Named point', POINT_HEIGHT_M, addPoint, 'point');

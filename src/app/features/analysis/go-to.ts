import { degFromRad, distanceIn3d, clamp, type Vec3 } from '../../../geometry/vectors.ts';
import { compassAround } from '../../../places/extents/extent.ts';
import type { PlaceName } from '../../../places/place.ts';
import { BODY_HEIGHT_M } from '../../../scene/people.ts';
import { covers } from '../../../scene/scene.ts';
import { aimCamera } from '../../core/state/camera.ts';
import { useDocument } from '../../core/state/document.ts';
import { setView, useView } from '../../core/state/view.ts';

/** Chosen: the view spans this many times the way to the nearest antenna, so that both are seen, within these bounds. */
const SPAN = { ratio: 2, leastM: 12, leastInsideM: 22, mostM: 50 };
/** Chosen: the camera stands this far round from the line to that antenna, so that neither hides the other. */
const ASIDE_DEG = 40;
const DOWN_DEG = 28;

/** Chosen: too small a step to change a level. */
export const OFF_WALL_M = 0.002;

/** A worst spot is often on a wall itself. The person steps just inside, so that the reading has the wall's loss too. */
function stepInside(at: Vec3, id: string): Vec3 {
  const structure = useDocument.getState().site.structures.find((each) => each.id === id);
  const spots = [at, ...compassAround(at, OFF_WALL_M, 16, 0)];
  return spots.find(([x, y]) => structure && covers(structure, x, y)) ?? at;
}

/** Puts the person, and so the reading, on a spot, and flies there. A facade is seen from the antenna's side, and any other spot with the antenna behind it. */
export function goTo(at: Vec3, { id, kind }: PlaceName): void {
  const [antenna = at] = useDocument
    .getState()
    .emitters.map(({ position }) => position)
    .sort((a, b) => distanceIn3d(a, at) - distanceIn3d(b, at));
  const towardsDeg = degFromRad(Math.atan2(antenna[0] - at[0], antenna[1] - at[1]));
  const isInside = kind === 'inside';
  const isOrbit = useView.getState().camera === 'orbit';
  setView({ probe: { at: isInside ? stepInside(at, id) : at, body: kind !== 'point' } });
  aimCamera(
    {
      target: [at[0], at[1], at[2] + (kind === 'point' ? 0 : BODY_HEIGHT_M / 2)],
      azimuthDeg: isOrbit ? towardsDeg + ASIDE_DEG + (isInside ? 180 : 0) : 0,
      downDeg: DOWN_DEG,
      spanM: clamp(
        SPAN.ratio * distanceIn3d(antenna, at),
        isInside ? SPAN.leastInsideM : SPAN.leastM,
        SPAN.mostM,
      ),
    },
    true,
  );
}

import { degFromRad, distanceIn3d, clamp, type Vec3 } from '../../../geometry/vectors.ts';
import type { PlaceKind } from '../../../places/place.ts';
import { BODY_HEIGHT_M } from '../../../scene/people.ts';
import { aimCamera } from '../../core/state/camera.ts';
import { useDocument } from '../../core/state/document.ts';
import { setView, useView } from '../../core/state/view.ts';

/** Chosen: the view spans this many times the way to the nearest antenna, so that both are seen, within these bounds. */
const SPAN = { ratio: 2, leastM: 12, leastInsideM: 22, mostM: 50 };
/** Chosen: the camera stands this far round from the line to that antenna, so that neither hides the other. */
const ASIDE_DEG = 40;
const DOWN_DEG = 28;

/** Puts the person, and so the reading, on a spot. */
export const standAt = (at: Vec3, kind: PlaceKind): void =>
  setView({ probe: { at, body: kind !== 'point' } });

/** The same, and flies there. A facade is seen from the antenna's side, and any other spot with the antenna behind it. */
export function goTo(at: Vec3, kind: PlaceKind): void {
  const [antenna = at] = useDocument
    .getState()
    .emitters.map(({ position }) => position)
    .sort((a, b) => distanceIn3d(a, at) - distanceIn3d(b, at));
  const towardsDeg = degFromRad(Math.atan2(antenna[0] - at[0], antenna[1] - at[1]));
  const isInside = kind === 'inside';
  const isOrbit = useView.getState().camera === 'orbit';
  standAt(at, kind);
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

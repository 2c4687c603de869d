import { Plane, Vector3 } from 'three';
import { isInputError } from '../../../base/errors.ts';
import type { Vec3 } from '../../../geometry/vectors.ts';
import type { Operation } from '../../core/edit/arrange.ts';
import { CHANGE_REFUSED } from '../../core/edit/commands.ts';
import { pointAtHeight, rayFrom } from '../../core/scene/stage.ts';
import { beginGesture, cancelGesture, edit, endGesture, useDocument } from '../../core/state/document.ts';
import { notifyError } from '../../core/ui/notify.ts';

/** A press that travels less than this is a click. */
const CLICK_PX = 4;
/** A ray flatter than this meets a level plane too far off to be steered by. */
const FLATTEST_RAY = 0.12;

/** Where the pointer is on the upright plane through a point that faces the camera. */
export function uprightPoint(event: MouseEvent, through: Vec3): Vec3 | undefined {
  const ray = rayFrom(event);
  if (!ray) return undefined;
  const plane = new Plane().setFromNormalAndCoplanarPoint(
    ray.direction.clone().setZ(0).normalize(),
    new Vector3(...through),
  );
  return ray.intersectPlane(plane, new Vector3())?.toArray();
}

export const isSideOn = (event: MouseEvent): boolean =>
  Math.abs(rayFrom(event)?.direction.z ?? 1) < FLATTEST_RAY;

export const levelPoint = (event: MouseEvent, through: Vec3): Vec3 | undefined =>
  pointAtHeight(rayFrom(event), through[2]);

/**
 * Follows a press until it is let go, as one step of history. Each move's operation is applied to the site as
 * it was at the press. Escape, or letting go where the result is not valid, puts everything back.
 */
export function drag(
  press: MouseEvent,
  operationAt: (event: PointerEvent) => Operation | undefined,
  onClick?: () => void,
): void {
  const { file, site } = useDocument.getState();
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let hasMoved = false;
  let fault: Error | undefined;

  const onMove = (event: PointerEvent): void => {
    if (!hasMoved && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < CLICK_PX)
      return;
    if (!hasMoved) beginGesture();
    hasMoved = true;
    if (!useDocument.getState().isGesturing) return listening.abort();
    const operation = operationAt(event);
    if (!operation) return;
    try {
      edit((draft) => operation(draft, site), file);
      fault = undefined;
    } catch (error) {
      if (!isInputError(error)) throw error;
      fault = error;
    }
  };
  const cancel = (): void => {
    listening.abort();
    cancelGesture();
  };
  const onRelease = (): void => {
    if (fault) notifyError(CHANGE_REFUSED, fault);
    if (fault) return cancel();
    listening.abort();
    if (hasMoved) endGesture();
    else onClick?.();
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    cancel();
  };
  window.addEventListener('pointermove', onMove, options);
  window.addEventListener('pointerup', onRelease, options);
  window.addEventListener('pointercancel', cancel, options);
  window.addEventListener('keydown', onKey, options);
}

/** Commits what was being typed, while it still belongs to the old selection and the old site. */
export function leaveField(): void {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
}

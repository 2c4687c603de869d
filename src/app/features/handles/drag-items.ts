import type { Vec3 } from '../../../geometry/vectors.ts';
import { move, withLoads } from '../../core/edit/arrange.ts';
import { selected } from '../../core/edit/commands.ts';
import { useDocument } from '../../core/state/document.ts';
import { POSITION_LISTS } from '../../core/state/items.ts';
import { usePointer, type ScenePointer } from '../../core/state/pointer.ts';
import { isSame, select } from '../../core/state/selection.ts';
import { isEditable, setView, useView } from '../../core/state/view.ts';
import { gridAt } from '../../core/tools/snap-in-scene.ts';
import { onGrid } from '../../core/tools/snap.ts';
import { drag, isSideOn, leaveField, levelPoint, uprightPoint } from './drag.ts';

/** Drags the selection level, or up and down. Shift keeps to east or north, and Alt leaves the grid. */
export function dragSelection(
  press: MouseEvent,
  grip: Vec3,
  way: 'level' | 'up',
  onClick?: () => void,
): void {
  const items = withLoads(useDocument.getState().site, selected());
  const pointOf = way === 'up' || isSideOn(press) ? uprightPoint : levelPoint;
  const from = pointOf(press, grip);
  const gridM = gridAt(grip);
  drag(
    press,
    (event) => {
      const to = pointOf(event, grip);
      if (!from || !to) return undefined;
      const [east, north, up] = to.map((at, axis) => onGrid(at - from[axis], event.altKey ? 0.001 : gridM));
      if (way === 'up') return move(items, [0, 0, up]);
      if (!event.shiftKey) return move(items, [east, north, 0]);
      return move(items, Math.abs(east) > Math.abs(north) ? [east, 0, 0] : [0, north, 0]);
    },
    onClick,
  );
}

/** A mouse drags antennas and points by their bodies. A finger needs the handle, so that looking moves nothing. */
export function pressItem({ item, point, event }: ScenePointer): boolean {
  const view = useView.getState();
  const { tab } = view;
  const isTouch = 'pointerType' in event && event.pointerType === 'touch';
  if (!item || !isEditable(view) || isTouch || event.shiftKey || usePointer.getState().tool) return false;
  const isSelected = selected().some((each) => isSame(each, item));
  // A click on a point that is not selected takes a reading there.
  if (item.list !== 'antennas' && !(POSITION_LISTS.some((list) => list === item.list) && isSelected))
    return false;
  leaveField();
  if (!isSelected) select([item]);
  dragSelection(event, point, 'level', () => {
    select([item]);
    if (item.list === 'antennas' && (tab === 'exposure' || tab === 'site')) setView({ tab: 'antennas' });
  });
  return true;
}

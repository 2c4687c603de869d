import type { Vec3 } from '../../../geometry/vectors.ts';
import { tilt, turn } from '../../core/edit/arrange.ts';
import {
  antennaItems,
  apply,
  attemptChange,
  duplicateSelected,
  moveSelected,
  nudgeM,
  removeSelected,
  selected,
} from '../../core/edit/commands.ts';
import { redo, undo, useDocument } from '../../core/state/document.ts';
import { usePointer } from '../../core/state/pointer.ts';
import { select } from '../../core/state/selection.ts';
import { isEditable, useView } from '../../core/state/view.ts';
import { ARROWS } from '../../core/ui/arrows.ts';

const MOVES = new Map<string, Vec3>([
  ...[...ARROWS].map(([key, step]): [string, Vec3] => [key, [...step, 0]]),
  ['PageUp', [0, 0, 1]],
  ['PageDown', [0, 0, -1]],
]);
const TURNS = new Map(Object.entries({ '[': -1, ']': 1, '{': -10, '}': 10 }));
const TILTS = new Map(Object.entries({ ',': -1, '.': 1, '<': -10, '>': 10 }));

const TEXT = 'textarea, input:not([type=checkbox], [type=radio])';
/** A field with text that is not committed yet keeps the browser's own undo. */
const UNCOMMITTED = 'textarea, [data-mantine-stop-propagation]';

type Action = (() => void) | undefined;

function withControl({ key, shiftKey }: KeyboardEvent, target: Element): Action {
  const letter = key.toLowerCase();
  if (target.matches(UNCOMMITTED)) return undefined;
  if (letter === 'z') return shiftKey ? redo : undo;
  if (letter === 'y') return redo;
  if (letter === 'd' && selected().length > 0) return duplicateSelected;
  if (letter !== 'a' || target.matches(TEXT)) return undefined;
  return () => select(antennaItems(useDocument.getState().site.antennas.map(({ id }) => id)));
}

function onSelection({ key, shiftKey }: KeyboardEvent, target: Element): Action {
  if (selected().length === 0 || target.matches(`${TEXT}, select`)) return undefined;
  if (key === 'Escape') return () => select([]);
  if (key === 'Delete') return removeSelected;
  // Elsewhere these keys scroll a panel, and must not shift an antenna unnoticed.
  if (!target.closest('canvas, .handle')) return undefined;
  if (key === 'Backspace') return removeSelected;
  const [direction, turnDeg, tiltDeg] = [MOVES.get(key), TURNS.get(key), TILTS.get(key)];
  if (turnDeg) return () => apply(turn(selected(), turnDeg));
  if (tiltDeg) return () => apply(tilt(selected(), tiltDeg));
  if (!direction) return undefined;
  const stepM = nudgeM() * (shiftKey ? 10 : 1);
  return () => moveSelected([direction[0] * stepM, direction[1] * stepM, direction[2] * stepM]);
}

export function onEditingKey(event: KeyboardEvent): void {
  const { target } = event;
  if (!isEditable(useView.getState()) || event.defaultPrevented || !(target instanceof Element)) return;
  if (document.querySelector('[role=dialog], [role=menu]') || useDocument.getState().isGesturing) return;
  // Many keyboards type brackets with AltGr, which Windows reports as Ctrl and Alt.
  const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey;
  const isFree = !usePointer.getState().tool && !(event.altKey && MOVES.has(event.key));
  const action = isCommand ? withControl(event, target) : isFree ? onSelection(event, target) : undefined;
  if (!action) return;
  if (event.key !== 'Escape') event.preventDefault();
  void attemptChange(action);
}

import type { ComponentType, ReactNode } from 'react';
import type { Vec2 } from '../../../geometry/vectors.ts';
import { attemptChange } from '../../core/edit/commands.ts';
import { ARROWS } from '../../core/ui/arrows.ts';
import { leaveField } from './drag.ts';

interface Props {
  label: string;
  /** In pixels. */
  at: Vec2 | undefined;
  look?: 'knob' | 'corner' | 'side' | 'grip';
  icon?: ComponentType<{ size?: number; stroke?: number }>;
  /** Shown beside it while it is pointed at, held or focused. */
  reading?: string;
  onPress(event: MouseEvent): void;
  /** An arrow key, as steps to the right and up: ten of them with Shift. */
  onNudge?(right: number, up: number): void;
  onRemove?(): void;
}

export function Handle({
  label,
  at,
  look = 'knob',
  icon: Icon,
  reading,
  onPress,
  onNudge,
  onRemove,
}: Props): ReactNode {
  if (!at) return null;
  const actionOf = (key: string, steps: number): (() => void) | undefined => {
    const arrow = ARROWS.get(key);
    if (arrow && onNudge) return () => onNudge(arrow[0] * steps, arrow[1] * steps);
    return key === 'Delete' || key === 'Backspace' ? onRemove : undefined;
  };
  return (
    <button
      className={`handle ${look}`}
      aria-label={label}
      tabIndex={look === 'side' ? -1 : 0}
      style={{ left: at[0], top: at[1] }}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        leaveField();
        event.currentTarget.setPointerCapture(event.pointerId);
        onPress(event.nativeEvent);
      }}
      onDoubleClick={() => onRemove && attemptChange(onRemove)}
      onKeyDown={(event) => {
        const action = actionOf(event.key, event.shiftKey ? 10 : 1);
        if (!action) return;
        event.preventDefault();
        void attemptChange(action);
      }}
    >
      {Icon && <Icon size={14} stroke={2} />}
      <span className="handle-reading">{reading ?? label}</span>
    </button>
  );
}

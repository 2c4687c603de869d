import { ActionIcon, Tooltip } from '@mantine/core';
import type { ComponentType, ReactNode } from 'react';

interface Props {
  label: string;
  icon: ComponentType<{ size?: number; stroke?: number }>;
  onClick(): void;
  /** Given only for a button that stays down. */
  isPressed?: boolean;
  disabled?: boolean;
}

export function IconButton({ label, icon: Icon, onClick, isPressed, disabled }: Props): ReactNode {
  return (
    <Tooltip label={label}>
      <ActionIcon
        size={32}
        variant={isPressed ? 'filled' : 'subtle'}
        className="icon-button"
        aria-label={label}
        aria-pressed={isPressed}
        disabled={disabled}
        onClick={onClick}
      >
        <Icon size={18} stroke={1.6} />
      </ActionIcon>
    </Tooltip>
  );
}

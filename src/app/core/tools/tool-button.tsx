import { Button, type ButtonProps } from '@mantine/core';
import type { ComponentProps, ComponentType, ReactNode } from 'react';

interface Props extends Omit<ComponentProps<'button'>, keyof ButtonProps> {
  label: string;
  icon: ComponentType<{ size?: number; stroke?: number }>;
  isActive: boolean;
}

export function ToolButton({ label, icon: Icon, isActive, ...props }: Props): ReactNode {
  return (
    <Button {...props} className="tool-button" variant={isActive ? 'filled' : 'subtle'}>
      <Icon size={18} stroke={1.6} />
      <span>{label}</span>
    </Button>
  );
}

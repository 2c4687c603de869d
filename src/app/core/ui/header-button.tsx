import { Button } from '@mantine/core';
import type { ComponentType, ReactNode } from 'react';

interface Props {
  label: string;
  icon: ComponentType<{ size?: number; stroke?: number }>;
  onClick(): void;
}

/** On a narrow screen, only its icon shows. */
export function HeaderButton({ label, icon: Icon, onClick }: Props): ReactNode {
  return (
    <Button
      className="header-button"
      variant="subtle"
      aria-label={label}
      title={label}
      leftSection={<Icon size={18} stroke={1.6} />}
      onClick={onClick}
    >
      {label}
    </Button>
  );
}

import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { attemptChange, duplicateSelected, removeSelected } from '../edit/commands.ts';

export function SelectionActions({ extra }: { extra?: Record<string, () => void> }): ReactNode {
  const actions = Object.entries({
    Duplicate: duplicateSelected,
    ...extra,
    Delete: removeSelected,
  });
  return (
    <Group gap="xs" wrap="nowrap">
      {actions.map(([label, action]) => (
        <Button key={label} variant="default" flex="auto" px={8} onClick={() => attemptChange(action)}>
          {label}
        </Button>
      ))}
    </Group>
  );
}

import { Button } from '@mantine/core';
import { IconEye, IconEyeOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { setRevealed, setViewpoint } from './session.ts';
import { useWalk } from './state.ts';

export function RevealButton(): ReactNode {
  const isRevealed = useWalk((walk) => walk.isRevealed);
  const toggle = (): void => {
    setRevealed(!isRevealed);
    setViewpoint(isRevealed ? 'behind' : 'above');
  };
  return (
    <Button
      variant="default"
      leftSection={isRevealed ? <IconEyeOff size={16} /> : <IconEye size={16} />}
      onClick={toggle}
    >
      {isRevealed ? 'Hide the zones' : 'Reveal the zones and my path'}
    </Button>
  );
}

import './walk.css';
import { ActionIcon, SegmentedControl } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import {
  IconArrowDown,
  IconArrowUp,
  IconCornerUpLeft,
  IconCornerUpRight,
  IconRestore,
  IconVolume,
  IconVolumeOff,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../core/ui/icon-button.tsx';
import { halt, press, release, type Move } from '../../core/walk/movement.ts';
import { restartWalk, setViewpoint } from '../../core/walk/session.ts';
import { useWalk, type Viewpoint } from '../../core/walk/state.ts';
import { Monitor } from './monitor.tsx';

const MOVES = [
  { move: 'forward', label: 'Walk forward', icon: IconArrowUp, codes: ['ArrowUp', 'KeyW'] },
  { move: 'left', label: 'Turn left', icon: IconCornerUpLeft, codes: ['ArrowLeft', 'KeyA'] },
  { move: 'back', label: 'Step back', icon: IconArrowDown, codes: ['ArrowDown', 'KeyS'] },
  { move: 'right', label: 'Turn right', icon: IconCornerUpRight, codes: ['ArrowRight', 'KeyD'] },
] satisfies { move: Move; [other: string]: unknown }[];

const VIEWPOINTS: { value: Viewpoint; label: string }[] = [
  { value: 'behind', label: 'Behind' },
  { value: 'eyes', label: 'Eyes' },
  { value: 'above', label: 'Above' },
];

const CAPTURE = { capture: true };

/** A control that was clicked keeps the focus, but leaves the arrow keys to the walk. */
let clicked: Element | null = null;

const moveOf = ({ code }: KeyboardEvent): Move | undefined =>
  MOVES.find(({ codes }) => codes.includes(code))?.move;

function onKeyDown(event: KeyboardEvent): void {
  const move = moveOf(event);
  const isOnControl =
    event.target !== clicked && (event.target as Element).matches('input, select, [role=slider]');
  if (!move || isOnControl || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  event.stopPropagation();
  press(move);
}

function Pad(): ReactNode {
  return (
    <div className="walk-pad">
      {MOVES.map(({ move, label, icon: Icon }) => (
        <ActionIcon
          key={move}
          size={44}
          variant="default"
          aria-label={label}
          onPointerDown={() => press(move)}
          onPointerUp={() => release(move)}
          onPointerLeave={() => release(move)}
          onContextMenu={(event) => event.preventDefault()}
          onClick={({ detail }) => {
            if (detail === 0) press(move);
            release(move);
          }}
        >
          <Icon size={20} />
        </ActionIcon>
      ))}
    </div>
  );
}

export default function WalkOverlay(): ReactNode {
  const viewpoint = useWalk((walk) => walk.viewpoint);
  const hasSound = useWalk((walk) => walk.hasSound);
  useWindowEvent('keydown', onKeyDown, CAPTURE);
  useWindowEvent('keyup', (event) => {
    const move = moveOf(event);
    if (move) release(move);
    if (event.key === 'Tab') clicked = null;
  });
  useWindowEvent('click', ({ detail }) => {
    if (detail > 0) setTimeout(() => (clicked = document.activeElement));
  });
  useWindowEvent('blur', halt);
  return (
    <>
      <Monitor />
      <div className="view-controls card">
        <SegmentedControl
          aria-label="Viewpoint"
          data={VIEWPOINTS}
          value={viewpoint}
          onChange={setViewpoint}
        />
        <IconButton
          label={hasSound ? 'Silence the alarm' : 'Sound the alarm'}
          icon={hasSound ? IconVolume : IconVolumeOff}
          onClick={() => useWalk.setState({ hasSound: !hasSound })}
        />
        <IconButton label="Start the walk again" icon={IconRestore} onClick={restartWalk} />
      </div>
      <Pad />
    </>
  );
}

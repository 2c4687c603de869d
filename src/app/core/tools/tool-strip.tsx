import { IconPolygon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { DrawMenu } from '../draw/draw-menu.tsx';
import { tools } from '../shell/features.ts';
import { Guarded } from '../ui/guarded.tsx';
import { attempt } from '../ui/notify.ts';
import { stopTool, useActiveTool } from './active-tool.ts';
import { ToolButton } from './tool-button.tsx';

export function ToolStrip(): ReactNode {
  const active = useActiveTool((tool) => tool.id);
  const [first, ...others] = tools().map(({ id, label, fullLabel, icon, run }) => (
    <ToolButton
      key={id}
      label={label}
      aria-label={fullLabel}
      icon={icon}
      isActive={active === id}
      onClick={active === id ? stopTool : () => attempt(`${label} failed`, run)}
    />
  ));
  return (
    <>
      {first}
      <DrawMenu
        position="right-start"
        target={<ToolButton label="Draw" icon={IconPolygon} isActive={active === 'draw'} />}
      />
      {others}
    </>
  );
}

export function ActiveTool(): ReactNode {
  const { content, uses } = useActiveTool();
  return (
    <Guarded key={uses} loading={null}>
      {content}
    </Guarded>
  );
}

import './tools.css';
import { IconAntenna, IconMapPin, IconPhoto, IconPolygon, IconRuler2 } from '@tabler/icons-react';
import { Fragment, lazy, type ReactNode } from 'react';
import { showCatalogue } from '../catalogue/show-catalogue.tsx';
import { DrawMenu } from '../draw/draw-menu.tsx';
import { startPoint } from '../draw/start-point.tsx';
import { choosePlan } from '../plan/choose-plan.tsx';
import type { Feature } from '../../core/shell/features.ts';
import { startTool, stopTool, useActiveTool } from './active-tool.ts';
import { ToolButton } from './tool-button.tsx';

const Tape = lazy(() => import('../measure/tape.tsx'));

function ToolStrip(): ReactNode {
  const active = useActiveTool((tool) => tool.id);
  const toggle = (id: string, start: () => void): { isActive: boolean; onClick(): void } => ({
    isActive: active === id,
    onClick: active === id ? stopTool : start,
  });
  return (
    <>
      <ToolButton
        label="Antenna"
        aria-label="Add antenna"
        icon={IconAntenna}
        {...toggle('antenna', () => showCatalogue())}
      />
      <DrawMenu
        position="right-start"
        target={<ToolButton label="Draw" icon={IconPolygon} isActive={active === 'draw'} />}
      />
      <ToolButton
        label="Point"
        aria-label="Add named point"
        icon={IconMapPin}
        {...toggle('point', startPoint)}
      />
      <ToolButton label="Roof plan" icon={IconPhoto} {...toggle('plan', choosePlan)} />
      <ToolButton label="Measure" icon={IconRuler2} {...toggle('tape', () => startTool('tape', <Tape />))} />
    </>
  );
}

function ActiveTool(): ReactNode {
  const { content, uses } = useActiveTool();
  return <Fragment key={uses}>{content}</Fragment>;
}

export default { order: 8, SceneTools: ToolStrip, Overlay: ActiveTool } satisfies Feature;

import { Menu, type MenuProps } from '@mantine/core';
import {
  IconAirConditioning,
  IconBuilding,
  IconBuildingBroadcastTower,
  IconHelmet,
  IconHome,
  IconUsers,
  IconWall,
} from '@tabler/icons-react';
import { lazy, type ReactNode } from 'react';
import type { Item } from '../../core/state/selection.ts';
import { setView } from '../../core/state/view.ts';
import { startTool } from '../tools/active-tool.ts';
import { SHAPES, type ShapeKind } from './shape-kinds.ts';

const DrawTool = lazy(() => import('./draw-tool.tsx'));

const ICONS = {
  building: IconBuilding,
  penthouse: IconHome,
  parapet: IconWall,
  mast: IconBuildingBroadcastTower,
  equipment: IconAirConditioning,
  public: IconUsers,
  occupational: IconHelmet,
};

/** With `replaces`, the outline goes to that structure or area instead of a new one. */
export function startDrawing(kind: ShapeKind, replaces?: Item): void {
  setView({ camera: 'plan' });
  startTool('draw', <DrawTool kind={kind} replaces={replaces} />);
}

const itemsOf = (kinds: ShapeKind[]): ReactNode =>
  kinds.map((kind) => {
    const Icon = ICONS[kind];
    return (
      <Menu.Item key={kind} leftSection={<Icon size={16} stroke={1.6} />} onClick={() => startDrawing(kind)}>
        {SHAPES[kind].label}
      </Menu.Item>
    );
  });

export function DrawMenu({
  target,
  position,
}: {
  target: ReactNode;
  position: MenuProps['position'];
}): ReactNode {
  return (
    <Menu position={position} shadow="md" transitionProps={{ duration: 0 }}>
      <Menu.Target>{target}</Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>Structures</Menu.Label>
        {itemsOf(['building', 'penthouse', 'parapet', 'mast', 'equipment'])}
        <Menu.Label>Where people stand</Menu.Label>
        {itemsOf(['public', 'occupational'])}
      </Menu.Dropdown>
    </Menu>
  );
}

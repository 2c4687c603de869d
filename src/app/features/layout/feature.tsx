import {
  IconAirConditioning,
  IconBuilding,
  IconBuildingBroadcastTower,
  IconHelmet,
  IconHome,
  IconMapPin,
  IconUsers,
  IconWall,
} from '@tabler/icons-react';
import { lazy } from 'react';
import { SHAPES, type ShapeKind } from '../../core/draw/shape-kinds.ts';
import { startDrawing } from '../../core/draw/start.tsx';
import type { Feature, MenuItem } from '../../core/shell/features.ts';
import { startPoint } from './start-point.ts';

const shape = (group: string, kind: ShapeKind, icon: MenuItem['icon']): MenuItem & { group: string } => ({
  group,
  label: SHAPES[kind].label,
  icon,
  run: () => startDrawing(kind),
});

export default {
  order: 8,
  drawMenu: [
    shape('Structures', 'building', IconBuilding),
    shape('Structures', 'penthouse', IconHome),
    shape('Structures', 'parapet', IconWall),
    shape('Structures', 'mast', IconBuildingBroadcastTower),
    shape('Structures', 'equipment', IconAirConditioning),
    shape('Where people stand', 'public', IconUsers),
    shape('Where people stand', 'occupational', IconHelmet),
  ],
  tools: [
    {
      id: 'point',
      order: 30,
      label: 'Point',
      fullLabel: 'Add named point',
      icon: IconMapPin,
      run: startPoint,
    },
  ],
  SiteSection: lazy(() => import('./people-section.tsx')),
  inspectors: {
    structures: { noun: 'Structure', Fields: lazy(() => import('./structure-fields.tsx')) },
    areas: { noun: 'Area', Fields: lazy(() => import('./area-fields.tsx')) },
    points: { noun: 'Named point', Fields: lazy(() => import('./point-fields.tsx')) },
  },
} satisfies Feature;

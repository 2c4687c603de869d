import { IconLadder, IconRoute, IconStairs, IconTrendingUp } from '@tabler/icons-react';
import { type ReactNode, lazy } from 'react';
import type { Feature, MenuItem } from '../../core/shell/features.ts';
import { useDocument } from '../../core/state/document.ts';
import { entriesOf } from '../../core/state/items.ts';
import { setView } from '../../core/state/view.ts';
import { startTool } from '../../core/tools/active-tool.ts';
import { ROUTE_NAMES, type RouteForm } from './route-forms.ts';

const RouteTool = lazy(() => import('./route-tool.tsx'));
const RouteLayer = lazy(() => import('./route-layer.tsx'));

const route = (form: RouteForm, icon: MenuItem['icon']): MenuItem & { group: string } => ({
  group: 'Where people pass',
  label: ROUTE_NAMES[form],
  icon,
  run() {
    setView({ camera: 'plan' });
    startTool('draw', <RouteTool form={form} />);
  },
});

function Layer(): ReactNode {
  return useDocument(({ site }) => entriesOf(site, 'routes').length > 0) && <RouteLayer />;
}

export default {
  order: 8.5,
  drawMenu: [
    route('ladder', IconLadder),
    route('stair', IconStairs),
    route('ramp', IconTrendingUp),
    route('walkway', IconRoute),
  ],
  inspectors: { routes: { noun: 'Route', Fields: lazy(() => import('./route-fields.tsx')) } },
  Layer,
} satisfies Feature;

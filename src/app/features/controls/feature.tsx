import { IconAlertTriangle, IconDoor, IconFence } from '@tabler/icons-react';
import { type ReactNode, lazy } from 'react';
import type { Feature, MenuItem } from '../../core/shell/features.ts';
import { useDocument } from '../../core/state/document.ts';
import { useView } from '../../core/state/view.ts';
import { CONTROL_LISTS, NOUNS, startControl, type ControlList } from './start.tsx';

const ControlModels = lazy(() => import('./models.tsx'));
const PlanMarks = lazy(() => import('./plan-marks.tsx'));

const drawn = (list: ControlList, icon: MenuItem['icon']): MenuItem & { group: string } => ({
  group: 'What keeps people out',
  label: NOUNS[list],
  icon,
  run: () => startControl(list),
});

const useHasControls = (): boolean =>
  useDocument(({ site }) => CONTROL_LISTS.some((list) => site[list]?.length));

const Layer = (): ReactNode => useHasControls() && <ControlModels />;

function Overlay(): ReactNode {
  const isPlan = useView(({ camera, isWalking }) => camera === 'plan' && !isWalking);
  return useHasControls() && isPlan && <PlanMarks />;
}

export default {
  order: 8.6,
  drawMenu: [drawn('barriers', IconFence), drawn('entrances', IconDoor), drawn('signs', IconAlertTriangle)],
  inspectors: {
    barriers: { noun: NOUNS.barriers, Fields: lazy(() => import('./barrier-fields.tsx')) },
    entrances: { noun: NOUNS.entrances, Fields: lazy(() => import('./entrance-fields.tsx')) },
    signs: { noun: NOUNS.signs, Fields: lazy(() => import('./sign-fields.tsx')) },
  },
  Layer,
  Overlay,
  SiteSection: lazy(() => import('./controls-section.tsx')),
  ItemSection: lazy(() => import('./item-verdict.tsx')),
  VerdictActions: lazy(() => import('./measures.tsx')),
} satisfies Feature;

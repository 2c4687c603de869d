import { IconChecklist } from '@tabler/icons-react';
import { lazy, Suspense, type ReactNode } from 'react';
import { hasWebGl } from '../../core/scene/stage.ts';
import type { Feature } from '../../core/shell/features.ts';
import { useView } from '../../core/state/view.ts';

const TAB = 'assess';

const Content = lazy(() => import('./panel.tsx'));
const Scene = lazy(() => import('./layer.tsx'));

function Layer(): ReactNode {
  const isShown = useView(({ tab, mode }) => tab === TAB && !mode);
  return <Suspense>{isShown && <Scene />}</Suspense>;
}

export default {
  order: 40,
  tabs: [{ id: TAB, label: 'Assess', icon: IconChecklist, Content }],
  Layer,
  Overlay: hasWebGl ? undefined : lazy(() => import('./flat-plan.tsx')),
} satisfies Feature;

import { IconWalk } from '@tabler/icons-react';
import { lazy, type ReactNode } from 'react';
import { hasWebGl } from '../../core/scene/stage.ts';
import type { Feature } from '../../core/shell/features.ts';
import { useView } from '../../core/state/view.ts';
import { HeaderButton } from '../../core/ui/header-button.tsx';
import { attempt } from '../../core/ui/notify.ts';

const WalkPanel = lazy(() => import('./walk-panel.tsx'));
const WalkLayer = lazy(() => import('./walk-layer.tsx'));
const WalkOverlay = lazy(() => import('./walk-overlay.tsx'));

const begin = (): Promise<void> =>
  attempt('Could not start the walk', async () => (await import('./walk-panel.tsx')).walkTheRoof());

function WhileWalking({ children }: { children: ReactNode }): ReactNode {
  return useView((view) => view.isWalking) && children;
}

function WalkButton(): ReactNode {
  return (
    useView(({ mode }) => hasWebGl && !mode) && (
      <HeaderButton label="Walk the roof" icon={IconWalk} onClick={begin} />
    )
  );
}

export default {
  order: 70,
  modes: [{ id: 'walk', Content: WalkPanel }],
  PresenterToolbar: WalkButton,
  Layer: () => (
    <WhileWalking>
      <WalkLayer />
    </WhileWalking>
  ),
  Overlay: () => (
    <WhileWalking>
      <WalkOverlay />
    </WhileWalking>
  ),
} satisfies Feature;

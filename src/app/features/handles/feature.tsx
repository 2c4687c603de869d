import { lazy, type ReactNode } from 'react';
import type { Feature } from '../../core/shell/features.ts';
import { usePointer } from '../../core/state/pointer.ts';
import { useSelection } from '../../core/state/selection.ts';
import { useIsEditing } from '../../core/tools/active-tool.ts';
import { pressItem } from './drag-items.ts';

const Handles = lazy(() => import('./handles.tsx'));

function Overlay(): ReactNode {
  const item = useSelection(({ items }) => items.at(-1));
  const hasTool = usePointer(({ tool }) => tool !== undefined);
  return useIsEditing() && item && !hasTool && <Handles item={item} />;
}

export default { order: 7, Overlay, onPress: pressItem } satisfies Feature;

import { lazy, type ReactNode } from 'react';
import type { Feature } from '../../core/shell/features.ts';
import { useDocument } from '../../core/state/document.ts';
import { useIsEditing } from '../tools/active-tool.ts';
import { takePlan } from './choose-plan.tsx';

const PlanLayer = lazy(() => import('./plan-layer.tsx'));

function Layer(): ReactNode {
  const plan = useDocument((state) => state.file.plan);
  return useIsEditing() && plan && <PlanLayer plan={plan} />;
}

async function onFiles([file, ...others]: File[]): Promise<boolean> {
  const isPlan =
    file.type.startsWith('image/') || /\.(png|jpe?g|webp|gif|bmp|svg|pdf|dwg|dxf)$/i.test(file.name);
  if (!isPlan || others.length > 0) return false;
  await takePlan(file);
  return true;
}

export default { order: 9, Layer, onFiles } satisfies Feature;

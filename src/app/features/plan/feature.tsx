import { IconPhoto } from '@tabler/icons-react';
import { lazy, type ReactNode } from 'react';
import type { Feature } from '../../core/shell/features.ts';
import { useDocument } from '../../core/state/document.ts';
import { setView } from '../../core/state/view.ts';
import { useIsEditing } from '../../core/tools/active-tool.ts';
import { takePlan, choosePlan } from './choose-plan.tsx';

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

function startFromPlan(openEmpty: () => void): Promise<void> {
  openEmpty();
  setView({ tab: 'site' });
  return choosePlan();
}

export default {
  order: 9,
  Layer,
  SiteSection: lazy(async () => ({ default: (await import('./plan-section.tsx')).PlanSection })),
  tools: [{ id: 'plan', order: 40, label: 'Roof plan', icon: IconPhoto, run: choosePlan }],
  starts: [
    {
      order: 10,
      title: 'A roof plan',
      about: 'Scale a picture, a PDF or a DXF, and trace the building from it',
      run: startFromPlan,
    },
  ],
  onFiles,
} satisfies Feature;

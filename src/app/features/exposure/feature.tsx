import './exposure.css';
import { IconGauge } from '@tabler/icons-react';
import { lazy, Suspense, type ReactNode } from 'react';
import { hasWebGl } from '../../core/scene/stage.ts';
import type { Feature } from '../../core/shell/features.ts';
import { Slot } from '../../core/shell/slot.tsx';
import { useDocument } from '../../core/state/document.ts';
import { useView } from '../../core/state/view.ts';
import { CriterionZones } from './criterion-zones.tsx';
import { isSection } from './is-section.ts';
import { HeatMap } from './heat-map.tsx';
import { Legend } from './legend.tsx';
import { MethodSection } from './method-section.tsx';
import { ProbeMarker } from './probe-marker.tsx';
import { ReadingSection } from './reading-section.tsx';
import { SliceSection } from './slice-section.tsx';

const SliceLayer = lazy(() => import('./slice-layer.tsx'));

function Content(): ReactNode {
  return (
    <>
      <ReadingSection />
      {hasWebGl && <SliceSection />}
      <MethodSection />
      <Slot name="MethodSection" />
    </>
  );
}

function Layer(): ReactNode {
  const showsHeatMap = useView((view) => view.showsHeatMap && !view.mapLegend && !isSection(view));
  const slice = useView((view) => view.slice);
  const isWalking = useView((view) => view.isWalking);
  const opened = useDocument((state) => state.opened);
  if (opened === 0) return null;
  return (
    <>
      {showsHeatMap && <HeatMap />}
      {!isWalking && <CriterionZones />}
      <Suspense>{slice && <SliceLayer slice={slice} />}</Suspense>
      {!isWalking && <ProbeMarker />}
    </>
  );
}

export default {
  order: 10,
  tabs: [{ id: 'exposure', label: 'Exposure', icon: IconGauge, Content }],
  Layer,
  Overlay: hasWebGl ? Legend : undefined,
} satisfies Feature;

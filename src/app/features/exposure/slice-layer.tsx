import { useCallback, useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { standardOf } from '../../../rules/catalogue.ts';
import { bandsOf, bandValuesOf } from '../../core/exposure/levels.ts';
import { useAllowedShare } from '../../core/exposure/shown.ts';
import { useOverdue } from '../../core/exposure/use-overdue.ts';
import { MapLayer } from '../../core/scene/map-layer.tsx';
import { PICKABLE } from '../../core/scene/picking.tsx';
import { useDocument } from '../../core/state/document.ts';
import { engine } from '../../core/state/engine.ts';
import { useComputed } from '../../core/state/use-computed.ts';
import { useView, type Slice } from '../../core/state/view.ts';
import { useZones } from '../../core/state/zones.ts';
import { useErrorNotice } from '../../core/ui/notify.ts';
import { useFacing } from './face-slice.ts';
import { isSection } from './is-section.ts';
import { extentOf, gridOfSlice } from './slice-grid.ts';

const SAMPLES = { still: 160_000, dragging: 30_000 };
/** So that the plane shows even where exposure is slight. */
const SHEET = { colour: '#8f9caa', opacity: 0.12 };

export default function SliceLayer({ slice }: { slice: Slice }): ReactNode {
  const { site, emitters, isGesturing } = useDocument();
  const min = useZones(useShallow(({ zones }) => extentOf(site, zones).min));
  const max = useZones(useShallow(({ zones }) => extentOf(site, zones).max));
  const bands = useMemo(() => bandsOf(standardOf(site.standard)).with(0, SHEET), [site.standard]);
  const allowedShare = useAllowedShare();
  const work = useCallback(async () => {
    const grid = gridOfSlice(slice, { min, max }, SAMPLES[isGesturing ? 'dragging' : 'still']);
    return { grid, values: bandValuesOf(await engine.map(emitters, grid), allowedShare) };
  }, [slice, min, max, emitters, isGesturing, allowedShare]);
  const computed = useComputed(work);
  const { value: map, error } = computed;
  const isStale = useOverdue(computed);
  useFacing(
    slice,
    useMemo(() => ({ min, max }), [min, max]),
  );
  const isInFront = useView(isSection);
  useErrorNotice('The slice could not be drawn', error);
  return (
    <group name={PICKABLE}>
      {map && <MapLayer {...map} bands={bands} isStale={isStale} isInFront={isInFront} />}
    </group>
  );
}

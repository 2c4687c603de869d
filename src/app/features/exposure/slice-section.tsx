import { SegmentedControl } from '@mantine/core';
import { lazy, Suspense, type ReactNode } from 'react';
import { useDocument } from '../../core/state/document.ts';
import { useSelection } from '../../core/state/selection.ts';
import { setView, useView } from '../../core/state/view.ts';
import { Section } from '../../core/ui/section.tsx';

const Sliders = lazy(() => import('./slice-sliders.tsx'));

const KINDS = [
  { value: 'off', label: 'Off' },
  { value: 'level', label: 'Level' },
  { value: 'upright', label: 'Upright' },
];

/** Through the selected antenna and along its beam, or else the first one's. */
function cut(kind: string): void {
  if (kind !== 'level' && kind !== 'upright') return setView({ slice: undefined });
  const { antennas } = useDocument.getState().site;
  const selected = useSelection.getState().items.find(({ list }) => list === 'antennas');
  const antenna = antennas.find(({ id }) => id === selected?.id) ?? antennas.at(0);
  const azimuthDeg = (((antenna?.azimuthDeg ?? 0) % 180) + 180) % 180;
  setView({ slice: { kind, through: antenna?.position ?? [0, 0, 2], azimuthDeg } });
}

export function SliceSection(): ReactNode {
  const slice = useView((view) => view.slice);
  const kind = (
    <SegmentedControl aria-label="Slice" data={KINDS} value={slice?.kind ?? 'off'} onChange={cut} />
  );
  return (
    <Section title="Slice" aside={kind}>
      <Suspense>{slice && <Sliders slice={slice} />}</Suspense>
      {slice && (
        <p className="note">Point values, as the zones are. It starts through the selected antenna.</p>
      )}
    </Section>
  );
}

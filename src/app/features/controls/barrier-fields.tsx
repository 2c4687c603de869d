import type { ReactNode } from 'react';
import { lengthOf } from '../../../analysis/controls/runs.ts';
import { sidesLine } from '../../../analysis/controls/wording.ts';
import { formatLength } from '../../../units/format.ts';
import { OutlineFields } from '../../core/fields/outline-fields.tsx';
import { edit, useDocument } from '../../core/state/document.ts';
import { entriesOf } from '../../core/state/items.ts';
import { useView } from '../../core/state/view.ts';
import { LengthField } from '../../core/ui/quantity-field.tsx';
import { BehindField, StateField } from './choices.tsx';
import { useRuns } from './use-runs.ts';

export default function BarrierFields({ index }: { index: number }): ReactNode {
  const barrier = useDocument(({ site }) => entriesOf(site, 'barriers')[index]);
  const units = useView((view) => view.units);
  const runs = useRuns(barrier);
  const set = (change: object): void => edit((draft) => Object.assign(draft.barriers![index], change));
  return (
    <>
      <BehindField className="wide" value={barrier.access} onChange={(access) => set({ access })} />
      <StateField value={barrier.proposed} onChange={(proposed) => set({ proposed })} />
      <OutlineFields list="barriers" index={index} outline={barrier.outline} />
      <LengthField label="Floor height" metres={barrier.z} onCommit={(z) => set({ z })} />
      <p className="note whole">
        {runs.length > 0
          ? `To build: ${sidesLine({ runs }, units)} = ${formatLength(lengthOf(runs), units)}. Sides along a wall or an edge are not counted.`
          : 'There is nothing to build: no side crosses a floor at this height.'}
      </p>
    </>
  );
}

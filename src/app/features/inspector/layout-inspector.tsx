import { type ReactNode, useEffect, useRef } from 'react';
import { startDrawing } from '../../core/draw/start.tsx';
import { rename } from '../../core/edit/commands.ts';
import { SelectionActions } from '../../core/fields/selection-actions.tsx';
import { features } from '../../core/shell/features.ts';
import { Slot } from '../../core/shell/slot.tsx';
import { useDocument } from '../../core/state/document.ts';
import { hasOutline, indexOfItem } from '../../core/state/items.ts';
import type { Item } from '../../core/state/selection.ts';
import { Guarded } from '../../core/ui/guarded.tsx';
import { QuantityField } from '../../core/ui/quantity-field.tsx';
import { Section } from '../../core/ui/section.tsx';

/** Whatever is selected alone, but for an antenna. Its fields come from the feature that knows its list. */
export function LayoutInspector({ item }: { item: Item }): ReactNode {
  const { list, id } = item;
  const index = useDocument(({ site }) => indexOfItem(site, item));
  const isParapet = useDocument(
    ({ site }) => list === 'structures' && site.structures[index]?.kind === 'parapet',
  );
  const top = useRef<HTMLDivElement>(null);
  // It opens above the lists, and so out of sight of someone who chose from far down one.
  useEffect(() => void top.current?.closest('.side-body')?.scrollTo({ top: 0 }), [list, id]);
  const inspector = features.map(({ inspectors }) => inspectors?.[list]).find(Boolean);
  if (!inspector || index < 0) return null;
  const retrace = (): void => startDrawing(isParapet ? 'parapet' : 'building', item);
  return (
    <Section title={inspector.noun}>
      <div className="fields" ref={top} key={`${list} ${index}`}>
        <QuantityField className="whole" label="Name" value={id} onCommit={(name) => rename(item, name)} />
        <Guarded loading={null}>
          <inspector.Fields index={index} />
        </Guarded>
      </div>

      <Slot name="ItemSection" item={item} />
      <SelectionActions extra={hasOutline(list) ? { 'Redraw outline': retrace } : {}} />
    </Section>
  );
}

import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { SiteInfo } from '../../../site/site.ts';
import { formatLength } from '../../../units/format.ts';
import { DrawMenu } from '../../core/draw/draw-menu.tsx';
import { ItemList } from '../../core/fields/item-list.tsx';
import { SelectionActions } from '../../core/fields/selection-actions.tsx';
import { runTool } from '../../core/shell/features.ts';
import { Slot } from '../../core/shell/slot.tsx';
import { edit, useDocument } from '../../core/state/document.ts';
import { useSelection } from '../../core/state/selection.ts';
import { useView } from '../../core/state/view.ts';
import { QuantityField } from '../../core/ui/quantity-field.tsx';
import { Section } from '../../core/ui/section.tsx';
import { LayoutInspector } from './layout-inspector.tsx';

const DETAILS: [keyof SiteInfo, string][] = [
  ['id', 'Site ID'],
  ['address', 'Address'],
  ['structureType', 'Type of structure'],
  ['notes', 'Notes'],
];

function Identity(): ReactNode {
  const { name, info } = useDocument((state) => state.site);
  return (
    <div className="section">
      <QuantityField
        label="Site name"
        value={name}
        onCommit={(text) => edit((draft) => (text ? (draft.name = text) : delete draft.name))}
      />
      <details className="more">
        <summary>Address and notes</summary>
        <div className="fields">
          {DETAILS.map(([key, label]) => (
            <QuantityField
              key={key}
              className="whole"
              label={label}
              value={info[key]}
              onCommit={(text) =>
                edit((draft) => (text ? ((draft.info ??= {})[key] = text) : delete draft.info?.[key]))
              }
            />
          ))}
        </div>
      </details>
    </div>
  );
}

export default function SitePanel(): ReactNode {
  const { structures, areas, points } = useDocument((state) => state.site);
  const units = useView((view) => view.units);
  const items = useSelection((selection) => selection.items);
  const high = (metres: number): string => formatLength(metres, units, 1);
  const draw = <DrawMenu position="bottom-end" target={<Button variant="default">Add…</Button>} />;
  const addPoint = (
    <Button variant="default" onClick={() => runTool('point')}>
      Add a point
    </Button>
  );
  return (
    <>
      {items.length === 1 && <LayoutInspector item={items[0]} />}
      {items.length > 1 && (
        <Section title={`${items.length} selected`}>
          <SelectionActions />
        </Section>
      )}
      <Identity />
      <Section title="Structures and areas" aside={draw}>
        <ItemList
          rows={[
            ...structures.map(({ id, kind, top }) => ({
              item: { list: 'structures', id } as const,
              about: `${kind}, to ${high(top)}`,
            })),
            ...areas.map(({ id, access, z }) => ({
              item: { list: 'areas', id } as const,
              about: `${access} area at ${high(z)}`,
            })),
          ]}
        />
        {areas.length === 0 && (
          <p className="note">
            Exposure is assessed on areas and at named points. Draw an area wherever people can stand.
          </p>
        )}
      </Section>
      <Section title="Named points" aside={addPoint}>
        {points.length === 0 ? (
          <p className="note">Single places to assess, such as a balcony or a window.</p>
        ) : (
          <ItemList
            rows={points.map(({ id, access, position }) => ({
              item: { list: 'points', id },
              about: `${access}, at ${high(position[2])}`,
            }))}
          />
        )}
      </Section>
      <Slot name="SiteSection" />
    </>
  );
}

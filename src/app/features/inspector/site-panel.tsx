import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { importedIdsOf } from '../../../geo/imported.ts';
import type { SiteInfo, Structure } from '../../../site/site.ts';
import { formatLength } from '../../../units/format.ts';
import { DrawMenu } from '../../core/draw/draw-menu.tsx';
import { ItemList, type ItemRow } from '../../core/fields/item-list.tsx';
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

function Layout(): ReactNode {
  const structures = useDocument(({ site }) => site.structures);
  const areas = useDocument(({ site }) => site.areas);
  const routes = useDocument(({ site }) => site.routes);
  const surroundings = useDocument(({ site }) => site.surroundings);
  const units = useView((view) => view.units);
  const high = (metres: number): string => formatLength(metres, units, 1);
  const neighbours = importedIdsOf({ surroundings });
  const rowOf = ({ id, kind, top }: Structure): ItemRow => ({
    item: { list: 'structures', id },
    about: `${kind}, to ${high(top)}`,
  });
  const rows: ItemRow[] = [
    ...structures.filter(({ id }) => !neighbours.has(id)).map(rowOf),
    ...areas.map(({ id, access, z }): ItemRow => ({
      item: { list: 'areas', id },
      about: `${access} area at ${high(z)}`,
    })),
    ...(routes ?? []).map(({ id, access }): ItemRow => ({
      item: { list: 'routes', id },
      about: `${access} route`,
    })),
  ];
  return (
    <Section
      title="Structures, areas and routes"
      aside={<DrawMenu position="bottom-end" target={<Button variant="default">Add…</Button>} />}
    >
      <ItemList rows={rows} />
      <p className="note">
        Roofs, the inside of buildings and the ground are judged as they are. Draw an area for a balcony, a
        platform or a part with its own access, and a route for a climb.
      </p>
    </Section>
  );
}

function Points(): ReactNode {
  const points = useDocument(({ site }) => site.points);
  const units = useView((view) => view.units);
  const add = (
    <Button variant="default" onClick={() => runTool('point')}>
      Add a point
    </Button>
  );
  return (
    <Section title="Named points" aside={add}>
      {points.length === 0 ? (
        <p className="note">Single places to assess, such as a window or a place that was measured.</p>
      ) : (
        <ItemList
          rows={points.map(({ id, access, position }) => ({
            item: { list: 'points', id },
            about: `${access}, at ${formatLength(position[2], units, 1)}`,
          }))}
        />
      )}
    </Section>
  );
}

export default function SitePanel(): ReactNode {
  const items = useSelection((selection) => selection.items);
  return (
    <>
      {items.length === 1 && <LayoutInspector item={items[0]} />}
      {items.length > 1 && (
        <Section title={`${items.length} selected`}>
          <SelectionActions />
        </Section>
      )}
      <Identity />
      <Layout />
      <Points />
      <Slot name="SiteSection" />
    </>
  );
}

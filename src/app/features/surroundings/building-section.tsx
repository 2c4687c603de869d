import { Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';
import { STOREY_M } from '../../../geo/buildings/source.ts';
import { hasAssumedHeight } from '../../../geo/imported.ts';
import type { ImportedBuilding } from '../../../site/schema/position.ts';
import type { Structure } from '../../../site/site.ts';
import { useDocument } from '../../core/state/document.ts';
import type { Item } from '../../core/state/items.ts';
import { Section } from '../../core/ui/section.tsx';
import { adjust } from './changes.ts';
import { HeightField } from './height-field.tsx';

function sourceOf(structure: Structure, record: ImportedBuilding): string {
  if (hasAssumedHeight(structure)) return 'The file gives no height, so this one is assumed.';
  if (structure.top !== record.top || hasAssumedHeight(record))
    return 'This height is yours, and a later import keeps it.';
  if (record.heightFrom === 'floors')
    return `The file counts its floors, which are taken as ${STOREY_M} m each.`;
  return record.heightFrom === 'estimate'
    ? 'The file marks this height as a machine estimate.'
    : "This height is the file's.";
}

/** For a selected building that came from a file. */
export default function BuildingSection({ item }: { item: Item }): ReactNode {
  const { structures, surroundings } = useDocument((state) => state.site);
  const record = surroundings?.buildings.find(({ id, setAside }) => id === item.id && !setAside);
  const structure = structures.find(({ id }) => id === item.id);
  if (item.list !== 'structures' || !record || !structure) return null;
  return (
    <Section title={record.name ? `Imported: ${record.name}` : 'Imported building'}>
      <HeightField structure={structure} label='Height, or a count such as "6 floors"' />
      <p className="note">{sourceOf(structure, record)}</p>
      <Checkbox
        label="This is the host building"
        checked={surroundings?.host === item.id}
        onChange={({ currentTarget }) => adjust({ host: currentTarget.checked ? item.id : undefined })}
      />
    </Section>
  );
}

import { Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';
import { edit, useDocument } from '../../core/state/document.ts';
import { entriesOf, indexOfItem } from '../../core/state/items.ts';

export default function SensitiveUse(item: {
  list: 'structures' | 'areas' | 'points';
  id: string;
}): ReactNode {
  const index = useDocument(({ site }) => indexOfItem(site, item));
  const entry = useDocument(({ site }) => entriesOf(site, item.list)[index]);
  if (!entry) return null;
  const isStructure = 'kind' in entry;
  return (
    <Checkbox
      label={isStructure ? 'Sensitive use inside' : 'Sensitive use'}
      description="People stay long here, as in a home, an office, a school or a playground."
      checked={entry.sensitive ?? (isStructure && entry.kind === 'building')}
      onChange={({ currentTarget: { checked } }) =>
        edit((draft) => (draft[item.list]![index].sensitive = checked))
      }
    />
  );
}

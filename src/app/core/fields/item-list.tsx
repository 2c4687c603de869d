import { UnstyledButton } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { isSame, select, toggleSelected, useSelection, type Item } from '../state/selection.ts';

export interface ItemRow {
  item: Item;
  about: string;
}

/** Chosen: a town's buildings would push everything else out of the panel. */
const FIRST_ROWS = 30;

/** A click selects one, and with Shift or Ctrl adds it to the selection. */
export function ItemList({ rows }: { rows: ItemRow[] }): ReactNode {
  const selection = useSelection(({ items }) => items);
  const [showsAll, setShowsAll] = useState(false);
  return (
    <div className="item-list">
      {rows.slice(0, showsAll ? undefined : FIRST_ROWS).map(({ item, about }) => (
        <UnstyledButton
          key={`${item.list} ${item.id}`}
          aria-pressed={selection.some((each) => isSame(each, item))}
          onClick={({ shiftKey, ctrlKey, metaKey }) =>
            shiftKey || ctrlKey || metaKey ? toggleSelected(item) : select([item])
          }
        >
          <span>{item.id}</span> <span className="note">{about}</span>
        </UnstyledButton>
      ))}
      {rows.length > FIRST_ROWS && (
        <UnstyledButton className="note" td="underline" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Show fewer' : `Show all ${rows.length}`}
        </UnstyledButton>
      )}
    </div>
  );
}

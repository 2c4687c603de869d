import { UnstyledButton } from '@mantine/core';
import type { ReactNode } from 'react';
import { isSame, select, toggleSelected, useSelection, type Item } from '../state/selection.ts';

/** A click selects one, and with Shift or Ctrl adds it to the selection. */
export function ItemList({ rows }: { rows: { item: Item; about: string }[] }): ReactNode {
  const selection = useSelection(({ items }) => items);
  return (
    <div className="item-list">
      {rows.map(({ item, about }) => (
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
    </div>
  );
}

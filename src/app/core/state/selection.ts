import { create } from 'zustand';
import { useDocument } from './document.ts';
import { indexOfItem, type Item } from './items.ts';

export type { Item };

export const useSelection = create<{ items: Item[] }>(() => ({ items: [] }));

export const isSame = (a: Item, b: Item): boolean => a.list === b.list && a.id === b.id;

export const select = (items: Item[]): void => useSelection.setState({ items });

export function toggleSelected(item: Item): void {
  const { items } = useSelection.getState();
  const others = items.filter((each) => !isSame(each, item));
  select(others.length < items.length ? others : [...items, item]);
}

export const useIsSelected = (item: Item): boolean =>
  useSelection(({ items }) => items.some((each) => isSame(each, item)));

useDocument.subscribe(({ site, opened }, last) => {
  const { items } = useSelection.getState();
  const exists = (item: Item): boolean => indexOfItem(site, item) >= 0;
  const kept = opened === last.opened ? items.filter(exists) : [];
  if (kept.length < items.length) select(kept);
});

import type { Vec3 } from '../../../geometry/vectors.ts';
import { METRES_PER_FOOT } from '../../../units/physics.ts';
import { edit, useDocument } from '../state/document.ts';
import { select, useSelection, type Item } from '../state/selection.ts';
import { setView, useView } from '../state/view.ts';
import { attempt } from '../ui/notify.ts';
import { addSectors, duplicate, indexesOf, move, remove, withLoads, type Operation } from './arrange.ts';

/** Far enough for a copy to be seen and picked beside its original. */
const COPY_OFFSET: Vec3 = [1, -1, 0];

export const CHANGE_REFUSED = 'That change was not made';

export const selected = (): Item[] => useSelection.getState().items;

/** How far one press of an arrow key moves something. */
export const nudgeM = (): number => (useView.getState().units === 'm' ? 0.1 : METRES_PER_FOOT / 2);

export const antennaItems = (ids: readonly string[]): Item[] => ids.map((id) => ({ list: 'antennas', id }));

/** One step of history. A wrong result throws an `InputError`, and changes nothing. */
export function apply<Result>(operation: Operation<Result>): Result {
  let result!: Result;
  edit((draft) => void (result = operation(draft, useDocument.getState().site)));
  return result;
}

/** Makes a change that has no field of its own to show a fault under. */
export const attemptChange = (change: () => unknown): Promise<void> => attempt(CHANGE_REFUSED, change);

/** Selects, and shows the tab where the selection is edited. */
export function inspect(items: Item[]): void {
  select(items);
  if (items.length > 0) setView({ tab: items[0].list === 'antennas' ? 'antennas' : 'site' });
}

export function rename({ list, id }: Item, name: string): void {
  apply((draft, site) => (draft[list]![indexesOf(site, [{ list, id }], list)[0]].id = name));
  select([{ list, id: name.trim() }]);
}

export const removeSelected = (): void => apply(remove(selected()));

export const duplicateSelected = (): void => select(apply(duplicate(selected(), COPY_OFFSET)));

export const moveSelected = (by: Vec3): void =>
  apply((draft, site) => move(withLoads(site, selected()), by)(draft, site));

export function makeSectorsOfSelected(): void {
  const ids = apply((draft, site) =>
    indexesOf(site, selected(), 'antennas').flatMap((i) =>
      addSectors(draft, draft.antennas[i], site.antennas[i].position, site.antennas[i].azimuthDeg),
    ),
  );
  select(antennaItems(ids));
}

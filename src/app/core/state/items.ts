// The site's lists of things that can be selected. What the editor does with an entry follows from its shape.
import type { Vec2, Vec3 } from '../../../geometry/vectors.ts';
import type { Site } from '../../../site/site.ts';

export const POSITION_LISTS = ['antennas', 'points', 'entrances', 'signs'] as const;
export const OUTLINE_LISTS = ['structures', 'areas', 'barriers'] as const;
export const LISTS = [...POSITION_LISTS, ...OUTLINE_LISTS, 'routes'] as const;

export type List = (typeof LISTS)[number];
export type OutlineList = (typeof OUTLINE_LISTS)[number];
export type EntryOf<Key extends List> = NonNullable<Site[Key]>[number];

/** A thing in the site. `list` is the key of the site's list that holds it. */
export interface Item {
  list: List;
  id: string;
}

export const entriesOf = <Key extends List>(site: Site, list: Key): readonly EntryOf<Key>[] =>
  site[list] ?? [];

export const indexOfItem = (site: Site, { list, id }: Item): number =>
  entriesOf(site, list).findIndex((entry) => entry.id === id);

export const hasOutline = (list: List): list is OutlineList => OUTLINE_LISTS.some((each) => each === list);

/** The height at which an outline is seen and handled. */
export const levelOfOutline = (entry: EntryOf<OutlineList>): number => ('top' in entry ? entry.top : entry.z);

export const holesOf = (entry: EntryOf<OutlineList>): Vec2[][] => ('holes' in entry && entry.holes) || [];

/** Its position, the corners of its outline, or the points of its path. */
export function cornersOfEntry(entry: EntryOf<List>): Vec3[] {
  if ('position' in entry) return [entry.position];
  return 'path' in entry ? entry.path : entry.outline.map((corner) => [...corner, levelOfOutline(entry)]);
}

import { current, Immer, isDraft, type Draft } from 'immer';

// Freezing would walk the whole of a site on its first edit.
const immer = new Immer({ autoFreeze: false });

/**
 * `base` with a change, sharing every part that the change leaves alone. What `change` puts into the draft is not a
 * draft itself, so anything shared that it goes on to alter needs `copyOf` first.
 */
export const changed = <T>(base: T, change: (draft: T) => unknown): T =>
  immer.produce(base, (draft) => void change(draft as T));

/** What a draft holds at this moment, as plain data that must not be altered. */
export const snapshotOf = <T>(value: T): T => (isDraft(value) ? current(value as Draft<T>) : value);

/** In place of `structuredClone`, which refuses a draft. */
export const copyOf = <T>(value: T): T => JSON.parse(JSON.stringify(value));

/** Undefined leaves the field out of the file. */
export function setOptional<Entry extends object>(entry: Entry, name: keyof Entry, value: unknown): void {
  if (value === undefined) delete entry[name];
  else Object.assign(entry, { [name]: value });
}

import { InputError } from '../base/errors.ts';
import { didYouMean } from '../base/suggest.ts';
import { listed } from '../formats/listed.ts';

/** The antenna or place that the user named: the first with that id. */
export function named<Item extends { id: string }>(items: readonly Item[], id: string, what: string): Item {
  const found = items.find((item) => item.id === id.trim());
  if (found) return found;
  const ids = [...new Set(items.map((item) => item.id))];
  const hint = didYouMean(id, ids) ?? `the site has ${listed(ids, 12) || `no ${what}s`}`;
  throw new InputError(`there is no ${what} "${id}": ${hint}`);
}

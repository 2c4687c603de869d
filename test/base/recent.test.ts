import { expect, test } from 'vitest';
import { Recent } from '../../src/base/recent.ts';

test('the entries least recently used make room for a heavy one', () => {
  const cache = new Recent(4);
  const made = [];
  const get = (key, weight) => cache.get(key, () => made.push(key), weight);
  for (const key of 'abca') get(key);
  get('heavy', 3);
  for (const key of 'ac') get(key);
  expect(made).toEqual(['a', 'b', 'c', 'heavy', 'c']);
});

import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { test } from 'vitest';

/** Vendors' and regulators' files belong to others, so they stay outside the project. */
export const shared = (path = '') => resolve('../shared', path);

/** A test that reads them: it skips, saying so, where they are absent. */
export function sharedTest(title, body) {
  if (existsSync(shared('patterns'))) test(title, body);
  else test.skip(`${title} (skipped: ../shared is absent)`, body);
}

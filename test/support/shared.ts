import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** Vendors' and regulators' files belong to others, so they stay outside the project. */
export const shared = (path = '') => resolve('../shared', path);

/** A test that reads them calls this first with its context: it skips, saying so, where they are absent. */
export const needsShared = ({ skip }) => skip(!existsSync(shared('patterns')), '../shared is absent');

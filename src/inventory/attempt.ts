import { isInputError } from '../base/errors.ts';

/** For a value that only serves a check: if it cannot be read, there is none. */
export function unlessFaulty<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
}

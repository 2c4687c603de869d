import { InputError, messageOf } from '../../../base/errors.ts';

/** An error as a sentence, for showing beside the thing that it is about, so without its place in the file. */
export function reasonOf(error: unknown): string {
  const reason = error instanceof InputError ? error.reason : messageOf(error);
  return `${reason.charAt(0).toUpperCase()}${reason.slice(1)}${/[.?]$/.test(reason) ? '' : '.'}`;
}

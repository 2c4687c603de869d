import { InputError } from '../base/errors.ts';

/** Well above real use. Past them a file is refused before it is worked on. */
export const MOST_FILE_BYTES = 100e6;
export const MOST_UNPACKED_BYTES = 250e6;
export const MOST_ZIP_ENTRIES = 20_000;
export const MOST_ZIP_DEPTH = 3;
export const MOST_PATTERNS = 20_000;
export const MOST_CUT_SAMPLES = 40_000;
export const MOST_PATTERN_LINES = 2_000_000;
export const MOST_CELLS = 25_000_000;
export const MOST_COLUMNS = 1000;
export const MOST_POINTS = 2_000_000;
export const MOST_INVENTORY_ROWS = 50_000;

export function checkFileSize({ length }: { length: number }): void {
  if (length > MOST_FILE_BYTES) throw new InputError(`the file is larger than ${MOST_FILE_BYTES / 1e6} MB`);
}

/** Counts without splitting, since the pieces of a very large text may not fit in memory. */
export function occursMoreThan(most: number, text: string, character: string): boolean {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0 && count <= most; at = text.indexOf(character, at + 1))
    count++;
  return count > most;
}

import { unzipSync, type UnzipFileInfo } from 'fflate';
import { InputError, isInputError } from '../base/errors.ts';
import { MOST_UNPACKED_BYTES, MOST_ZIP_ENTRIES } from './limits.ts';

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

/** What has been unpacked so far, shared by a zip and the zips inside it. */
export interface Unpacked {
  bytes: number;
  entries: number;
}

export const isZip = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);

const isClutter = (name: string): boolean => /(^|\/)(__MACOSX\/|\.[^./])|\/$/.test(name);

/** Checks a zip's directory against the limits without unpacking anything. */
function checkZip(bytes: Uint8Array, total: Unpacked = { bytes: 0, entries: 0 }): void {
  unzip(bytes, ({ size, originalSize }) => {
    // Deflate never grows data by more than this, so such an entry understates its size.
    if (size > originalSize * 1.2 + 1024) throw new Error('false size');
    total.bytes += originalSize;
    if (++total.entries > MOST_ZIP_ENTRIES)
      throw new InputError(`the zip holds more than ${MOST_ZIP_ENTRIES} files`);
    if (total.bytes > MOST_UNPACKED_BYTES)
      throw new InputError(`the zip unpacks to more than ${MOST_UNPACKED_BYTES / 1e6} MB`);
    return false;
  });
}

export function filesInZip(bytes: Uint8Array, total?: Unpacked): NamedFile[] {
  checkZip(bytes, total);
  const entries = unzip(bytes, ({ name }) => !isClutter(name));
  return Object.entries(entries).map(([name, content]) => ({ name, bytes: content }));
}

function unzip(bytes: Uint8Array, filter: (entry: UnzipFileInfo) => boolean): Record<string, Uint8Array> {
  try {
    return unzipSync(bytes, { filter });
  } catch (error) {
    throw isInputError(error)
      ? error
      : new InputError('the zip is damaged, cut short or locked by a password');
  }
}

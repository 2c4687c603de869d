import { parse as findFaults, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { InputError } from '../base/errors.ts';
import { decodeText } from '../formats/text.ts';
import { SITE_VERSION, siteFileSchema, type SiteFile } from './schema/site-file.ts';
import { validate } from './validate.ts';

export const MOST_SITE_BYTES = 100e6;

/** Reads a site file's bytes or text. Pattern files are not opened yet. */
export function parseSiteFile(content: Uint8Array | string, fileName: string): SiteFile {
  return restoreSiteFile(parseJson(content, fileName), fileName);
}

/** The one way in for anything stored: checks the version, then the content. Migrations belong here. */
export function restoreSiteFile(data: unknown, fileName: string): SiteFile {
  if (typeof data !== 'object' || data === null || Array.isArray(data)) {
    throw new InputError('not a site file: expected an object with "version" and "antennas"', {
      file: fileName,
    });
  }
  if ('version' in data && typeof data.version === 'number' && data.version > SITE_VERSION) {
    throw new InputError(
      `the file is format version ${data.version}, from a newer Isofield; this one reads version ${SITE_VERSION}`,
      { file: fileName, at: 'version' },
    );
  }
  validate(siteFileSchema, data, fileName);
  return data as SiteFile;
}

export const serialiseSiteFile = (file: SiteFile): string => `${JSON.stringify(file, null, 2)}\n`;

/** JSON in any encoding, with comments and trailing commas allowed. An error gives the line and column. */
export function parseJson(content: Uint8Array | string, fileName: string): unknown {
  if (content.length > MOST_SITE_BYTES) {
    throw new InputError(`the file is larger than ${MOST_SITE_BYTES / 1e6} MB`, { file: fileName });
  }
  const text = typeof content === 'string' ? content.replace(/^\uFEFF/, '') : decodeText(content);
  if (text.trim() === '') throw new InputError('the file is empty', { file: fileName });
  const faults: ParseError[] = [];
  let data: unknown;
  try {
    data = findFaults(text, faults, { allowTrailingComma: true });
  } catch {
    throw new InputError('not valid JSON: it is nested too deeply', { file: fileName });
  }
  if (faults.length === 0) return data;
  const lines = text.slice(0, faults[0].offset).split(/\r\n|\r|\n/);
  const cause = printParseErrorCode(faults[0].error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  throw new InputError(`not valid JSON: ${cause}`, {
    file: fileName,
    at: `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`,
  });
}

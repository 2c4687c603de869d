import { parse, printParseErrorCode, visit, type JSONVisitor } from 'jsonc-parser';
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
  const refuse = (reason: string, line: number, column: number): never => {
    throw new InputError(reason, { file: fileName, at: `line ${line + 1}, column ${column + 1}` });
  };
  const keys: Set<string>[] = [];
  const visitor: JSONVisitor = {
    onObjectBegin: () => void keys.push(new Set()),
    onObjectEnd: () => void keys.pop(),
    // The second value would replace the first in silence.
    onObjectProperty: (key, _offset, _length, line, column) => {
      if (key === '__proto__') refuse(`unknown key "${key}"`, line, column);
      if (keys[keys.length - 1].has(key)) refuse(`"${key}" is given twice`, line, column);
      keys[keys.length - 1].add(key);
    },
    onError: (code, _offset, _length, line, column) =>
      refuse(
        `not valid JSON: ${printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase()}`,
        line,
        column,
      ),
  };
  try {
    visit(text, visitor, { allowTrailingComma: true });
    return parse(text, [], { allowTrailingComma: true });
  } catch (error) {
    throw error instanceof RangeError
      ? new InputError('not valid JSON: it is nested too deeply', { file: fileName })
      : error;
  }
}

import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { SiteFile } from '../site/schema/site-file.ts';

/** SHA-256 of a site file with its patterns embedded. Spacing, the order of keys and `$schema` do not count. */
export function hashOf(file: SiteFile): string {
  return hashOfData({ ...file, $schema: undefined, files: file.files ?? {} });
}

export const hashOfData = (data: object): string => bytesToHex(sha256(utf8ToBytes(canonical(data))));

/** JSON with sorted keys and no spaces, as in RFC 8785. */
function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical).join(',')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const members = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, member]) => `${JSON.stringify(key)}:${canonical(member)}`);
  return `{${members.join(',')}}`;
}

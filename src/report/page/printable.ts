import { listed } from '../../formats/listed.ts';
import { isInFont } from './font.ts';

const MOST_NAMED = 8;

const codeOf = (character: string): string =>
  `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;

/** A copy of plain data in which every string can be printed: a character that the font lacks becomes its code. */
export function printable<Data>(data: Data): { data: Data; warnings: string[] } {
  const missing = new Set<string>();
  const textOf = (text: string): string =>
    text
      .normalize('NFC')
      // The font has no arrow, which a change of power is written with.
      .replaceAll('→', '->')
      .replace(/\r\n?/g, '\n')
      .replace(/[^\S\n]/g, ' ')
      .replace(/[^\n -~]/gu, (character) => {
        if (isInFont(character) && !/\p{C}/u.test(character)) return character;
        missing.add(codeOf(character));
        return `[${codeOf(character)}]`;
      });
  const copyOf = (value: unknown): unknown => {
    if (typeof value === 'string') return textOf(value);
    if (Array.isArray(value)) return typeof value[0] === 'number' ? value : value.map(copyOf);
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, copyOf(member)]));
  };
  const copy = copyOf(data) as Data;
  const warning =
    `The report's font lacks some characters of the site's text (${listed([...missing], MOST_NAMED)}), ` +
    'so each is printed as its Unicode number in brackets. The font covers Latin, Greek and Cyrillic.';
  return { data: copy, warnings: missing.size > 0 ? [warning] : [] };
}

import { create, registerFormat, type Font } from 'fontkit/core';
import { TTFFont } from 'fontkit/formats/TTFFont';
import fontFiles from 'pdfmake/build/vfs_fonts.js';
import { bytesFromBase64 } from '../../formats/base64.ts';

const bytesOf = (name: string): Uint8Array => bytesFromBase64(fontFiles[name] as string);

/** The two weights of Roboto, which comes with pdfmake. */
export const FONT_BYTES = { normal: bytesOf('Roboto-Regular.ttf'), bold: bytesOf('Roboto-Medium.ttf') };

// The whole of fontkit reads data files from beside itself, and so cannot be bundled.
registerFormat(TTFFont);
const regular = create(FONT_BYTES.normal) as Font;
const medium = create(FONT_BYTES.bold) as Font;

export function isInFont(character: string): boolean {
  return [regular, medium].every((font) => font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0));
}

/** In points. Kerning is left out, which errs a little wide. */
export function widthOf(text: string, size: number, isBold = false): number {
  const font = isBold ? medium : regular;
  let units = 0;
  for (const character of text) units += font.glyphForCodePoint(character.codePointAt(0) ?? 0).advanceWidth;
  return (units * size) / font.unitsPerEm;
}

/** One line of at most `width` points. The middle is left out, because names often differ only at the end. */
export function shortened(text: string, width: number, size: number, isBold = false): string {
  const line = text.replace(/\s+/g, ' ').trim();
  if (widthOf(line, size, isBold) <= width) return line;
  const characters = [...line];
  for (let kept = Math.min(characters.length, Math.ceil((5 * width) / size)); kept > 2; kept--) {
    const tail = Math.ceil(kept / 3);
    const short = `${characters.slice(0, kept - tail).join('')}…${characters.slice(-tail).join('')}`;
    if (widthOf(short, size, isBold) <= width) return short;
  }
  return '…';
}

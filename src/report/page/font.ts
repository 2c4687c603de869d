import { readers } from './pdfmake.ts';

const [regular, medium] = [false, true].map((isBold) => readers.provideFont('Roboto', isBold).font);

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

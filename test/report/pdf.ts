import { getDocumentProxy } from 'unpdf';

// PDF.js adds to Iterator.prototype, which Node 20 has under no name.
globalThis.Iterator ??= { prototype: Object.getPrototypeOf(Object.getPrototypeOf([].values())) };

/** Each page's size, and its pieces of text with their boxes, in points from the bottom left. */
export async function pagesOf(bytes) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const pages = [];
  for (let n = 1; n <= pdf.numPages; n++) {
    const page = await pdf.getPage(n);
    const { items } = await page.getTextContent();
    const pieces = items
      .filter(({ str }) => str.trim())
      .map(({ str, transform: [, , , , x, y], width, height }) => ({ text: str, x, y, width, height }));
    const text = pieces
      .map((piece) => piece.text)
      .join(' ')
      .replace(/\s+/g, ' ');
    pages.push({ width: page.view[2], height: page.view[3], pieces, text });
  }
  return pages;
}

export const textOf = (pages) => pages.map(({ text }) => text).join(' ');

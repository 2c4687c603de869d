import type { Font } from 'fontkit';
import pdfmake from 'pdfmake';
import fontFiles from 'pdfmake/build/vfs_fonts.js';
import type { TFontDictionary } from 'pdfmake/interfaces';
import { bytesFromBase64 } from '../../formats/base64.ts';

const bytesOf = (name: string): Uint8Array => bytesFromBase64(fontFiles[name] as string);

// The fonts are given as bytes, so nothing need be fetched or read. The browser's build has no files to deny.
pdfmake.setUrlAccessPolicy(() => false);
pdfmake.setLocalAccessPolicy?.(() => false);
pdfmake.setFonts({
  Roboto: { normal: bytesOf('Roboto-Regular.ttf'), bold: bytesOf('Roboto-Medium.ttf') },
} as unknown as TFontDictionary);

interface Readers {
  provideFont(family: string, isBold: boolean): { font: Font };
  /** `orientation` is a JPEG's EXIF tag: from 5 up, the picture lies on its side. */
  openImage(bytes: Uint8Array): { width: number; height: number; orientation?: number };
}

/** pdfmake's own readers of fonts and pictures, so that the app need not load others. */
export const readers = (await pdfmake.createPdf({ content: [] }).getStream()) as unknown as Readers;

export { pdfmake };

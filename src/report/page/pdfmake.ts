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

export { pdfmake };

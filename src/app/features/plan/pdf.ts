import { getDocumentProxy, registerImageDecoders } from 'unpdf';
import { InputError } from '../../../base/errors.ts';
import { checkFileSize } from '../../../formats/limits.ts';
import { MOST_PIXELS_ACROSS, paperOf, pictureFromCanvas, type Picture } from './picture.ts';

/** A PDF's unit is the point, 1/72 inch. */
const METRES_PER_POINT = 0.0254 / 72;

export interface Pdf {
  pages: number;
  /** From 1. */
  pageAt(number: number): Promise<{ picture: Picture; paperWidthM: number }>;
}

export async function openPdf(bytes: Uint8Array): Promise<Pdf> {
  checkFileSize(bytes);
  // Scanned plans are mostly in encodings that need these.
  registerImageDecoders();
  const pdf = await getDocumentProxy(bytes, { verbosity: 0 }).catch(({ name }: Error) => {
    throw new InputError(
      name === 'PasswordException'
        ? 'the PDF is locked by a password'
        : 'this is not a PDF, or it is damaged',
    );
  });
  return {
    pages: pdf.numPages,
    async pageAt(number) {
      const page = await pdf.getPage(number);
      const paper = page.getViewport({ scale: 1 });
      const viewport = page.getViewport({ scale: MOST_PIXELS_ACROSS / Math.max(paper.width, paper.height) });
      const { canvas } = paperOf(Math.round(viewport.width), Math.round(viewport.height));
      await page.render({ canvas, viewport }).promise;
      page.cleanup();
      return { picture: pictureFromCanvas(canvas), paperWidthM: paper.width * METRES_PER_POINT };
    },
  };
}

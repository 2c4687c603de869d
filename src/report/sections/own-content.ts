import type { Content } from 'pdfmake/interfaces';
import type { ReportData } from '../data.ts';
import { paragraph, type Section } from '../page/blocks.ts';

const PHOTO = { gap: 14, mostHeight: 215 };

/** A blank line starts a new paragraph. Nothing else in the text has any meaning. */
export const ownTexts = ({ own: { texts = [] } }: ReportData): Section[] =>
  texts.map(({ title, text }) => ({
    title: title?.trim() || 'Remarks',
    opening: 80,
    content: text.split(/\n\s*\n/).map((part) => paragraph(part.trim())),
  }));

/** Two to a row, each with its number and caption. */
export function photographs({
  own: { captions },
  pictures: { photos },
  width,
}: ReportData): Section | undefined {
  if (photos.length === 0) return undefined;
  const each = (width - PHOTO.gap) / 2;
  const figures = photos.map(({ name }, n) => ({
    width: each,
    stack: [
      { image: name, fit: [each, PHOTO.mostHeight] },
      {
        text: [{ text: `Photograph ${n + 1}. `, bold: true }, captions[n]],
        fontSize: 8,
        margin: [0, 3, 0, 8],
      },
    ] as Content[],
  }));
  return {
    title: 'Photographs',
    opening: PHOTO.mostHeight + 110,
    content: Array.from({ length: Math.ceil(photos.length / 2) }, (_, row) => ({
      stack: [{ columns: figures.slice(2 * row, 2 * row + 2), columnGap: PHOTO.gap }],
      unbreakable: true,
    })),
  };
}

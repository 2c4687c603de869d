import type { Content } from 'pdfmake/interfaces';
import type { Figure } from '../drawing/sheet.ts';
import { heading } from '../page/blocks.ts';
import { shortened } from '../page/font.ts';

/** A drawing under its title, on one page with whatever follows it here. */
export const titled = (title: string, figure: Figure, width: number, ...after: Content[]): Content => ({
  stack: [heading(shortened(title, 1.7 * width, 10.5, true), 0), figure.content, ...after],
  unbreakable: true,
});

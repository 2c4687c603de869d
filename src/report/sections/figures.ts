import type { Content } from 'pdfmake/interfaces';
import type { Figure } from '../drawing/sheet.ts';
import { heading, HEADING_SIZE } from '../page/blocks.ts';
import { shortened, widthOf } from '../page/font.ts';

/** A drawing under a title of one line, on one page with whatever follows it here. */
export function titled(
  [name, rest = '']: string[],
  figure: Figure,
  width: number,
  after: Content = [],
): Content {
  const title = shortened(name, width - widthOf(rest, HEADING_SIZE, true) - 4, HEADING_SIZE, true) + rest;
  return { stack: [heading(title, 0), figure.content, after], unbreakable: true };
}

import type { Content, ContentText } from 'pdfmake/interfaces';
import { MUTED, WASH } from './style.ts';

/** A numbered part of the report. */
export interface Section {
  title: string;
  content: Content[];
  /** The room that must be left on a page for it to start there. */
  opening?: number;
  isLandscape?: boolean;
}

export const HEADING_SIZE = 10.5;
const ROOM_AFTER_HEADING = 90;

/** `headlineLevel` is free for a document's own use. Here it is the room that a heading needs below it. */
export const heading = (text: string, room = ROOM_AFTER_HEADING): ContentText => ({
  text,
  bold: true,
  fontSize: HEADING_SIZE,
  margin: [0, 10, 0, 4],
  headlineLevel: room,
});

export const paragraph = (text: string): Content => (text ? { text, margin: [0, 0, 0, 6] } : []);

export const note = (text: string): Content =>
  text ? { text, fontSize: 7.5, color: MUTED, margin: [0, 0, 0, 6] } : [];

/** A heading and what follows it, or nothing where there are no `items`. */
export const under = (title: string, items: readonly unknown[], ...content: Content[]): Content[] =>
  items.length > 0 ? [heading(title), ...content] : [];

/** A finding that must not be missed, with a bar of its colour. */
export function panel(colour: string, stack: Content[], width: number): Content {
  return {
    table: { widths: [width - 28], body: [[{ stack, fillColor: WASH }]], dontBreakRows: true },
    layout: {
      hLineWidth: () => 0,
      vLineWidth: (i) => (i === 0 ? 4 : 0),
      vLineColor: () => colour,
      paddingLeft: () => 12,
      paddingRight: () => 12,
      paddingTop: () => 8,
      paddingBottom: () => 7,
    },
    margin: [0, 2, 0, 8],
  };
}

/** Columns of a fixed width, unlike pdfmake's own lists, break a word that is too long for the page. */
export function list(items: string[], width: number, isNumbered = false): Content {
  if (items.length === 0) return [];
  const indent = isNumbered ? 18 : 11;
  return {
    stack: items.map((text, i) => ({
      columns: [
        { text: isNumbered ? `${i + 1}.` : '•', width: indent, color: MUTED },
        { text, width: width - indent },
      ],
      margin: [0, 0, 0, 3],
    })),
    margin: [0, 0, 0, 3],
  };
}

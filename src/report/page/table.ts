import type { Content, CustomTableLayout, TableCell } from 'pdfmake/interfaces';
import { sumOf } from '../../analysis/spot.ts';
import { widthOf } from './font.ts';
import { INK, MUTED, RULE, WASH } from './style.ts';

export type Cell = string | { text: string; color?: string; bold?: boolean };

export interface Column<Row> {
  head: string;
  /** A column in which no row has a cell is left out. */
  cell(row: Row): Cell | undefined;
  /** Figures line up on the right, and stay on one line. */
  isFigure?: boolean;
}

const PADDING = 3.5;
const AFTER_FIGURES = 8;
/** A longer word may be broken, rather than squeeze the other columns. */
const LONGEST_WORD = 70;
/** In characters. A longer cell could be taller than a page, so its table's rows may break. */
const LONGEST_UNBROKEN = 1000;

const textOf = (cell: Cell = ''): string => (typeof cell === 'string' ? cell : cell.text);
const nodeOf = (cell: Cell): Exclude<Cell, string> => (typeof cell === 'string' ? { text: cell } : cell);

const layout = (headerRows: number): CustomTableLayout => ({
  hLineWidth: (i) => (headerRows === 0 || i > 1 ? 0.4 : 0.7 * i),
  hLineColor: (i) => (i === headerRows && i > 0 ? INK : RULE),
  vLineWidth: () => 0,
  fillColor: (i) => (i < headerRows ? WASH : null),
  paddingLeft: () => PADDING,
  paddingRight: () => PADDING,
  paddingTop: () => 2.5,
  paddingBottom: () => 2.5,
});

export function table<Row>(
  rows: readonly Row[],
  all: Column<NoInfer<Row>>[],
  width: number,
  fontSize = 8,
): Content {
  if (rows.length === 0) return [];
  const columns = all
    .map((column) => ({ ...column, cells: rows.map((row) => column.cell(row)) }))
    .filter(({ cells }) => cells.some((cell) => cell !== undefined));
  const widest = (texts: string[], separator: RegExp): number =>
    texts
      .flatMap((text) => text.split(separator))
      .reduce((most, part) => Math.max(most, widthOf(part, fontSize, true) + 1), 0);
  // Text that follows a column of figures would otherwise run into them.
  const indents = columns.map(({ isFigure }, i) =>
    !isFigure && columns[i - 1]?.isFigure ? AFTER_FIGURES : 0,
  );
  const needs = columns.map(({ head, cells, isFigure }, i) => {
    const texts = cells.map(textOf);
    const [word, line] = [widest(texts, /\s/), widest(texts, /\n/)];
    const least = Math.max(widest([head], /\s/), isFigure ? line : Math.min(LONGEST_WORD, word));
    return { least: least + indents[i], most: Math.max(least, line, widest([head], /\n/)) + indents[i] };
  });
  const alignments = columns.map(({ isFigure }) => (isFigure ? 'right' : 'left') as 'left' | 'right');
  const body: TableCell[][] = [
    columns.map(({ head }, i) => ({
      text: head,
      bold: true,
      alignment: alignments[i],
      marginLeft: indents[i],
    })),
    ...rows.map((_, n) =>
      columns.map(({ cells }, i) => ({
        ...nodeOf(cells[n] ?? '–'),
        alignment: alignments[i],
        marginLeft: indents[i],
      })),
    ),
  ];
  return {
    table: {
      headerRows: 1,
      keepWithHeaderRows: 1,
      dontBreakRows: columns.every(({ cells }) =>
        cells.every((cell) => textOf(cell).length < LONGEST_UNBROKEN),
      ),
      widths: fitted(needs, width - 2 * PADDING * columns.length),
      body,
    },
    layout: layout(1),
    fontSize,
    lineHeight: 1.05,
    margin: [0, 0, 0, 7],
  };
}

/** Widths that add up to `room`. Where it is short, the columns that want most are the ones to wrap. */
function fitted(needs: { least: number; most: number }[], room: number): number[] {
  const capped = (cap: number): number[] =>
    needs.map(({ least, most }) => Math.max(least, Math.min(most, cap)));
  let cap = room;
  while (cap > 1 && sumOf(capped(cap)) > room) cap--;
  const widths = capped(cap);
  return widths.map((each) => (each * room) / sumOf(widths));
}

/** Names and their values. A row without a value is left out. */
export function facts(rows: [string, Cell | undefined][], width: number, fontSize = 8.5): Content {
  const given = rows.flatMap(([name, value]) => (value ? [{ name, value }] : []));
  if (given.length === 0) return [];
  const nameWidth = Math.max(
    Math.min(80, width / 5),
    ...given.map(({ name }) => widthOf(name, fontSize) + 8),
  );
  return {
    table: {
      widths: [nameWidth, width - nameWidth - 4 * PADDING],
      body: given.map(({ name, value }) => [{ text: name, color: MUTED }, { ...nodeOf(value) }]),
    },
    layout: layout(0),
    fontSize,
    lineHeight: 1.1,
    margin: [0, 0, 0, 7],
  };
}

import type { Content, TableCell } from 'pdfmake/interfaces';
import type { RequiredSign } from '../../analysis/controls/findings.ts';
import type { Vec2 } from '../../geometry/vectors.ts';
import { shortened } from '../page/font.ts';
import { INK } from '../page/style.ts';
import { circle, line, picture, shape, stroke } from './svg.ts';

/** The hazard triangle for non-ionising radiation: a mast, with arcs on either side of its tip. */
function hazardSymbol(): string {
  const [x, y] = [26, 27];
  const arcs = [4.5, 7.5, 10.5].flatMap((radius) =>
    [1, -1].map((side) => {
      const points = Array.from({ length: 9 }, (_, i): Vec2 => {
        const angle = 0.16 * (i - 3.4);
        return [x + side * radius * Math.cos(angle), y + radius * Math.sin(angle)];
      });
      return line(points, stroke(INK, 1.2));
    }),
  );
  return picture(
    52,
    46,
    shape(
      [
        [
          [26, 2],
          [50, 43],
          [2, 43],
        ],
      ],
      { fill: '#f5c518', ...stroke(INK, 2.5) },
    ),
    circle([x, y], 2, { fill: INK }),
    shape(
      [
        [
          [x, y + 1],
          [x + 3, 40],
          [x - 3, 40],
        ],
      ],
      { fill: INK },
    ),
    ...arcs,
  );
}

function isLight(colour: string): boolean {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  return 0.3 * red + 0.59 * green + 0.11 * blue > 125;
}

const GAP = 14;
const PADDING = 7;

/** What each sign carries: the signal word on its colour, the symbol, how to behave, and whom to call. */
export function signFaces(signs: RequiredSign[], contact: string, width: number): Content {
  const textWidth = (width - 2 * GAP) / 3 - 2 * PADDING - 2;
  const call = `Contact: ${shortened(contact, 2.4 * textWidth, 7.5, true) || '______________________'}`;
  // One table with an empty column between signs, so that they are all as tall as the tallest.
  const row = (cell: (sign: RequiredSign) => object, top = false, bottom = false): TableCell[] =>
    signs
      .flatMap((sign) => [
        { text: '', border: [false, false, false, false] },
        { ...cell(sign), border: [true, top, true, bottom] },
      ])
      .slice(1) as TableCell[];
  return {
    table: {
      widths: signs.flatMap(() => [GAP - 2 * PADDING, textWidth]).slice(1),
      body: [
        row(
          ({ word, colour }) => ({
            text: word,
            fillColor: colour,
            color: isLight(colour) ? INK : 'white',
            bold: true,
            fontSize: 13,
          }),
          true,
        ),
        row(() => ({ svg: hazardSymbol() })),
        row(({ text }) => ({ text, fontSize: 7.5 })),
        row(() => ({ text: call, fontSize: 7.5, bold: true }), false, true),
      ],
    },
    layout: {
      hLineColor: () => INK,
      vLineColor: () => INK,
      paddingLeft: () => PADDING,
      paddingRight: () => PADDING,
      paddingTop: () => 4,
      paddingBottom: () => 2,
    },
    alignment: 'center',
    margin: [0, 2, 0, 6],
  };
}

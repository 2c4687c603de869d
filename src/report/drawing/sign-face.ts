import type { Content } from 'pdfmake/interfaces';
import type { Sign } from '../../analysis/assessment.ts';
import type { Vec2 } from '../../base/geometry.ts';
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

/** What a sign carries: the signal word on its colour, the symbol, how to behave, and whom to call. */
export function signFace({ word, colour, text }: Sign, contact: string, width: number): Content {
  return {
    table: {
      widths: [width - 16],
      body: [
        [{ text: word, fillColor: colour, color: isLight(colour) ? INK : 'white', bold: true, fontSize: 13 }],
        [{ svg: hazardSymbol() }],
        [{ text, fontSize: 7.5 }],
        [{ text: `Contact: ${contact}`, fontSize: 7.5, bold: true }],
      ],
    },
    layout: {
      hLineWidth: (i) => (i === 0 || i === 4 ? 1 : 0),
      vLineWidth: () => 1,
      hLineColor: () => INK,
      vLineColor: () => INK,
      paddingLeft: () => 7,
      paddingRight: () => 7,
      paddingTop: () => 4,
      paddingBottom: () => 2,
    },
    alignment: 'center',
  };
}

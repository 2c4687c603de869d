import { widthOf } from '../page/font.ts';
import { RULE } from '../page/style.ts';
import { line, stroke, text } from './svg.ts';
import type { Mark } from './symbols.ts';

export const LEGEND_SIZE = 7.2;
const [ROW, SYMBOL, GAP] = [12.5, 21, 14];

/** Under a rule at `top`, in as many columns as fit. */
export function legendOf(
  marks: Mark[],
  left: number,
  right: number,
  top: number,
): { svg: string; bottom: number } {
  const widest = Math.max(0, ...marks.map(({ meaning }) => widthOf(meaning, LEGEND_SIZE)));
  const columns = Math.max(1, Math.floor((right - left + GAP) / (SYMBOL + widest + GAP)));
  const rows = Math.ceil(marks.length / columns);
  const drawn = marks.map(({ meaning, draw }, i) => {
    const x = left + (Math.floor(i / rows) * (right - left + GAP)) / columns;
    const y = top + (1 + (i % rows)) * ROW;
    return draw([x + 8, y - 2.5]) + text([x + SYMBOL, y], meaning, LEGEND_SIZE);
  });
  const rule = line(
    [
      [left, top],
      [right, top],
    ],
    stroke(RULE, 0.4),
  );
  return { svg: rule + drawn.join(''), bottom: top + rows * ROW + 6 };
}

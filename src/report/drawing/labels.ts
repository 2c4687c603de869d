import { pointAlong, type Rectangle, type Segment } from '../../geometry/region.ts';
import { clamp, type Vec2 } from '../../geometry/vectors.ts';
import { boundsOf, contains } from '../../geometry/polygon.ts';
import { shortened, widthOf } from '../page/font.ts';
import { INK, MUTED } from '../page/style.ts';
import { cornersOf, line, shape, stroke, text } from './svg.ts';

export interface Label {
  /** On the page. */
  at: Vec2;
  text: string;
  isBold?: boolean;
  /** It names a surface rather than a mark, so it may lie on its point. */
  isSurface?: boolean;
}

const SIZE = 6.8;
const HEIGHT = 9;
const WIDEST = 112;
const GAPS = [7, 13, 21, 31, 43, 57, 75, 98];
const DIRECTIONS = [0, 8, 4, 12, 2, 6, 10, 14, 1, 3, 5, 7, 9, 11, 13, 15].map((n) => (n * Math.PI) / 8);

export const squareAround = ([x, y]: Vec2, half: number): Rectangle => ({
  min: [x - half, y - half],
  max: [x + half, y + half],
});

const overlap = (a: Rectangle, b: Rectangle): boolean =>
  a.min[0] < b.max[0] && b.min[0] < a.max[0] && a.min[1] < b.max[1] && b.min[1] < a.max[1];

export const holds = ({ min, max }: Rectangle, [x, y]: Vec2): boolean =>
  x >= min[0] && x <= max[0] && y >= min[1] && y <= max[1];

const crosses = (leader: Segment, box: Rectangle): boolean =>
  overlap(boundsOf(leader), box) &&
  Array.from({ length: 30 }, (_, i) => pointAlong(leader, i / 30)).some((point) => holds(box, point));

/** Places around a point, the nearest first. */
function* boxesAround({ at: [x, y], isSurface }: Label, width: number): Generator<Rectangle> {
  const boxAt = (cx: number, cy: number): Rectangle => ({
    min: [cx - width / 2, cy - HEIGHT / 2],
    max: [cx + width / 2, cy + HEIGHT / 2],
  });
  if (isSurface) yield boxAt(x, y);
  for (const gap of GAPS) {
    for (const angle of DIRECTIONS) {
      const [cos, sin] = [Math.cos(angle), -Math.sin(angle)];
      yield boxAt(
        x + gap * cos + (clamp(2 * cos, -1, 1) * width) / 2,
        y + gap * sin + (clamp(2 * sin, -1, 1) * HEIGHT) / 2,
      );
    }
  }
}

/** What labels keep off: always the marks, and the outlines where there is room elsewhere. */
export interface Obstacles {
  marks: readonly Rectangle[];
  outlines: readonly Vec2[][];
}

interface Placed {
  box: Rectangle;
  leader: Segment;
  svg: string;
}

function hides(box: Rectangle, outline: Vec2[]): boolean {
  return (
    outline.some((corner) => holds(box, corner)) ||
    cornersOf(box.min, box.max).some(([x, y]) => contains(outline, x, y))
  );
}

function drawn(box: Rectangle, words: string, { isBold, isSurface }: Label): string {
  return (
    shape([cornersOf(box.min, box.max)], { fill: 'white', 'fill-opacity': 0.85 }) +
    text([box.min[0] + 2, box.max[1] - 2.2], words, SIZE, {
      fill: isSurface && !isBold ? MUTED : INK,
      'font-weight': isBold ? 'bold' : undefined,
    })
  );
}

/** Puts each label in turn at the nearest free place within the frame, with a line to its point. */
export function placeLabels(
  labels: readonly Label[],
  { marks, outlines }: Obstacles,
  frame: Rectangle,
): { svg: string; leftOut: number } {
  const placed: Placed[] = [];
  const bounded = outlines.map((outline) => ({ outline, ...boundsOf(outline) }));
  for (const label of labels) {
    const words = shortened(label.text, WIDEST, SIZE, label.isBold);
    let best: Omit<Placed, 'svg'> | undefined;
    for (const box of boxesAround(label, widthOf(words, SIZE, label.isBold) + 4)) {
      const leader: Segment = [
        label.at,
        label.at.map((at, axis) => clamp(at, box.min[axis], box.max[axis])) as Vec2,
      ];
      const isFree =
        holds(frame, box.min) &&
        holds(frame, box.max) &&
        !placed.some((other) => overlap(other.box, box)) &&
        !marks.some((mark) => overlap(mark, box)) &&
        !placed.some((other) => crosses(leader, other.box) || crosses(other.leader, box));
      if (!isFree) continue;
      const isClear = !bounded.some((each) => overlap(each, box) && hides(box, each.outline));
      if (isClear || !best) best = { box, leader };
      if (isClear) break;
    }
    if (best) placed.push({ ...best, svg: drawn(best.box, words, label) });
  }
  const leaders = placed.map(({ leader }) => line(leader, stroke(INK, 0.3)));
  return {
    svg: [...leaders, ...placed.map(({ svg }) => svg)].join(''),
    leftOut: labels.length - placed.length,
  };
}

import { scaleLinear, scaleLog } from 'd3-scale';
import { clamp, type Range, type Vec2 } from '../../geometry/vectors.ts';
import { formatNumber } from '../../units/format.ts';
import { INK, MUTED, RULE } from '../page/style.ts';
import { legendOf, LEGEND_SIZE } from './legend.ts';
import type { Figure } from './sheet.ts';
import { cornersOf, line, picture, shape, stroke, text, type Attributes } from './svg.ts';
import { dash, swatch } from './symbols.ts';

export interface Chart {
  width: number;
  height: number;
  /** What the first coordinate of each point is, with its unit. */
  along: string;
  /** That coordinate runs up the page, as on a ladder. */
  isUpright?: boolean;
  /** The second coordinate is a percentage of a limit. */
  curves: { meaning: string; style: Attributes; points: Vec2[] }[];
  bands?: (Range & { meaning: string; style: Attributes })[];
  /** The most that complies. */
  allowedPercent: number;
}

const MOST_DECADES = 6;
const SIZE = 6.5;
const LIMIT = stroke(INK, 0.7, '4 2');

/** Levels along a line, on a logarithmic scale that always takes in the limit. */
export function chart({
  width,
  height,
  along,
  isUpright,
  curves,
  bands = [],
  allowedPercent,
}: Chart): Figure {
  const [left, right, top, bottom] = [38, width - 14, 16, height];
  const all = curves.flatMap(({ points }) => points);
  const [places, levels] = [0, 1].map((axis) => all.map((point) => point[axis]));
  const highest = Math.ceil(Math.log10(Math.max(150, ...levels)));
  const lowest = clamp(Math.floor(Math.log10(Math.min(...levels))), highest - MOST_DECADES, 1);
  const [across, up] = [
    [left, right],
    [bottom, top],
  ];
  const place = scaleLinear([Math.min(...places), Math.max(...places)], isUpright ? up : across).nice();
  const level = scaleLog([10 ** lowest, 10 ** highest], isUpright ? across : up).clamp(true);
  const pageFrom = (at: number, percent: number): Vec2 =>
    isUpright ? [level(percent), place(at)] : [place(at), level(percent)];
  const [[first, last], [least, most]] = [place.domain(), level.domain()];
  const tick = (ends: Vec2[], figure: string, isOnLeft: boolean): string =>
    line(ends, stroke(RULE, 0.3)) +
    text(isOnLeft ? [left - 4, ends[0][1] + 2.3] : [ends[0][0], bottom + 10], figure, SIZE, {
      fill: MUTED,
      'text-anchor': isOnLeft ? 'end' : 'middle',
    });
  const decades = Array.from({ length: highest - lowest + 1 }, (_, n) => 10 ** (lowest + n));
  const titles = [along, 'Percent of the limit'];
  const limit = allowedPercent < 100 ? 'The most that complies' : 'The limit';
  const marks = [
    ...curves.map(({ meaning, style }) => dash(meaning, (ends) => line(ends, style))),
    dash(limit, (ends) => line(ends, LIMIT)),
    ...new Map(bands.map(({ meaning, style }) => [meaning, swatch(meaning, style)])).values(),
  ];
  const legend = legendOf(marks, left, right, bottom + 27);
  const svg = picture(
    width,
    legend.bottom,
    ...bands.map(({ from, to, style }) =>
      shape([cornersOf(pageFrom(from, least), pageFrom(to, most))], style),
    ),
    ...place
      .ticks(8)
      .map((at) => tick([pageFrom(at, least), pageFrom(at, most)], formatNumber(at, 6), Boolean(isUpright))),
    ...decades.map((percent) =>
      tick([pageFrom(first, percent), pageFrom(last, percent)], `${formatNumber(percent)}%`, !isUpright),
    ),
    shape([cornersOf([left, top], [right, bottom])], stroke(MUTED, 0.6)),
    line([pageFrom(first, allowedPercent), pageFrom(last, allowedPercent)], LIMIT),
    ...curves.map(({ points, style }) =>
      line(
        points.map((point) => pageFrom(...point)),
        style,
      ),
    ),
    text([left, top - 6], titles[isUpright ? 0 : 1], LEGEND_SIZE),
    text([(left + right) / 2, bottom + 21], titles[isUpright ? 1 : 0], LEGEND_SIZE, {
      'text-anchor': 'middle',
    }),
    legend.svg,
  );
  return { content: { svg, width, height: legend.bottom, margin: [0, 0, 0, 6] }, height: legend.bottom };
}

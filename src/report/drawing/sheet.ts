import type { Content } from 'pdfmake/interfaces';
import { listed } from '../../formats/listed.ts';
import {
  circleAround,
  distanceBetween,
  without,
  type Rectangle,
  type Region,
  type Segment,
} from '../../geometry/region.ts';
import type { Vec2 } from '../../geometry/vectors.ts';
import { boundsOf } from '../../geometry/polygon.ts';
import { formatNumber, lengthIn, type LengthUnit } from '../../units/format.ts';
import { widthOf } from '../page/font.ts';
import { INK, MUTED } from '../page/style.ts';
import type { RoofPicture } from '../pictures.ts';
import { holds, placeLabels, squareAround, type Label } from './labels.ts';
import { legendOf, LEGEND_SIZE } from './legend.ts';
import { roundLength, scaleWithin, type Scale } from './scale.ts';
import {
  around,
  circle,
  cornersOf,
  element,
  line,
  picture,
  shape,
  stroke,
  text,
  type Attributes,
} from './svg.ts';
import { northArrow, swatch, type Mark } from './symbols.ts';

export interface SheetOptions {
  width: number;
  /** Of the frame. A flat drawing takes less. */
  mostHeight: number;
  units: LengthUnit;
  /** What the two coordinates are. A plan has neither, and gets a north arrow. */
  axes?: string;
  /** A detail is narrow, and shares the legend of the plan that it enlarges. */
  isDetail?: boolean;
}

export interface Figure {
  content: Content;
  height: number;
}

const PADDING = 20;
const SMALL = 6.5;
/** In points: the room that a numbered mark takes. */
const PIN = 11;
const DIMENSION_OFFSET = 17;
const PICTURE_OPACITY = 0.6;

/** A drawing to a round scale, in a frame with coordinates, a scale bar and a legend of what was drawn. */
export class Sheet {
  readonly scale: Scale;
  /** Fills should then let it show through. */
  hasPicture = false;
  readonly #options: SheetOptions;
  readonly #frame: Rectangle;
  readonly #centre: Vec2;
  readonly #layers: string[] = [];
  readonly #marks: { box: Rectangle; svg: string }[] = [];
  readonly #pins: Vec2[] = [];
  readonly #labels: Label[] = [];
  readonly #keptClear: Vec2[][] = [];
  readonly #legend = new Map<string, Mark>();

  /** It takes in all of `points`, which are in metres with the second coordinate upwards. */
  constructor(points: readonly Vec2[], options: SheetOptions) {
    const { width, mostHeight, units } = (this.#options = options);
    const { min, max } = boundsOf(points);
    const [wideM, tallM] = [0, 1].map((axis) => Math.max(2, max[axis] - min[axis]));
    const longest = Math.round(lengthIn(Math.max(Math.abs(min[1]), Math.abs(max[1])), units));
    const left = widthOf(`-${longest}.0`, SMALL) + 5;
    this.scale = scaleWithin(
      Math.min((width - left - 2 * PADDING) / wideM, (mostHeight - 2 * PADDING) / tallM),
      units,
    );
    const height = Math.min(mostHeight, Math.max(130, tallM * this.scale.pointsPerM + 3 * PADDING));
    this.#frame = { min: [left, 1], max: [width - 1, height] };
    this.#centre = [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2];
  }

  pageFrom([x, y]: readonly number[]): Vec2 {
    const { min, max } = this.#frame;
    return [
      (min[0] + max[0]) / 2 + (x - this.#centre[0]) * this.scale.pointsPerM,
      (min[1] + max[1]) / 2 - (y - this.#centre[1]) * this.scale.pointsPerM,
    ];
  }

  /** Whether any of the box around these points is within the frame. */
  shows(points: readonly Vec2[]): boolean {
    const { min, max } = boundsOf(points.map((point) => this.pageFrom(point)));
    return [0, 1].every((axis) => min[axis] <= this.#frame.max[axis] && max[axis] >= this.#frame.min[axis]);
  }

  fill(region: Region, style: Attributes, meaning?: string): void {
    if (!this.shows(region.flat(2))) return;
    this.#layers.push(
      shape(
        region.flat().map((ring) => ring.map((point) => this.pageFrom(point))),
        style,
      ),
    );
    if (meaning) this.explain(swatch(meaning, style));
  }

  /** Levels from the lowest up, each of which lies within the one before. Each is filled once, so it may be see-through. */
  bands(levels: { region: Region; style: Attributes; meaning?: string }[]): void {
    levels.forEach(({ region, style, meaning }, i) =>
      this.fill(without(region, [levels[i + 1]?.region ?? []]), style, meaning),
    );
  }

  /** The roof's picture, pale, over whatever has been drawn so far. */
  picture({ name, aspect, centre, widthM, rotationDeg }: RoofPicture): void {
    // Enlarged so much, it would be a blur.
    if (this.#options.isDetail) return;
    const [x, y] = this.pageFrom(centre);
    const width = widthM * this.scale.pointsPerM;
    const height = width * aspect;
    this.#layers.push(
      element('image', {
        'xlink:href': name,
        x: -width / 2,
        y: -height / 2,
        width,
        height,
        opacity: PICTURE_OPACITY,
        transform: `translate(${x.toFixed(2)} ${y.toFixed(2)}) rotate(${rotationDeg})`,
      }),
    );
    this.hasPicture = true;
  }

  /** A length, on a line that is set off to the right of the way from the first point to the second. */
  dimension(side: Segment, length: string): void {
    const [from, to] = side.map((point) => this.pageFrom(point));
    const points = distanceBetween(from, to);
    const turn = Math.atan2(to[1] - from[1], to[0] - from[0]);
    const at = (along: number, off: number): Vec2 => around(from, [[along, off]], turn)[0];
    const style = stroke(INK, 0.4);
    for (const along of [0, points]) {
      this.#layers.push(
        line([at(along, 2), at(along, DIMENSION_OFFSET + 3)], style),
        line([at(along - 2, DIMENSION_OFFSET + 2), at(along + 2, DIMENSION_OFFSET - 2)], stroke(INK, 0.8)),
      );
    }
    this.#layers.push(line([at(0, DIMENSION_OFFSET), at(points, DIMENSION_OFFSET)], style));
    this.#labels.push({ at: at(points / 2, DIMENSION_OFFSET), text: length, isBold: true, isSurface: true });
  }

  /** Names that would pile up on the page share one label. */
  names(
    items: readonly { id: string; at: readonly number[] }[],
    withinPoints: number,
    style?: Omit<Label, 'at' | 'text'>,
  ): void {
    const groups: { at: Vec2; ids: string[] }[] = [];
    for (const { id, at: point } of items) {
      const at = this.pageFrom(point);
      if (!holds(this.#frame, at)) continue;
      const near = groups.find((group) => distanceBetween(group.at, at) < withinPoints);
      if (near) near.ids.push(id);
      else groups.push({ at, ids: [id] });
    }
    for (const { at, ids } of groups)
      this.#labels.push({ at, text: listed(ids, ids.length > 4 ? 2 : 4), ...style });
  }

  /** Labels keep off this where they can. */
  keepClear(outline: readonly Vec2[]): void {
    this.#keptClear.push(outline.map((point) => this.pageFrom(point)));
  }

  line(points: readonly Vec2[], style: Attributes): void {
    this.#layers.push(
      line(
        points.map((point) => this.pageFrom(point)),
        style,
      ),
    );
  }

  /** A symbol over all else, which labels keep clear of. */
  mark(point: readonly number[], mark: Mark, label?: Omit<Label, 'at'>): void {
    const at = this.pageFrom(point);
    if (!holds(this.#frame, at)) return;
    this.#marks.push({ box: squareAround(at, 4.5), svg: mark.draw(at) });
    this.explain(mark);
    if (label) this.label(point, label);
  }

  /** A numbered mark. Where it would cover an earlier one it steps aside, with a line to its point. */
  pin(point: readonly number[], mark: Mark): void {
    const at = this.pageFrom(point);
    if (!holds(this.#frame, at)) return;
    const free =
      [at, ...[1.2, 2.2].flatMap((widths) => circleAround(at, widths * PIN, 8))].find(
        (spot) => holds(this.#frame, spot) && this.#pins.every((pin) => distanceBetween(pin, spot) >= PIN),
      ) ?? at;
    this.#pins.push(free);
    if (free !== at) this.#layers.push(line([at, free], stroke(INK, 0.5)), circle(at, 1, { fill: INK }));
    this.#marks.push({ box: squareAround(free, PIN / 2), svg: mark.draw(free) });
    this.explain(mark);
  }

  label(point: readonly number[], label: Omit<Label, 'at'>): void {
    const at = this.pageFrom(point);
    if (holds(this.#frame, at)) this.#labels.push({ at, ...label });
  }

  explain(mark: Mark): void {
    if (!this.#legend.has(mark.meaning)) this.#legend.set(mark.meaning, mark);
  }

  finish(): Figure {
    const { width, isDetail } = this.#options;
    const frame = this.#frame;
    const border = [cornersOf(frame.min, frame.max)];
    const labels = placeLabels(
      // The bold ones matter most, and so get the first choice.
      this.#labels.toSorted((a, b) => Number(b.isBold ?? false) - Number(a.isBold ?? false)),
      { marks: this.#marks.map(({ box }) => box), outlines: this.#keptClear },
      frame,
    );
    const entries = [...this.#legend.values()];
    if (labels.leftOut > 0)
      entries.push({ meaning: `Labels with no room: ${labels.leftOut}`, draw: () => '' });
    const legend = isDetail
      ? { svg: '', bottom: frame.max[1] + 33 }
      : legendOf(entries, frame.min[0], frame.max[0], frame.max[1] + 37);
    const svg = picture(
      width,
      legend.bottom,
      element('clipPath', { id: 'frame' }, shape(border, {})),
      element('g', { 'clip-path': 'url(#frame)' }, this.#layers.join('')),
      labels.svg,
      this.#marks.map((mark) => mark.svg).join(''),
      shape(border, stroke(MUTED, 0.6)),
      this.#ticks(0),
      this.#ticks(1),
      this.#scaleLine(frame.max[1] + 26),
      legend.svg,
    );
    return { content: { svg, width, height: legend.bottom, margin: [0, 0, 0, 6] }, height: legend.bottom };
  }

  #ticks(axis: 0 | 1): string {
    const { units } = this.#options;
    const { min, max } = this.#frame;
    const step = roundLength(this.scale, units, this.#options.axes && axis === 1 ? 20 : 42);
    const middle = lengthIn(this.#centre[axis], units) / step.value;
    const reach = ((max[axis] - min[axis]) / 2 - 16) / step.points;
    let svg = '';
    for (let n = Math.ceil(middle - reach); n <= middle + reach; n++) {
      const at = (min[axis] + max[axis]) / 2 + (axis === 0 ? 1 : -1) * (n - middle) * step.points;
      const [x, y] = axis === 0 ? [at, max[1]] : [min[0], at];
      const figure = formatNumber(n * step.value, 12);
      svg +=
        axis === 0
          ? line(
              [
                [x, y],
                [x, y + 3],
              ],
              stroke(MUTED, 0.5),
            ) + text([x, y + 10], figure, SMALL, { fill: MUTED, 'text-anchor': 'middle' })
          : line(
              [
                [x, y],
                [x - 3, y],
              ],
              stroke(MUTED, 0.5),
            ) + text([x - 5, y + 2.3], figure, SMALL, { fill: MUTED, 'text-anchor': 'end' });
    }
    return svg;
  }

  #scaleLine(y: number): string {
    const { units, axes, isDetail } = this.#options;
    const [left, right] = [this.#frame.min[0], this.#frame.max[0]];
    const bar = roundLength(this.scale, units, isDetail ? 25 : 50);
    const steps = [0, 1, 2, 3, 4].map((i) =>
      shape([cornersOf([left + (i * bar.points) / 5, y - 3.5], [left + ((i + 1) * bar.points) / 5, y])], {
        fill: i % 2 ? 'white' : INK,
        ...stroke(INK, 0.4),
      }),
    );
    const caption = isDetail
      ? this.scale.name
      : `Scale ${this.scale.name} at full size. ${axes ?? 'East and north'} in ${units === 'm' ? 'metres' : 'feet'}.`;
    return [
      ...steps,
      text([left + bar.points + 4, y], `${bar.value} ${units}`, LEGEND_SIZE),
      text([right - (axes ? 0 : 36), y], caption, LEGEND_SIZE, { 'text-anchor': 'end' }),
      axes ? '' : northArrow([right - 9, y - 3]) + text([right - 26, y], 'N', 9, { 'font-weight': 'bold' }),
    ].join('');
  }
}

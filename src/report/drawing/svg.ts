import type { Vec2 } from '../../geometry/vectors.ts';
import { INK } from '../page/style.ts';

export type Attributes = Record<string, string | number | undefined>;

const rounded = (value: number): number => Math.round(100 * value) / 100;

const escaped = (raw: string): string => raw.replace(/[<>&"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** `children` is markup. Users' text goes through `text`. */
export function element(name: string, attributes: Attributes, ...children: string[]): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : [` ${key}="${typeof value === 'number' ? rounded(value) : escaped(value)}"`],
  );
  return `<${name}${pairs.join('')}>${children.join('')}</${name}>`;
}

export const text = ([x, y]: Vec2, words: string, size: number, attributes: Attributes = {}): string =>
  element('text', { x, y, 'font-size': size, fill: INK, ...attributes }, escaped(words));

const pathOf = (points: readonly Vec2[]): string => `M${points.map((point) => point.map(rounded)).join('L')}`;

export const stroke = (colour: string, width: number, dashes?: string): Attributes => ({
  stroke: colour,
  'stroke-width': width,
  'stroke-dasharray': dashes,
  'stroke-linejoin': 'round',
});

export const line = (points: readonly Vec2[], style: Attributes): string =>
  element('path', { d: pathOf(points), fill: 'none', ...style });

/** Closed rings, of which one inside another is a hole. */
export const shape = (rings: readonly (readonly Vec2[])[], style: Attributes): string =>
  rings.length === 0
    ? ''
    : element('path', {
        d: rings.map((ring) => `${pathOf(ring)}Z`).join(''),
        'fill-rule': 'evenodd',
        fill: 'none',
        ...style,
      });

export const circle = ([cx, cy]: Vec2, r: number, style: Attributes): string =>
  element('circle', { cx, cy, r, fill: 'none', ...style });

export const cornersOf = ([left, top]: Vec2, [right, bottom]: Vec2): Vec2[] => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
];

/** Offsets from a point, turned clockwise on the page. */
export function around([x, y]: Vec2, offsets: Vec2[], turnRad = 0): Vec2[] {
  const [cos, sin] = [Math.cos(turnRad), Math.sin(turnRad)];
  return offsets.map(([dx, dy]) => [x + dx * cos - dy * sin, y + dx * sin + dy * cos]);
}

/** One unit is one point on the page. */
export const picture = (width: number, height: number, ...children: string[]): string =>
  element('svg', { width, height, viewBox: `0 0 ${rounded(width)} ${rounded(height)}` }, ...children);

import { radFromDeg, type Vec2 } from '../../geometry/vectors.ts';
import type { Standard } from '../../rules/standard.ts';
import { signOf, ZONE_LEVELS, type ZoneId } from '../../rules/zones.ts';
import { shortened } from '../page/font.ts';
import { INK, MUTED } from '../page/style.ts';
import { around, circle, cornersOf, line, shape, stroke, text, type Attributes } from './svg.ts';

/** Something drawn at a point of the page, and what the legend calls it. */
export interface Mark {
  meaning: string;
  draw(at: Vec2): string;
}

export const STRUCTURE: Attributes = { fill: '#dfe2e7', ...stroke('#8992a0', 0.5) };
export const FLOOR_EDGE: Attributes = stroke(INK, 0.9);

export function zoneStyle(standard: Standard, zone: ZoneId, opacity = 1): Attributes {
  return { fill: signOf(standard, zone).colour, 'fill-opacity': opacity, ...stroke(INK, 0.3) };
}

export const zoneLabel = (zone: ZoneId): string => ZONE_LEVELS.find(({ id }) => id === zone)?.label ?? zone;

export const swatch = (meaning: string, style: Attributes): Mark => ({
  meaning,
  draw: (at) => shape([around(at, cornersOf([-7, -4], [7, 4]))], { ...stroke(MUTED, 0.3), ...style }),
});

export const dash = (meaning: string, draw: (points: Vec2[]) => string): Mark => ({
  meaning,
  draw: ([x, y]) =>
    draw([
      [x - 8, y],
      [x + 8, y],
    ]),
});

export const antennaStyle = (isProposed: boolean): Attributes =>
  isProposed ? { fill: 'white', ...stroke(INK, 0.9) } : { fill: INK, ...stroke('white', 0.4) };

const ARROW: Vec2[] = [
  [0, -6],
  [3.2, 3],
  [0, 1.2],
  [-3.2, 3],
];

/** An antenna in plan. Without an azimuth it radiates all round. */
export function antennaMark(isProposed: boolean, azimuthDeg?: number): Mark {
  const noun = isProposed ? 'Proposed antenna' : 'Antenna';
  const style = antennaStyle(isProposed);
  if (azimuthDeg === undefined)
    return { meaning: `${noun}, all round`, draw: (at) => circle(at, 2.8, style) };
  return {
    meaning: `${noun} and its aim`,
    draw: (at) => shape([around(at, ARROW, radFromDeg(azimuthDeg))], style),
  };
}

export const HIGHEST: Mark = {
  meaning: 'Highest level',
  draw: (at) =>
    circle(at, 3.4, { fill: 'white', ...stroke(INK, 0.9) }) +
    [0, Math.PI / 2]
      .map((turn) =>
        line(
          around(
            at,
            [
              [-5.5, 0],
              [5.5, 0],
            ],
            turn,
          ),
          stroke(INK, 0.7),
        ),
      )
      .join(''),
};

export const NAMED_POINT: Mark = {
  meaning: 'Named point',
  draw: (at) =>
    shape([around(at, cornersOf([-2.4, -2.4], [2.4, 2.4]), Math.PI / 4)], {
      fill: 'white',
      ...stroke(INK, 0.9),
    }),
};

/** A sign to be posted has a ring round it. */
export const signMark = (word: string, colour: string, isNew: boolean): Mark => ({
  meaning: `${shortened(word, 90, 7)} sign, ${isNew ? 'to post' : 'existing'}`,
  draw: (at) =>
    (isNew ? circle(at, 4.4, { fill: 'white', ...stroke(INK, 0.5) }) : '') +
    shape([around(at, cornersOf([-2.3, -2.3], [2.3, 2.3]))], { fill: colour, ...stroke(INK, 0.6) }),
});

const DOOR: Vec2[] = [
  [-3.2, 4],
  [-3.2, -2],
  [0, -4.6],
  [3.2, -2],
  [3.2, 4],
];

export const entranceMark = (isLocked: boolean): Mark => ({
  meaning: isLocked ? 'Way in, locked' : 'Way in, not locked today',
  draw: (at) =>
    shape([around(at, DOOR)], { fill: isLocked ? MUTED : 'white', ...stroke(INK, 0.8) }) +
    circle([at[0], at[1] + 0.6], 1, { fill: isLocked ? 'white' : INK }),
});

/** A place that a table lists by this number or letter. */
export const numberMark = (meaning: string, number: number | string = 1): Mark => ({
  meaning,
  draw: (at) =>
    circle(at, 5, { fill: 'white', ...stroke(INK, 0.8) }) +
    text([at[0], at[1] + 2.3], String(number), 6.5, { 'text-anchor': 'middle', 'font-weight': 'bold' }),
});

export const ROUTE: Attributes = stroke(MUTED, 1.6, '1 1.2');

/** The levels within the public limit, from the lowest up. */
export const LOW_COLOURS = ['#eaf4ec', '#cfe7d5', '#a6d2b2'];

export const northArrow = (at: Vec2): string =>
  circle(at, 8, stroke(MUTED, 0.5)) +
  shape(
    [
      around(
        at,
        ARROW.map(([x, y]) => [1.3 * x, 1.5 * y + 1]),
      ),
    ],
    { fill: INK },
  );

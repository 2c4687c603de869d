import { lengthIn, type LengthUnit } from '../../units/format.ts';

const POINTS_PER_METRE = 72 / 0.0254;

/** The smallest of `steps` times a power of ten that is at least `least`. */
function roundUpTo(least: number, steps: number[]): number {
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = steps.find((each) => each * decade >= least * (1 - 1e-9)) ?? 10;
  return Number((step * decade).toPrecision(3));
}

export interface Scale {
  pointsPerM: number;
  /** Such as `1:200`, or `1 in = 20 ft (1:240)`. */
  name: string;
}

/** The largest round scale that is no larger than `pointsPerM`. */
export function scaleWithin(pointsPerM: number, units: LengthUnit): Scale {
  const least = Math.max(15, POINTS_PER_METRE / pointsPerM);
  if (units === 'm') {
    const ratio = roundUpTo(least, [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5]);
    return { pointsPerM: POINTS_PER_METRE / ratio, name: `1:${ratio}` };
  }
  const feet = roundUpTo(least / 12, [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8]);
  return { pointsPerM: POINTS_PER_METRE / (12 * feet), name: `1 in = ${feet} ft (1:${12 * feet})` };
}

/** A round length, in the user's unit and on the page, that takes at least `points`. */
export function roundLength(
  { pointsPerM }: Scale,
  units: LengthUnit,
  points: number,
): { value: number; points: number } {
  const perPoint = lengthIn(1 / pointsPerM, units);
  const value = roundUpTo(points * perPoint, [1, 2, 5]);
  return { value, points: value / perPoint };
}

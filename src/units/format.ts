import type { Range } from '../geometry/vectors.ts';
import { METRES_PER_FOOT } from './physics.ts';

export type LengthUnit = 'm' | 'ft';

export const lengthIn = (metres: number, unit: LengthUnit): number =>
  unit === 'ft' ? metres / METRES_PER_FOOT : metres;

/** At most `digits` significant digits, with no exponent in the everyday range. */
export const formatNumber = (value: number, digits = 3): string => String(Number(value.toPrecision(digits)));

/** The tolerance keeps 0.20000000001 from showing as 0.21. */
const roundUp = (value: number, decimals: number): string =>
  (Math.ceil(value * 10 ** decimals - 1e-9) / 10 ** decimals + 0).toFixed(decimals);

/** A length with no unit after it, and never −0.00. */
export const figureOf = (metres: number, unit: LengthUnit, decimals = 2): string =>
  Number(lengthIn(metres, unit).toFixed(decimals)).toFixed(decimals);

/** A position or a size, to the nearest digit. */
export const formatLength = (metres: number, unit: LengthUnit = 'm', decimals = 2): string =>
  `${figureOf(metres, unit, decimals)} ${unit}`;

/** A distance to keep, rounded up. */
export const formatSafeDistance = (metres: number, unit: LengthUnit = 'm'): string =>
  `${roundUp(lengthIn(metres, unit), 2)} ${unit}`;

/** Rounded up, so that a level above the limit never shows as 100%. */
export function formatPercent(percent: number): string {
  if (percent === 0) return '0%';
  if (percent < 0.01) return '<0.01%';
  if (percent > 100) return `${Math.max(101, Number(roundUp(percent, 0)))}%`;
  return `${roundUp(percent, percent < 1 ? 2 : 1)}%`;
}

export function formatPower(watts: number): string {
  if (watts >= 1000) return `${formatNumber(watts / 1000)} kW`;
  return watts >= 0.1 || watts === 0 ? `${formatNumber(watts)} W` : `${formatNumber(watts * 1000)} mW`;
}

export const formatDensity = (wm2: number): string => `${formatNumber(wm2)} W/m²`;

export function formatFrequency({ from, to }: Range): string {
  const [unit, perMHz] = from >= 3000 ? ['GHz', 1e-3] : to < 1 ? ['kHz', 1e3] : ['MHz', 1];
  const ends = from === to ? [from] : [from, to];
  return `${ends.map((mhz) => formatNumber(mhz * perMHz, 7)).join('–')} ${unit}`;
}

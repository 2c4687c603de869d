import type { Levels } from '../../../field/kernel.ts';
import { clamp } from '../../../geometry/vectors.ts';
import type { PerTier, Standard } from '../../../rules/standard.ts';
import { signOf, ZONE_LEVELS, type ZoneLevel } from '../../../rules/zones.ts';
import type { MapBand } from '../scene/map-layer.tsx';

/** Shares of the public limit at which the heat map's lower bands begin. */
export const LOW_SHARES = [0.05, 0.2, 0.5];
export const WITHIN_COLOUR = '#3fa37c';
export const HATCHES = [undefined, 'single', 'cross'] as const;

/** Clear, then the three low bands, then one for each zone. */
export const bandsOf = (standard: Standard): MapBand[] => [
  ...[0, 0.12, 0.27, 0.45].map((opacity) => ({ colour: WITHIN_COLOUR, opacity })),
  ...ZONE_LEVELS.map(({ id }, i) => ({
    colour: signOf(standard, id).colour,
    opacity: 0.78,
    hatch: HATCHES[i],
  })),
];

/** A number that passes k exactly where the exposure enters band k, and is smooth in between. */
export function bandValueOf(publicShare: number, occupationalShare: number): number {
  // How many times over each band's threshold the exposure is.
  const overs = [
    ...LOW_SHARES.map((share) => publicShare / share),
    publicShare,
    occupationalShare,
    occupationalShare / 10,
  ];
  const band = overs.findLastIndex((over) => over > 1) + 1;
  if (band === 0) return 0.999 * overs[0];
  const above = Math.log(overs[band - 1]);
  const below = band < overs.length ? -Math.log(overs[band]) : 1;
  return band + clamp(above / (above + below) || 0, 0, 0.99);
}

export const bandValuesOf = (levels: Levels): Float32Array =>
  levels.public.map((share, i) => bandValueOf(share, levels.occupational[i]));

/** The highest level that these percentages are above. */
export const levelOf = (percent: PerTier<number>): ZoneLevel | undefined =>
  ZONE_LEVELS.findLast(({ tier, times }) => percent[tier] > 100 * times);

export function colourOf(standard: Standard, percent: PerTier<number>): string {
  const level = levelOf(percent);
  return level ? signOf(standard, level.id).colour : WITHIN_COLOUR;
}

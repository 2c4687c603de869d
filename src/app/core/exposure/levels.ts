import type { Levels } from '../../../field/kernel.ts';
import { clamp } from '../../../geometry/vectors.ts';
import type { Criterion } from '../../../rules/criterion.ts';
import type { PerTier, Standard } from '../../../rules/standard.ts';
import { EXTRA_COLOUR, signOf, ZONE_LEVELS, type ZoneLevel } from '../../../rules/zones.ts';
import type { MapBand } from '../scene/band-material.ts';

/** Shares of what the public limit allows, at which the heat map's lower bands begin. */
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

/**
 * A number that passes k exactly where the exposure enters band k, and is smooth in between. `overs` are how many times
 * over each band's threshold the exposure is.
 */
function bandValueOver(overs: number[]): number {
  const band = overs.findLastIndex((over) => over > 1) + 1;
  if (band === 0) return 0.999 * overs[0];
  const above = Math.log(overs[band - 1]);
  const below = band < overs.length ? -Math.log(overs[band]) : 1;
  return band + clamp(above / (above + below) || 0, 0, 0.99);
}

export const bandValueOf = (publicShare: number, occupationalShare: number): number =>
  bandValueOver([
    ...LOW_SHARES.map((share) => publicShare / share),
    publicShare,
    occupationalShare,
    occupationalShare / 10,
  ]);

/** Chosen: fifths of a limit in V/m, the last of which is where Swiss rules ask for a measurement. Then twice the limit. */
const FIELD_SHARES = [0.2, 0.4, 0.6, 0.8, 1, 2];
/** Chosen, for a limit on power density: the standard's low bands, one just under the limit, and five times it. */
const DENSITY_SHARES = [...LOW_SHARES, 0.8, 1, 5];

/** The shares of a limit beside the standard's at which its bands begin. A share goes as the square of the field. */
export const criterionSharesOf = ({ limitVm, allowedShare }: Criterion): number[] =>
  (limitVm === undefined ? DENSITY_SHARES : FIELD_SHARES.map((share) => share ** 2)).map(
    (share) => share * allowedShare,
  );

/** Clear, then one for each of those shares. */
export const CRITERION_BANDS: MapBand[] = [
  ...[0, 0.14, 0.32, 0.55].map((opacity) => ({ colour: WITHIN_COLOUR, opacity })),
  { colour: '#f0a020', opacity: 0.75 },
  { colour: EXTRA_COLOUR, opacity: 0.75, hatch: 'single' },
  { colour: '#7d1250', opacity: 0.82, hatch: 'cross' },
];

export const criterionBandValueOf = (level: number, shares: readonly number[]): number =>
  bandValueOver(shares.map((share) => level / share));

export const bandValuesOf = (levels: Levels, allowedShare: number): Float32Array =>
  levels.public.map((share, i) => bandValueOf(share / allowedShare, levels.occupational[i] / allowedShare));

/** The highest level that these percentages are above. */
export const levelOf = (percent: PerTier<number>, allowedShare = 1): ZoneLevel | undefined =>
  ZONE_LEVELS.findLast(({ tier, times }) => percent[tier] > 100 * times * allowedShare);

export function colourOf(standard: Standard, percent: PerTier<number>, allowedShare = 1): string {
  const level = levelOf(percent, allowedShare);
  return level ? signOf(standard, level.id).colour : WITHIN_COLOUR;
}

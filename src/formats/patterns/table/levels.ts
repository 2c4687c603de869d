// Turns a table's values into losses in dB. A stated unit is obeyed; where none is stated, the values decide, and where
// they allow several readings, the strongest counts at each angle.
import { InputError } from '../../../base/errors.ts';
import { signedDeg } from '../../../geometry/vectors.ts';
import { dbFromRatio, DIPOLE_DBI } from '../../../units/physics.ts';
import { leastOf, mostOf } from '../cuts.ts';
import { DEEPEST_DB } from '../numbers.ts';
import type { Scale } from './titles.ts';

export interface Levels {
  lossOf(value: number): number;
  /** The gain at a loss of 0 dB, where the values are absolute. */
  peakDbi?: number;
  warning?: string;
}

/** Values in one scale, against angles from boresight. */
interface Written {
  angles: { deg: number[] };
  values: number[];
}

/** Chosen: measured ratios overshoot 1, and vendors' losses undershoot 0, by less than these. */
const MOST_RATIO = 1.5;
const ROUNDING_DB = 0.5;

export const UNCLEAR_UNIT =
  'its values could be gains, losses or ratios, so the strongest reading counts at each angle. Title them, as in "Loss (dB)", "Gain (dB)" or "Relative field".';

const meanOf = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Whether the third of each cut that lies nearest to boresight holds greater values than the rest, as gains do. */
function isGreaterInFront(cuts: Written[]): boolean {
  const excesses = cuts.map(({ angles: { deg }, values }) => {
    const offBy = (frontDeg: number): number => {
      const nearest = values
        .map((value, i) => [Math.abs(signedDeg(deg[i] - frontDeg)), value])
        .sort((a, b) => a[0] - b[0])
        .slice(0, Math.ceil(values.length / 3));
      return meanOf(nearest.map(([, value]) => value)) - meanOf(values);
    };
    // Angles from 0° to 180° may be half a cut, or may count from the zenith.
    const fronts = leastOf(deg) >= 0 && mostOf(deg) <= 180 ? [offBy(0), offBy(90)] : [offBy(0)];
    const atEnds = Math.abs(values[0] - values[values.length - 1]) < (mostOf(values) - leastOf(values)) / 2;
    return fronts.length > 1 && atEnds ? fronts[1] : fronts[0];
  });
  return meanOf(excesses) > 0;
}

export function levelsOf(cuts: Written[], { unit, sense }: Scale): Levels {
  const values = cuts.flatMap((cut) => cut.values);
  const [least, most] = [leastOf(values), mostOf(values)];
  const asGain = (value: number): number => most - value;
  const asLoss = (value: number): number => value;
  const asPower = (value: number): number => Math.min(DEEPEST_DB, -dbFromRatio(Math.max(value, 0) / most));
  const asField = (value: number): number => Math.min(DEEPEST_DB, 2 * asPower(Math.abs(value)));
  const strongest =
    (...readings: ((value: number) => number)[]) =>
    (value: number): number =>
      leastOf(readings.map((reading) => reading(value)));

  // A table that peaks at exactly 0 "dBi" has been normalised.
  if (unit === 'dBi' || unit === 'dBd')
    return { lossOf: asGain, peakDbi: most === 0 ? undefined : most + (unit === 'dBd' ? DIPOLE_DBI : 0) };
  if (unit && unit !== 'dB') {
    if (unit === 'ratio' && least < -ROUNDING_DB)
      throw new InputError(
        `its title says that the values are ratios, but one is ${least}: state their unit as dB`,
      );
    // `Power` or `Field` over negative values can only be in dB.
    if (least < -ROUNDING_DB || most <= 0)
      return { lossOf: asGain, peakDbi: unit === 'gain' && most !== 0 ? most : undefined };
    if (unit === 'gain') return { lossOf: asPower, peakDbi: dbFromRatio(most) };
    if (unit !== 'ratio') return { lossOf: unit === 'field' ? asField : asPower };
    return {
      lossOf: asPower,
      warning:
        'it does not say whether its ratios are of field or of power, so they are read as power, the higher reading.',
    };
  }
  if (least < -ROUNDING_DB || most <= 0) return { lossOf: asGain };
  if (sense === 'loss') return { lossOf: asLoss };

  const rises = isGreaterInFront(cuts);
  const mayBeRatios = unit === undefined && least >= 0;
  const peaksAt = (full: number): boolean => Math.abs(most / full - 1) <= 0.02;
  if (mayBeRatios && ((most <= MOST_RATIO && rises) || peaksAt(1) || (peaksAt(100) && rises))) {
    const full = most > MOST_RATIO ? 100 : 1;
    return {
      lossOf: asPower,
      warning: `its values lie from 0 to ${full}, so they are read as power ratios, the higher reading.`,
    };
  }
  const mayBeLosses = least <= ROUNDING_DB || (!rises && sense === undefined);
  const mayBeGains = rises || sense === 'gain' || (mayBeRatios && (most <= MOST_RATIO || most === 100));
  if (!mayBeGains)
    return { lossOf: asLoss, warning: 'its values are positive, so they are read as losses in dB.' };
  const readings = [asGain, ...(mayBeRatios ? [asPower] : [])];
  if (mayBeLosses && !(rises && sense === 'gain')) readings.push((value) => value - least);
  if (readings.length === 1) return { lossOf: asGain };
  return {
    lossOf: strongest(...readings),
    warning: UNCLEAR_UNIT,
  };
}

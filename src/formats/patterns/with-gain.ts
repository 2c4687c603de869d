import type { Pattern } from '../../antenna/pattern.ts';
import { InputError } from '../../base/errors.ts';
import type { Range } from '../../geometry/vectors.ts';
import { formatNumber } from '../../units/format.ts';
import { mirrored } from './cuts.ts';
import type { FilePattern } from './draft.ts';
import { doubtsAboutGain } from './sense.ts';

export interface UsablePattern {
  pattern: Pattern;
  warnings: string[];
}

export interface PatternUse {
  gainDbi?: number;
  mirror?: boolean;
  /** How much the file's gain at the transmitter's frequency exceeds that at the pattern's own. */
  bandDb?: number;
}

export type BandGain = [mhz: number, db: number];

/** The highest value within a range of frequencies. Values run straight between entries, and level beyond them. */
export function highestOver(gains: BandGain[], { from, to }: Range): number {
  const at = (mhz: number): number => {
    const next = gains.findIndex(([each]) => each >= mhz);
    if (next <= 0) return gains.at(next)?.[1] ?? 0;
    const [[lowMHz, lowDb], [highMHz, highDb]] = [gains[next - 1], gains[next]];
    return lowDb + ((highDb - lowDb) * (mhz - lowMHz)) / (highMHz - lowMHz);
  };
  return Math.max(at(from), at(to), ...gains.filter(([mhz]) => mhz > from && mhz < to).map(([, db]) => db));
}

/** A file's pattern as the models take it. Where both the file and the user give a gain, the higher holds. */
export function withGain(
  found: FilePattern,
  { gainDbi: givenDbi, mirror, bandDb = 0 }: PatternUse,
  gainField: string,
): UsablePattern {
  const { name, format, frequencyMHz, horizontal, vertical } = found;
  const ownDbi = found.gainDbi === null ? null : found.gainDbi + bandDb;
  if (ownDbi === null && givenDbi === undefined)
    throw new InputError(`the file holds no gain: give ${gainField}, such as "15 dBi"`);
  const gainDbi = Math.max(ownDbi ?? -Infinity, givenDbi ?? -Infinity);
  const pattern = {
    name,
    format,
    frequencyMHz,
    gainDbi,
    horizontal: mirror ? mirrored(horizontal) : horizontal,
    vertical,
  };
  const warnings = [...found.warnings, ...doubtsAboutGain(pattern)];
  if (ownDbi !== null && givenDbi !== undefined && Math.abs(ownDbi - givenDbi) > 0.05) {
    warnings.push(
      `its own gain is ${formatNumber(ownDbi, 4)} dBi and ${gainField} says ${formatNumber(givenDbi, 4)} dBi; the higher is used.`,
    );
  }
  return { pattern, warnings };
}

import type { Pattern } from '../../antenna/pattern.ts';
import { InputError } from '../../base/errors.ts';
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
}

/** A file's pattern as the models take it. Where both the file and the user give a gain, the higher holds. */
export function withGain(
  found: FilePattern,
  { gainDbi: givenDbi, mirror }: PatternUse,
  gainField: string,
): UsablePattern {
  const { name, format, frequencyMHz, gainDbi: ownDbi, horizontal, vertical } = found;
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

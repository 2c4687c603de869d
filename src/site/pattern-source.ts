import type { PatternSource } from '../antenna/pattern.ts';
import { InputError } from '../base/errors.ts';
import type { Range } from '../base/geometry.ts';
import type { PatternFields } from './schema/pattern.ts';
import type { EmbeddedFiles } from './schema/site-file.ts';

export interface PatternContext {
  frequencyMHz: Range;
  files: EmbeddedFiles;
  warn(warning: string): void;
}

/** What a transmitter's `pattern` entry stands for. */
export function patternSourceOf(fields: PatternFields, _context: PatternContext): PatternSource {
  const {
    gain: gainDbi,
    horizontalBeamwidthDeg,
    verticalBeamwidthDeg,
    horizontalScanDeg,
    verticalScanDeg,
  } = fields;
  if (gainDbi === undefined) throw new InputError('needs a "file" or a "gain"');
  if (horizontalBeamwidthDeg === undefined && verticalBeamwidthDeg === undefined)
    return { type: 'gain', gainDbi };
  return {
    type: 'datasheet',
    gainDbi,
    horizontalBeamwidthDeg,
    verticalBeamwidthDeg,
    frontToBackDb: fields.frontToBack,
    electricalTiltDeg: fields.electricalTiltDeg ?? { from: 0, to: 0 },
    horizontalScanDeg,
    verticalScanDeg,
  };
}

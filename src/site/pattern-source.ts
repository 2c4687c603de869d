import type { PatternSource } from '../antenna/pattern.ts';
import { InputError, within } from '../base/errors.ts';
import type { Range } from '../geometry/vectors.ts';
import { Recent } from '../base/recent.ts';
import { baseNameOf } from '../formats/patterns/draft.ts';
import type { PatternFile } from '../formats/patterns/read.ts';
import { chooseMeasured, type MeasuredChoice } from './measured-source.ts';
import { patternsIn } from './pattern-files.ts';
import type { PatternFields } from './schema/pattern.ts';
import type { EmbeddedFiles } from './schema/site-file.ts';

export interface PatternContext {
  frequencyMHz: Range;
  files: EmbeddedFiles;
  warn(warning: string): void;
}

type Key = keyof PatternFields;
const FILE_KEYS: Key[] = ['name', 'beams', 'mirror', 'verticalFile', 'verticalPositive'];
const SCAN_KEYS: Key[] = ['horizontalScanDeg', 'verticalScanDeg'];
const SHAPE_KEYS: Key[] = ['horizontalBeamwidthDeg', 'verticalBeamwidthDeg', 'frontToBack', ...SCAN_KEYS];

/** A site is resolved again on every edit, so each choice from a file is made once. */
const choices = new WeakMap<PatternFile, Recent<string, MeasuredChoice>>();

/** What a transmitter's `pattern` entry stands for. */
export function patternSourceOf(fields: PatternFields, context: PatternContext): PatternSource {
  const ignore = (keys: Key[], because: string): void => {
    for (const key of keys)
      if (fields[key] !== undefined) context.warn(`"${key}" is ignored, because ${because}.`);
  };
  const { file, gain: gainDbi, horizontalBeamwidthDeg, verticalBeamwidthDeg } = fields;
  if (file !== undefined) {
    ignore(SHAPE_KEYS, 'the pattern file gives the shape of the beam');
    if (fields.beams) ignore(['name'], '"beams" names the patterns');
    return measuredFrom({ ...fields, file }, context);
  }
  if (gainDbi === undefined) throw new InputError('needs a "file" or a "gain"');
  ignore(FILE_KEYS, 'there is no pattern "file"');
  if (horizontalBeamwidthDeg === undefined && verticalBeamwidthDeg === undefined) {
    ignore([...SHAPE_KEYS, 'electricalTiltDeg'], 'with no beamwidth the gain holds in every direction');
    return { type: 'gain', gainDbi };
  }
  return {
    type: 'datasheet',
    gainDbi,
    horizontalBeamwidthDeg,
    verticalBeamwidthDeg,
    frontToBackDb: fields.frontToBack,
    electricalTiltDeg: fields.electricalTiltDeg ?? { from: 0, to: 0 },
    horizontalScanDeg: fields.horizontalScanDeg,
    verticalScanDeg: fields.verticalScanDeg,
  };
}

function measuredFrom(
  fields: PatternFields & { file: string },
  { frequencyMHz, files, warn }: PatternContext,
): PatternSource {
  const found = patternsIn(fields, files);
  const known = choices.get(found) ?? new Recent<string, MeasuredChoice>(500);
  choices.set(found, known);
  const { source, warnings } = known.get(JSON.stringify([fields, frequencyMHz]), () =>
    within({ file: fields.file }, () => chooseMeasured(found, fields, frequencyMHz)),
  );
  for (const warning of warnings) warn(`${baseNameOf(fields.file)}: ${warning}`);
  const isTable = source.beams.some(({ format }) => format === 'table' || format === 'grid');
  if (fields.verticalPositive && !isTable)
    warn('"verticalPositive" is ignored, because the format settles it.');
  if (fields.verticalFile && !found.tookCompanion)
    warn('"verticalFile" is ignored, because the pattern file holds both cuts.');
  return source;
}

import { companionPathsOf, planeInName } from '../../../formats/patterns/companion.ts';
import type { FilePattern } from '../../../formats/patterns/draft.ts';
import type { NamedFile } from '../../../formats/zip.ts';
import { embeddedFrom } from '../../../site/embed.ts';
import { patternsIn } from '../../../site/pattern-files.ts';
import type { TransmitterEntry } from '../../../site/schema/antenna.ts';
import type { EmbeddedFiles } from '../../../site/schema/site-file.ts';
import { confirm } from './arrange.ts';
import { freeFolderFor } from './free-folder.ts';

/** Stands in for a gain that neither the file nor the transmitter gives, until the user gives it. */
const STAND_IN_GAIN = '18 dBi';

/** The paths that stand for a pattern: of a pair with one cut each, only the horizontal one. */
export const patternPathsIn = (files: EmbeddedFiles): string[] =>
  Object.keys(files).filter(
    (path) =>
      planeInName(path) !== 'vertical' ||
      !companionPathsOf(path).some((other) => Object.hasOwn(files, other)),
  );

/** New files as a site holds them, each checked to be a pattern. */
export function embedPatterns(picked: NamedFile[], held: EmbeddedFiles = {}): EmbeddedFiles {
  const folder = freeFolderFor(picked, held);
  const files = Object.fromEntries(picked.map(({ name, bytes }) => [folder + name, embeddedFrom(bytes)]));
  for (const file of patternPathsIn(files)) patternsIn({ file }, files);
  return files;
}

const lacksGain = (patterns: FilePattern[]): boolean => patterns.some(({ gainDbi }) => gainDbi === null);

/** Datasheet values give way to the file's. A format with no gain keeps the present one, as an assumption. */
export function setPatternFile(transmitter: TransmitterEntry, file: string, files: EmbeddedFiles): void {
  const { patterns } = patternsIn({ file }, files);
  const { gain = STAND_IN_GAIN, electricalTiltDeg } = transmitter.pattern ?? {};
  transmitter.pattern = { file };
  if (patterns.length > 1 && electricalTiltDeg !== undefined)
    transmitter.pattern.electricalTiltDeg = electricalTiltDeg;
  confirm(transmitter, 'pattern', 'gain');
  if (!lacksGain(patterns)) return;
  transmitter.pattern.gain = gain;
  transmitter.assumed = [...(transmitter.assumed ?? []), 'gain'];
}

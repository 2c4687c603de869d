import type { Range } from '../geometry/vectors.ts';
import { baseNameOf } from '../formats/patterns/draft.ts';
import { suitsBand, tiltOf } from '../formats/patterns/pick.ts';
import { hasTilt } from '../site/measured-source.ts';
import { flagFrom, NONE } from './cells.ts';
import type { Entry } from './entry.ts';
import type { Match, PatternLibrary } from './library.ts';
import { fromDatasheet, gainAt, type RowPattern } from './row-datasheet.ts';
import { angleEntryOf, type Tilts } from './tilt.ts';

export interface PatternSetting {
  library: PatternLibrary;
  tilts: Tilts;
}

/** A row's pattern: the file that it names, else its model's file, else its datasheet values. */
export function patternAt(
  entry: Entry,
  frequencyMHz: Range | undefined,
  { library, tilts }: PatternSetting,
): RowPattern {
  const tilt = tilts.electrical;
  const assumed = tilt?.assumed ? ['electricalTiltDeg'] : [];
  const named = entry.text('patternFile');
  if (
    !tilt &&
    named === undefined &&
    entry.sheet.columns.has('electricalTilt') &&
    !entry.has('electricalTilt')
  )
    entry.note('the electrical tilt is empty');
  const model = named === undefined ? entry.text('model') : named;
  const path = named === undefined ? undefined : library.pathOf(named);
  if (path !== undefined) return fromNamedFile(entry, path, library, tilt?.range, assumed);

  const isNone = named?.toLowerCase() === NONE;
  const match =
    model && frequencyMHz && !isNone ? library.match(model, frequencyMHz, tilt?.range) : undefined;
  const suits = match && frequencyMHz && suitsBand(match.patterns[0], frequencyMHz);
  if (match && (suits || !entry.has('gain'))) {
    entry.note(`"${model}" is matched to ${match.entry.file}`);
    return fromMatch(entry, match, tilt?.range, assumed);
  }
  if (named !== undefined && !isNone && !entry.has('gain') && frequencyMHz) {
    const fault = library.faults.find((each) => each.toLowerCase().includes(baseNameOf(named).toLowerCase()));
    const message = fault ?? `the pattern file "${named}" was not found`;
    entry.missing('patternFile', message);
    return { pattern: null, assumed };
  }
  if (model && !isNone && frequencyMHz && (library.size > 0 || named !== undefined))
    entry.sheet.findings.note(`${match ? 'in this band, ' : ''}no pattern file fits`, entry.row, model);
  return fromDatasheet(entry, tilts, assumed);
}

function fromNamedFile(
  entry: Entry,
  path: string,
  library: PatternLibrary,
  tiltDeg: Range | undefined,
  assumed: string[],
): RowPattern {
  const named = entry.text('verticalFile');
  const verticalFile = named && (library.pathOf(named) ?? named);
  const patterns = library.patternsOf(path);
  const gain = entry.has('gain') || patterns[0]?.gainDbi === null ? gainAt(entry) : undefined;
  if (gain === undefined && patterns[0]?.gainDbi === null)
    entry.missing('gain', `the gain is missing, and ${path} holds none`);
  const beams = entry
    .text('beams')
    ?.split('|')
    .map((name) => name.trim());
  const model = patterns.length > 1 && !beams ? entry.text('model') : undefined;
  return {
    pattern: {
      file: path,
      name:
        entry.text('patternName') ??
        (patterns.some((each) => each.model === model || each.name === model) ? model : undefined),
      beams,
      verticalFile,
      verticalPositive: entry.text('verticalPositive'),
      mirror: entry.read('mirror', flagFrom) ?? undefined,
      gain: gain?.text,
      electricalTiltDeg: tiltDeg && angleEntryOf(tiltDeg),
    },
    files: { ...library.embed(path), ...(verticalFile && library.embed(verticalFile)) },
    gainDbi:
      patterns.length === 1
        ? Math.max(gain?.value ?? -Infinity, patterns[0].gainDbi ?? -Infinity)
        : undefined,
    directional: patterns.some(isDirectional),
    assumed,
  };
}

const isDirectional = ({ horizontal }: Match['patterns'][number]): boolean =>
  horizontal.lossDb.some((db) => db > 6);

function fromMatch(
  entry: Entry,
  { patterns, entry: naming, files }: Match,
  statedDeg: Range | undefined,
  assumed: string[],
): RowPattern {
  const needsGain = patterns.some(({ gainDbi }) => gainDbi === null);
  const gain = entry.has('gain') || needsGain ? gainAt(entry) : undefined;
  if (gain === undefined && needsGain)
    entry.missing('gain', `the gain is missing, and ${naming.file} holds none`);
  let tiltDeg = statedDeg;
  if (statedDeg && statedDeg.from === statedDeg.to && !hasTilt(patterns[0], statedDeg.from)) {
    const ownDeg = tiltOf(patterns[0]);
    tiltDeg = { from: Math.min(ownDeg, statedDeg.from), to: Math.max(ownDeg, statedDeg.from) };
    entry.note(
      `no pattern has ${statedDeg.from}° of electrical tilt, so the one with ${ownDeg}° is swept over ${tiltDeg.from}° to ${tiltDeg.to}°`,
    );
  }
  return {
    pattern: {
      ...naming,
      mirror: entry.read('mirror', flagFrom) ?? undefined,
      gain: gain?.text,
      electricalTiltDeg: tiltDeg && angleEntryOf(tiltDeg),
    },
    files,
    gainDbi: Math.max(gain?.value ?? -Infinity, ...patterns.map(({ gainDbi }) => gainDbi ?? -Infinity)),
    directional: patterns.some(isDirectional),
    assumed: tiltDeg === statedDeg ? assumed : ['electricalTiltDeg'],
  };
}

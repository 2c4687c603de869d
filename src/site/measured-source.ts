import { beamOf } from '../antenna/cut.ts';
import type { Measured } from '../antenna/pattern.ts';
import { InputError } from '../base/errors.ts';
import type { Range } from '../geometry/vectors.ts';
import { listed } from '../formats/listed.ts';
import type { FilePattern } from '../formats/patterns/draft.ts';
import { pickPatterns, suitsBand, tiltOf } from '../formats/patterns/pick.ts';
import type { PatternFile } from '../formats/patterns/read.ts';
import { highestOver, withGain, type UsablePattern } from '../formats/patterns/with-gain.ts';
import { formatFrequency, formatNumber } from '../units/format.ts';
import type { PatternFields } from './schema/pattern.ts';

export interface MeasuredChoice {
  source: Measured;
  /** Each continues a sentence that starts with the file's name. */
  warnings: string[];
}

const MOST_BEAMS = 1000;
const MOST_LISTED = 4;
const usable = new WeakMap<FilePattern, Map<string, UsablePattern>>();

function labelOf(pattern: FilePattern): string {
  const mhz = pattern.frequencyMHz === null ? '' : `${formatNumber(pattern.frequencyMHz, 6)} MHz, `;
  return `"${pattern.name}" (${mhz}tilt ${formatNumber(tiltOf(pattern))}°)`;
}

function usableFrom(
  found: FilePattern,
  { gain: gainDbi, mirror }: PatternFields,
  frequencyMHz: Range,
): UsablePattern {
  const bandDb = highestOver(found.gainSlope ?? [], frequencyMHz);
  const uses = usable.get(found) ?? new Map<string, UsablePattern>();
  const key = `${gainDbi} ${mirror === true} ${bandDb}`;
  const use = uses.get(key) ?? withGain(found, { gainDbi, mirror, bandDb }, '"gain"');
  usable.set(found, uses.set(key, use));
  return use;
}

/** The patterns of a file that a transmitter uses, and all there is to say about that choice. */
export function chooseMeasured(
  { patterns, faults }: PatternFile,
  fields: PatternFields,
  frequencyMHz: Range,
): MeasuredChoice {
  const { name, beams, electricalTiltDeg: tiltDeg } = fields;
  const names = beams ?? (name === undefined ? undefined : [name]);
  const picked = pickPatterns(patterns, { names, frequencyMHz, tiltDeg: beams ? undefined : tiltDeg });
  if (picked.length > MOST_BEAMS)
    throw new InputError(
      `${picked.length} patterns fit, and at most ${MOST_BEAMS} can count: narrow them with "name"`,
    );

  const uses = picked.map((found) => usableFrom(found, fields, frequencyMHz));
  const warnings = [...new Set(uses.flatMap((use) => use.warnings))].slice(0, 12);
  if (faults.length > 0)
    warnings.push(`${faults.length} of its files could not be read, such as ${faults[0]}.`);
  if (patterns.length > 1) {
    const choice = listed(picked.map(labelOf), MOST_LISTED);
    warnings.push(
      picked.length === 1
        ? `of its ${patterns.length} patterns, ${choice} is used.`
        : `${picked.length} of its ${patterns.length} patterns fit, and the strongest counts in each direction: ${choice}.`,
    );
  }
  const foreign = picked.find((found) => !suitsBand(found, frequencyMHz));
  if (foreign) {
    const made = foreign.bandMHz ?? { from: foreign.frequencyMHz ?? 0, to: foreign.frequencyMHz ?? 0 };
    warnings.push(
      `it was made for another band, ${formatFrequency(made)}; at ${formatFrequency(frequencyMHz)} the real gain and beam differ.`,
    );
  }
  const isRange = tiltDeg !== undefined && tiltDeg.from < tiltDeg.to;
  if (tiltDeg && !isRange && (beams || !hasTilt(picked[0], tiltDeg.from))) {
    warnings.push(
      beams
        ? '"electricalTiltDeg" is ignored, because "beams" names the patterns.'
        : `it has no pattern with ${tiltDeg.from}° of electrical tilt, so the one with ${formatNumber(tiltOf(picked[0]))}° is used as it is. Give a range of tilts to cover both.`,
    );
  }
  const gainDbi = Math.max(...uses.map(({ pattern }) => pattern.gainDbi));
  const source: Measured = { type: 'measured', gainDbi, beams: uses.map(({ pattern }) => pattern) };
  return { source: isRange ? { ...source, electricalTiltDeg: tiltDeg } : source, warnings };
}

/** A measured peak wanders about the nominal tilt, the more so the wider the beam. */
export function hasTilt(pattern: FilePattern, deg: number): boolean {
  const slackDeg =
    pattern.tiltDeg === undefined ? Math.max(1, beamOf(pattern.vertical, 90).widthDeg / 10) : 0.5;
  return Math.abs(tiltOf(pattern) - deg) <= slackDeg;
}

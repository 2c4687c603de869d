import { InputError } from '../../base/errors.ts';
import { middleOf, type Range } from '../../geometry/vectors.ts';
import { didYouMean } from '../../base/suggest.ts';
import { listed } from '../listed.ts';
import { leastOf } from './cuts.ts';
import { baseNameOf, stemOf, type FilePattern } from './draft.ts';
import { peakDownDegOf } from './sense.ts';

export interface Wanted {
  /** A pattern's name, its file inside a zip, or its antenna model; `*` stands for any text. */
  names?: string[];
  frequencyMHz?: Range;
  tiltDeg?: Range;
}

/** Beyond this ratio of frequencies, a pattern was made for another band. */
const SAME_BAND = 1.2;

export const tiltOf = (pattern: FilePattern): number => pattern.tiltDeg ?? peakDownDegOf(pattern.vertical);

/** Letters and digits alone, so that spelling and punctuation do not matter. */
export const keyOf = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

const ratioBetween = (a: Range, b: Range): number => Math.max(1, a.from / b.to, b.from / a.to);

export function suitsBand({ bandMHz, frequencyMHz }: FilePattern, wanted: Range): boolean {
  if (bandMHz && ratioBetween(bandMHz, wanted) <= 1.05) return true;
  return frequencyMHz === null || ratioBetween({ from: frequencyMHz, to: frequencyMHz }, wanted) <= SAME_BAND;
}

/** The patterns that fit best: by name, then frequency, then tilt. Those that fit equally all count. */
export function pickPatterns(
  patterns: FilePattern[],
  { names, frequencyMHz, tiltDeg }: Wanted,
): FilePattern[] {
  let picked = names ? [...new Set(names.flatMap((name) => named(patterns, name)))] : patterns;
  if (frequencyMHz && picked.length > 1) {
    const suited = picked.filter((pattern) => suitsBand(pattern, frequencyMHz));
    const pool = suited.length > 0 ? suited : picked;
    const undated = pool.filter((pattern) => pattern.frequencyMHz === null);
    const dated = pool.filter((pattern) => pattern.frequencyMHz !== null);
    const offBy = ({ frequencyMHz: mhz }: FilePattern): number =>
      ratioBetween({ from: mhz ?? 0, to: mhz ?? 0 }, frequencyMHz);
    // Each tilt keeps its nearest frequency, since vendors do not measure every pair.
    const tilts = new Map<number | undefined, FilePattern[]>();
    for (const pattern of dated) {
      const key = suited.length > 0 ? pattern.tiltDeg : undefined;
      if (!tilts.has(key)) tilts.set(key, []);
      tilts.get(key)?.push(pattern);
    }
    picked = [...[...tilts.values()].flatMap((group) => best(group, offBy)), ...undated];
  }
  if (!tiltDeg || picked.length === 1) return picked;
  const reach = (tiltDeg.to - tiltDeg.from) / 2;
  return best(picked, (pattern) => Math.max(0, Math.abs(tiltOf(pattern) - middleOf(tiltDeg)) - reach));
}

function best(patterns: FilePattern[], offBy: (pattern: FilePattern) => number): FilePattern[] {
  const scores = patterns.map(offBy);
  const least = leastOf(scores);
  return patterns.filter((_, i) => scores[i] <= least + 1e-9);
}

function named(patterns: FilePattern[], wanted: string): FilePattern[] {
  const labelsOf = ({ name, model = '', entry = '' }: FilePattern): string[] =>
    [name, model, entry, baseNameOf(entry), stemOf(entry)].filter(Boolean);
  const parts = wanted.toLowerCase().split('*');
  const key = keyOf(wanted);
  const tests: ((label: string) => boolean)[] =
    parts.length > 1
      ? [(label) => fitsWildcards(label.toLowerCase(), parts)]
      : [
          (label) => label.toLowerCase() === wanted.trim().toLowerCase(),
          (label) => key !== '' && keyOf(label).includes(key),
        ];
  for (const test of tests) {
    const found = patterns.filter((pattern) => labelsOf(pattern).some(test));
    if (found.length > 0) return found;
  }
  const names = [...new Set(patterns.map(({ name }) => name))];
  const hint = didYouMean(wanted, names) ?? `it has ${listed(names, 6)}`;
  throw new InputError(`it has no pattern named "${wanted}": ${hint}`);
}

function fitsWildcards(label: string, [first, ...rest]: string[]): boolean {
  const last = rest.pop() ?? '';
  let at = label.startsWith(first) ? first.length : -1;
  for (const part of rest) {
    const found = at < 0 ? -1 : label.indexOf(part, at);
    at = found < 0 ? -1 : found + part.length;
  }
  return at >= 0 && label.slice(at).endsWith(last);
}

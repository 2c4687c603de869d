import { InputError, isInputError, within } from '../../base/errors.ts';
import {
  checkFileSize,
  MOST_PATTERN_LINES,
  MOST_PATTERNS,
  MOST_ZIP_DEPTH,
  occursMoreThan,
} from '../limits.ts';
import { decodeText, linesOf, looksBinary } from '../text.ts';
import { filesInZip, isZip, type NamedFile, type Unpacked } from '../zip.ts';
import { companionPathsOf } from './companion.ts';
import { baseNameOf, type FilePattern, type PatternFormat, type ReadOptions, type Source } from './draft.ts';
import { finished } from './finish.ts';
import { atoll } from './atoll.ts';
import { edx } from './edx.ts';
import { msi } from './msi.ts';
import { nec } from './nec.ts';
import { nsma } from './nsma.ts';
import { numbersOn } from './numbers.ts';
import { pafx } from './pafx.ts';
import { radioMobile } from './radio-mobile.ts';
import { splat } from './splat.ts';
import { FEWEST_ROWS } from './table/blocks.ts';
import { table } from './table/read.ts';
import { refusalByContent, refusalOfUnknown } from './unread.ts';

/** In the order of trying: those with the plainest marks come first. */
const FORMATS = [pafx, nsma, atoll, msi, nec, edx, splat, radioMobile, table];
const KNOWN = FORMATS.map(({ name }) => name)
  .join(', ')
  .replace(/, (?!.*, )/, ' or ');

export interface PatternFile {
  patterns: FilePattern[];
  /** Files of a zip or a folder that look like patterns but could not be read, each with the cause. */
  faults: string[];
  /** Whether the other cut came from a second file. */
  tookCompanion?: boolean;
}

/** Every pattern in a file or a zip. The format is recognised by content. */
export function readPatternFile(
  content: Uint8Array | string,
  fileName: string,
  options: ReadOptions = {},
): PatternFile {
  return within({ file: fileName }, () => {
    checkFileSize(content);
    if (typeof content !== 'string' && isZip(content)) {
      const file = readZip(content, options, { bytes: 0, entries: 0 }, 1);
      if (file.patterns.length > 0) return file;
      const named = refusalOfUnknown({ text: '', fileName }, true);
      throw new InputError(file.faults[0] ?? named ?? `the zip holds no pattern file: expected ${KNOWN}`);
    }
    const source = sourceOf(content, fileName);
    const file = readSource(source, options);
    if (file) return file;
    throw new InputError(
      source.text.trim() === ''
        ? 'the file is empty'
        : (refusalOfUnknown(source, true) ?? `not a pattern file: ${textAmongRows(source)}expected ${KNOWN}`),
    );
  });
}

/** A table with a column of text comes near to being a pattern, and its user needs to know what is in the way. */
function textAmongRows({ lines }: Source): string {
  const rows = lines
    .slice(0, 200)
    .flatMap((text, line) => (/^"?[+-]?\d/.test(text) && !numbersOn(text) ? [line] : []));
  return rows.length < FEWEST_ROWS ? '' : `line ${rows[0] + 1} and others hold more than plain numbers; `;
}

function sourceOf(content: Uint8Array | string, path: string): Source {
  const decoded = typeof content === 'string' ? content : decodeText(content);
  const text = looksBinary(decoded) ? '\uFFFD' : decoded;
  if (['\n', '\r'].some((end) => occursMoreThan(MOST_PATTERN_LINES, text, end)))
    throw new InputError(`the file has more than ${MOST_PATTERN_LINES} lines`);
  return { fileName: baseNameOf(path), text, lines: linesOf(text).map((line) => line.trim()) };
}

/** The files of a zip that can each be used alone. A .pafx is one file, since its patterns need its index. */
export function unpacked(file: NamedFile, total?: Unpacked): NamedFile[] {
  const inner = isZip(file.bytes) ? filesInZip(file.bytes, total) : undefined;
  if (!inner || inner.some(({ name }) => /\.paf$/i.test(name))) return [file];
  return inner.map(({ name, bytes }) => ({ name: `${file.name}/${name}`, bytes }));
}

/** Whether a file holds one cut of a pattern, so that a second file would be read with it. */
export function takesCompanion(content: Uint8Array | string, fileName: string): boolean {
  if (typeof content !== 'string' && isZip(content)) return false;
  try {
    const source = sourceOf(content, fileName);
    return formatOf(source)?.takesCompanion?.(source) ?? false;
  } catch (error) {
    if (isInputError(error)) return false;
    throw error;
  }
}

function formatOf(source: Source): PatternFormat | undefined {
  const format = FORMATS.find((each) => each.recognises(source));
  const refusal = (!format || format === table) && refusalByContent(source);
  if (refusal) throw new InputError(refusal);
  return format;
}

function readSource(source: Source, options: ReadOptions): PatternFile | undefined {
  const format = formatOf(source);
  if (!format) return undefined;
  const other = options.companion && format.takesCompanion?.(source) ? options.companion : undefined;
  const drafts = format.read(source, other && sourceOf(other.content, other.name), options);
  checkCount(drafts.length);
  const patterns = drafts.map((draft) =>
    within({ at: drafts.length > 1 ? draft.name : undefined }, () => finished(draft)),
  );
  return { patterns, faults: [], tookCompanion: other !== undefined };
}

function checkCount(count: number): void {
  if (count > MOST_PATTERNS) throw new InputError(`it holds more than ${MOST_PATTERNS} patterns`);
}

function readZip(zip: Uint8Array, options: ReadOptions, total: Unpacked, depth: number): PatternFile {
  if (depth > MOST_ZIP_DEPTH) throw new InputError(`zips are nested more than ${MOST_ZIP_DEPTH} deep`);
  const { byFile, faults } = readFiles(filesInZip(zip, total), options, total, depth);
  const patterns = [...byFile].flatMap(([name, found]) =>
    found.map((pattern) => ({ ...pattern, entry: pattern.entry ? `${name}/${pattern.entry}` : name })),
  );
  return { patterns, faults };
}

/** The patterns among files of any kind, by file. A pair is read once, under its first file. */
export function readFiles(
  files: NamedFile[],
  options: ReadOptions = {},
  total: Unpacked = { bytes: 0, entries: 0 },
  depth = 0,
): { byFile: Map<string, FilePattern[]>; faults: string[] } {
  const byName = new Map(files.map((file) => [file.name.toLowerCase(), file]));
  const byFile = new Map<string, FilePattern[]>();
  const faults: string[] = [];
  const paired = new Set<NamedFile>();
  const readOne = ({ name, bytes }: NamedFile): FilePattern[] => {
    if (isZip(bytes)) {
      const inner = readZip(bytes, options, total, depth + 1);
      for (const fault of inner.faults) faults.push(`${name}/${fault}`);
      return inner.patterns;
    }
    const [other] = companionPathsOf(name).flatMap((path) => byName.get(path.toLowerCase()) ?? []);
    const companion = other && { name: other.name, content: other.bytes };
    const folder = name.slice(0, name.length - baseNameOf(name).length);
    const beside = (path: string): Uint8Array | undefined => byName.get((folder + path).toLowerCase())?.bytes;
    const source = { ...sourceOf(bytes, name), beside: depth > 0 ? beside : undefined };
    const file = readSource(source, { ...options, companion });
    const refusal = !file && refusalOfUnknown(source, false);
    if (refusal) throw new InputError(refusal);
    if (other && file?.tookCompanion) paired.add(other);
    return file?.patterns ?? [];
  };
  let count = 0;
  for (const file of files.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
    if (paired.has(file)) continue;
    try {
      const patterns = readOne(file);
      if (patterns.length > 0) byFile.set(file.name, patterns);
      count += patterns.length;
    } catch (error) {
      if (!isInputError(error)) throw error;
      faults.push(`${file.name}: ${error.message}`);
    }
    checkCount(count);
  }
  return { byFile, faults };
}

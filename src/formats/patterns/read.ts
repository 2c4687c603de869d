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
import { baseNameOf, type FilePattern, type ReadOptions, type Source } from './draft.ts';
import { finished } from './finish.ts';
import { atoll } from './atoll.ts';
import { edx } from './edx.ts';
import { msi } from './msi.ts';
import { nec } from './nec.ts';
import { nsma } from './nsma.ts';
import { plainTable } from './plain-table.ts';
import { radioMobile } from './radio-mobile.ts';
import { splat } from './splat.ts';

/** In the order of trying: those with the plainest marks come first. */
const FORMATS = [nsma, atoll, msi, nec, edx, splat, radioMobile, plainTable];
const KNOWN = 'MSI/Planet, NSMA, Atoll, EDX, Radio Mobile, SPLAT!, NEC-2 output or a table of angles and dB';

export interface PatternFile {
  patterns: FilePattern[];
  /** Files of a zip or a folder that look like patterns but could not be read, each with the cause. */
  faults: string[];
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
      throw new InputError(file.faults[0] ?? `the zip holds no pattern file: expected ${KNOWN}`);
    }
    const source = sourceOf(content, fileName);
    const patterns = readSource(source, options);
    if (patterns) return { patterns, faults: [] };
    throw new InputError(
      source.text.trim() === '' ? 'the file is empty' : `not a pattern file: expected ${KNOWN}`,
    );
  });
}

function sourceOf(content: Uint8Array | string, path: string): Source {
  const decoded = typeof content === 'string' ? content : decodeText(content);
  const text = looksBinary(decoded) ? '\uFFFD' : decoded;
  if (['\n', '\r'].some((end) => occursMoreThan(MOST_PATTERN_LINES, text, end)))
    throw new InputError(`the file has more than ${MOST_PATTERN_LINES} lines`);
  return { fileName: baseNameOf(path), text, lines: linesOf(text).map((line) => line.trim()) };
}

function readSource(source: Source, options: ReadOptions): FilePattern[] | undefined {
  const format = FORMATS.find((each) => each.recognises(source));
  const companion = options.companion && sourceOf(options.companion.content, options.companion.name);
  const drafts = format?.read(source, companion, options);
  checkCount(drafts?.length ?? 0);
  return drafts?.map((draft) =>
    within({ at: drafts.length > 1 ? draft.name : undefined }, () => finished(draft)),
  );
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
    const patterns = readSource(sourceOf(bytes, name), { ...options, companion }) ?? [];
    if (other && patterns.some(({ format }) => format === 'splat' || format === 'table')) paired.add(other);
    return patterns;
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

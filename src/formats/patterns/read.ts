import { InputError, isInputError, within } from '../../base/errors.ts';
import { checkFileSize, MOST_PATTERNS, MOST_ZIP_DEPTH } from '../limits.ts';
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
  const text = looksBinary(decoded) ? '\0' : decoded;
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
  const files = filesInZip(zip, total);
  const loose = readLooseFiles(
    files.filter(({ bytes }) => !isZip(bytes)),
    options,
  );
  for (const { name, bytes } of files.filter((file) => isZip(file.bytes))) {
    const inner = within({ file: name }, () => readZip(bytes, options, total, depth + 1));
    for (const pattern of inner.patterns)
      loose.patterns.push({ ...pattern, entry: `${name}/${pattern.entry}` });
    for (const fault of inner.faults) loose.faults.push(`${name}/${fault}`);
    checkCount(loose.patterns.length);
  }
  return loose;
}

/** The patterns among files of any kind, each with its file as `entry`. Pairs are read once. */
export function readLooseFiles(files: NamedFile[], options: ReadOptions = {}): PatternFile {
  const byName = new Map(files.map((file) => [file.name.toLowerCase(), file]));
  const result: PatternFile = { patterns: [], faults: [] };
  const paired = new Set<NamedFile>();
  for (const file of files.toSorted((a, b) => a.name.localeCompare(b.name, 'en'))) {
    if (paired.has(file)) continue;
    const [other] = companionPathsOf(file.name).flatMap((path) => byName.get(path.toLowerCase()) ?? []);
    try {
      const companion = other && { name: other.name, content: other.bytes };
      const patterns = readSource(sourceOf(file.bytes, file.name), { ...options, companion }) ?? [];
      if (other && patterns.some(({ format }) => format === 'splat' || format === 'table')) paired.add(other);
      for (const pattern of patterns) result.patterns.push({ ...pattern, entry: file.name });
    } catch (error) {
      if (!isInputError(error)) throw error;
      result.faults.push(`${file.name}: ${error.message}`);
    }
    checkCount(result.patterns.length);
  }
  return result;
}

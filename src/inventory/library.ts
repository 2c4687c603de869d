import { zipSync } from 'fflate';
import { isInputError } from '../base/errors.ts';
import type { Range } from '../geometry/vectors.ts';
import { companionPathsOf } from '../formats/patterns/companion.ts';
import { baseNameOf, stemOf, type FilePattern } from '../formats/patterns/draft.ts';
import { keyOf, pickPatterns } from '../formats/patterns/pick.ts';
import { readFiles, unpacked } from '../formats/patterns/read.ts';
import { type NamedFile, type Unpacked } from '../formats/zip.ts';
import { embeddedFrom } from '../site/embed.ts';
import type { PatternEntry } from '../site/schema/pattern.ts';
import type { EmbeddedFiles } from '../site/schema/site-file.ts';

/** The patterns that fit a transmitter, and how a site names them. */
export interface Match {
  patterns: FilePattern[];
  entry: Pick<PatternEntry, 'name' | 'beams'> & { file: string };
  files: EmbeddedFiles;
}

const MOST_WORDS = 10;
const BAND_WORDS = /^(?:\d{3,4}(?:[kmg]?hz|m)?|\d{3,4}-\d{3,4}|\d?sectors?|\d+ports?)$/i;

/** Every run of neighbouring words, as keys, the longest first. */
function runsOf(words: string[]): string[] {
  const first = words.filter(Boolean).slice(0, MOST_WORDS);
  return first
    .flatMap((_, from) => first.slice(from).map((__, i) => keyOf(first.slice(from, from + i + 1).join(''))))
    .sort((a, b) => b.length - a.length);
}

/** Swiss sheets and files put the maker's initial in front of a model's number. */
const withoutInitial = (key: string): string => key.replace(/^[a-z]{1,3}(?=\d{6})/, '');

/** Keys to look a model up by, the surest first. Hyphens stay inside a word, since they are part of a model's name. */
function keysOfModel(model: string): string[] {
  const words = model.slice(0, 200).split(/[\s_(),/]+/);
  const bands = new Set(words.filter((word) => BAND_WORDS.test(word)).map(keyOf));
  const runs = runsOf(words).filter((key) => key.length >= 5 && /\d/.test(key) && !bands.has(key));
  // Makers add a revision after a number.
  const trimmed = runs.map((key) => withoutInitial(key).replace(/(?<=.{6})v\d+$/, ''));
  return [...new Set([keyOf(model), ...runs, ...trimmed])];
}

/** A folder of pattern files, in which models are looked up. Files that hold no pattern are passed over. */
export class PatternLibrary {
  readonly faults: string[] = [];
  readonly #unpacked: Unpacked = { bytes: 0, entries: 0 };
  readonly #paths = new Map<string, string | undefined>();
  readonly #files: Map<string, NamedFile>;
  readonly #fileOf = new Map<FilePattern, string>();
  readonly #inFile = new Map<string, FilePattern[]>();
  readonly #byKey = new Map<string, Set<FilePattern>>();
  readonly #embedded = new Map<string, EmbeddedFiles[string]>();
  readonly #matches = new Map<string, Match | undefined>();

  constructor(files: NamedFile[]) {
    const loose = files.flatMap((file) => this.#opened(file));
    this.#files = new Map([...files, ...loose].map((file) => [file.name, file]));
    const { byFile, faults } = readFiles(loose, {}, this.#unpacked);
    this.faults = [...this.faults, ...faults];
    for (const [path, patterns] of byFile) {
      this.#inFile.set(path, patterns);
      for (const pattern of patterns) {
        this.#fileOf.set(pattern, path);
        const labels = [pattern.name, pattern.model ?? '', stemOf(pattern.entry ?? path)];
        const runs = labels.flatMap((label) =>
          runsOf(label.split(/[\s_(),/+-]+|(?<=\d)(?=v\d+(?![a-z\d]))/i)),
        );
        const keys = [...labels.map(keyOf), ...runs.filter((key) => key.length >= 5 && /\d/.test(key))];
        for (const key of [...keys, ...keys.map(withoutInitial)].filter(Boolean))
          this.#byKey.set(key, (this.#byKey.get(key) ?? new Set()).add(pattern));
      }
    }
  }

  get size(): number {
    return this.#fileOf.size;
  }

  /** The file that a table names: by its path, or else by its name alone, in any letter case. */
  pathOf(named: string): string | undefined {
    if (!this.#paths.has(named)) this.#paths.set(named, this.#files.has(named) ? named : this.#search(named));
    return this.#paths.get(named);
  }

  #search(named: string): string | undefined {
    const wanted = named.replaceAll('\\', '/').toLowerCase();
    const paths = [...this.#files.keys()];
    const tests = [
      (path: string): boolean => `/${wanted}`.endsWith(`/${path}`) || path.endsWith(`/${wanted}`),
      (path: string): boolean => baseNameOf(path) === baseNameOf(wanted),
      (path: string): boolean => stemOf(path) === baseNameOf(wanted),
    ];
    return tests
      .map((test) => paths.filter((path) => test(path.toLowerCase())))
      .find((found) => found.length === 1)?.[0];
  }

  patternsOf(path: string): FilePattern[] {
    const [found] = [path, ...companionPathsOf(path)].flatMap((each) =>
      this.#inFile.has(each) ? [each] : [],
    );
    return this.#inFile.get(found) ?? [];
  }

  /** A file and its companion, as a site holds them. */
  embed(path: string): EmbeddedFiles {
    return Object.fromEntries(
      this.#withCompanion(path).map(({ name, bytes }) => {
        if (!this.#embedded.has(name)) this.#embedded.set(name, embeddedFrom(bytes));
        return [name, this.#embedded.get(name) ?? ''];
      }),
    );
  }

  match(model: string, frequencyMHz: Range, tiltDeg: Range | undefined): Match | undefined {
    const request = JSON.stringify([model, frequencyMHz, tiltDeg]);
    if (!this.#matches.has(request)) this.#matches.set(request, this.#find(model, frequencyMHz, tiltDeg));
    return this.#matches.get(request);
  }

  /** A zip stands for its files, so that a site holds only those that it uses. */
  #opened(file: NamedFile): NamedFile[] {
    try {
      return unpacked(file, this.#unpacked);
    } catch (error) {
      if (!isInputError(error)) throw error;
      this.faults.push(`${file.name}: ${error.message}`);
      return [];
    }
  }

  #withCompanion(path: string): NamedFile[] {
    return [path, ...companionPathsOf(path)].flatMap((each) => this.#files.get(each) ?? []);
  }

  #find(model: string, frequencyMHz: Range, tiltDeg: Range | undefined): Match | undefined {
    const key = keysOfModel(model).find((each) => this.#byKey.has(each));
    if (key === undefined) return undefined;
    const patterns = pickPatterns([...(this.#byKey.get(key) ?? [])], { frequencyMHz, tiltDeg });
    const paths = [...new Set(patterns.map((pattern) => this.#fileOf.get(pattern) ?? ''))];
    const held = paths.flatMap((path) => this.#inFile.get(path) ?? []);
    const naming =
      patterns.length === held.length ? {} : namingOf(patterns, held, key, { frequencyMHz, tiltDeg });
    if (paths.length === 1)
      return { patterns, entry: { file: paths[0], ...naming }, files: this.embed(paths[0]) };
    // A transmitter names one file, so several that fit are packed into one.
    const file = `${stemOf(paths[0])} to ${stemOf(paths[paths.length - 1])} (${paths.length} files).zip`;
    const contents = paths
      .flatMap((path) => this.#withCompanion(path))
      .map(({ name, bytes }) => [name, bytes]);
    if (!this.#embedded.has(file))
      this.#embedded.set(
        file,
        embeddedFrom(zipSync(Object.fromEntries(contents), { mtime: '2000-01-01T12:00' })),
      );
    return { patterns, entry: { file, ...naming }, files: { [file]: this.#embedded.get(file) ?? '' } };
  }
}

/** The shortest way for a site to pick just these patterns again. */
function namingOf(
  patterns: FilePattern[],
  held: FilePattern[],
  key: string,
  wanted: { frequencyMHz: Range; tiltDeg?: Range },
): Pick<PatternEntry, 'name' | 'beams'> {
  const [first] = patterns;
  const labelled = held.some(({ name, model = '', entry = '' }) =>
    [name, model, entry].some((label) => keyOf(label).includes(key)),
  );
  const name = [first.model, labelled ? key : undefined, first.name].find((each) => {
    const again = each === undefined ? [] : pickPatterns(held, { ...wanted, names: [each] });
    return again.length === patterns.length && again.every((pattern) => patterns.includes(pattern));
  });
  return name === undefined ? { beams: [...new Set(patterns.map((pattern) => pattern.name))] } : { name };
}

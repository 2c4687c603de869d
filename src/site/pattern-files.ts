import { InputError, within } from '../base/errors.ts';
import { Recent } from '../base/recent.ts';
import { bytesFromBase64 } from '../formats/base64.ts';
import { companionPathsOf } from '../formats/patterns/companion.ts';
import { readPatternFile, takesCompanion, type PatternFile } from '../formats/patterns/read.ts';
import type { PatternFields } from './schema/pattern.ts';
import type { EmbeddedFiles } from './schema/site-file.ts';

type FileFields = Pick<PatternFields, 'verticalFile' | 'verticalPositive'> & { file: string };

interface Reading {
  /** The embedded text that was read. Comparing a string with itself costs nothing, however long it is. */
  contents: (string | undefined)[];
  result: PatternFile;
}

const readings = new Recent<string, Reading[]>(2000);
/** Two open sites may hold different files under one name. */
const MOST_VERSIONS = 3;

const textOf = (content: EmbeddedFiles[string]): string =>
  typeof content === 'string' ? content : content.base64;
const contentOf = (content: EmbeddedFiles[string]): string | Uint8Array =>
  typeof content === 'string' ? content : bytesFromBase64(content.base64);

const notFound = (path: string): InputError => new InputError(`the pattern file "${path}" was not found`);

/** The patterns of an embedded file. The same content gives the same objects, without being read again. */
export function patternsIn(
  { file, verticalFile, verticalPositive }: FileFields,
  files: EmbeddedFiles,
): PatternFile {
  if (!Object.hasOwn(files, file)) throw notFound(file);
  const others = verticalFile === undefined ? companionPathsOf(file) : [verticalFile];
  const other = others.find((path) => Object.hasOwn(files, path));
  const contents = [textOf(files[file]), other === undefined ? undefined : textOf(files[other])];
  const versions = readings.get(JSON.stringify([file, other, verticalFile, verticalPositive]), () => []);
  const known = versions.find((version) => version.contents.every((content, i) => content === contents[i]));
  if (known) {
    known.contents = contents;
    return known.result;
  }
  const open = (path: string): string | Uint8Array => within({ file: path }, () => contentOf(files[path]));
  if (verticalFile !== undefined && other === undefined && takesCompanion(open(file), file))
    throw notFound(verticalFile);
  const companion = other === undefined ? undefined : { name: other, content: open(other) };
  const result = readPatternFile(open(file), file, { companion, verticalPositive });
  versions.unshift({ contents, result });
  versions.splice(MOST_VERSIONS);
  return result;
}

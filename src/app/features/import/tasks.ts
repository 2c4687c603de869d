// Runs on a worker: a large workbook, or a vendor's zip of patterns, takes seconds to read.
import { InputError, isInputError } from '../../../base/errors.ts';
import { readFiles } from '../../../formats/patterns/read.ts';
import type { Table } from '../../../formats/table.ts';
import type { NamedFile } from '../../../formats/zip.ts';
import type { ImportChoices } from '../../../inventory/choices.ts';
import { headingOf } from '../../../inventory/header.ts';
import { countTransmitters, originOf, planImport, type ImportPlan } from '../../../inventory/import.ts';
import type { PatternLibrary } from '../../../inventory/library.ts';
import { readInventory } from '../../../inventory/read.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import { libraryFor, outcomeOf, type Target } from './outcome.ts';

export interface Source {
  name: string;
  content: Uint8Array | string;
  table: Table;
  /** It has enough known headers not to be some other table. */
  isInventory: boolean;
}

export interface Sorted {
  source?: Source;
  patternFiles: NamedFile[];
}

export interface Request extends Pick<Source, 'name' | 'table'> {
  choices: ImportChoices;
  patternFiles: NamedFile[];
  open: SiteFile;
  /** The same for as long as `patternFiles` and `open` are. */
  libraryKey: string;
  target: Target;
  /** Of a new site. */
  standard: SiteFile['standard'];
}

export interface Reviewed extends ReturnType<typeof outcomeOf> {
  plan: ImportPlan;
  patterns: number;
  transmitters: number;
}

const FEWEST_KNOWN_COLUMNS = 3;
const TABLE_NAME = /\.(?:csv|tsv|xls[xmb]?|ods)$/i;
const WORKBOOK_NAME = /\.(?:xls[xmb]|ods)$/i;

export async function sourceFrom(content: Source['content'], name: string, sheet?: string): Promise<Source> {
  const table = await readInventory(content, name, sheet);
  const isInventory = table.header.filter((title) => headingOf(title).field).length >= FEWEST_KNOWN_COLUMNS;
  return { name, content, table, isInventory };
}

/** Tells the inventory among some files from the patterns, by content. */
export async function sortFiles(files: NamedFile[]): Promise<Sorted> {
  const sources: Source[] = [];
  const patternFiles: NamedFile[] = [];
  for (const file of files) {
    const { byFile, faults } = WORKBOOK_NAME.test(file.name)
      ? { byFile: new Map(), faults: [] }
      : readFiles([file]);
    const isNamedTable = TABLE_NAME.test(file.name) && faults.length === 0;
    const source =
      byFile.size > 0
        ? undefined
        : await sourceFrom(file.bytes, file.name).catch((error: unknown) => {
            if (!isInputError(error) || isNamedTable) throw error;
          });
    if (source && (source.isInventory || isNamedTable)) sources.push(source);
    else patternFiles.push(file);
  }
  if (sources.length > 1)
    throw new InputError(`${sources[0].name} and ${sources[1].name} are both tables: import one at a time`);
  return { source: sources[0], patternFiles };
}

/** Each correction plans the import again, with the same pattern files. */
let last: { key: string; library: PatternLibrary } | undefined;

export function review({
  name,
  table,
  choices,
  patternFiles,
  open,
  libraryKey,
  target,
  standard,
}: Request): Reviewed {
  if (last?.key !== libraryKey) last = { key: libraryKey, library: libraryFor(open, patternFiles) };
  const origin = target === 'new' ? undefined : originOf(open);
  const plan = planImport(table, last.library, { ...choices, origin });
  return {
    ...outcomeOf(plan, target, open, name, standard),
    plan,
    patterns: last.library.size,
    transmitters: countTransmitters(plan.antennas),
  };
}

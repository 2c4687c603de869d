import { create } from 'zustand';
import { InputError, isInputError, within } from '../../../base/errors.ts';
import { checkFileSize } from '../../../formats/limits.ts';
import { readFiles } from '../../../formats/patterns/read.ts';
import type { Table } from '../../../formats/table.ts';
import type { NamedFile } from '../../../formats/zip.ts';
import type { ImportChoices } from '../../../inventory/choices.ts';
import { headingOf } from '../../../inventory/header.ts';
import { readInventory } from '../../../inventory/read.ts';
import { bytesOf, pickFiles } from '../../core/ui/files.ts';
import { attempt } from '../../core/ui/notify.ts';

export interface Source {
  name: string;
  content: Uint8Array | string;
  table: Table;
}

/** An import under way. The open site is not touched until it is confirmed. */
interface Session {
  source?: Source;
  patternFiles: NamedFile[];
  choices: ImportChoices;
  isOpen: boolean;
}

export const PASTED = 'Pasted cells';
const FEWEST_KNOWN_COLUMNS = 3;
const TABLE_NAME = /\.(?:csv|tsv|xlsx?|xlsm|ods)$/i;

export const useSession = create<Session>(() => ({ patternFiles: [], choices: {}, isOpen: false }));

export const choose = (changes: ImportChoices): void =>
  useSession.setState(({ choices }) => ({ choices: { ...choices, ...changes } }));

export async function sourceFrom(content: Source['content'], name: string, sheet?: string): Promise<Source> {
  return { name, content, table: await readInventory(content, name, sheet) };
}

/** Corrections name columns by number, so they do not carry over to another table. */
export const takeTable = (source: Source): void => useSession.setState({ source, choices: {} });

export const looksLikeInventory = ({ header }: Table): boolean =>
  header.filter((title) => headingOf(title).field).length >= FEWEST_KNOWN_COLUMNS;

/** Tells the inventory among some files from the patterns, by content. */
export async function sortFiles(files: File[]): Promise<{ source?: Source; patternFiles: NamedFile[] }> {
  const sources: Source[] = [];
  const patternFiles: NamedFile[] = [];
  for (const file of files) {
    within({ file: file.name }, () => checkFileSize({ length: file.size }));
    const named = { name: file.name, bytes: await bytesOf(file) };
    const { byFile, faults } = /\.xls[xm]$/i.test(file.name)
      ? { byFile: new Map(), faults: [] }
      : readFiles([named]);
    const isPattern = byFile.size > 0;
    const source = isPattern
      ? undefined
      : await sourceFrom(named.bytes, file.name).catch((error: unknown) => {
          if (!isInputError(error) || (TABLE_NAME.test(file.name) && faults.length === 0)) throw error;
        });
    if (source && (looksLikeInventory(source.table) || (TABLE_NAME.test(file.name) && faults.length === 0)))
      sources.push(source);
    else patternFiles.push(named);
  }
  if (sources.length > 1)
    throw new InputError(`${sources[0].name} and ${sources[1].name} are both tables: import one at a time`);
  return { source: sources[0], patternFiles };
}

export function addFiles({ source, patternFiles }: { source?: Source; patternFiles: NamedFile[] }): void {
  if (source) takeTable(source);
  const names = new Set(patternFiles.map(({ name }) => name));
  useSession.setState((session) => ({
    patternFiles: [...session.patternFiles.filter(({ name }) => !names.has(name)), ...patternFiles],
  }));
}

export const pickAndAdd = (): Promise<void> =>
  attempt('Could not read that', async () => addFiles(await sortFiles(await pickFiles())));

import { create } from 'zustand';
import { within } from '../../../base/errors.ts';
import { checkFileSize } from '../../../formats/limits.ts';
import type { NamedFile } from '../../../formats/zip.ts';
import type { ImportChoices } from '../../../inventory/choices.ts';
import type { Field } from '../../../inventory/fields.ts';
import { tasksOf } from '../../core/state/engine.ts';
import { bytesOf, pickFiles } from '../../core/ui/files.ts';
import { attempt } from '../../core/ui/notify.ts';
import type * as Tasks from './tasks.ts';
import type { Sorted, Source } from './tasks.ts';

export const run = tasksOf<typeof Tasks>('import');

/** An import under way. The open site is not touched until it is confirmed. */
interface Session {
  source?: Source;
  patternFiles: NamedFile[];
  choices: ImportChoices;
  isOpen: boolean;
}

export const PASTED = 'Pasted cells';

export const useSession = create<Session>(() => ({ patternFiles: [], choices: {}, isOpen: false }));

export const choose = (changes: ImportChoices): void =>
  useSession.setState(({ choices }) => ({ choices: { ...choices, ...changes } }));

const without = (indices: number[]): ImportChoices['columns'] =>
  Object.fromEntries(
    Object.entries(useSession.getState().choices.columns ?? {})
      .map(
        ([field, choice]) =>
          [field, [choice ?? []].flat().filter((index) => !indices.includes(index))] as const,
      )
      .filter(([, kept]) => kept.length > 0),
  );

export function readColumnsAs(columns: Partial<Record<Field, number[]>>): void {
  const indices = Object.values(columns).flat();
  const { ignored = [] } = useSession.getState().choices;
  choose({
    columns: { ...without(indices), ...columns },
    ignored: ignored.filter((index) => !indices.includes(index)),
  });
}

export const leaveOut = (index: number): void =>
  choose({ columns: without([index]), ignored: [...(useSession.getState().choices.ignored ?? []), index] });

export const sourceFrom = (content: Source['content'], name: string, sheet?: string): Promise<Source> =>
  run('sourceFrom', [content, name, sheet], { isBrief: true });

/** Corrections name columns by number, so they do not carry over to another table. */
export const takeTable = (source: Source): void => useSession.setState({ source, choices: {} });

export async function sortFiles(files: File[]): Promise<Sorted> {
  for (const { name, size } of files) within({ file: name }, () => checkFileSize({ length: size }));
  const named = await Promise.all(
    files.map(async (file) => ({ name: file.name, bytes: await bytesOf(file) })),
  );
  return run('sortFiles', [named], { isBrief: true });
}

export function addFiles({ source, patternFiles }: Sorted): void {
  if (source) takeTable(source);
  const names = new Set(patternFiles.map(({ name }) => name));
  useSession.setState((session) => ({
    patternFiles: [...session.patternFiles.filter(({ name }) => !names.has(name)), ...patternFiles],
  }));
}

export const pickAndAdd = (): Promise<void> =>
  attempt('Could not read that', async () => addFiles(await sortFiles(await pickFiles())));

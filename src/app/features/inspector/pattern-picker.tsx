import { Button, NativeSelect } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { messageOf } from '../../../base/errors.ts';
import { patternsIn } from '../../../site/pattern-files.ts';
import type { TransmitterEntry } from '../../../site/schema/antenna.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import type { Transmitter } from '../../../site/site.ts';
import { loadPatterns } from '../../core/edit/load-patterns.ts';
import { patternPathsIn, setPatternFile } from '../../core/edit/pattern-files.ts';
import { reasonOf } from '../../core/edit/reason.ts';
import { edit, useDocument } from '../../core/state/document.ts';
import { pickFiles } from '../../core/ui/files.ts';

interface Props {
  entry: TransmitterEntry;
  transmitter: Transmitter;
  locate(draft: SiteFile): TransmitterEntry;
}

export function PatternPicker({ entry, transmitter, locate }: Props): ReactNode {
  const files = useDocument(({ file }) => file.files) ?? {};
  const [fault, setFault] = useState<string>();
  const { file, name, beams, verticalFile } = entry.pattern ?? {};
  const change = (recipe: (draft: SiteFile) => void): void => {
    try {
      edit(recipe);
      setFault(undefined);
    } catch (error) {
      setFault(reasonOf(error));
    }
  };
  const choose = (path: string): void =>
    change((draft) => {
      if (path) setPatternFile(locate(draft), path, files);
      else locate(draft).pattern = { gain: `${Number(transmitter.pattern.gainDbi.toFixed(2))} dBi` };
    });
  const load = async (): Promise<void> => {
    try {
      const added = await loadPatterns(await pickFiles());
      const [path] = patternPathsIn(added);
      if (path !== undefined)
        change((draft) => setPatternFile(locate(draft), path, (draft.files = { ...draft.files, ...added })));
    } catch (error) {
      setFault(messageOf(error));
    }
  };
  const paths = new Set([...patternPathsIn(files), ...(file ? [file] : [])]);
  const patterns = file && !beams && !verticalFile ? patternsIn({ file }, files).patterns : [];
  const names = new Set([...patterns.map((pattern) => pattern.name), ...(name ? [name] : [])]);
  const pick = (value: string): void =>
    change((draft) => {
      const pattern = locate(draft).pattern!;
      if (value) pattern.name = value;
      else delete pattern.name;
    });

  return (
    <>
      <NativeSelect
        className="wide"
        label="Pattern"
        error={fault}
        data={[{ value: '', label: 'Datasheet values' }, ...paths]}
        value={file ?? ''}
        onChange={({ currentTarget }) => choose(currentTarget.value)}
      />
      <Button mt={20} px={4} variant="default" onClick={load}>
        Load file…
      </Button>
      {names.size > 1 && (
        <NativeSelect
          className="whole"
          label="Pattern in the file"
          data={[{ value: '', label: 'Best fit for the frequency and tilt' }, ...names]}
          value={name ?? ''}
          onChange={({ currentTarget }) => pick(currentTarget.value)}
        />
      )}
    </>
  );
}

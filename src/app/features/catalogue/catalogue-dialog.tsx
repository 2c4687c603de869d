import { Alert, Button, Checkbox, Group, Stack, Text, TextInput } from '@mantine/core';
import { useId, useState, type ReactNode } from 'react';
import { isInputError, messageOf } from '../../../base/errors.ts';
import type { EmbeddedFiles } from '../../../site/schema/site-file.ts';
import { formatFrequency } from '../../../units/format.ts';
import { antennaItems, apply, inspect } from '../../core/edit/commands.ts';
import { loadPatterns } from '../../core/edit/load-patterns.ts';
import { patternPathsIn, setPatternFile } from '../../core/edit/pattern-files.ts';
import { closeDialog } from '../../core/shell/dialog.tsx';
import { edit, useDocument } from '../../core/state/document.ts';
import { useSelection } from '../../core/state/selection.ts';
import { setView, useView } from '../../core/state/view.ts';
import { startTool } from '../../core/tools/active-tool.ts';
import { ChoiceList } from '../../core/ui/choice-list.tsx';
import { pickFiles } from '../../core/ui/files.ts';
import { attempt } from '../../core/ui/notify.ts';
import { addAntenna, type Order } from './add-antenna.ts';
import { typeFromFile } from './type-from-file.ts';
import { ANTENNA_TYPES, type AntennaType } from './types.ts';
import PlaceTool from '../../core/tools/place-tool.tsx';

/** A large library is for picking from by transmitter; reading all of it here would stall the dialog. */
const MOST_FILES_LISTED = 24;

function typesFrom(files: EmbeddedFiles, paths: string[]): AntennaType[] {
  return paths.slice(0, MOST_FILES_LISTED).flatMap((path) => {
    try {
      return typeFromFile(path, files);
    } catch (error) {
      // A site may hold a file that is only half of a pattern.
      if (isInputError(error)) return [];
      throw error;
    }
  });
}

function place(order: Order): void {
  closeDialog();
  setView({ hiddenOperators: useView.getState().hiddenOperators.filter((each) => each !== order.operator) });
  startTool(
    'antenna',
    <PlaceTool
      title={order.hasSectors ? `${order.type.title}, three sectors` : order.type.title}
      heightM={order.type.mountM}
      onPlace={(at) => inspect(antennaItems(apply(addAntenna(order, at))))}
    />,
  );
}

/** A file that has just been dropped may be meant for the selected antenna rather than a new one. */
function ForSelected({ files }: { files: EmbeddedFiles }): ReactNode {
  const antennas = useDocument(({ site }) => site.antennas);
  const item = useSelection(({ items }) => (items.length === 1 ? items[0] : undefined));
  const index = antennas.findIndex(({ id }) => item?.list === 'antennas' && id === item.id);
  const paths = patternPathsIn(files);
  if (index < 0 || paths.length !== 1) return null;
  const assign = (i: number): void => {
    edit((draft) => {
      draft.files = { ...draft.files, ...files };
      setPatternFile(draft.antennas[index].transmitters[i], paths[0], draft.files);
    });
    closeDialog();
  };
  return (
    <Group gap="xs">
      <Text>Or use it for {antennas[index].id} at</Text>
      {antennas[index].transmitters.map(({ frequencyMHz }, i) => (
        <Button
          key={i}
          variant="default"
          onClick={() => attempt('Could not use that pattern', () => assign(i))}
        >
          {formatFrequency(frequencyMHz)}
        </Button>
      ))}
    </Group>
  );
}

export default function CatalogueDialog({ dropped = {} }: { dropped?: EmbeddedFiles }): ReactNode {
  const { site, file } = useDocument();
  const [operator, setOperator] = useState('');
  const [hasSectors, setHasSectors] = useState(false);
  const [isProposed, setIsProposed] = useState(false);
  const [files, setFiles] = useState(dropped);
  const [fault, setFault] = useState<string>();
  const operatorsId = useId();

  const all = { ...file.files, ...files };
  const own = typesFrom(all, [...new Set([...patternPathsIn(files), ...patternPathsIn(all)])]);
  const choose = (id: string): void => {
    const type = [...ANTENNA_TYPES, ...own].find((each) => each.id === id)!;
    place({ type, operator: operator.trim(), isProposed, hasSectors, files });
  };
  const load = async (): Promise<void> => {
    try {
      const picked = await pickFiles();
      if (picked.length > 0) setFiles(await loadPatterns(picked));
      setFault(undefined);
    } catch (error) {
      setFault(messageOf(error));
    }
  };
  const generic = (
    <Stack key="generic" gap={6}>
      <Text fw={700}>Generic types</Text>
      <ChoiceList choices={ANTENNA_TYPES} onChoose={choose} />
    </Stack>
  );
  const yours = (
    <Stack key="yours" gap={6}>
      <Group justify="space-between">
        <Text fw={700}>From your pattern files</Text>
        <Button variant="default" onClick={load}>
          Load pattern files…
        </Button>
      </Group>
      {fault && <Alert color="red">{fault}</Alert>}
      {own.length === 0 && <p className="note">MSI/Planet, NSMA, Atoll, EDX and others, or a zip of them.</p>}
      <ChoiceList choices={own} onChoose={choose} />
      <ForSelected files={files} />
    </Stack>
  );

  return (
    <Stack gap="md">
      <Group align="end" gap="md">
        <TextInput
          label="Operator"
          placeholder="A new name, or one of the site's"
          flex="1 1 10rem"
          list={operatorsId}
          value={operator}
          onChange={({ currentTarget }) => setOperator(currentTarget.value)}
        />
        <datalist id={operatorsId}>
          {[...new Set(site.antennas.map((antenna) => antenna.operator))].map((name) => (
            <option key={name}>{name}</option>
          ))}
        </datalist>
        <Checkbox
          mb={7}
          label="Three sectors"
          checked={hasSectors}
          onChange={() => setHasSectors(!hasSectors)}
        />
        <Checkbox
          mb={7}
          label="Proposed, not built yet"
          checked={isProposed}
          onChange={() => setIsProposed(!isProposed)}
        />
      </Group>
      {Object.keys(dropped).length > 0 ? [yours, generic] : [generic, yours]}
    </Stack>
  );
}

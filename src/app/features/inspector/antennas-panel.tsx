import { Button, Group, NativeSelect } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { TransmitterEntry } from '../../../site/schema/antenna.ts';
import { indexesOf } from '../../core/edit/arrange.ts';
import { antennaItems } from '../../core/edit/commands.ts';
import { runTool } from '../../core/shell/features.ts';
import { Slot } from '../../core/shell/slot.tsx';
import { edit, useDocument } from '../../core/state/document.ts';
import { copyOf } from '../../core/state/drafts.ts';
import { select, useSelection } from '../../core/state/selection.ts';
import { AntennaInspector } from './antenna-inspector.tsx';
import { OperatorList } from './operator-list.tsx';
import { TransmitterInspector } from './transmitter-inspector.tsx';

const FIRST_TRANSMITTER: TransmitterEntry = {
  frequency: '1900 MHz',
  power: '40 W',
  pattern: { gain: '17 dBi' },
  assumed: ['frequency', 'power', 'gain'],
};

function Transmitters({ index }: { index: number }): ReactNode {
  const antenna = useDocument(({ site }) => site.antennas[index]);
  if (!antenna) return null;
  const add = (): void =>
    edit(({ antennas }) => {
      const { transmitters } = antennas[index];
      transmitters.push(copyOf(transmitters.at(-1) ?? FIRST_TRANSMITTER));
    });
  const accept = (): void =>
    edit(({ antennas }) => {
      for (const entry of [antennas[index], ...antennas[index].transmitters]) delete entry.assumed;
    });
  return (
    <>
      {antenna.transmitters.map((_, i) => (
        <TransmitterInspector key={i} antenna={index} index={i} />
      ))}
      <div className="section">
        {[antenna, ...antenna.transmitters].some(({ assumed }) => assumed.length > 0) && (
          <>
            <p className="note">
              Values in dotted italics are assumed, and the report says so. Type the real ones over them.
            </p>
            <Button variant="default" onClick={accept}>
              I have checked these values
            </Button>
          </>
        )}
        <Button variant="default" leftSection={<IconPlus size={14} />} onClick={add}>
          Add a transmitter
        </Button>
      </div>
      <Slot name="AntennaSection" antenna={antenna} />
    </>
  );
}

export default function AntennasPanel(): ReactNode {
  const site = useDocument((state) => state.site);
  const indexes = indexesOf(
    site,
    useSelection(({ items }) => items),
    'antennas',
  );
  const only = indexes.length === 1 ? site.antennas[indexes[0]] : undefined;
  const choices = site.antennas.map(({ id, operator }) => ({
    value: id,
    label: operator ? `${id} · ${operator}` : id,
  }));
  return (
    <>
      <div className="section">
        {choices.length === 0 && (
          <p className="note">
            No antennas yet. Add one, or drop an inventory or a pattern file on the window.
          </p>
        )}
        <Group gap="xs" wrap="nowrap">
          {choices.length > 0 && (
            <NativeSelect
              aria-label="Antenna"
              flex={1}
              value={only?.id ?? ''}
              data={[{ value: '', label: 'All antennas' }, ...choices]}
              onChange={({ currentTarget: { value } }) => select(antennaItems(value ? [value] : []))}
            />
          )}
          <Button leftSection={<IconPlus size={14} />} onClick={() => runTool('antenna')}>
            New antenna
          </Button>
        </Group>
      </div>
      {indexes.length > 0 && <AntennaInspector key={indexes.join()} indexes={indexes} />}
      {only ? <Transmitters key={`of ${indexes[0]}`} index={indexes[0]} /> : <OperatorList />}
    </>
  );
}

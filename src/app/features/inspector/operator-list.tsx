import { Group, Switch } from '@mantine/core';
import { IconEye, IconEyeOff, IconSelectAll } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Antenna } from '../../../site/site.ts';
import { formatPower } from '../../../units/format.ts';
import { antennaItems } from '../../core/edit/commands.ts';
import { ItemList } from '../../core/fields/item-list.tsx';
import { switchOn } from '../../core/fields/switch-on.ts';
import { edit, useDocument } from '../../core/state/document.ts';
import { select } from '../../core/state/selection.ts';
import { setView, useView } from '../../core/state/view.ts';
import { IconButton } from '../../core/ui/icon-button.tsx';
import { Section } from '../../core/ui/section.tsx';

function summaryOf({ enabled, proposed, azimuthDeg, transmitters }: Antenna): string {
  const eirpW = transmitters.reduce((sum, each) => sum + (each.enabled ? each.eirpW : 0), 0);
  return [proposed && 'proposed', `${azimuthDeg}°`, enabled ? `${formatPower(eirpW)} EIRP` : 'off']
    .filter(Boolean)
    .join(' · ');
}

function Operator({ operator }: { operator: string }): ReactNode {
  const all = useDocument(({ site }) => site.antennas);
  const hidden = useView((view) => view.hiddenOperators);
  const antennas = all.filter((antenna) => antenna.operator === operator);
  const name = operator || 'No operator';
  const isHidden = hidden.includes(operator);
  const isOn = antennas.some(({ enabled }) => enabled);
  const items = antennaItems(antennas.map(({ id }) => id));
  const toggle = (): void =>
    edit((draft) =>
      all.forEach((antenna, i) => antenna.operator === operator && switchOn(draft.antennas[i], !isOn)),
    );
  const aside = (
    <Group gap={2} wrap="nowrap">
      <IconButton label={`Select all of ${name}`} icon={IconSelectAll} onClick={() => select(items)} />
      <IconButton
        label={`Hide ${name}`}
        icon={isHidden ? IconEyeOff : IconEye}
        isPressed={isHidden}
        onClick={() =>
          setView({
            hiddenOperators: isHidden ? hidden.filter((each) => each !== operator) : [...hidden, operator],
          })
        }
      />
      <Switch
        ml={6}
        aria-label={`${name} transmits`}
        title="Switch on or off"
        checked={isOn}
        onChange={toggle}
      />
    </Group>
  );
  return (
    <Section title={name} aside={aside}>
      {isHidden && <p className="note">Hidden from the scene, but still counted.</p>}
      {!isOn && <p className="note">Switched off, so left out of every result.</p>}
      <ItemList rows={antennas.map((antenna, i) => ({ item: items[i], about: summaryOf(antenna) }))} />
    </Section>
  );
}

export function OperatorList(): ReactNode {
  const antennas = useDocument(({ site }) => site.antennas);
  return [...new Set(antennas.map(({ operator }) => operator))].map((operator) => (
    <Operator key={operator} operator={operator} />
  ));
}

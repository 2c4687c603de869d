import { SimpleGrid, Switch } from '@mantine/core';
import type { ReactNode } from 'react';
import type { AntennaEntry } from '../../site/schema/antenna.ts';
import type { Antenna } from '../../site/site.ts';
import { formatFrequency, formatPower } from '../../units/format.ts';
import { editAntenna } from '../state/document.ts';
import { LengthField, QuantityField } from '../ui/quantity-field.tsx';
import { Section } from '../ui/section.tsx';

const AXES = ['East', 'North', 'Height'];
const POWER_LABELS = { power: 'Power', erp: 'ERP', eirp: 'EIRP' };

export function AntennaInspector({ antenna, entry }: { antenna: Antenna; entry: AntennaEntry }): ReactNode {
  const change = (recipe: (draft: AntennaEntry) => unknown): void => editAntenna(antenna.id, recipe);
  const onAir = (
    <Switch
      label="On air"
      checked={antenna.enabled}
      onChange={({ currentTarget: { checked } }) => change((draft) => (draft.enabled = checked))}
    />
  );
  return (
    <Section title={antenna.id} aside={onAir}>
      <SimpleGrid cols={3} spacing="xs">
        {AXES.map((label, axis) => (
          <LengthField
            key={label}
            label={label}
            metres={antenna.position[axis]}
            onCommit={(metres) => change(({ position }) => (position[axis] = metres))}
          />
        ))}
      </SimpleGrid>
      <SimpleGrid cols={2} spacing="xs">
        {(['azimuthDeg', 'downtiltDeg'] as const).map((key) => (
          <QuantityField
            key={key}
            label={key === 'azimuthDeg' ? 'Azimuth' : 'Downtilt'}
            rightSection="°"
            step={1}
            value={entry[key] ?? 0}
            onCommit={(text) => change((draft) => (draft[key] = text))}
          />
        ))}
        {antenna.transmitters.map(({ frequencyMHz, eirpW }, index) => {
          const typed = entry.transmitters[index];
          const key = typed.erp !== undefined ? 'erp' : typed.eirp !== undefined ? 'eirp' : 'power';
          return (
            <QuantityField
              key={index}
              label={POWER_LABELS[key]}
              description={`${formatFrequency(frequencyMHz)}, ${formatPower(eirpW)} EIRP`}
              step={1}
              value={typed[key]}
              onCommit={(text) => change(({ transmitters }) => (transmitters[index][key] = text))}
            />
          );
        })}
      </SimpleGrid>
    </Section>
  );
}

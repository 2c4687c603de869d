import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { features } from '../shell/features.ts';
import { useDocument } from '../state/document.ts';
import { select, useSelection } from '../state/selection.ts';
import { Guarded } from '../ui/guarded.tsx';
import { Section } from '../ui/section.tsx';
import { AntennaInspector } from './antenna-inspector.tsx';

export function AntennasPanel(): ReactNode {
  const antennas = useDocument((state) => state.site.antennas);
  const selectedId = useSelection(({ items }) => items.findLast(({ list }) => list === 'antennas')?.id);
  const index = antennas.findIndex(({ id }) => id === selectedId);
  const entry = useDocument((state) => state.file.antennas[index]);
  const antenna = antennas[index];
  return (
    <>
      <Section title="Antennas">
        <NativeSelect
          aria-label="Antenna"
          value={selectedId ?? ''}
          data={[
            { value: '', label: 'Choose one, or click it in the scene' },
            ...antennas.map(({ id, operator }) => ({
              value: id,
              label: operator ? `${id} · ${operator}` : id,
            })),
          ]}
          onChange={({ currentTarget: { value } }) => select(value ? [{ list: 'antennas', id: value }] : [])}
        />
      </Section>
      {antenna && <AntennaInspector key={antenna.id} antenna={antenna} entry={entry} />}
      {antenna &&
        features.map(
          ({ AntennaSection }, i) =>
            AntennaSection && (
              <Guarded key={i}>
                <AntennaSection antenna={antenna} />
              </Guarded>
            ),
        )}
    </>
  );
}

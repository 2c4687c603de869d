import { Checkbox, NativeSelect, Switch } from '@mantine/core';
import type { ReactNode } from 'react';
import { KINDS } from '../../../antenna/kinds/index.ts';
import { ANTENNA_KINDS } from '../../../antenna/radiator.ts';
import { sceneOf } from '../../../scene/scene.ts';
import type { AntennaEntry } from '../../../site/schema/antenna.ts';
import { formatLength } from '../../../units/format.ts';
import { makeSectorsOfSelected, rename } from '../../core/edit/commands.ts';
import { EntryField } from '../../core/fields/entry-field.tsx';
import { ANTENNA_FIELDS } from '../../core/fields/fields.ts';
import { SelectionActions } from '../../core/fields/selection-actions.tsx';
import { switchOn } from '../../core/fields/switch-on.ts';
import { edit, useDocument } from '../../core/state/document.ts';
import { useView } from '../../core/state/view.ts';
import { QuantityField } from '../../core/ui/quantity-field.tsx';
import { Section } from '../../core/ui/section.tsx';
import { countOf } from '../../core/ui/words.ts';

const KIND_CHOICES = [
  { value: '', label: 'From pattern' },
  ...ANTENNA_KINDS.map((value) => ({ value, label: KINDS[value].label })),
];

/** One antenna, or what several have in common. */
export function AntennaInspector({ indexes }: { indexes: number[] }): ReactNode {
  const { site, file } = useDocument();
  const units = useView((view) => view.units);
  const antennas = indexes.map((i) => site.antennas[i]);
  const only = antennas.length === 1 ? antennas[0] : undefined;
  const locate = (all: AntennaEntry[]): AntennaEntry[] => indexes.map((i) => all[i]);
  const change = (recipe: (entry: AntennaEntry) => unknown): void =>
    edit((draft) => locate(draft.antennas).forEach(recipe));
  const field = (name: keyof typeof ANTENNA_FIELDS, className?: string): ReactNode => (
    <EntryField
      field={ANTENNA_FIELDS[name]}
      entries={locate(file.antennas)}
      locate={locate}
      className={className}
    />
  );
  const isOn = antennas.every(({ enabled }) => enabled);
  const isProposed = antennas.every(({ proposed }) => proposed);

  return (
    <Section
      title={only?.id ?? `${countOf(antennas.length, 'antenna')} selected`}
      aside={
        <Switch label="On air" checked={isOn} onChange={() => change((entry) => switchOn(entry, !isOn))} />
      }
    >
      <div className="fields">
        {only && (
          <QuantityField
            label="Name"
            value={only.id}
            onCommit={(name) => rename({ list: 'antennas', id: only.id }, name)}
          />
        )}
        {field('operator', only ? 'wide' : 'whole')}
        {only && field('east')}
        {only && field('north')}
        {field('height')}
        {field('azimuth')}
        {field('downtilt')}
        <Checkbox
          mt={only ? 27 : 4}
          label="Proposed"
          checked={isProposed}
          onChange={() => change((entry) => (entry.proposed = !isProposed))}
        />
      </div>
      {only && (
        <p className="note">
          Its centre is {formatLength(only.position[2] - sceneOf(site).floorUnder(only.position), units)}{' '}
          above the floor.
        </p>
      )}
      {only && (
        <details className="more">
          <summary>Model and size</summary>
          <div className="fields">
            {field('model', 'wide')}
            <NativeSelect
              label="Kind"
              data={KIND_CHOICES}
              value={only.kind ?? ''}
              onChange={({ currentTarget: { value } }) =>
                change((entry) => (value ? (entry.kind = value) : delete entry.kind))
              }
            />
            {field('length')}
            {field('width')}
            {field('depth')}
            {((only.kind && KINDS[only.kind].aperture === 'circular') || only.size.diameterM !== undefined) &&
              field('diameter')}
          </div>
        </details>
      )}
      <SelectionActions extra={{ 'Make three sectors': makeSectorsOfSelected }} />
    </Section>
  );
}

import { Checkbox, Group, NativeSelect } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { KINDS } from '../../../antenna/kinds/index.ts';
import type { TransmitterEntry } from '../../../site/schema/antenna.ts';
import { formatFrequency, formatNumber, formatPower } from '../../../units/format.ts';
import { EntryField } from '../../core/fields/entry-field.tsx';
import {
  powerField,
  powerKeyOf,
  TRANSMITTER_FIELDS,
  type Field,
  type PowerKey,
} from '../../core/fields/fields.ts';
import { switchOn } from '../../core/fields/switch-on.ts';
import { edit, useDocument } from '../../core/state/document.ts';
import { IconButton } from '../../core/ui/icon-button.tsx';
import { Section } from '../../core/ui/section.tsx';
import { PatternPicker } from './pattern-picker.tsx';
import { restate } from './restate.ts';

const POWER_KEYS = [
  { value: 'power', label: 'Output' },
  { value: 'erp', label: 'ERP' },
  { value: 'eirp', label: 'EIRP' },
];

export function TransmitterInspector({ antenna, index }: { antenna: number; index: number }): ReactNode {
  const entry = useDocument(({ file }) => file.antennas[antenna]?.transmitters[index]);
  const transmitter = useDocument(({ site }) => site.antennas[antenna]?.transmitters[index]);
  const kind = useDocument(({ site }) => site.antennas[antenna]?.kind);
  if (!entry) return null;
  const change = (recipe: (draft: TransmitterEntry) => unknown): void =>
    edit(({ antennas }) => recipe(antennas[antenna].transmitters[index]));
  const field = (
    each: Field<TransmitterEntry>,
    props: { className?: string; placeholder?: string } = {},
  ): ReactNode => (
    <EntryField
      field={each}
      entries={[entry]}
      locate={(all) => [all[antenna].transmitters[index]]}
      {...props}
    />
  );
  const { eirpW, enabled, pattern, frequencyMHz, count, occupationalOnly } = transmitter;
  const key = powerKeyOf(entry);
  const hasFile = pattern.type === 'measured';
  const F = TRANSMITTER_FIELDS;
  const title = formatFrequency(frequencyMHz);
  const aside = (
    <Group gap={6} wrap="nowrap">
      <output>{formatPower(eirpW)} EIRP</output>
      <Checkbox
        ml={6}
        label="On"
        checked={enabled}
        onChange={() => change((draft) => switchOn(draft, !enabled))}
      />
      <IconButton
        label={`Remove ${title}`}
        icon={IconTrash}
        onClick={() => edit(({ antennas }) => antennas[antenna].transmitters.splice(index, 1))}
      />
    </Group>
  );

  return (
    <Section title={title} aside={aside}>
      <div className="fields">
        {field(F.frequency, { className: 'wide' })}
        {field(F.count)}
        {field(powerField(key))}
        <NativeSelect
          label="Given as"
          data={POWER_KEYS}
          value={key}
          disabled={count === 0}
          onChange={({ currentTarget: { value } }) =>
            change((draft) => restate(draft, value as PowerKey, transmitter))
          }
        />
        {key === 'power' ? field(F.loss) : <span />}
        <PatternPicker
          entry={entry}
          transmitter={transmitter}
          locate={({ antennas }) => antennas[antenna].transmitters[index]}
        />
        {field(F.gain, { placeholder: `${formatNumber(pattern.gainDbi)} dBi` })}
        {field(F.electricalTilt)}
        {field(F.duty)}
      </div>
      {kind && KINDS[kind].isSteerable && hasFile && pattern.beams.length === 1 && (
        <p className="note">
          The file’s one pattern is used as it is, and is not steered. Unless it is the envelope of all the
          antenna’s beams, levels beside it read too low.
        </p>
      )}
      <details className="more">
        <summary>Beam and timing</summary>
        <div className="fields pairs">
          {!hasFile && (
            <>
              {field(F.across)}
              {field(F.down)}
              {field(F.scanAcross)}
              {field(F.scanDown)}
              {field(F.frontToBack)}
            </>
          )}
          {field(F.powerReduction)}
          {field(F.keying)}
          {field(F.name)}
          <Checkbox
            className="whole"
            mt={4}
            label="Equipment for occupational use only"
            checked={occupationalOnly}
            onChange={() => change((draft) => (draft.occupationalOnly = !occupationalOnly))}
          />
          {hasFile && (
            <Checkbox
              className="whole"
              label="Mirror the horizontal cut"
              checked={entry.pattern?.mirror ?? false}
              onChange={({ currentTarget: { checked } }) =>
                change((draft) => (draft.pattern!.mirror = checked))
              }
            />
          )}
        </div>
      </details>
    </Section>
  );
}

import type { ReactNode } from 'react';
import { NATIONAL_RULES, type NationalRuleId } from '../../../rules/national.ts';
import type { Service } from '../../../rules/sources.ts';
import type { AntennaEntry } from '../../../site/schema/antenna.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import type { Antenna } from '../../../site/site.ts';
import { formatFrequency } from '../../../units/format.ts';
import { OptionalField } from '../../core/fields/optional-field.tsx';
import { editAntenna, useDocument } from '../../core/state/document.ts';
import { setOptional } from '../../core/state/drafts.ts';
import { Section } from '../../core/ui/section.tsx';
import { ChoiceField } from './choice-field.tsx';

const SERVICE_NAMES: Record<Service | '', string> = {
  '': 'By kind and band',
  mobile: 'Mobile network',
  broadcast: 'Broadcast or other radio',
  radar: 'Radar',
  link: 'Microwave link',
  exempt: 'Exempt',
};

interface TransmitterField {
  name: 'subArrays' | 'dailyPowerFactor';
  label: string;
  placeholder: string;
  note: string;
}

/** The one field of a transmitter that each rule reads. */
const TRANSMITTER_FIELDS: Partial<Record<NationalRuleId, TransmitterField>> = {
  'ch-nisv': {
    name: 'subArrays',
    label: 'Sub-arrays',
    placeholder: 'Not adaptive',
    note: 'With 8 or more sub-arrays, the power reduction factor counts. Leave that at 1 for an ERP from a data sheet, which is reduced already.',
  },
  it: {
    name: 'dailyPowerFactor',
    label: '24-hour power factor',
    placeholder: '1',
    note: 'α24 counts for the attention value only, in place of the power reduction factor where it is lower.',
  },
};

export default function AntennaRules({
  antenna,
  rules,
}: {
  antenna: Antenna;
  rules: NationalRuleId;
}): ReactNode {
  const index = useDocument(({ site }) => site.antennas.findIndex(({ id }) => id === antenna.id));
  const entryIn = (file: SiteFile): AntennaEntry | undefined => file.antennas[index];
  const own = TRANSMITTER_FIELDS[rules];
  if (!own) return null;
  const { note, label, ...field } = own;
  return (
    <Section title={NATIONAL_RULES[rules].name}>
      {rules === 'ch-nisv' && (
        <div className="fields">
          <ChoiceField
            className="wide"
            label="Service"
            names={SERVICE_NAMES}
            value={antenna.service ?? ''}
            onChange={(service) =>
              editAntenna(antenna.id, (draft) => setOptional(draft, 'service', service || undefined))
            }
          />
          <OptionalField
            label="Group"
            locate={entryIn}
            name="group"
            placeholder="As drawn"
            title="A name shared by all the antennas on one mast or building"
          />
        </div>
      )}
      {antenna.transmitters.map(({ name, frequencyMHz }, i) => (
        <OptionalField
          key={`${antenna.id} ${i}`}
          {...field}
          label={`${label}, ${name ?? formatFrequency(frequencyMHz)}`}
          locate={(file) => entryIn(file)?.transmitters[i]}
        />
      ))}
      <p className="note">{note}</p>
    </Section>
  );
}

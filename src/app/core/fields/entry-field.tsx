import type { ReactNode } from 'react';
import type { AntennaEntry, TransmitterEntry } from '../../../site/schema/antenna.ts';
import { confirm } from '../edit/arrange.ts';
import { edit } from '../state/document.ts';
import { useView } from '../state/view.ts';
import { QuantityField, type QuantityFieldProps } from '../ui/quantity-field.tsx';
import type { Field } from './fields.ts';

interface Props<Entry> extends Partial<Omit<QuantityFieldProps, 'value' | 'onCommit'>> {
  field: Field<Entry>;
  /** With several, it shows what they share and sets them all. */
  entries: Entry[];
  /** The same entries in a draft of the site's antennas. */
  locate(antennas: AntennaEntry[]): Entry[];
}

export function EntryField<Entry extends AntennaEntry | TransmitterEntry>({
  field,
  entries,
  locate,
  ...props
}: Props<Entry>): ReactNode {
  const units = useView((view) => view.units);
  const values = new Set(entries.map((entry) => String(field.read(entry, units) ?? '')));
  const isAssumed = entries.some(({ assumed }) => assumed?.includes(field.key));
  const commit = (text: string): void =>
    edit(({ antennas }) => {
      for (const entry of locate(antennas)) {
        field.write(entry, text, units);
        confirm(entry, field.key);
      }
    });
  return (
    <QuantityField
      label={field.label}
      unit={field.unit}
      step={field.step}
      rightSection={field.suffix}
      rightSectionWidth={16}
      placeholder={values.size > 1 ? 'Mixed' : field.placeholder}
      data-assumed={isAssumed || undefined}
      title={isAssumed ? 'An assumed value' : undefined}
      {...props}
      value={values.size > 1 ? '' : [...values][0]}
      onCommit={commit}
    />
  );
}

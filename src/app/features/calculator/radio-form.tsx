import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import type { Radio } from '../../../field/safe-distance.ts';
import type { StandardId } from '../../../rules/catalogue.ts';
import { StandardSelect } from '../../core/ui/standard-select.tsx';

const AMOUNTS = { power: 'Power', erp: 'ERP', eirp: 'EIRP' };

type TextField = 'frequency' | 'amount' | 'gain' | 'loss' | 'duty' | 'reflection';

interface Form extends Record<TextField, string> {
  given: keyof typeof AMOUNTS;
  standard: StandardId;
}

/** Outlives the dialog. It starts as the VIDA 4.9 GHz link, with no loss or reflection that the user has not typed. */
export const useForm = create<Form>(() => ({
  frequency: '4.94-4.99 GHz',
  given: 'power',
  amount: '0.5 W',
  gain: '26 dBi',
  loss: '0 dB',
  duty: '100%',
  reflection: '1',
  standard: 'fcc',
}));

export function radioOf({ given, amount, gain, loss, duty, reflection, frequency, standard }: Form): Radio {
  const optional = (text: string): string | undefined => text.trim() || undefined;
  const source =
    given === 'power' ? { power: amount, gain: optional(gain), loss: optional(loss) } : { [given]: amount };
  return { frequency, standard, duty: optional(duty), reflection: optional(reflection), ...source };
}

/** `fault.at` is the radio's field at fault. */
export function RadioForm({ fault }: { fault?: { at?: string; reason: string } }): ReactNode {
  const form = useForm();
  const field = (key: TextField, label: string, at: string = key): ReactNode => (
    <TextInput
      label={label}
      value={form[key]}
      error={fault?.at === at && fault.reason}
      spellCheck={false}
      autoComplete="off"
      autoCapitalize="off"
      data-autofocus={key === 'frequency' || undefined}
      onChange={(event) => useForm.setState({ [key]: event.currentTarget.value })}
    />
  );
  return (
    <SimpleGrid cols={2} spacing="xs">
      {field('frequency', 'Frequency')}
      <StandardSelect value={form.standard} onChange={(standard) => useForm.setState({ standard })} />
      <NativeSelect
        label="Given as"
        data={Object.entries(AMOUNTS).map(([value, label]) => ({ value, label }))}
        value={form.given}
        onChange={(event) => useForm.setState({ given: event.currentTarget.value as Form['given'] })}
      />
      {field('amount', AMOUNTS[form.given], form.given)}
      {form.given === 'power' && field('gain', 'Antenna gain')}
      {form.given === 'power' && field('loss', 'Cable loss')}
      {field('duty', 'Duty cycle')}
      {field('reflection', 'Reflection factor')}
    </SimpleGrid>
  );
}

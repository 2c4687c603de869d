// The fields that a control's tool and its inspector share.
import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { standardOf } from '../../../rules/catalogue.ts';
import { signOf, ZONE_LEVELS } from '../../../rules/zones.ts';
import type { SiteBarrier } from '../../../site/schema/controls.ts';
import type { Site } from '../../../site/site.ts';
import { useDocument } from '../../core/state/document.ts';

interface Props<Value> {
  value: Value;
  onChange(value: Value): void;
  w?: number;
  className?: string;
}

export function Choice<Value extends string>({
  labels,
  onChange,
  ...props
}: Props<Value> & { label: string; labels: Record<Value, string> }): ReactNode {
  const data = Object.entries<string>(labels).map(([value, label]) => ({ value, label }));
  return (
    <NativeSelect
      {...props}
      data={data}
      onChange={({ currentTarget }) => onChange(currentTarget.value as Value)}
    />
  );
}

export const StateField = ({ value, onChange, ...props }: Props<boolean>): ReactNode => (
  <Choice
    {...props}
    label="State"
    labels={{ existing: 'In place', proposed: 'Proposed' }}
    value={value ? 'proposed' : 'existing'}
    onChange={(state) => onChange(state === 'proposed')}
  />
);

export const BehindField = (props: Props<SiteBarrier['access']>): ReactNode => (
  <Choice
    {...props}
    label="Who may go behind it"
    labels={{ occupational: 'Trained workers only', none: 'No one: locked out' }}
  />
);

export const wordsOf = (site: Site): string[] =>
  ZONE_LEVELS.map(({ id }) => signOf(standardOf(site.standard), id).word);

export function WordField(props: Props<string>): ReactNode {
  const words = [...wordsOf(useDocument(({ site }) => site)), 'INFORMATION', props.value];
  return (
    <Choice {...props} label="Signal word" labels={Object.fromEntries(words.map((word) => [word, word]))} />
  );
}

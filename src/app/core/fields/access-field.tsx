import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { TIERS, type Tier } from '../../../rules/standard.ts';
import { ACCESSES, type Access } from '../../../site/site.ts';

const LABELS: Record<Access, string> = {
  public: 'Public: anyone',
  occupational: 'Occupational: trained workers only',
  none: 'No one: closed',
};

interface Props<Choice> {
  label: string;
  value: Choice;
  onChange(access: Choice): void;
  w?: number;
  className?: string;
}

const choicesOfAccess = (accesses: readonly Access[]): { value: string; label: string }[] =>
  accesses.map((value) => ({ value, label: LABELS[value] }));

export const AccessField = ({ onChange, ...props }: Props<Tier>): ReactNode => (
  <NativeSelect
    {...props}
    data={choicesOfAccess(TIERS)}
    onChange={({ currentTarget }) => onChange(currentTarget.value as Tier)}
  />
);

/** For a place that can also be closed. With `usual`, the choice may be left open, and that says what then holds. */
export const ClosableAccessField = ({
  value,
  usual,
  onChange,
  ...props
}: Props<Access | undefined> & { usual?: string }): ReactNode => (
  <NativeSelect
    {...props}
    value={value ?? ''}
    data={[...(usual ? [{ value: '', label: usual }] : []), ...choicesOfAccess(ACCESSES)]}
    onChange={({ currentTarget }) => onChange((currentTarget.value as Access) || undefined)}
  />
);

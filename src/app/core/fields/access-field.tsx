import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Tier } from '../../../rules/standard.ts';

const CHOICES = [
  { value: 'public', label: 'Public: anyone' },
  { value: 'occupational', label: 'Occupational: trained workers only' },
];

interface Props {
  label: string;
  value: Tier;
  onChange(access: Tier): void;
  w?: number;
  className?: string;
}

export const AccessField = ({ onChange, ...props }: Props): ReactNode => (
  <NativeSelect
    {...props}
    data={CHOICES}
    onChange={({ currentTarget }) => onChange(currentTarget.value as Tier)}
  />
);

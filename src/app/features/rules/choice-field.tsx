import { NativeSelect, type NativeSelectProps } from '@mantine/core';
import type { ReactNode } from 'react';

interface Props<Value extends string> extends Omit<NativeSelectProps, 'data' | 'value' | 'onChange'> {
  /** What each value is called, in the order shown. */
  names: Record<Value, string>;
  value: Value;
  onChange(value: Value): void;
}

export function ChoiceField<Value extends string>({ names, onChange, ...props }: Props<Value>): ReactNode {
  return (
    <NativeSelect
      {...props}
      data={Object.entries<string>(names).map(([value, label]) => ({ value, label }))}
      onChange={({ currentTarget }) => onChange(currentTarget.value as Value)}
    />
  );
}

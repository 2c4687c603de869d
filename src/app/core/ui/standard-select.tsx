import { NativeSelect } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { messageOf } from '../../../base/errors.ts';
import { STANDARD_IDS, standardOf, type StandardChoice, type StandardId } from '../../../rules/catalogue.ts';

interface Props {
  value: StandardChoice;
  /** An error that it throws is shown under the field. */
  onChange(id: StandardId): void;
}

export function StandardSelect({ value, onChange }: Props): ReactNode {
  const [error, setError] = useState<string>();
  const own = typeof value === 'string' ? [] : [{ value: '', label: value.name }];
  const choose = (id: StandardId): void => {
    try {
      onChange(id);
      setError(undefined);
    } catch (fault) {
      setError(messageOf(fault));
    }
  };
  return (
    <NativeSelect
      label="Standard"
      data={[...own, ...STANDARD_IDS.map((id) => ({ value: id, label: standardOf(id).name }))]}
      value={typeof value === 'string' ? value : ''}
      error={error}
      onBlur={() => setError(undefined)}
      onChange={(event) => choose(event.currentTarget.value as StandardId)}
    />
  );
}

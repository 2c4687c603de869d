import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { InputError } from '../../../base/errors.ts';
import { repeatUpwards } from '../../core/edit/arrange.ts';
import { apply, attemptChange } from '../../core/edit/commands.ts';
import { MoreFields } from '../../core/fields/more-fields.tsx';
import { useDocument } from '../../core/state/document.ts';
import type { Item } from '../../core/state/items.ts';
import { select } from '../../core/state/selection.ts';
import { LengthField, QuantityField } from '../../core/ui/quantity-field.tsx';
import { storeysAbove } from './storeys.ts';

const MOST_COPIES = 200;

/** Copies a balcony or a window to the storeys above it. */
export function RepeatFields({ item }: { item: Item }): ReactNode {
  const site = useDocument((state) => state.site);
  const [typed, setTyped] = useState<{ storeyM?: number; count?: number }>({});
  const { storeyM, count } = { ...storeysAbove(site, item), ...typed };
  const setCount = (text: string): void => {
    if (!/^\d+$/.test(text) || Number(text) < 1 || Number(text) > MOST_COPIES)
      throw new InputError(`must be from 1 to ${MOST_COPIES}`);
    setTyped({ ...typed, count: Number(text) });
  };
  const setStorey = (metres: number): void => {
    if (metres <= 0) throw new InputError('must be above zero');
    setTyped({ ...typed, storeyM: metres });
  };
  return (
    <MoreFields title="Repeat upwards">
      <LengthField label="Every" metres={storeyM} onCommit={setStorey} />
      <QuantityField label="Copies" step={1} value={count} onCommit={setCount} />
      <Button
        className="beside-field"
        variant="default"
        onClick={() => attemptChange(() => select([item, ...apply(repeatUpwards(item, count, storeyM))]))}
      >
        Repeat
      </Button>
    </MoreFields>
  );
}

import { TextInput, type TextInputProps } from '@mantine/core';
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { InputError, messageOf } from '../../../base/errors.ts';
import { metresFromText } from '../../../units/parse.ts';
import { useView } from '../state/view.ts';
import { textOfLength, withUnit } from './typed-text.ts';

export interface QuantityFieldProps extends Omit<TextInputProps, 'value' | 'onChange' | 'defaultValue'> {
  value: string | number | undefined;
  /** Called on Enter and on leaving the field. An error that it throws is shown under the field. */
  onCommit(text: string): void;
  /** Added to a bare number. */
  unit?: string;
  /** The up and down arrow keys change the number by this much, or ten times as much with Shift. */
  step?: number;
}

const LEADING_NUMBER = /^-?\d+(\.\d+)?(?=\s*[^\d.,\s-]*$)/;

/** A field that takes any spelling of a quantity. A wrong entry stays in it, explained, until mended or escaped. */
export function QuantityField({ value, onCommit, unit, step, ...props }: QuantityFieldProps): ReactNode {
  const stored = String(value ?? '');
  const [entry, setEntry] = useState<{ text: string; over: string; error?: string }>();
  // An undo, or another selection, replaces what was being typed.
  const draft = entry?.over === stored ? entry : undefined;
  const text = draft?.text ?? stored;

  const commit = (typed: string): void => {
    const trimmed = typed.trim();
    try {
      if (trimmed !== stored) onCommit(withUnit(trimmed, unit));
      setEntry(undefined);
    } catch (error) {
      setEntry({
        text: typed,
        over: stored,
        error: error instanceof InputError ? error.reason : messageOf(error),
      });
    }
  };
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    const sign = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (event.key === 'Enter') commit(text);
    else if (event.key === 'Escape') setEntry(undefined);
    else if (sign && step) {
      event.preventDefault();
      const by = sign * step * (event.shiftKey ? 10 : 1);
      commit(text.replace(LEADING_NUMBER, (digits) => String(Number((Number(digits) + by).toFixed(6)))));
    }
    props.onKeyDown?.(event);
  };

  return (
    <TextInput
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      {...props}
      value={text}
      error={draft?.error ?? props.error}
      data-mantine-stop-propagation={draft ? true : undefined}
      onChange={(event) => setEntry({ text: event.currentTarget.value, over: stored })}
      onBlur={() => draft && commit(text)}
      onKeyDown={onKeyDown}
    />
  );
}

interface LengthFieldProps extends Omit<QuantityFieldProps, 'value' | 'onCommit' | 'unit'> {
  metres: number | undefined;
  onCommit(metres: number): void;
}

/** Shows a length in the user's unit, in which a bare number is read too. */
export function LengthField({ metres, onCommit, ...props }: LengthFieldProps): ReactNode {
  const units = useView((view) => view.units);
  return (
    <QuantityField
      step={units === 'm' ? 0.1 : 0.5}
      {...props}
      unit={units}
      value={metres === undefined ? '' : textOfLength(metres, units)}
      onCommit={(text) => onCommit(Number(metresFromText(text).toFixed(6)))}
    />
  );
}

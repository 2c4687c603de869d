import { Input, Slider } from '@mantine/core';
import type { ReactNode } from 'react';

interface Props {
  label: string;
  /** The value with its unit. */
  shown: string;
  value: number;
  range: [number, number];
  step: number;
  onChange(value: number): void;
}

export function Slide({ label, shown, range: [min, max], ...props }: Props): ReactNode {
  return (
    <Input.Wrapper size="xs" label={`${label}: ${shown}`} labelElement="div">
      <Slider thumbLabel={label} label={null} min={min} max={max} {...props} />
    </Input.Wrapper>
  );
}

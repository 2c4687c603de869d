import type { ReactNode } from 'react';
import type { Vec3 } from '../../../geometry/vectors.ts';
import { LengthField } from '../ui/quantity-field.tsx';

interface Props {
  position: Vec3;
  onChange(axis: number, metres: number): void;
}

export const PositionFields = ({ position, onChange }: Props): ReactNode =>
  ['East', 'North', 'Height'].map((label, axis) => (
    <LengthField
      key={label}
      label={label}
      metres={position[axis]}
      onCommit={(metres) => onChange(axis, metres)}
    />
  ));

import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { MATERIALS, type Material } from '../../../site/site.ts';
import { choicesOf } from '../../core/ui/words.ts';

const BUILT: Material[] = ['concrete', 'metal', 'brick', 'glass', 'wood'];
const OPEN = { value: '', label: 'Open steelwork: no reflection' };
const labelOf = (material: Material): string => choicesOf([material.replace('-', ' ')])[0].label;

interface Props {
  label: string;
  /** Undefined for open steelwork. */
  value: Material | undefined;
  /** A mast or a tower, which reflects nothing unless it is given a material. */
  canBeOpen?: boolean;
  isGround?: boolean;
  className?: string;
  onChange(material: Material | undefined): void;
}

export function MaterialField({ value, canBeOpen, isGround, onChange, ...props }: Props): ReactNode {
  const materials = MATERIALS.filter((each) => isGround || BUILT.includes(each) || each === value);
  return (
    <NativeSelect
      {...props}
      value={value ?? ''}
      data={[
        ...(canBeOpen ? [OPEN] : []),
        ...materials.map((each) => ({ value: each, label: labelOf(each) })),
      ]}
      onChange={({ currentTarget }) => onChange((currentTarget.value as Material) || undefined)}
    />
  );
}

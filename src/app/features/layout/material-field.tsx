import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { MATERIALS, type Material } from '../../../site/site.ts';
import { choicesOf } from '../../core/ui/words.ts';

const BUILT: Material[] = ['concrete', 'metal', 'brick', 'glass', 'wood'];
const labelOf = (material: Material): string => choicesOf([material.replace('-', ' ')])[0].label;

interface Props {
  label: string;
  value: Material;
  isGround?: boolean;
  className?: string;
  onChange(material: Material): void;
}

export function MaterialField({ isGround = false, onChange, ...props }: Props): ReactNode {
  const materials = MATERIALS.filter((each) => isGround || BUILT.includes(each) || each === props.value);
  return (
    <NativeSelect
      {...props}
      data={materials.map((value) => ({ value, label: labelOf(value) }))}
      onChange={({ currentTarget }) => onChange(currentTarget.value as Material)}
    />
  );
}

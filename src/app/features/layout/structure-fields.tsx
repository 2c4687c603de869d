import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { STRUCTURE_KINDS } from '../../../site/site.ts';
import { setTop } from '../../core/edit/arrange.ts';
import { apply } from '../../core/edit/commands.ts';
import { OutlineFields } from '../../core/fields/outline-fields.tsx';
import { edit, useDocument } from '../../core/state/document.ts';
import { LengthField } from '../../core/ui/quantity-field.tsx';
import { choicesOf } from '../../core/ui/words.ts';

const KINDS = choicesOf(STRUCTURE_KINDS);

export default function StructureFields({ index }: { index: number }): ReactNode {
  const { kind, base, top, outline } = useDocument((state) => state.site).structures[index];
  return (
    <>
      <NativeSelect
        label="Kind"
        data={KINDS}
        value={kind}
        onChange={({ currentTarget: { value } }) => edit((draft) => (draft.structures![index].kind = value))}
      />
      <LengthField
        label="Base"
        metres={base}
        onCommit={(metres) => edit((draft) => (draft.structures![index].base = metres))}
      />
      <LengthField label="Top" metres={top} onCommit={(metres) => apply(setTop(index, metres))} />
      <OutlineFields list="structures" index={index} outline={outline} />
    </>
  );
}

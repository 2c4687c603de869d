import { Group } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { InputError } from '../../../base/errors.ts';
import { STOREY_M } from '../../../geo/buildings/source.ts';
import { hasAssumedHeight } from '../../../geo/imported.ts';
import type { Structure } from '../../../site/site.ts';
import { metresFromText } from '../../../units/parse.ts';
import { confirm } from '../../core/edit/arrange.ts';
import { edit, useDocument } from '../../core/state/document.ts';
import { useView } from '../../core/state/view.ts';
import { IconButton } from '../../core/ui/icon-button.tsx';
import { QuantityField, type QuantityFieldProps } from '../../core/ui/quantity-field.tsx';
import { textOfLength } from '../../core/ui/typed-text.ts';

const FLOORS = /^(\d+) ?(fl|floors?|storeys?|stories|levels?)$/i;

/** The antennas stay where they are: it is the building that was not known. */
function setHeight({ id, base }: Structure, heightM: number, storeys?: number): void {
  if (heightM <= 0) throw new InputError('must be above zero');
  const index = useDocument.getState().site.structures.findIndex((each) => each.id === id);
  edit(({ structures = [] }) => {
    Object.assign(structures[index], { top: Number((base + heightM).toFixed(3)) }, storeys && { storeys });
    confirm(structures[index], 'top');
  });
}

/** A building's height above its base, as a length or a count of floors, with a button to confirm an assumed one. */
export function HeightField({
  structure,
  ...props
}: { structure: Structure } & Partial<QuantityFieldProps>): ReactNode {
  const units = useView((view) => view.units);
  const heightM = structure.top - structure.base;
  const isAssumed = hasAssumedHeight(structure);
  return (
    <Group gap={4} align="end" wrap="nowrap">
      <QuantityField
        {...props}
        flex={1}
        unit={units}
        value={textOfLength(heightM, units)}
        data-assumed={isAssumed || undefined}
        onFocus={({ currentTarget }) => currentTarget.select()}
        onCommit={(text) => {
          const floors = Number(FLOORS.exec(text)?.[1]);
          setHeight(structure, floors ? floors * STOREY_M : metresFromText(text), floors || undefined);
        }}
      />
      {isAssumed && (
        <IconButton
          label={`The height of ${structure.id} is right`}
          icon={IconCheck}
          onClick={() => setHeight(structure, heightM)}
        />
      )}
    </Group>
  );
}

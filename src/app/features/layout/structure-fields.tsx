import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { hasAssumedHeight } from '../../../geo/imported.ts';
import { reflects } from '../../../propagation/solids.ts';
import { hasRoof, insideAccessOf } from '../../../scene/people.ts';
import type { StructureEntry } from '../../../site/schema/layout.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import { STRUCTURE_KINDS } from '../../../site/site.ts';
import { roofAreasOf, setTop } from '../../core/edit/arrange.ts';
import { apply } from '../../core/edit/commands.ts';
import { AccessField, ClosableAccessField } from '../../core/fields/access-field.tsx';
import { MoreFields } from '../../core/fields/more-fields.tsx';
import { OptionalField } from '../../core/fields/optional-field.tsx';
import { OutlineFields } from '../../core/fields/outline-fields.tsx';
import { edit, useDocument } from '../../core/state/document.ts';
import { setOptional } from '../../core/state/drafts.ts';
import { LengthField } from '../../core/ui/quantity-field.tsx';
import { choicesOf } from '../../core/ui/words.ts';
import { HoleFields } from './hole-fields.tsx';
import { LossFields } from './loss-fields.tsx';
import { MaterialField } from './material-field.tsx';

const KIND_CHOICES = choicesOf(STRUCTURE_KINDS);

function TopAccess({ index }: { index: number }): ReactNode {
  const site = useDocument((state) => state.site);
  const structure = site.structures[index];
  const [area] = roofAreasOf(site, structure);
  const label = hasRoof(structure) ? 'Who can be on the roof' : 'Who can be on top';
  // An area that is the whole of the roof speaks for it.
  if (area !== undefined)
    return (
      <AccessField
        className="whole"
        label={label}
        value={site.areas[area].access}
        onChange={(access) => edit((draft) => (draft.areas![area].access = access))}
      />
    );
  return (
    <ClosableAccessField
      className="whole"
      label={label}
      value={structure.roofAccess}
      usual={
        hasRoof(structure)
          ? 'As the area that it stands on, or else anyone'
          : 'No one, unless it is low enough to step onto'
      }
      onChange={(access) => edit((draft) => setOptional(draft.structures![index], 'roofAccess', access))}
    />
  );
}

export default function StructureFields({ index }: { index: number }): ReactNode {
  const structure = useDocument((state) => state.site).structures[index];
  const { kind, base, top, outline, material } = structure;
  const locate = (file: SiteFile): StructureEntry => file.structures![index];
  const inside = insideAccessOf(structure);
  return (
    <>
      <NativeSelect
        label="Kind"
        data={KIND_CHOICES}
        value={kind}
        onChange={({ currentTarget: { value } }) => edit((draft) => (locate(draft).kind = value))}
      />
      <LengthField
        label="Base"
        metres={base}
        onCommit={(metres) => edit((draft) => (locate(draft).base = metres))}
      />
      <LengthField
        label="Top"
        data-assumed={hasAssumedHeight(structure) || undefined}
        metres={top}
        onCommit={(metres) => apply(setTop(index, metres))}
      />
      <OutlineFields list="structures" index={index} outline={outline} />
      <TopAccess index={index} />
      <ClosableAccessField
        className={inside === 'none' ? 'whole' : 'wide'}
        label="Who can be inside"
        value={inside}
        onChange={(access) => edit((draft) => (locate(draft).access = access))}
      />
      {inside !== 'none' && (
        <OptionalField label="Storeys" placeholder="Any height" step={1} locate={locate} name="storeys" />
      )}
      <MoreFields title="Material, losses and courtyards">
        <MaterialField
          className="whole"
          label="Material, for reflection"
          value={reflects(structure) ? (material ?? 'concrete') : undefined}
          canBeOpen={!reflects({ ...structure, material: undefined })}
          onChange={(to) => edit((draft) => setOptional(locate(draft), 'material', to))}
        />
        <LossFields index={index} />
        <HoleFields list="structures" index={index} />
      </MoreFields>
    </>
  );
}

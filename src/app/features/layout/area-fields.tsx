import type { ReactNode } from 'react';
import type { AreaEntry } from '../../../site/schema/layout.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import { AccessField } from '../../core/fields/access-field.tsx';
import { OptionalField } from '../../core/fields/optional-field.tsx';
import { OutlineFields } from '../../core/fields/outline-fields.tsx';
import { edit, useDocument } from '../../core/state/document.ts';
import { LengthField } from '../../core/ui/quantity-field.tsx';

export default function AreaFields({ index }: { index: number }): ReactNode {
  const site = useDocument((state) => state.site);
  const { access, outline, z } = site.areas[index];
  const locate = (file: SiteFile): AreaEntry => file.areas![index];
  return (
    <>
      <AccessField
        className="whole"
        label="Who may be there"
        value={access}
        onChange={(to) => edit((draft) => (locate(draft).access = to))}
      />
      <OutlineFields list="areas" index={index} outline={outline} />
      <LengthField
        label="Floor height"
        metres={z}
        onCommit={(metres) => edit((draft) => (locate(draft).z = metres))}
      />
      <OptionalField
        label="Reflection"
        placeholder={`Site's: ${site.reflection}`}
        locate={locate}
        name="reflection"
      />
    </>
  );
}

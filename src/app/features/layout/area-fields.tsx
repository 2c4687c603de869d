import type { ReactNode } from 'react';
import type { AreaEntry } from '../../../site/schema/layout.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import { AccessField } from '../../core/fields/access-field.tsx';
import { MoreFields } from '../../core/fields/more-fields.tsx';
import { OutlineFields } from '../../core/fields/outline-fields.tsx';
import { ReflectionField } from '../../core/fields/reflection-field.tsx';
import { edit, useDocument } from '../../core/state/document.ts';
import { setOptional } from '../../core/state/drafts.ts';
import { LengthField } from '../../core/ui/quantity-field.tsx';
import { HoleFields } from './hole-fields.tsx';
import { RepeatFields } from './repeat-fields.tsx';

export default function AreaFields({ index }: { index: number }): ReactNode {
  const site = useDocument((state) => state.site);
  const area = site.areas[index];
  const { access, outline, z } = area;
  const hasOwn = useDocument(({ file }) => file.areas?.[index]?.reflection !== undefined);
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
      <MoreFields title="Reflection and openings">
        <ReflectionField
          canInherit
          value={hasOwn ? area : undefined}
          onChange={(typed) => edit((draft) => setOptional(locate(draft), 'reflection', typed))}
        />

        <HoleFields list="areas" index={index} />
      </MoreFields>
      <RepeatFields item={{ list: 'areas', id: area.id }} />
    </>
  );
}

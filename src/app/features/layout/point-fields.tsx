import type { ReactNode } from 'react';
import type { PointEntry } from '../../../site/schema/layout.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import { AccessField } from '../../core/fields/access-field.tsx';
import { MoreFields } from '../../core/fields/more-fields.tsx';
import { OptionalField } from '../../core/fields/optional-field.tsx';
import { PositionFields } from '../../core/fields/position-fields.tsx';
import { ReflectionField } from '../../core/fields/reflection-field.tsx';
import { edit, useDocument } from '../../core/state/document.ts';
import { setOptional } from '../../core/state/drafts.ts';
import { RepeatFields } from './repeat-fields.tsx';

export default function PointFields({ index }: { index: number }): ReactNode {
  const site = useDocument((state) => state.site);
  const point = site.points[index];
  const { access, position } = point;
  const hasOwn = useDocument(({ file }) => file.points?.[index]?.reflection !== undefined);
  const locate = (file: SiteFile): PointEntry => file.points![index];
  return (
    <>
      <AccessField
        className="whole"
        label="Who may be there"
        value={access}
        onChange={(to) => edit((draft) => (locate(draft).access = to))}
      />
      <PositionFields
        position={position}
        onChange={(axis, metres) => edit((draft) => (locate(draft).position[axis] = metres))}
      />
      <OptionalField label="Shielding" placeholder="0 dB" unit="dB" locate={locate} name="attenuation" />
      <OptionalField label="Measured" placeholder="V/m or W/m²" locate={locate} name="measured" />
      <MoreFields title="Reflection">
        <ReflectionField
          canInherit
          value={hasOwn ? point : undefined}
          onChange={(typed) => edit((draft) => setOptional(locate(draft), 'reflection', typed))}
        />
      </MoreFields>
      <RepeatFields item={{ list: 'points', id: point.id }} />
    </>
  );
}
